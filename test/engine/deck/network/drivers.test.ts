import { test } from 'vitest';
import { expectFaults } from '../support.ts';

test.each([
  `
NODE LIGHT
DRIVER TCPL API=OES << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES,ADIPORT=4952 << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES,CONQUE=5 << error`,
  `
NODE NODEA
DRIVER TCPX << error`,
  `
NODE NODEA
DRIVER TCPX CONNQUE=5 << error`,
  `
NODE NODEA
DRIVER TCPI << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES,RESTART=(0,0)`,
  `
NODE NODEA
DRIVER TCPX API=OES,RESTART=(45,0) << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES
DRIVER TCPI API=OES`,
  `
NODE NODEA
DRIVER TCPX API=OES
DRIVER TCPX API=OES,DRVNAME=WEB1 << warning`,
  `
NODE NODEA
DRIVER TCPX API=OES,ACCEPTUI=N
LINK MODEL TCPX << warning`,
  `
NODE NODEA
DRIVER TCPL ADIHOST=DIR << warning`,
])('judges drivers: %s', (deck) => {
  expectFaults(deck);
});

test.each([
  `
NODE NODEA
DRIVER TCPL ADI=YES,ADIHOST=DIR,ADIPORT=4952`,
  `
NODE LIGHT MAXPATH=4,TIMER=5,ULINK=Y << NET0403, NET0403
DRIVER TCPL
DRIVER TCPX API=OES << NET0401
LINK TOB TCPX << NET0402`,
])('takes a node with TCPL for Net-Work Light: %s', (deck) => {
  expectFaults(deck);
});

test('the product can be given', () => {
  expectFaults('NODE LIGHT\nDRIVER TCPX API=OES << NET0401', { product: 'WCT' });
  expectFaults('NODE FULL MAXPATH=4\nDRIVER TCPL << warning', { product: 'WCP' });
});
