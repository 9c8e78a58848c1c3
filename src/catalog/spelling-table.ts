/** The patterns of the codes that are a word and a number. Message ids need none: they are looked up. */

export type Form = 'response' | 'parm-error' | 'adarun-error' | 'utility-error' | 'return-code' | 'abend' | 'message';

export interface Reading {
  form: Form;
  /** For a utility error that names no utility, `ERROR-nnn`. For a message, the word as printed. */
  id: string;
  subcode?: number;
  /** Other products print the same words, so the context must bear it out. */
  weak?: boolean;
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
const CODE_WORD = source`(?:[ _-]?(?:codes?|cd))?(?: (?:was|is|of))?["']?(?:[ .]{0,24}[:=]| {0,3}[#(-]?) {0,3}["']?`;
const NO_QUANTITY = source`(?!=|,\d{3}\b|[:-]\d| ?(?:ms|msec|secs?|seconds|bytes|times|records?|rows?|ISNs)\b| ?%)`;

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
      source`(?:Adabas|nucleus)[ -](?:response|resp|rsp|error|rc|return(?:s|ed)?)${CODE_WORD}0{0,2}(\d{1,3})${NO_QUANTITY}`,
    ),
    read: numbered('response', 'RSP'),
    samples: {
      'Adabas response code 3 received': 'RSP-3',
      'Adabas Response 48 sub=0,8': 'RSP-48',
      'ADABAS RESPONSE CODE.....: 145': 'RSP-145',
      'Adabas returned 148': 'RSP-148',
    },
    nearMisses: ['Adabas response time 148', 'Adabas returned 17 records', 'Adabas response 20 ms'],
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
    // A sentence that names the utility a few words before its error.
    pattern: spelled(source`(${UTILITY})(?: (?!ADA)[A-Z']{1,12}){1,5}:? ERROR[ -](\d{3})`),
    read: ([utility = '', number]) => ({ form: 'utility-error', id: `${utility.toUpperCase()}-${number}` }),
    samples: { 'ADALOD fails with error 138': 'ADALOD-138', 'adasav restore gave ERROR-121': 'ADASAV-121' },
    nearMisses: ['ADALOD ran. Then error 138', 'ADALOD fails with error 3148'],
  },
  {
    pattern: spelled(source`(?:ERROR|WARNING|INFO) ?- ?(\d{3})(?![:-]\d)`),
    read: ([number]) => ({ form: 'utility-error', id: `ERROR-${number}`, weak: true }),
    samples: { 'ERROR-123, Missing': 'ERROR-123', '0WARNING-127 LENGTH': 'ERROR-127' },
    nearMisses: ['ERROR-1234', 'ERROR ID = 121', 'IOERROR-121'],
  },
  {
    pattern: spelled(
      source`(?:ABEND(?:ED|S)?(?: with)?(?:[ -]?CODE)?[ =:-]{0,3}(?:S000 {1,2})?U ?|USER COMPLETION CODE ?= ?|SYSTEM=000 {1,2}USER=|U(?<![A-Z0-9][./]U)(?=\d{4}(?![./][A-Z])))(\d{1,4})`,
    ),
    read: ([code = '']) => (Number(code) > 0 ? numbered('abend', 'ABEND', true)([code]) : undefined),
    samples: {
      'ABEND=S000 U0035 REASON=00000034': 'ABEND-35',
      'ABEND=U0020': 'ABEND-20',
      'SYSTEM=000 USER=0035': 'ABEND-35',
      'USER COMPLETION CODE=0035': 'ABEND-35',
      U0035: 'ABEND-35',
      'user abend U 035 R=NULL': 'ABEND-35',
    },
    nearMisses: [
      'ABEND=S0C4 U0000',
      'SYSTEM=222 USER=0000',
      'TSU00035',
      'BIRU0035',
      'USER=0035',
      'BIRCH.U0035',
      'U0035.DATA',
    ],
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

// Every spelling holds one of these. One search for them spares most lines a dozen.
export const ANY_SPELLING = /RSP|RESP|RC[ =\d]|NAT|ADA[A-Z]{2}|NUCLEUS|PARM|UTIL|ERROR|WARNING|INFO|ABEND|USER|U\d{4}/i;
