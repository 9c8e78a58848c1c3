import { test } from 'vitest';
import { expectFaults } from '../support.ts';

test.each([
  'NODE NODEA PASSWORD=ALL << warning',
  'NODE NODEA PASSWORD=X,REMCMD=Y,LOGSIZE=10K',
  'NODE NODEA REMCMD=Y << warning',
  'NODE NODEA REPLYTIM=10 << warning',
  'NODE NODEA LOGBUF=ON << warning',
  `
NODE NODEA TRACE=TCPX
DRIVER TCPX API=OES`,
  `
NODE NODEA TRACE=TCPX << warning
DRIVER TCPX API=OES,DRVNAME=WEB1`,
])('warns of node settings that defeat each other: %s', (deck) => {
  expectFaults(deck);
});
