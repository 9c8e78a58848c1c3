import { expect, test } from 'vitest';
import { expectFaults } from '../support.ts';

test('reads the cards after each start command as one stream', () => {
  const { jobs } = expectFaults(`
/BEGIN-PROC
/SET-FILE-LINK DDSIBA,ADA.SIBA
/ASS-SYSDTA *SYSCMD
/START-PROGRAM *M(ADA.MOD,-
/   ADARUN),PR-MO=ANY
ADARUN PROG=ADAFRM,DB=12,IDTNAME=ADABAS5B
ADAFRM ASSOFRM SIZE=100B,NUMBER=0 << ADAFRM-122
/EXEC (ADARUN,ADA.MOD)
ADARUN PROG=ADANUC,DB=12,SVC=251 << warning
/END-PROC`);
  expect(jobs.map(({ program, os }) => [program, os])).toEqual([
    ['ADAFRM', 'BS2000'],
    ['ADANUC', 'BS2000'],
  ]);
});
