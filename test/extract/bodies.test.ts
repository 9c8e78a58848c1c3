import { describe, expect, test } from 'vitest';
import { extract } from './support.ts';

const bodyOf = (...paragraphs) => extract('KET001 DRY', ...paragraphs).variant('KET001');

describe('labels', () => {
  test.each([
    [['Explanation It is dry.', 'Action Fill it.'], 'It is dry.', 'Fill it.'],
    [['EXPLANATION: It is dry.', 'User Action: Fill it.'], 'It is dry.', 'Fill it.'],
    [
      ['Explanation: Dry.', '**System\nAction:** It stops.', 'Action:', 'User Action: Fill it.'],
      'Dry.',
      'It stops.\nFill it.',
    ],
    [['Explanation **Note:**', 'Steel only.', 'It is dry.'], 'Note: Steel only.\nIt is dry.', ''],
    [['Action: It is dry.', 'Action: Fill it.'], 'It is dry.', 'Fill it.'],
    [['Action: It stops.', 'User Action: Fill it.'], '', 'It stops.\nFill it.'],
    [['It is dry. **Explanation**', 'Action Fill it.'], 'It is dry.', 'Fill it.'],
    [['The kettle has run dry.', 'Action: Fill it.'], 'The kettle has run dry.', 'Fill it.'],
    [['Explanation:\tMessage Text\tExplanation\n\tHOT\tIt boils.'], '- HOT: It boils.', ''],
  ])('%j', (paragraphs, explanation, action) => {
    expect(bodyOf(...paragraphs)).toMatchObject({ text: ['DRY'], explanation, action });
  });
});

describe('passages', () => {
  test.each([
    ['The kettle must be\n\nfilled.', 'The kettle must be filled.'],
    [
      'The kettle on the second shelf works only with\n\n> WATER=YES in the deck.',
      'The kettle on the second shelf works only with WATER=YES in the deck.',
    ],
    ['One\nline.\n\nTwo.', 'One line.\nTwo.'],
    ['Do:\n\n1. 1. Fill\n2. 2. Boil\n\n• Pour', 'Do:\n1. Fill\n2. Boil\n- Pour'],
    [
      'Values:\n\n<i>pot</i>\tits <b>name</b>\n---\t---\nVariable\tDescription\nlid\tits lid',
      'Values:\n- pot: its name\n- lid: its lid',
    ],
    ['Keep $0 < \\text{POT} \\leq 9$ in \\$POT and POT_{nn}.', 'Keep 0 < POT <= 9 in $POT and POTnn.'],
    ['"LID=**" or 2*3, see " <---- " &amp; *this*.', '"LID=**" or 2*3, see " <---- " & this.'],
    ['Shown:\n\n```\n*LID* OPEN\n```', 'Shown:\n*LID* OPEN'],
    ['Shown:\n\n[pot]: name', 'Shown:\n[pot]: name'],
    [
      'Types:\n\nm\tone of: <table><tr><td>A</td><td>tea</td></tr></table>\tA\ttea\nA\ttea',
      'Types:\n- m: one of:\n- A: tea',
    ],
    ['Levels:\n\n4\tlow\n8\tdry', 'Levels:\n- 4: low\n- 8: dry'],
  ])('%j', (text, explanation) => {
    expect(bodyOf(`Explanation: ${text}`)).toMatchObject({ explanation, subcodes: [] });
  });

  test('a scrambled table is kept, with a note', () => {
    const { explanation, note } = bodyOf(
      'Explanation: NO WATER\n The cause is one of the following:\n NO LID',
      'Fill it.',
    );
    expect(explanation).toBe('NO WATER\nThe cause is one of the following:\nNO LID\nFill it.');
    expect(note).toContain('scrambled');
  });
});

