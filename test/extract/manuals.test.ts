import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { serialiseCatalog } from '../../src/catalog/catalog.ts';
import { parseCatalog } from '../../src/catalog/schema.ts';
import { extractCatalog } from '../../src/extract/index.ts';
import { readManual } from '../../src/extract/vendor/read.ts';
import { passagesOf, wordsOf } from './support.ts';

const folder = process.env.ADADIAG_MANUALS;

describe.skipIf(!folder)("the vendor's manuals", { timeout: 120_000 }, () => {
  let files, catalog, report;
  const entry = (id) => catalog.entries.find((found) => found.id === id);
  const variants = () => catalog.entries.flatMap(({ id, variants }) => variants.map((variant) => ({ id, ...variant })));

  beforeAll(() => {
    files = readdirSync(folder).map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
    ({ catalog, report } = extractCatalog(files));
  }, 120_000);

  test('give a valid catalog of every kind, with nothing unplaced', () => {
    expect(parseCatalog(serialiseCatalog(catalog), 'catalog').entries).toHaveLength(2269);
    expect(report.kinds).toMatchObject({ response: 176, 'parm-error': 106, abend: 218, parameter: 84 });
    expect(report.files.flatMap((file) => file.unplaced)).toEqual([]);
  });

  test('give the same bytes in another order and with CRLF', () => {
    const changed = files.toReversed().map(({ name, text }) => ({ name, text: text.replaceAll('\n', '\r\n') }));
    expect(serialiseCatalog(extractCatalog(changed).catalog)).toBe(serialiseCatalog(catalog));
  });

  test('give the same ids without their blank lines and bold', () => {
    const bare = files.map(({ name, text }) => ({ name, text: text.replace(/\n+/g, '\n').replace(/\*{2,}/g, ' ') }));
    expect(extractCatalog(bare).catalog.entries.map(({ id }) => id)).toEqual(catalog.entries.map(({ id }) => id));
  });

  test('lose no word of a placed line but labels, codes, markup and column names', () => {
    const structure =
      /^(explanation|action|user|system|error|warning|info|parm|response|return|code|parameters?|style|type|none|list|margin|left|border|table|text|40px|specify|specifies|possible|values?|default|minimum|maximum|recommended|description|meaning|variable|reason|function|information|format|message|ending|block|syntax|start|valid|platforms|note|below|module|times|\w*\d\w*|\w{1,3})$/;
    const lost = files.flatMap((file) => {
      const { entries, fates } = readManual(file);
      const starts = [...new Set(entries.map(({ variants }) => variants[0].source.line))];
      return file.text.split('\n').flatMap((line, index) => {
        if (fates[index] !== 'placed') return [];
        const start = starts.findLast((first) => first <= index + 1) ?? 0;
        // A fused line can also end the entry before it.
        const first = starts.findLast((line) => line <= index) ?? 0;
        const own = entries.filter(({ variants }) => [first, start].includes(variants[0].source.line));
        const stored = wordsOf(JSON.stringify(own).replaceAll('\\n', ' ')).join('');
        return wordsOf(line).flatMap((word) =>
          structure.test(word) || stored.includes(word) ? [] : `${file.name}:${index + 1} ${word}`,
        );
      });
    });
    expect(lost).toEqual([]);
  });

  test('leave no label, markup or section title in an entry', () => {
    const leak =
      /^(User |System )?(Explanation|Action):|<\/?(p|i|b|u|ul|li|td|table|code)\b|\*\*[A-Za-z]|\\[a-z$]|\t|^[^.:]{3,70} Messages( \(.*\))?$/m;
    const leaking = variants().filter((variant) =>
      [...variant.text, ...passagesOf(variant)].some((text) => leak.test(text)),
    );
    expect(leaking.map(({ id }) => id)).toEqual([]);
  });

  test('have an empty entry only where the manual has a bare heading', () => {
    const empty = variants().filter((variant) => !passagesOf(variant).some(Boolean));
    expect(empty.map(({ id }) => id)).toEqual([...[121, 123, 125, 126, 127, 128].map((n) => `ADAACK-${n}`), 'ADAN89']);
  });

  test.each([
    ['ADAX21', 18],
    ['ADAN47', 2],
    ['ADAN80', 3],
    ['ADAN8O', 1],
    ['ADAI40', 2],
    ['ABEND-640', 2],
    ['SEL001', 2],
    ['SEFM911', 1],
    ['ADACNV-TEXT8', 1],
    ['ADARES-TEXT3', 1],
    ['ADAULD-TEXT1', 1],
  ])('%s has %i variants', (id, count) => {
    expect(entry(id).variants).toHaveLength(count);
  });

  test('give subcodes and limits', () => {
    const codes = entry('RSP-9').variants[0].subcodes.map(({ code }) => code);
    expect(codes).toEqual([1, 2, 3, 15, 17, 18, 19, 20, 62, 63, 64, 66, 67, '80-99']);
    expect(
      entry('PARM-80')
        .variants[0].subcodes.filter(({ action }) => action)
        .map(({ code }) => code),
    ).toEqual([50, 51, 56]);
    expect(entry('ADARUN.NC').parameter).toEqual({ default: 200, min: 20, max: 32767 });
    expect(entry('NODE.REPLYTIM').parameter).toEqual({ default: 60, min: 1, max: 2147483647, changeable: true });
  });
});
