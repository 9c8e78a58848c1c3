import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkJob, checkLink, checkParameters, maskCard } from '../../../src/engine/deck/index.ts';
import { catalog, check, expectEditToFix, NUCLEUS } from './support.ts';

const RUNS = { seed: 20240514, numRuns: Number(process.env.ADADIAG_RUNS ?? 1000) };

const fragment = fc.constantFrom(
  ...[
    '\nADARUN ',
    '\nNODE ',
    '\nDRIVER ',
    '\nLINK ',
    '\nADAFRM ',
    '\nADADBS ',
    '\nSELECT ',
    '\nSET GLOBALS ',
    '\n/*',
    '\n*',
    '\r\n',
  ],
  ...[
    '\n//S EXEC PGM=ADARUN',
    '\n//DDCARD DD *',
    '\n//DDKARTE DD ',
    'DSN=A(DECK)',
    '\n// EXEC ADARUN',
    '\n/START-PROGRAM ADARUN',
  ],
  ...[
    'PROG=ADANUC',
    'PROG=NETWRK',
    'PROG=ADADBS',
    'PROG=ADASEL',
    'TCPX ',
    'TCPL ',
    'ASSOFRM ',
    'OPERCOM ',
    'MODFCB ',
    'END',
    'IF ',
  ],
  ...[
    'NT',
    'LWP',
    'NUCID',
    'RESTART',
    'TRACE',
    'FILE',
    'PASSWORD',
    'constructor',
    '__proto__',
    'toString',
    '0',
    '99999999999',
    'YES',
  ],
  ...['=', '=', ',', ',', ' ', '-', '(', ')', "'", '&X', '\t', ' '.repeat(60)],
);
const anyText = fc
  .array(
    fc.oneof({ arbitrary: fragment, weight: 9 }, { arbitrary: fc.string({ unit: 'binary', maxLength: 4 }), weight: 1 }),
    { size: 'medium' },
  )
  .map((parts) => parts.join(''));

test('any text gives problems that lie within it', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const lines = text.split(/\r?\n/);
      for (const { line, column, length, message, fix } of check(text).problems) {
        expect(column).toBeGreaterThan(0);
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
        expect(length).toBeGreaterThan(0);
        expect(`${message} ${fix}`).not.toMatch(/undefined|NaN|\[object/);
      }
      expect(maskCard(text)).toHaveLength(text.length);
    }),
    RUNS,
  );
});

test('any text is safe as a whole job and as an operator command', () => {
  const { network } = check('NODE A\nDRIVER TCPX API=OES').jobs[0];
  const program = fc.constantFrom('ADANUC', 'NETWRK', 'ADAFRM', 'ADADBS', 'ADASEL');
  fc.assert(
    fc.property(program, anyText, (name, text) => {
      expect(checkJob(catalog, { ddcard: `ADARUN PROG=${name}`, ddkarte: text }).program).toBe(name);
      const results = [
        checkJob(catalog, { ddcard: text }),
        checkParameters(catalog, text, { statement: 'NODE' }),
        checkLink(catalog, text, network),
      ];
      for (const { problems } of results) expect(problems.every(({ message }) => message.length > 0)).toBe(true);
    }),
    RUNS,
  );
});

test.each([
  ['one long line', `${NUCLEUS},${'NC=1,'.repeat(200_000)}`],
  ['one long statement', `NODE A -\n${'TIMER=1, -\n'.repeat(50_000)}`],
  ['one long request', `SELECT ALL FILE 1\n${'DOEND\n'.repeat(50_000)}`],
  ['many cards', `${NUCLEUS}\n${'ADARUN NABB=1\n'.repeat(20_000)}`],
])('finishes on %s', (_, text) => {
  expect(check(text).verdict).toBe('errors');
});

/** Cards of distinct parameters with values near and far from their limits, some misspelt, some with sequence numbers. */
function cardsOf(family, lead, skipped) {
  const entries = catalog.entries.filter(({ id }) => id.startsWith(`${family}.`) && !skipped.test(id));
  const operand = ({ id, parameter: { min = 1, max = 70000, values, traits } }) => {
    const name = id.split('.')[1];
    const numbers =
      traits.type === 'number'
        ? [0, min - 1, min, max, max + 1].filter((value) => value >= 0)
        : ['YES', 'NO', 'ON', '(10,1)'];
    const keyword = fc.constantFrom(name, name, name, `${name}Q`);
    return fc.tuple(keyword, fc.constantFrom(...numbers, ...(values ?? []))).map((pair) => pair.join('='));
  };
  const operands = fc
    .shuffledSubarray(entries, { minLength: 1, maxLength: 8 })
    .chain((chosen) => fc.tuple(...chosen.map(operand)));
  return fc.tuple(operands, fc.boolean()).map(([all, numbered]) => {
    const cards = [lead];
    for (const [index, text] of all.entries()) {
      if (cards.at(-1).length + text.length < 69) cards[cards.length - 1] += (index === 0 ? '' : ',') + text;
      else if (family === 'ADARUN') cards.push(lead + text);
      else cards.push(`${cards.pop()},-`, ` ${text}`);
    }
    return cards.map((card) => (numbered ? `${card.padEnd(72)}00010000` : card)).join('\n');
  });
}

test('an edit removes its problem and keeps the cards within column 72', () => {
  const decks = fc.oneof(
    cardsOf('ADARUN', 'ADARUN ', /\.(PROGRAM|UEXN|HEXNN|CDXNN)$/).map((cards) => `${NUCLEUS}\n${cards}`),
    cardsOf('NODE', 'NODE NODEA ', /NODENAME/),
    cardsOf('TCPX', 'DRIVER TCPX ', /^$/).map((cards) => `NODE NODEA\n${cards}`),
  );
  let edits = 0;
  fc.assert(
    fc.property(decks, (text) => {
      for (const problem of check(text).problems.filter(({ edit }) => edit)) {
        expectEditToFix(text, problem);
        edits++;
      }
    }),
    RUNS,
  );
  expect(edits).toBeGreaterThan(RUNS.numRuns / 2);
});
