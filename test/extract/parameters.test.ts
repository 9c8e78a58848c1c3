import { expect, test } from 'vitest';
import { extractCatalog } from '../../src/extract/index.ts';
import { extract } from './support.ts';

const box = (syntax) => `\`\`\`\n${syntax}\n\`\`\``;

test.each([
  [
    ['Parameter\tSpecify . . .\tMinimum\tMaximum\tDefault\n<u>POT</u>\tthe cups.\t1\t1,500\t6 (see note 2)'],
    { default: 6, min: 1, max: 1500 },
  ],
  [["Parameter\tSpecify\tMinimum\tMaximum\tDefault\nPOT\tx\t0, or X'10'\tvaries\tnone"], { min: 0 }],
  [
    ['Parameter\tSpecify\tPossible Values\tDefault\nPOT\tx\tHOT COLD\tCOLD'],
    { default: 'COLD', values: ['HOT', 'COLD'] },
  ],
  [[box('POT={ cups | 6 }')], { default: 6 }],
  [[box('POT={ Y | N }')], { values: ['Y', 'N'] }],
  [['<code>POT={ Y   N }</code>\n-----', 'The default value is POT=N.'], { default: 'N', values: ['Y', 'N'] }],
  [['### ×', 'Cups range from 1 (a sip) to 64. The default is "6".'], { default: 6, min: 1, max: 64 }],
  [['×', 'Valid values are 1-32 characters. The default is blank.'], {}],
  [['The minimum value is 2, maximum is 9.'], { min: 2, max: 9 }],
  [['- If "Y" is given, it boils. This is the default.\n- If "N" is given, it rests.'], { default: 'Y' }],
  [['Value\tMeaning\nHOT\tBoiled.\nCOLD\tRaw.'], { values: ['HOT', 'COLD'] }],
  [['#### Note:', 'It can be changed during a brew.'], { changeable: true }],
  [['It cannot be changed while it brews.'], { changeable: false }],
])('facts of %j', (paragraphs, facts) => {
  expect(extract('Kettle NODE Statement', '### POT Parameter', ...paragraphs).entry('NODE.POT').parameter).toEqual(
    facts,
  );
});

test("the underline in the statement's syntax gives the default, and the list of parameters gives no entry", () => {
  const syntax = box('DRIVER TEAX\n  [\\underline{PO} T = \\{ Y | N \\} ]\n  [LID = \\{ Y | \\underline{N} \\} ]');
  const list = '- POT Parameter\n- LID Parameter';
  const { entry } = extract(
    'TEAX Driver Statement',
    syntax,
    'DRIVER Statement Parameters',
    list,
    'POT Parameter',
    'A pot.',
    'LID Parameter',
    'A lid.',
  );
  expect(entry('TEAX.POT')).toMatchObject({ parameter: { values: ['Y', 'N'] }, variants: [{ explanation: 'A pot.' }] });
  expect(entry('TEAX.LID').parameter).toEqual({ default: 'N', values: ['Y', 'N'] });
});

test('parameters that share a heading each get their own row', () => {
  const table =
    'Parameter\tSpecify . . .\tMinimum\tDefault\n\tthe cups\t\t\nPOT\tof a pot\t1\t6\nURN\tof an urn\t9\t40';
  const { entry } = extract('ADARUN Control Statements', 'POT and URN Parameters: Size', table, 'Both hold tea.');
  expect(entry('ADARUN.POT').parameter).toEqual({ default: 6, min: 1 });
  expect(entry('ADARUN.URN').variants[0].explanation).toBe(
    'Size\nSpecify the cups of an urn.\n- Minimum: 9\n- Default: 40\nBoth hold tea.',
  );
});

test("a positional operand is a parameter, and the chapter's example is part of none", () => {
  const { variant } = extract(
    'NODE Statement',
    '*potname*',
    box('potname'),
    'Its name.',
    'Example',
    'One pot.',
    'Example',
    'All pots.',
  );
  expect(variant('NODE.POTNAME').explanation).toBe('potname\nIts name.\nExample\nOne pot.');
});

test('a summary table gives entries, but a fuller description gives the facts', () => {
  const summary = `ADARUN Parameter Summary\n\n${'Some prose.\n\n'.repeat(20)}Parameter\tSpecifies\tDefault\n\u0420\u041e\u0422\tThe cups.\t4\nLID (see note)\tThe lid.\tNO`;
  const full = 'ADARUN Control Statements\n\nPOT Parameter\n\nCups range from 1 to 9. The default is 6.';
  const { entries } = extractCatalog([
    { name: 'a', text: summary },
    { name: 'b', text: full },
  ]).catalog;
  expect(entries.map(({ id, parameter, variants }) => [id, parameter, variants.length])).toEqual([
    ['ADARUN.LID', { default: 'NO' }, 1],
    ['ADARUN.POT', { default: 6, min: 1, max: 9 }, 2],
  ]);
});
