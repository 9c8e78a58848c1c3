import { test } from 'vitest';
import { expectFaults } from '../support.ts';

test.each([
  'ADARUN PROGRAM=RENTUSER',
  'ADARUN DBID=12',
  'ADARUN PROG=ADANUK,PLOGRQ=NO,NT=2 << ADARUN-2, PARM-4',
  'ADARUN PROG=NETWORK << ADARUN-2',
  'ADARUN PROG=MYPROG << warning ADARUN-2',
  'ADARUN PROG=ADACHK << warning ADARUN-2',
  'ADARUN PORG=ADANUC << ADARUN-7',
  `
//RUN EXEC PGM=ADARUN
//DDCARD DD *
ADARUN DBID=12 << ADARUN-9`,
  `
ADARUN SVC=251 << warning ADARUN-9
NODE NODEA`,
])('judges PROG: %s', (deck) => {
  expectFaults(deck);
});
