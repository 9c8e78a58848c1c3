import { expect, test } from 'vitest';
import { checkDecks } from '../../../../src/engine/deck/index.ts';
import { catalog, check, expectFaults, NUCLEUS } from '../support.ts';

test('splits the cards of a log, whose other lines are blank, into steps', () => {
  const { jobs } = expectFaults(`

ADARUN PROG=ADAFRM

ADAFRM WORKFRM SIZE=10

${NUCLEUS}

ADARUN NT=2 << PARM-4
ADARUN PROG=NETWRK
NOD NODEA << NET0002`);
  expect(jobs.map(({ program }) => program)).toEqual(['ADAFRM', 'ADANUC', 'NETWRK']);
});

test('pairs a bare DDKARTE with the DDCARD of its program', () => {
  const texts = ['NODE NODEA', 'ADARUN PROG=ADAFRM', 'ADARUN PROG=NETWRK,TARGETID=7', 'ADAFRM WORKFRM SIZE=1'];
  const { jobs, verdict } = checkDecks(
    catalog,
    texts.map((text, index) => ({ name: `f${index}`, text })),
  );
  expect(jobs.map(({ name }) => name)).toEqual(['f1 with f3', 'f2 with f0']);
  expect(verdict).toBe('clean');
});

test('a DDCARD whose statements are missing is not called valid', () => {
  expect(check('ADARUN PROG=NETWRK').verdict).toBe('incomplete');
});

test.each(['', 'Dear colleague,\nthe job failed.'])('finds no job in %j', (text) => {
  expect(check(text)).toMatchObject({ verdict: 'incomplete', jobs: [], problems: [] });
});
