import fc from 'fast-check';
import { expect, it } from 'vitest';
import { catalog } from '../../support/catalog.ts';
import { call, command, cut, link, node, nucleus, pair, run, runLocal, utility } from './build.ts';

const job = (ddcard, ddkarte) => ({ name: 'JOB', ddcard, ddkarte });
const longStatement = `NODE A LOG=NO,-\n${'  CQTIMER=60,REPLYTIM=60,TIMER=30,MAXPATH=4,MSGFORM=2,-\n'.repeat(90)}  LOG=NO`;

it.each([
  ['ADARUN-2', 35, job('ADARUN PROG=ADANUK')],
  ['ADARUN-3', 35, job('ADARUM PROG=ADANUC')],
  ['ADARUN-21', 35, nucleus('NUCID=5')],
  ['PARM-39', 20, nucleus('NT=20')],
  ['PARM-51', 20, nucleus('READONLY=YES,UTIONLY=YES')],
  ['PARM-66', 20, nucleus('NAB=1')],
  ['NET0001', 253, job('ADARUN PROG=NETWRK', longStatement)],
  ['NET0002', 253, node('A', ['LNK TOB TCPI'])],
  ['SIM005', 253, job('ADARUN PROG=NETWRK')],
  ['SIM005', 253, node('A', ['LINK TOB VTAM'])],
  ['UTIL-008', 35, utility('ADADBS', 'ADADBS REFRESCH FILE=1')],
  ['ADAFRM-124', 35, utility('ADAFRM', 'ADAFRM ASSORESET SIZE=1B,FROMRABN=1')],
  ['SEL001', 35, utility('ADASEL', 'SELECT ALL RECORDS FROM FILE 1')],
])('a faulty deck prints %s and ends with abend %i', (id, abend, spec) => {
  const { ids, jobs, trace } = runLocal(spec);
  expect(ids).toContain(id);
  expect(jobs[0].abend).toBe(abend);
  expect(trace[0].reason).toMatch(/^DD(CARD|KARTE) line \d+: \S/);
});

it('ends a program that it has no model of', () => {
  expect(runLocal(job('ADARUN PROG=ADAREV'))).toMatchObject({
    failed: false,
    ids: ['SIM001', null, 'SIM008', 'SIM002'],
  });
});

it('runs or refuses any value of any parameter, and never breaks', () => {
  const value = fc.constantFrom(
    '',
    '0',
    '1',
    '-1',
    '5',
    '99999999999',
    '4K',
    'Y',
    'N',
    'YES',
    'X',
    '(0,0)',
    '(1,X)',
    '(',
    "'",
  );
  const setting = (...families) => {
    const ids = catalog.entries.map(({ id }) => id.split('.')).filter(([family]) => families.includes(family));
    return fc.tuple(fc.constantFrom(...ids.map(([, name]) => name)), value).map((parts) => parts.join('='));
  };
  const modelled = fc.constantFrom(
    'NC',
    'NAB',
    'LU',
    'CT',
    'DBID',
    'NT',
    'TT',
    'TNAE',
    'LP',
    'NH',
    'NU',
    'NISNHQ',
    'SVC',
  );
  const adarun = fc.oneof(
    setting('ADARUN'),
    fc.tuple(modelled, value).map((parts) => parts.join('=')),
  );
  const changes = fc.oneof(
    adarun.map((text) => ({ database: text })),
    adarun.map((text) => ({ adarun: text })),
    setting('NODE').map((text) => ({ settings: text })),
    setting('TCPX', 'TCPI').map((text) => ({ driver: text })),
    setting('LINK').map((text) => ({ onLink: text })),
    setting('NODE').map((text) => ({ typed: `SET ${text}` })),
    setting('TCPX').map((text) => ({ typed: `TCPI # ALTER ${text}` })),
    setting('LINK').map((text) => ({ typed: `TCPI TOB ALTER ${text}` })),
    setting('LINK').map((text) => ({ typed: `DEFINE NEW TCPI ${text}` })),
  );
  const property = fc.property(changes, ({ database, onLink, typed = 'D L', ...options }) => {
    const one = node('A', [link('B', ['ACQUIRE=Y', onLink].filter(Boolean).join())], {
      settings: 'DEFINE=Y',
      ...options,
    });
    const steps = [
      command(1, 'NETA', typed),
      call(2, { command: 'OP' }),
      call(3, { command: 'N1', collectAfter: 99 }),
      cut(200),
    ];
    expect(run(pair(one, undefined, nucleus(database)), steps).calls).toHaveLength(2);
  });
  fc.assert(property, { seed: Number(process.env.SIM_SEED ?? 1), numRuns: Number(process.env.SIM_RUNS ?? 600) });
});
