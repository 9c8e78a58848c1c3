/** Who prints an id that the catalog lacks. The facts are the corpus's ISSUER entries. */
import type { Catalog } from './catalog.ts';
import { traitList } from './guides.ts';
import { ISSUERS } from './ids.ts';
import { remembered } from './remembered.ts';
import { type Entry, SEVERITIES, type Severity } from './types.ts';

export interface Issuer {
  /** The id of its guide, such as `ISSUER-ADAF`. */
  id: string;
  product: string;
  manual: string;
  /** The edition that lists this very id, if one is known to. */
  listedIn: string | null;
}

/** An id in one of its issuer's forms. */
export interface IssuedId {
  /** Without the letter or code of its severity. */
  id: string;
  guide: Entry;
  /** Other products print ids of this form too. */
  isShared: boolean;
  /** What the letter or code behind the id stands for. */
  severity: Severity | undefined;
  start: number;
  end: number;
}

interface Form {
  guide: Entry;
  isShared: boolean;
  prefix: string;
  /** Its groups are the id, and the mark of its severity. */
  pattern: RegExp;
}

interface Index {
  guides: Entry[];
  /** The longest prefix first. */
  forms: Form[];
  /** Finds where one of the forms may start. */
  starts: RegExp;
}

const PLACEHOLDERS: Record<string, string> = { n: '\\d', x: '[A-Z\\d]' };
const SEVERITY_CODE = /[ -]ss$/;
// An id is no part of a data set name, a path or a keyword's value. A 0 or 1 before it is a carriage control character.
const ID_START = /(?<=(?:^|[^A-Z\d./=$#@&_])[01]?)/iy;
const AFTER_ID = '(?![A-Z\\d=$#@_]|[./-][A-Z\\d(])';

/** The letters or codes that show a severity, from a trait such as `I info, E error`. */
function marksOf(guide: Entry): Map<string, Severity | undefined> {
  const pairs = traitList(guide, 'severities').map((pair) => pair.split(' '));
  return new Map(pairs.map(([mark = '', word]) => [mark, SEVERITIES.find((severity) => severity === word)]));
}

function formOf(guide: Entry, written: string, isShared: boolean): Form {
  const separator = SEVERITY_CODE.exec(written)?.[0][0];
  const id = written.replace(SEVERITY_CODE, '').replace(/[nx]/g, (letter) => PLACEHOLDERS[letter] ?? letter);
  const mark = separator ? `${separator === ' ' ? ' +' : '-'}(${[...marksOf(guide).keys()].join('|')})` : '([IWE])?';
  const prefix = /^[A-Z-]+/.exec(written)?.[0] ?? written;
  return { guide, isShared, prefix, pattern: new RegExp(`(${id})${mark}${AFTER_ID}`, 'iy') };
}

const indexOf = remembered((catalog: Catalog): Index => {
  const guides = catalog.entries.filter(({ family }) => family === ISSUERS);
  const forms = guides
    .flatMap((guide) => [
      ...traitList(guide, 'forms').map((written) => formOf(guide, written, false)),
      ...traitList(guide, 'shared forms').map((written) => formOf(guide, written, true)),
    ])
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const prefixes = forms.map(({ prefix }) => prefix).join('|') || '(?!)';
  return { guides, forms, starts: new RegExp(prefixes, 'gi') };
});

/** How the ids that a log is read for begin. */
export const issuedPrefixes = (catalog: Catalog): string[] => indexOf(catalog).forms.map(({ prefix }) => prefix);

/** ADAFRM has the form of a message of Event Replicator. */
function isProgram(catalog: Catalog, word: string): boolean {
  return catalog.get('ADARUN.PROGRAM')?.parameter?.values?.includes(word) ?? false;
}

/** The id of a known form that starts at this place. */
export function issuedIdAt(catalog: Catalog, text: string, start = 0): IssuedId | undefined {
  for (const { guide, isShared, pattern } of indexOf(catalog).forms) {
    pattern.lastIndex = start;
    const [, printed, mark = ''] = pattern.exec(text) ?? [];
    const id = printed?.toUpperCase();
    if (!id || isProgram(catalog, id)) continue;
    return { id, guide, isShared, severity: marksOf(guide).get(mark.toUpperCase()), start, end: pattern.lastIndex };
  }
  return undefined;
}

/** The ids of known forms in a line, from left to right. */
export function issuedIdsIn(catalog: Catalog, text: string): IssuedId[] {
  const { starts } = indexOf(catalog);
  const found: IssuedId[] = [];
  starts.lastIndex = 0;
  for (let match; (match = starts.exec(text));) {
    ID_START.lastIndex = match.index;
    const issued = ID_START.test(text) ? issuedIdAt(catalog, text, match.index) : undefined;
    if (issued) found.push(issued);
  }
  return found;
}

const prefixesOf = (guide: Entry): string[] =>
  ['prefixes', 'forms', 'shared forms'].flatMap((trait) =>
    traitList(guide, trait).map((written) => written.replace(/[a-z].*/, '')),
  );

/** The guide to a bare prefix, such as NETP. */
export function guideToPrefix(catalog: Catalog, word: string): Entry | undefined {
  const isIt = (prefix: string): boolean => prefix === word || (prefix === `${word}-` && word.length <= 3);
  return indexOf(catalog).guides.find((guide) => prefixesOf(guide).some(isIt));
}

function guideTo(catalog: Catalog, id: string): Entry | undefined {
  const byForm = issuedIdAt(catalog, id)?.guide;
  if (byForm) return byForm;
  const fitting = indexOf(catalog).guides.flatMap((guide) =>
    prefixesOf(guide)
      .filter((prefix) => id.startsWith(prefix) && /^[A-Z]?\d/.test(id.slice(prefix.length)))
      .map((prefix) => ({ guide, prefix })),
  );
  return fitting.sort((a, b) => b.prefix.length - a.prefix.length)[0]?.guide;
}

/** `listed` holds ids, and ranges such as `ADAI75 to ADAI79`. */
export function isListed(guide: Entry, id: string): boolean {
  return traitList(guide, 'listed').some((item) => {
    const [first = '', last = first] = item.split(' to ');
    const shapeOf = (text: string): string => text.replace(/\d/g, '0');
    return shapeOf(id) === shapeOf(first) && id >= first && id <= last;
  });
}

export function issuerOf(catalog: Catalog, id: string): Issuer | undefined {
  const guide = guideTo(catalog, id);
  if (!guide) return undefined;
  const { issuer: product = '', manual = '' } = guide.traits ?? {};
  const listedIn = isListed(guide, id) ? (guide.variants[0]?.edition ?? null) : null;
  return { id: guide.id, product, manual, listedIn };
}

/** What can be said of an id without its text. */
export function describeIssued(id: string, { product, listedIn }: Issuer): string {
  return listedIn
    ? `${id} comes from ${product}. The documentation of ${listedIn} lists it, but the catalog lacks its text.`
    : `${id} is not in the catalog. By its prefix it comes from ${product}.`;
}
