import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serialiseCatalog } from '../../src/catalog/catalog.ts';
import { parseCatalog } from '../../src/catalog/schema.ts';
import { extractCatalog } from '../../src/extract/index.ts';
import { readManual } from '../../src/extract/vendor/read.ts';
import { extract } from './support.ts';

const WHY = 'Explanation: The kettle ran dry.';

test('each line is placed, prose, furniture or reported', () => {
  const lines = ['Kettle Messages', 'They come from the kettle.', '', 'Explanation: Of what?', 'More of it.', '---'];
  const { fates, account } = readManual({ name: 'm', text: [...lines, 'KET001 DRY', WHY].join('\n') });
  expect(fates).toEqual(['furniture', 'prose', undefined, 'unplaced', 'unplaced', 'furniture', 'placed', 'placed']);
  expect(account.lines).toEqual({ placed: 2, prose: 1, furniture: 2, unplaced: 2 });
  expect(account.unplaced).toMatchObject([{ from: 4, to: 5, text: 'Explanation: Of what?' }]);
});

test.each([
  [['ERROR-121 DRY', WHY], [], 1, 'no title names the utility'],
  [['POT Parameter', 'A pot.'], [], 1, 'no title names the statement'],
  [['Response 1-999', WHY], [], 1, 'no valid id'],
  [['KET001 DRY', 'Some prose follows it here.'], [], 1, 'no explanation follows'],
  [['KET001 DRY', WHY, 'K#T0?2 WET', WHY], ['KET001'], 5, 'no readable id'],
  [
    ['ADAKET Messages', 'ERROR-121 A', WHY, 'ERROR-122 B', WHY, 'ERROR-121 C', WHY],
    ['ADAKET-121', 'ADAKET-122'],
    11,
    'start again',
  ],
])('reports and does not guess: %j', (paragraphs, ids, from, reason) => {
  const result = extract(...paragraphs);
  expect(result.ids).toEqual(ids);
  expect(result.file.unplaced).toMatchObject([{ from, reason: expect.stringContaining(reason) }]);
  for (const id of ids) expect(result.entry(id).variants).toMatchObject([{ explanation: 'The kettle ran dry.' }]);
});

describe('any input', () => {
  const options = { seed: 20_240_229, numRuns: 400 };
  // Each @ becomes a word that occurs once in the manual.
  const SHAPES = [
    ...[
      'KET001 @',
      '**KET002 @',
      'ADAZAB @',
      'ERROR-121 @',
      'ERROR @',
      '8',
      'Response 9',
      'PARM ERROR 3: @',
      'Return Code 4',
    ],
    ...[
      'Explanation: @.',
      'Action @',
      'User',
      '@**Action:** @.**KET003 @**',
      'Note:',
      '@',
      '@ is a sentence of @.',
      'NO @',
    ],
    ...[
      'ADAKET Error Messages',
      'User Abend Codes',
      'NODE Statement',
      'POT Parameter: @',
      'Parameter\tSpecify\tDefault',
    ],
    ...[
      '1\t@',
      '2\t@\t@',
      '\t@',
      'POT\t@\t@',
      'LID\t@\t@\t@',
      '| @ | @ |',
      '|--|',
      '- @',
      '1. @',
      '> @',
      '### @',
      '```',
      '---',
      '',
      '',
      '',
    ],
    ...['<p>@</p>', '<@>', '[@]: @', '`@', '*@', '    @', 'Subcode\tMeaning\tAction', 'Origin @'],
  ];
  const manual = fc.array(fc.constantFrom(...SHAPES), { maxLength: 40, size: 'max' }).map((shapes) => {
    let count = 0;
    return shapes.join('\n').replaceAll('@', () => `w${count++}w`);
  });

  test('the words of every placed line are in an entry, and no line is left out of the account', () => {
    fc.assert(
      fc.property(manual, (text) => {
        const { entries, fates, account } = readManual({ name: 'm', text });
        const stored = JSON.stringify(entries);
        text.split('\n').forEach((line, index) => {
          if (fates[index] === 'placed') for (const word of line.match(/w\d+w/g) ?? []) expect(stored).toContain(word);
          const reported = account.unplaced.some(({ from, to }) => from <= index + 1 && index + 1 <= to);
          expect(reported || !line.trim() || ['placed', 'prose', 'furniture'].includes(fates[index])).toBe(true);
        });
      }),
      options,
    );
  }, 60_000);

  test('gives a valid catalog, the same in any order of files', () => {
    const noise = fc.string({
      unit: fc.oneof(fc.constantFrom(...SHAPES, ...'\n\r\t*_`[]<>|\\$&#{}'), fc.string({ unit: 'binary' })),
      size: 'medium',
    });
    fc.assert(
      fc.property(manual, noise, (a, b) => {
        const files = [
          { name: 'a', text: a },
          { name: 'b', text: b },
        ];
        const result = extractCatalog(files);
        expect(parseCatalog(serialiseCatalog(result.catalog), 'c').entries).toEqual(result.catalog.entries);
        expect(extractCatalog(files.toReversed())).toEqual(result);
      }),
      { ...options, numRuns: 150 },
    );
  }, 60_000);

  test.each(['*a ', '[', '[a](', '> ', '- ', '> - > - a\n', '`a ', 'a\t', '<a ', '```\n', 'x'])(
    'an entry after a long run of %j is still read',
    (unit) => {
      expect(extract(unit.repeat(10_000 / unit.length), 'KET001 DRY', WHY).ids).toEqual(['KET001']);
    },
    60_000,
  );

  test.each([
    ['x'.repeat(4_000_001), 'over 4,000,000 characters'],
    ['*'.repeat(200_001), 'over 200,000 lines, cells and marks'],
  ])('a file beyond the limits is skipped, with the reason (%#)', (text, reason) => {
    expect(extract(text).file.skipped).toContain(reason);
  });
});
