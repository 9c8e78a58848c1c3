import { expect, test } from 'vitest';
import { check, expectFaults } from '../support.ts';

test.each([
  'NODE NODEA ULINK=YES,LOG=ON,LOGBUFSZ=4M,LOGBUF=ON,REPLY=90',
  'NODE NODEA BUFFERS=(,,,64K),DUMP=(BLOCKS, FORMAT),TRACE=ADA,MAIN',
  'NODE NODEA PASSWORD= TIMER=5',
  'NODE NODEA REPLYTIME=90 << error',
  'NODE NODEA DUM=ALL << error',
  'NODE NODEA NOVELTY=1 << warning',
  'NODE NODEA TIMER=SOON << error',
  'NODE NODEA TIMER << error',
  'NODE NODEA MSGFORM=7 << warning',
  'NODE NODEA LOG=SOME << warning',
  'NODE NODEA DUMP=(ALL << error',
  'NODE NODEA DUMP=EVERYTHING << warning',
  'NODE NODEA SNAPERR=(A,B,C,D,E) << warning',
  'NODE NODEA DOMAIN=SEVENCH << warning',
  'NODE NODEA TIMER=5,TIMER=6 << warning',
  `
NODE NODEA
DRIVER TCPX API=OES,STATINT=0 << error`,
  `
NODE NODEA
DRIVER TCPX API=OES,RESTART=(A,5) << warning`,
  `
NODE NODEA
DRIVER TCPX API=XYZ << error`,
])('judges a value: %s', (deck) => {
  expectFaults(deck);
});

test.each([
  ['CONNQUE=100', 64],
  ['NUMUSERS=5', 32767],
  ['TRACESIZ=1K', 4096],
  ['ACCEPTUI=NEVER', 'Y'],
  ['KEEPALIV=ON', 'N'],
  ['RESTART=(10,5)', [30, 5]],
])('%s silently becomes %j', (operand, value) => {
  const [name, written] = operand.split('=');
  const { jobs } = expectFaults(`NODE NODEA\nDRIVER TCPX API=OES,${operand} << warning`);
  expect(jobs[0].network.drivers[0].settings[name]).toMatchObject({ value, origin: 'clamped', written, line: 2 });
});

test('a link has its documented and assumed defaults', () => {
  const [link] = check('NODE NODEA\nDRIVER TCPI API=OES\nLINK MODEL1 TCPI ADJHOST=SYSB').jobs[0].network.links;
  expect(link).toMatchObject({
    model: true,
    driver: 'TCPI',
    settings: { WEIGHT: { value: 256 }, ACQUIRE: { value: 'N', assumed: true } },
  });
});
