import { describe, expect, it } from 'vitest';
import { markdownReport } from '../../../src/report/markdown.ts';
import { diagnoseWithFix } from '../../../src/engine/reproduce/diagnose-with-fix.ts';
import { catalog } from '../../support/catalog.ts';
import { FOREIGN_LINES, LAYOUTS } from '../../support/spool.ts';
import { CARD_LAYOUTS, decksOf, fromLog, parmError, response, run, valuesOf } from './support.ts';

const NUCLEUS = 'ADARUN PROG=ADANUC,DBID=412,SVC=249';
const fixOf = async (...lines) => (await diagnoseWithFix(catalog, lines.join('\n'))).fix;

describe('PARM error 39', () => {
  const threads = [8, 12, 40, 250];
  it.each(CARD_LAYOUTS.flatMap((layout) => threads.map((count) => [layout, count])))(
    'in %s with NT=%i',
    async (layout, count) => {
      const log = LAYOUTS[layout]([
        FOREIGN_LINES[0],
        NUCLEUS,
        'ADARUN LWP=150000',
        `ADARUN NT=${count}`,
        parmError(39),
      ]);
      const [{ fix }, result] = [await diagnoseWithFix(catalog, log), await fromLog(log)];
      const changes = [{ card: { text: 'ADARUN LWP=150000' }, corrected: [`ADARUN LWP=${count * 25_600}`] }];
      for (const advice of [fix, result]) expect(advice).toMatchObject({ basis: 'cards', confirmed: true, changes });
      expect(result.scenario).toContain(NUCLEUS);
    },
  );

  it('keeps what it assumes out of the fix', async () => {
    const result = await fromLog([NUCLEUS, 'ADARUN NT=5,LWP=100000', parmError(39)]);
    expect(valuesOf(result, 'assumed')).toEqual(['PLOGRQ=NO', 'LS=19968']);
    // 139776 suits the default LS, which the user's job has.
    expect(result.diff.filter(({ kind }) => kind === 'added').map(({ text }) => text.trim())).toEqual([
      'ADARUN NT=5,LWP=139776',
    ]);
    expect(result.fix).not.toMatch(/PLOGRQ|LS=/);
  });

  it('adds a card where a whole deck leaves LWP at its default', async () => {
    expect(await fixOf(NUCLEUS, 'ADARUN NT=20', parmError(39))).toMatchObject({
      confirmed: true,
      changes: [{ card: null, corrected: ['ADARUN LWP=512000'] }],
    });
  });

  it('completes an excerpt, but confirms nothing that rests on a card that it lacks', async () => {
    const fix = await fixOf('ADARUN NT=20,PLOGRQ=YES', parmError(39));
    expect(fix).toMatchObject({ status: 'direction', worksInModel: true, faultCard: { line: 1 }, changes: [] });
    expect(valuesOf(fix, 'assumed')).toEqual(['PROG=ADANUC', 'PLOGRQ=NO', 'LWP=150000']);
  });

  it('names the card but claims no proof where the model lets the value pass', async () => {
    const fix = await fixOf(NUCLEUS, 'ADARUN NT=6,LWP=150000', parmError(39));
    expect(fix).toMatchObject({
      standing: 'only',
      confirmed: false,
      faultCard: { line: 2 },
      changes: [],
    });
  });

  it('blames no card that does not give the error', async () => {
    const fix = await fixOf(NUCLEUS, 'ADARUN NT=5', parmError(39));
    expect(fix).toMatchObject({
      basis: 'example',
      faultCard: null,
      changes: [],
      notes: [expect.stringContaining('do not give')],
    });
  });

  it('takes the run that failed, of several in one log', async () => {
    const fix = await fixOf(NUCLEUS, 'ADARUN NT=5', NUCLEUS, 'ADARUN NT=30', parmError(39), NUCLEUS, 'ADARUN NT=20');
    expect(fix).toMatchObject({ faultCard: { line: 4 }, changes: [{ corrected: ['ADARUN LWP=768000'] }] });
  });
});

it('mends the faults that the next start would meet', async () => {
  const fix = await fixOf(NUCLEUS, 'ADARUN NT=2', 'ADARUN LU=100000', parmError(4));
  expect(fix.confirmed).toBe(true);
  expect(fix.changes.flatMap(({ corrected }) => corrected)).toEqual(['ADARUN NT=3', 'ADARUN NAB=25']);
});

it('does not guess a file number', async () => {
  const result = await fromLog(['ADARUN PROG=ADADBS,DBID=412', 'ADADBS REFRESH', 'ERROR-122 FILE NUMBER MISSING']);
  expect(result).toMatchObject({
    reproduced: true,
    confirmed: false,
    fixedScenario: null,
    faultCard: { line: 2 },
    changes: [],
  });
});

it('finds the cause of a bare abend in a given job, and in nothing else', async () => {
  const log =
    'IEF450I BIRNUC12 NUC - ABEND=S000 U0020 REASON=00000000\nADAN03 00412 2024-05-14 05:58:02 ADABAS coming up';
  const job = ['//NUC EXEC PGM=ADARUN', '//DDSIBA DD DSN=A.B', '//DDCARD DD *', NUCLEUS, 'ADARUN NT=20'].join('\n');
  expect(await fromLog(log, { decks: decksOf({ 'nuc.jcl': job }) })).toMatchObject({
    confirmed: true,
    faultCard: { file: 'nuc.jcl', line: 5 },
  });
  expect(await fromLog(log)).toMatchObject({ available: false });
});

it('assumes a value for a symbol that was not shown, and hides passwords', async () => {
  const decks = decksOf({
    nuc: 'ADARUN PROG=ADANUC,DBID=&DB,NC=&NC',
    node: 'NODE LYON PASSWORD=SESAME\nDRIVER TCPI API=OES',
  });
  const result = await fromLog(response(151), { decks, cause: 'command-queue' });
  expect(result).toMatchObject({ confirmed: false, worksInModel: true });
  expect(valuesOf(result, 'assumed')).toEqual(expect.arrayContaining(['NC=200']));
  expect(result.scenario).toContain('ADARUN DBID=412');
  const remote = await fromLog(response(148), { decks, cause: 'link-down' });
  expect(run(remote.scenario).failed).toBe(true);
  expect(JSON.stringify(remote)).toContain('PASSWORD=******');
  expect(JSON.stringify(remote)).not.toContain('SESAME');
});

it('lists the lines that it could not reproduce', async () => {
  const other = 'ADAX12 00412 UNABLE TO OBTAIN AXMVT STORAGE';
  const result = await fromLog([NUCLEUS, 'ADARUN NT=20', parmError(39), other]);
  expect(result.notReproduced).toMatchObject([{ id: 'ADAX12', line: 4, text: other }]);
});

it('puts the corrected card in the report, and no fix where causes tie', async () => {
  const report = async (...lines) => markdownReport(await diagnoseWithFix(catalog, lines.join('\n')));
  expect(await report(NUCLEUS, 'ADARUN NT=20,LWP=150000', parmError(39))).toMatch(
    /## Fix, confirmed in simulation[^]*line 2[^]*- ADARUN NT=20,LWP=150000\n\+ ADARUN NT=20,LWP=512000/,
  );
  const tie = await report(NUCLEUS, parmError(23));
  expect(tie).toContain('## Possible causes');
  expect(tie).not.toMatch(/confirmed in simulation|\+ ADARUN/);
});
