/** Every way in which a code is printed or typed. Look-up, search and diagnosis all read codes through this module. */
import { ANY_SPELLING, type Reading, SPELLINGS } from './spelling-table.ts';

export { type Form, type Reading, SPELLINGS } from './spelling-table.ts';

export interface CodeMatch extends Reading {
  start: number;
  end: number;
}

/** The shape of message ids that may be missing from the catalog, because a later release added them. */
export const MESSAGE_SHAPE =
  /^(ADA[A-Z](\d[0-9A-Z]\d?|[A-Z]\d)|ADA(SIP|CM)\d{2,3}|NET(\d{4}|[A-Z]\d{3}|[IM]\d\d)|(DSF|DSP|PL[IX])\d\d[0-9A-Z]|(SEL|SEFM|SAG[EI]|CWARN-)\d{3}|(APSPSX|MLC)\d{4}|AITM\d\d)[IWE]?$/;

/** The ids that a printed word may stand for, the most literal first. */
export function messageIdsOf(word: string): string[] {
  const upper = word
    .toUpperCase()
    .replace(/^SEL-(?=\d)/, 'SEL')
    .replace(/^NET([IM]\d\d)[IWE]?$/, 'ADA$1');
  return /\d[IWE]$/.test(upper) ? [upper, upper.slice(0, -1)] : [upper];
}

// A 0 or 1 may touch the first word: the printer's carriage control character. Checked apart from the patterns, which
// are many times faster when they start with a letter.
const WORD_START = /(?<=(?:^|[^A-Z0-9])[01]?)/iy;
// A message id is no part of a data set name, a path or a keyword's value.
const ID_START = /(?<=(?:^|[^A-Z0-9./=$#@&_])[01]?)/iy;
const ID_WORD =
  /(?:(?:SEL|CWARN|SM)-[A-Z]*\d{1,3}|ADA[A-Z]{3}(?:-TEXT\d+)?|[A-Z]{2,8}\d[A-Z0-9]{0,5})(?![A-Z0-9=$#@_]|[./][A-Z(])/gi;

function* matchesOf(pattern: RegExp, start: RegExp, text: string): Generator<RegExpExecArray> {
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    start.lastIndex = match.index;
    if (start.test(text)) yield match;
    else pattern.lastIndex = match.index + 1;
  }
}

function messagesIn(text: string, isKnown: (id: string) => boolean): CodeMatch[] {
  const matches: CodeMatch[] = [];
  for (const { 0: word, index: start } of matchesOf(ID_WORD, ID_START, text)) {
    const ids = messageIdsOf(word);
    const known = ids.find(isKnown);
    const id = known ?? ids.findLast((candidate) => MESSAGE_SHAPE.test(candidate));
    if (id) matches.push({ form: 'message', id, start, end: start + word.length, weak: !known });
  }
  return matches;
}

/** The codes in a text, from left to right. Where two spellings overlap, the earlier and longer one holds. */
export function findCodes(text: string, isKnown: (id: string) => boolean): CodeMatch[] {
  const found: CodeMatch[] = [];
  for (const { pattern, read } of ANY_SPELLING.test(text) ? SPELLINGS : []) {
    pattern.lastIndex = 0;
    if (!pattern.test(text)) continue;
    for (const match of matchesOf(pattern, WORD_START, text)) {
      const reading = read(match.slice(1));
      if (reading) found.push({ start: match.index, end: pattern.lastIndex, ...reading });
    }
  }
  found.push(...messagesIn(text, isKnown));
  found.sort((a, b) => a.start - b.start || b.end - a.end);
  let covered = 0;
  return found.filter((match) => {
    if (match.start < covered) return false;
    covered = match.end;
    return true;
  });
}

export interface ResponseDetails {
  subcode?: number;
  dbid?: number;
  file?: number;
}

/** What follows a response code: `/8`, `Subcode 3`, `sub=0,8`, `subrsp=1`, `DB/FNR/Subcode 37/12/1`, `dbid=55`. */
export function readResponseDetails(after: string, before = ''): ResponseDetails {
  const whole = `${before} ${after}`;
  const [, dbid, file, subcode] =
    /DB(?:ID)?\/FNR(?:\/Subcode)?:? *(\d{1,5}) ?\/ ?(\d{1,5})(?: ?\/ ?(\d{1,5}))?/i.exec(whole) ?? [];
  const found = {
    subcode:
      subcode ??
      /^ ?\/ ?(\d{1,5})(?![\d/])/.exec(after)?.[1] ??
      /(?<![A-Z/])sub=\d+,(\d{1,5})\b/i.exec(after)?.[1] ??
      /(?<![A-Z/])(?:sub[ _-]?(?:code|rsp|response)|subc|sub|sc)["']?(?: is| was)? {0,3}[:=]? {0,3}(\d{1,5})(?![\dA-Z]|:(?!\s)|: *$)/i.exec(
        after,
      )?.[1],
    dbid: dbid ?? /\b(?:dbid|database|db)["']? ?[:=]? ?(\d{1,5})\b(?!:)/i.exec(whole)?.[1],
    file: file ?? /\b(?:fnr|file)["']? ?[:=]? ?(\d{1,5})\b(?!:)/i.exec(whole)?.[1],
  };
  const details: ResponseDetails = {};
  // Zero stands for "none" in all three.
  for (const name of ['subcode', 'dbid', 'file'] as const)
    if (Number(found[name]) > 0) details[name] = Number(found[name]);
  return details;
}

/** Typed text and text from web pages: no-break spaces, typographic hyphens and quotes, invisible marks. */
export function plainCharacters(text: string): string {
  return text
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u00ad\u200b-\u200d\u2060\ufeff]/g, '');
}
