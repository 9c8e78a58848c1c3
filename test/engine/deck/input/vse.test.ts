import { expect, test } from 'vitest';
import { expectFaults } from '../support.ts';

test('reads the two inputs after each EXEC', () => {
  const { jobs } = expectFaults(`
* $$ JOB JNM=TWO,CLASS=A
// JOB TWO
// EXEC LIBR
 LISTDIR LIB=SAGLIB
/*
// EXEC ADARUN,SIZE=ADARUN
ADARUN PROG=ADADBS,SVC=31
/*
ADADBS DELETE << ADADBS-122
/*
// EXEC ADARUN,SIZE=ADARUN
ADARUN PROG=ADANUC,PLOGRQ=NO,NAB=16 << PARM-66
/*
ENVIRONMENT_VARIABLES=/LIB/SUB/VARS.P
/*
/&
* $$ EOJ`);
  expect(jobs.map(({ program, os }) => [program, os])).toEqual([
    ['ADADBS', 'z/VSE'],
    ['ADANUC', 'z/VSE'],
  ]);
});

test('cards that SAGUSER takes from a library are not shown, so the first input is KARTE', () => {
  const { unchecked, jobs } = expectFaults(`
// JOB NET
* SAGUSER FILE=CARD,MEMBER=RUNPARMS
// EXEC ADARUN,SIZE=ADARUN
NODE NODEA
/*`);
  expect(unchecked.join()).toContain('RUNPARMS');
  expect(jobs[0].network.node.name).toBe('NODEA');
});
