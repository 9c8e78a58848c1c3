import { expect, test } from 'vitest';
import { check, expectFaults } from '../support.ts';

test.each([
  '  NODE NODEA TIMER=5 REPLYTIM=20,CQTIMER = 10',
  `
NODE NODEA
DRIVER TCPX API=OES,-
* a comment
   RESTART=(60, -
 5)`,
  `
NODE NODEA
DRIVER TCPX API=OES /* sockets */`,
  `
NODE NODEA
DRIVER TCPX API=OES                                                     00000200`,
  `
NODE NODEA
DRIVR TCPX API=OES << NET0002
LINK TOB TCPX`,
  `
NODE NODEA
DRIVER TCPX API=OES,
  CONNQUE=5 << NET0002`,
  `
NODE NODEA
 NOW THE DRIVERS << NET0002`,
  `
NODE NODEA
DRIVER TCPX API=OES, - << error
LINK TOB TCPX`,
  `
NODE NODEA
DRIVER TCPX API=OES, - << warning`,
])('reads statements: %s', (deck) => {
  expectFaults(deck);
});

test.each([
  `
DRIVER TCPX API=OES << error
NODE NODEA`,
  'DRIVER TCPX API=OES << warning',
  `
NODE NODEA
LINK TOB TCPX << error
DRIVER TCPX API=OES`,
  `
NODE NODEA
NODE NODEB << error`,
  'NODE TIMER=5 << error',
  'NODE NINECHARS << error',
  `
NODE NODEA
DRIVER << error`,
  `
NODE NODEA
DRIVER TCPY << error`,
  `
NODE NODEA
DRIVER SSLD << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES,DRVNAME=WEB1
LINK A WEB1
LINK B TCPX << error`,
  `
NODE NODEA
DRIVER TCPX API=OES
DRIVER TCPX API=OES << error`,
  `
NODE NODEA
DRIVER TCPX API=OES
LINK PARTNER01 TCPX << warning
LINK PARTNER02 TCPX << warning, error`,
])('knows their order and names: %s', (deck) => {
  expectFaults(deck);
});

test('a statement of more than 4000 characters is NET0001', () => {
  const deck = (lines) =>
    `NODE NODEA -\n${'  TRACE=(ADA,BPM,MAIN,RQM,TQM),TRON=(ADA,BPM,MAIN,RQM,TQM), -\n'.repeat(lines)}  TIMER=5`;
  expect(check(deck(60)).problems).toEqual([]);
  expect(check(deck(80)).problems).toMatchObject([{ id: 'NET0001', line: 1 }]);
});

test('a fault on a continuation line is reported there', () => {
  expect(check('NODE NODEA TIMER=5, -\n     MAXPATH=0').problems).toMatchObject([{ line: 2, column: 6, length: 9 }]);
});

test('a driver whose parameters are unknown is not called valid', () => {
  expect(check('NODE NODEA\nDRIVER IUCV SVC=45')).toMatchObject({ verdict: 'incomplete', problems: [] });
});
