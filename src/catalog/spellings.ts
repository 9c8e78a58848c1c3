/** Every way in which a code is printed or typed. Look-up, search and diagnosis all read codes through this module. */

export type Form = 'response' | 'parm-error' | 'adarun-error' | 'utility-error' | 'return-code' | 'abend' | 'message';

export interface Reading {
  form: Form;
  /** For a utility error that names no utility, `ERROR-nnn`. For a message, the word as printed. */
  id: string;
  subcode?: number;
  /** Other products print the same words, so the context must bear it out. */
  weak?: boolean;
}

export interface CodeMatch extends Reading {
  start: number;
  end: number;
}

interface Spelling {
  pattern: RegExp;
  read: (groups: string[]) => Reading | undefined;
  /** Text and the id that it stands for. Tests run these, and the near misses. */
  samples: Record<string, string>;
  nearMisses: string[];
}

const source = String.raw;
const spelled = (body: string): RegExp => new RegExp(source`(?:${body})(?![A-Z0-9]|\.\d)`, 'gi');
const threeDigits = (digits = ''): string => String(Number(digits)).padStart(3, '0');
const numbered =
  (form: Form, prefix: string, weak = false) =>
  ([digits]: string[]): Reading => ({ form, id: `${prefix}-${Number(digits)}`, ...(weak && { weak }) });

const UTILITY = 'ADA(?!RUN|BAS|NUC|RSP|IOR|MPM|LNK)[A-Z]{3}';
const CODE_WORD = source`(?:[ _-]?(?:code|cd))?(?: (?:was|is|of))?["']? {0,3}[:=#(-]? {0,3}["']?`;
const NO_QUANTITY = source`(?!=|,\d{3}\b|[:-]\d| ?(?:ms|msec|secs?|seconds|bytes|times)\b| ?%)`;

