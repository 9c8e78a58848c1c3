import { test } from 'vitest';
import { expectFaults, expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN NPLOG=4,PLOGSIZE=900,UEX12=COPY',
  'ADARUN DUALPLD=3390,DUALPLS=900,UEX2=COPY',
  `
ADARUN NPLOG=2,PLOGSIZE=900
ADARUN DUALPLD=3390,DUALPLS=900 << ADARUN-22`,
  'ADARUN NCLOG=2,CLOGSIZE=900,UEX2=COPY << ADARUN-22',
  'ADARUN PLOGDEV=3390,PLOGSIZE=900 << ADARUN-22',
  'ADARUN NPLOG=2 << warning',
  'ADARUN DUALCLD=3390 << warning',
  'ADARUN UEX2=A,UEX12=B << warning',
  'ADARUN CLOGMRG=YES << PARM-101',
  'ADARUN CLOGMRG=YES,NCLOG=2,CLOGSIZE=90 << PARM-101',
  'ADARUN CLOGMRG=YES,NCLOG=2,CLOGSIZE=90,LOGGING=YES',
])('judges log parameters: %s', (deck) => {
  expectNucleusFaults(deck);
});

test.each([
  'ADARUN PROG=ADANUC << warning PARM-27',
  'ADARUN PROG=ADANUC,PLOGRQ=FORCE << PARM-27, PARM-43',
  'ADARUN PROG=ADANUC,PLOGRQ=FORCE,DUALPLS=900 << PARM-43',
  `
//NUC EXEC PGM=ADARUN
//DDCARD DD *
ADARUN PROG=ADANUC << PARM-27`,
  `
//NUC EXEC PGM=ADARUN
//DDSIBA DD DSN=A.SIBA
//DDCARD DD *
ADARUN PROG=ADANUC`,
  `
//NUC EXEC NUCPROC
//DDCARD DD *
ADARUN PROG=ADANUC << warning PARM-27`,
])('is sure of a missing protection log only when it sees the whole step: %s', (deck) => {
  expectFaults(deck);
});
