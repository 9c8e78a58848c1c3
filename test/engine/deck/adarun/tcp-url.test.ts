import { test } from 'vitest';
import { expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN TCPIP=YES,TCPURL=OES://:1234',
  'ADARUN TCPIP=YES,TCPURL=HPS://NINECHARS:1234',
  'ADARUN TCPIP=YES,TCPURL=OES:1234 << PARM-90',
  'ADARUN TCPIP=YES,TCPURL=XYZ://:1234 << PARM-90',
  'ADARUN TCPIP=YES,TCPURL=OES://:70000 << PARM-90',
  'ADARUN TCPIP=YES,TCPURL=HPS://:1234 << PARM-90',
  'ADARUN TCPIP=YES,TCPURL=HPS://FARTOOLONGNAME:1234 << PARM-90',
  'ADARUN TCPIP=YES << warning PARM-90',
  'ADARUN TCPURL=OES://:1234 << warning',
])('judges TCPURL: %s', (deck) => {
  expectNucleusFaults(deck);
});