export const SPELLINGS: Spelling[] = [
  {
    pattern: spelled(source`(?:ADARSP[ -]?|NAT[ -]?3(?=\d{3})|Natural error 3(?=\d{3}))(\d{1,3})`),
    read: numbered('response', 'RSP'),
    samples: { ADARSP148: 'RSP-148', NAT3148: 'RSP-148', 'NAT3009:': 'RSP-9', 'natural error 3113': 'RSP-113' },
    nearMisses: ['NAT0954', 'NAT31480', 'SIGNAT3148'],
  },
  {
    pattern: spelled(source`(?:error 3|RC[ =]{0,3})(\d{3})(?= .{0,40}\b(?:Natural|Adabas)\b)`),
    read: numbered('response', 'RSP', true),
    samples: { 'Error 3148 when starting Natural': 'RSP-148', 'RC 148 from Adabas': 'RSP-148' },
    nearMisses: ['error 3148', 'RC 148'],
  },
  {
    // The Go client: response and subcode in hexadecimal.
    pattern: spelled('ADAGE([0-9A-F]{2})([0-9A-F]{3})'),
    read: ([response = '', subcode = '']) => ({
      form: 'response',
      id: `RSP-${parseInt(response, 16)}`,
      ...(parseInt(subcode, 16) > 0 && { subcode: parseInt(subcode, 16) }),
    }),
    samples: { ADAGE94000: 'RSP-148', ADAGE11001: 'RSP-17' },
    nearMisses: ['ADAGE940'],
  },
  {
    pattern: spelled(
      source`(?:Adabas|nucleus)[ -](?:response|resp|rsp|error|rc|return)${CODE_WORD}0{0,2}(\d{1,3})${NO_QUANTITY}`,
    ),
    read: numbered('response', 'RSP'),
    samples: { 'Adabas response code 3 received': 'RSP-3', 'Adabas Response 48 sub=0,8': 'RSP-48' },
    nearMisses: ['Adabas response time 148', 'Adabas response 20 ms'],
  },
  {
    pattern: spelled(
      source`(?:response|resp|rsp)(?<!(?:sub|IOR|internal)[ -]r[a-z]+)${CODE_WORD}0{0,2}(\d{1,3})${NO_QUANTITY}`,
    ),
    read: numbered('response', 'RSP', true),
    samples: {
      rsp148: 'RSP-148',
      RSP009: 'RSP-9',
      'rsp code 9': 'RSP-9',
      'response 48/8': 'RSP-48',
      '(rsp=148,subrsp=0)': 'RSP-148',
      '"responseCode": 113': 'RSP-113',
    },
    nearMisses: [
      'subrsp=1',
      'EIBRESP=16',
      'RESP2=148',
      'response 0.148',
      'RESPONSE=SYSA',
      'ADAIOR-RESP = 10',
      'response 3148',
    ],
  },
  {
    pattern: spelled(source`PARM[ _-]{0,2}(?:ERR(?:OR)?[ :#_-]{0,3})?(\d{1,3})`),
    read: numbered('parm-error', 'PARM'),
    samples: { 'PARM-ERROR 023 detected': 'PARM-23', 'parm error 23': 'PARM-23', 'PARM-23': 'PARM-23' },
    nearMisses: ['PARM=23', 'Parm error', 'SYSPARM 23'],
  },
  {
    pattern: spelled(source`ADARUN(?:[ :_-]{1,3}(?:ERROR|WARNING)[ :_-]{0,3}|-)(\d{1,3})`),
    read: numbered('adarun-error', 'ADARUN'),
    samples: { 'ADARUN ERROR 7 Unknown': 'ADARUN-7', '1ADARUN error-3,Keyword': 'ADARUN-3', 'adarun-7': 'ADARUN-7' },
    nearMisses: ['ADARUN NT=7', 'ADARUN 7'],
  },
  {
    pattern: spelled(
      source`(${UTILITY}|UTIL)(?:[ :-]{1,2}(?:RC|return code|cond(?:ition)? code))[ =:]{0,3}0{0,3}(\d{1,2})`,
    ),
    read: ([utility = '', code]) => ({ form: 'return-code', id: `${utility.toUpperCase()}-RC${Number(code)}` }),
    samples: { 'ADARES-RC16': 'ADARES-RC16', 'adacmp return code 4': 'ADACMP-RC4', 'ADASAV RC=0008': 'ADASAV-RC8' },
    nearMisses: ['RC=0004', 'ADAIOR RETURN CODE 27'],
  },
  {
    pattern: spelled(
      source`(${UTILITY}|UTIL(?:ITY)?)(?:[ :_-]{1,3}(?:ERROR|WARNING|INFO)[ _-]{0,3}|-(?=\d{3}))(\d{1,3})`,
    ),
    read: ([utility = '', number]) => ({
      form: 'utility-error',
      id: `${utility.toUpperCase().replace('UTILITY', 'UTIL')}-${threeDigits(number)}`,
    }),
    samples: { 'ADASAV ERROR-109': 'ADASAV-109', 'adalod error 123': 'ADALOD-123', 'UTIL-007': 'UTIL-007' },
    nearMisses: ['ADASAV SAVE', 'ADAWRK FILES=17-23'],
  },
  {
    pattern: spelled(source`(?:ERROR|WARNING|INFO) ?- ?(\d{3})(?![:-]\d)`),
    read: ([number]) => ({ form: 'utility-error', id: `ERROR-${number}`, weak: true }),
    samples: { 'ERROR-123, Missing': 'ERROR-123', '0WARNING-127 LENGTH': 'ERROR-127' },
    nearMisses: ['ERROR-1234', 'ERROR ID = 121', 'IOERROR-121'],
  },
  {
    pattern: spelled(
      source`(?:ABEND(?:ED|S)?(?: with)?(?:[ -]?CODE)?[ =:-]{0,3}(?:S000 {1,2})?U|USER COMPLETION CODE ?= ?|SYSTEM=000 {1,2}USER=|U(?=\d{4}))(\d{1,4})`,
    ),
    read: ([code = '']) => (Number(code) > 0 ? numbered('abend', 'ABEND', true)([code]) : undefined),
    samples: {
      'ABEND=S000 U0035 REASON=00000034': 'ABEND-35',
      'ABEND=U0020': 'ABEND-20',
      'SYSTEM=000 USER=0035': 'ABEND-35',
      'USER COMPLETION CODE=0035': 'ABEND-35',
      U0035: 'ABEND-35',
    },
    nearMisses: ['ABEND=S0C4 U0000', 'SYSTEM=222 USER=0000', 'TSU00035', 'BIRU0035', 'USER=0035'],
  },
  {
    pattern: spelled(
      source`ABEND(?<!system ABEND)(?:ED|S)?(?: with)?(?:[ -]?CODE)?[ :-]{0,3}0{0,5}([1-9]\d{0,3})(?![:-]\d)`,
    ),
    read: numbered('abend', 'ABEND', true),
    samples: { 'abend 35': 'ABEND-35', 'ABEND-20': 'ABEND-20', 'user abend code 0034': 'ABEND-34' },
    nearMisses: ['ABEND 0C4', 'system abend 222', 'ABEND=222'],
  },
];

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

// Every spelling holds one of these. One search for them spares most lines a dozen.
const ANY_SPELLING = /RSP|RESP|RC[ =\d]|NAT|ADA[A-Z]{2}|NUCLEUS|PARM|UTIL|ERROR|WARNING|INFO|ABEND|USER|U\d{4}/i;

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
  // Zero stands for "none" in all three.
  return Object.fromEntries(
    Object.entries(found).flatMap(([name, digits]) => (Number(digits) > 0 ? [[name, Number(digits)]] : [])),
  );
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