describe('subcodes', () => {
  test('rows, ranges and lists, across a page break, each with its own action', () => {
    const rows = [
      '1\t<p>Dry.</p> <p><i>Action:</i> Either:</p> <ul> ● fill it ● buy one\n---\t--',
      'Subcode\tMeaning\n2,4\tCold. <i>Action:</i> Wait.\n80 - 99\tReserved.',
      '7: Lost.',
    ];
    expect(extract('Response 301', 'Explanation: No tea.', ...rows).variant('RSP-301')).toMatchObject({
      text: [],
      explanation: 'No tea.',
      action: '',
      subcodes: [
        { code: 1, meaning: 'Dry.', action: 'Either:\n- fill it\n- buy one' },
        { code: 2, meaning: 'Cold.', action: 'Wait.' },
        { code: 4, meaning: 'Cold.', action: 'Wait.' },
        { code: '80-99', meaning: 'Reserved.', action: '' },
        { code: 7, meaning: 'Lost.', action: '' },
      ],
    });
  });

  test('rows under the action go to their subcodes; other rows there are steps', () => {
    const { variant } = extract(
      'PARM ERROR 301',
      'Explanation: No tea.',
      '50\tDry.\n51\tCold.',
      'Action: Do:',
      '51\tWait.\n1\tAsk.',
    );
    expect(variant('PARM-301')).toMatchObject({
      action: 'Do:\n- 1: Ask.',
      subcodes: [
        { code: 50, action: '' },
        { code: 51, action: 'Wait.' },
      ],
    });
  });

  test('an origin, and a subcode table after the action', () => {
    const table = 'Subcodes and Actions\n\n| 1 | Meaning: Dry. Action: Fill it. |';
    expect(
      extract('### Response 301', '**Origin** ADAKET', 'Explanation No tea.', 'Action See below.', table).variant(
        'RSP-301',
      ),
    ).toMatchObject({
      module: 'ADAKET',
      explanation: 'No tea.',
      subcodes: [{ code: 1, meaning: 'Dry.', action: 'Fill it.' }],
    });
  });

  test('printed words select a case that has its own action', () => {
    const { subcodes } = bodyOf('Explanation: See:', 'Message Ending\tDescription\tAction\n"is hot"\tIt boils.\tPour.');
    expect(subcodes).toEqual([{ code: 'is hot', meaning: 'It boils.', action: 'Pour.' }]);
  });
});

describe('tables of codes', () => {
  const HEADER = 'Code\tModule\tExplanation';
  test.each(['User Abend Codes', ''])('abends under the title %j, with a repeated header', (title) => {
    const { ids, entry } = extract(
      title,
      `${HEADER}\n901\t(kettle)\tDry.\n901\tPOT\tCold.`,
      `${HEADER}\n902\tPOT\tLost.`,
    );
    expect(ids).toEqual(['ABEND-901', 'ABEND-902']);
    expect(entry('ABEND-901').variants).toMatchObject([
      { text: [], module: 'kettle', explanation: 'Dry.' },
      { module: 'POT', explanation: 'Cold.' },
    ]);
  });

  test('the header begins the sentence of a general return code', () => {
    const { variant } = extract('Utility Return Codes', 'Code\tThe brew ...\n4\twas weak.');
    expect(variant('UTIL-RC4').explanation).toBe('The brew was weak.');
  });
});

describe('severity', () => {
  test.each([
    ['KET001I LID FAILED', 'Action: Shut it.', 'info'],
    ['KET001W DRY', '', 'warning'],
    ['KET001 BOILING', 'Action: None required.', 'info'],
    ['KET001 LID FAILED', 'Action: Shut it.', 'error'],
    ['KET001 LID FAILED', '', 'warning'],
    ['KET001 LID OPEN', 'Action: Shut it.', 'warning'],
    ['KET001 LID OPEN', 'Action: Shut it and rerun the job.', 'error'],
    ['KET001 Warning: lid failed', 'Action: Shut it.', 'warning'],
    ['KET001 NO ERRORS', '', 'info'],
    ['WARNING 26 Dry', '', 'warning'],
    ['Response 0', '', 'info'],
    ['Response 301', '', 'error'],
    ['ADAKET Return Code 4', '', 'warning'],
  ])('%s / %s', (heading, action, severity) => {
    const { ids, entry } = extract(heading, 'Explanation: About the kettle.', action);
    expect(entry(ids[0])).toMatchObject({ severity, variants: [{ severity }] });
  });
});

describe('edition', () => {
  test.each([
    ['Adabas Version 9.8.7', 'Adabas 9.8.7'],
    ['**Entire Net-Work**\n\nKettles\n\nVersion 9.8', 'Entire Net-Work 9.8'],
    ['All of it applies to Adabas for z/OS only.\n\nAdabas Version 9 needed a kettle.', 'unknown edition'],
  ])('%j', (titlePage, edition) => {
    expect(extract(titlePage, 'KET001 DRY', 'Explanation: Dry.').variant('KET001').edition).toBe(edition);
  });
});
