import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { serialiseCatalog } from '../../src/catalog/catalog.ts';
import { parseCatalog } from '../../src/catalog/schema.ts';
import { fillTemplate } from '../../src/catalog/template.ts';
import { diagnose } from '../../src/engine/diagnose/index.ts';
import { catalog } from '../support/catalog.ts';

// A file as users store it. Every later release must open it whole, so it is never edited.
const stored = readFileSync('test/catalog/cases/format-1.json', 'utf8');

describe('a stored catalog', () => {
  test('of format 1 opens whole', () => expect(parseCatalog(stored, 'mine.json')).toEqual(JSON.parse(stored)));

  test('made of the shipped one is valid', () => {
    expect(parseCatalog(serialiseCatalog(catalog.toJSON()), 'shipped').entries).toEqual(catalog.entries);
  });

  test.each([
    [stored.slice(0, 100), /mine.json is not a catalog: it is not valid JSON/],
    ['null', /no formatVersion/],
    ['{"formatVersion":2,"entries":[]}', /format 2.*Upgrade/],
    [stored.replace('"message"', '"poem"'), /damaged catalog: at entries.0.kind/],
    [stored.replace('ADAN03', '../x'), /at entries.0.id: not an id/],
  ])('is refused with the cause: %#', (text, message) =>
    expect(() => parseCatalog(text, 'mine.json')).toThrow(message),
  );
});

describe("the user's manuals laid over ours", () => {
  const both = catalog.withVendorText(parseCatalog(stored, 'mine.json'));

  test('keep our wording, with theirs beside it', () => {
    expect(both.get('ADAN03').variants).toEqual(catalog.get('ADAN03').variants);
    expect(both.get('ADAN03').vendorVariants[0].source).toEqual({ file: 'mine.txt', line: 3 });
  });

  test('add ids, which diagnosis then reads', async () => {
    const { rootCause } = await diagnose(both, 'XMPL001 00412 EXAMPLE FILE 17 IS GONE');
    expect(rootCause).toMatchObject({ id: 'XMPL001', known: true, fit: 'exact', values: { file: 17 } });
    expect(rootCause.notes.join()).toMatch(/severity is guessed/);
  });
});

test.each([
  ['FILE {file}', { file: 3 }, [], 'FILE 3'],
  ['FILE {file}', {}, [], 'FILE {file}'],
  ['run {with|without} log', {}, ['without'], 'run without log'],
  ['A{, RABN {rabn}|}', {}, [], 'A'],
  ['A{, RABN {rabn}|}', { rabn: 7 }, [], 'A, RABN 7'],
  ['\\{a\\} {open', {}, [], '{a} {open'],
])('fills %s', (template, values, choose, text) => expect(fillTemplate(template, values, choose)).toBe(text));
