import type { Rule } from '../../report.ts';
import { contentOf, parseList, textOf } from '../../values.ts';
import { between, chosen, exclusive, needs, oneOf, operandsOf, takes } from '../call-rules.ts';
import { isCalendarDate } from '../dates.ts';
import type { Call, Grammar } from '../grammar.ts';
import { FUNCTIONS } from './functions.ts';

const ON_ONE_FILE = [
  'ALLOCATE',
  'CHANGE',
  'DEALLOCATE',
  'DELETE',
  'DELFN',
  'DSREUSE',
  'ENCODEF',
  'ISNREUSE',
  'MODFCB',
  'NEWFIELD',
  'REFRESH',
  'RELEASE',
  'UNDELFN',
];
const ON_TWO_FILES = ['RENUMBER', 'UNCOUPLE'];
const RESIZING = ['ADD', 'INCREASE', 'DECREASE'];
const ALLOCATING = ['ALLOCATE', 'DEALLOCATE'];
const REUSING = ['DSREUSE', 'ISNREUSE'];
const DATABASE_SIZES = ['ASSOSIZE', 'DATASIZE'];
const FILE_SIZES = ['ACSIZE', 'AC2SIZE', 'DSSIZE', 'NISIZE', 'UISIZE'];
const LONGEST_NAME = 16;

const fieldsIn = (text: string): (string | number)[] => parseList(text.replaceAll("'", ''));

const operatorCommand: Rule<Call> = {
  name: 'operator-command',
  check({ name, at, given, unreadable }, report) {
    if (name !== 'OPERCOM' || given.size > 0 || unreadable) return;
    report.error(at, {
      id: 'ADADBS-135',
      message: 'OPERCOM has no command to pass on.',
      fix: 'Add one, such as DSTAT.',
    });
  },
};

const multiUser: Rule<Call> = {
  name: 'multi-user',
  check({ name, at, adarun }, report) {
    if (name !== 'TRANSACTIONS' || textOf(adarun, 'MODE') !== 'SINGLE') return;
    const message = 'TRANSACTIONS needs a multi-user nucleus, and the ADARUN cards say MODE=SINGLE.';
    report.error(at, { id: 'ADADBS-149', message, fix: 'Run it with ADARUN MODE=MULTI.' });
  },
};

const replication: Rule<Call> = {
  name: 'replication',
  check(call, report) {
    if (call.name !== 'REPLICATION') return;
    const conflicts = [
      { id: 'ADADBS-153', mode: 'OFF', others: ['TARGET', 'KEY', 'NOKEY', 'DSBI', 'ACTIVATE', 'DEACTIVATE'] },
      { id: 'ADADBS-162', mode: 'ON', others: ['ACTIVATE', 'DEACTIVATE'] },
    ];
    for (const { id, mode, others } of conflicts) {
      const [other] = call.given.has(mode) ? operandsOf(call, others) : [];
      if (other)
        report.error(other, {
          id,
          message: `${other.key.text} does not go with REPLICATION ${mode}.`,
          fix: 'Remove it.',
        });
    }
    const target = call.given.get('TARGET');
    if (target && call.adarun.DBID?.origin === 'card' && contentOf(target) === textOf(call.adarun, 'DBID')) {
      const message = 'A database cannot be its own replication target.';
      report.error(target, { id: 'ADADBS-151', message, fix: 'Give the id of the Event Replicator Server.' });
    }
  },
};

const replicatorTarget: Rule<Call> = {
  name: 'mandatory-parameter',
  check(call, report) {
    if (operandsOf(call, ['OPEN', 'CLOSE']).length === 0) return;
    if ([...call.given.keys()].some((keyword) => /^(DEST|IQ)/.test(keyword))) return;
    needs('ADADBS-176', ['REPTOR'], ['DESTINATION', 'IQUEUE']).check(call, report);
  },
};

export const ADADBS: Grammar = {
  utility: 'ADADBS',
  functions: FUNCTIONS,
  unconfirmed: [
    'ASSODEV',
    'DATADEV',
    'FACODE',
    'FWCODE',
    'UWCODE',
    'KEEPFDT',
    'USERID',
    'REPTOR',
    'STARTRABN',
    'UNDELDE',
  ],
  missingFunction: 'ADADBS-141',
  rules: [
    needs('ADADBS-122', ON_ONE_FILE, ['FILE']),
    needs('ADADBS-122', ON_TWO_FILES, ['FILES']),
    takes('ADADBS-122', ON_TWO_FILES, ['FILES'], { takes: 'two file numbers', accepts: (text) => text.includes(',') }),
    takes('UTIL-074', ON_ONE_FILE, ['FILE'], { takes: 'a file number above 0', accepts: (text) => Number(text) !== 0 }),
    takes('UTIL-074', ON_TWO_FILES, ['FILES'], {
      takes: 'two different file numbers above 0',
      accepts: (text) => !parseList(text).includes(0) && parseList(text)[0] !== parseList(text)[1],
    }),
    needs('UTIL-076', ['CVOLSER'], ['VOLSER']),
    takes('ADADBS-114', Object.keys(FUNCTIONS), ['ASSOPFAC', 'DATAPFAC'], between(1, 90)),
    takes('ADADBS-121', ['ENCODEF'], ['FACODE', 'FWCODE', 'UWCODE'], chosen(between(1, 4095))),
    needs('ADADBS-123', REUSING, ['MODE']),
    takes('ADADBS-123', REUSING, ['MODE'], oneOf('ON', 'OFF')),
    takes('ADADBS-124', ['PRIORITY'], ['PRTY'], between(1, 255)),
    needs('ADADBS-125', RESIZING, DATABASE_SIZES),
    exclusive('ADADBS-125', RESIZING, DATABASE_SIZES),
    needs('ADADBS-126', ALLOCATING, FILE_SIZES),
    exclusive('ADADBS-126', ALLOCATING, FILE_SIZES),
    exclusive('ADADBS-127', ['CHANGE'], ['LENGTH', 'OPTION', 'FORMAT']),
    takes('ADADBS-127', ['CHANGE'], ['LENGTH'], { takes: 'a length above 0', accepts: (text) => Number(text) !== 0 }),
    needs('ADADBS-128', ['DELCP'], ['TODATE']),
    takes('ADADBS-128', ['DELCP'], ['TODATE'], { takes: 'a date as yyyymmdd', accepts: isCalendarDate }),
    needs('ADADBS-129', ['PRIORITY'], ['USERID']),
    needs('ADADBS-130', ['RELEASE'], ['DESCRIPTOR']),
    needs('ADADBS-131', ['RENAME'], ['NAME']),
    takes('ADADBS-131', ['RENAME'], ['NAME'], {
      takes: `a name of 1 to ${LONGEST_NAME} characters`,
      accepts: (text) => text !== '' && text.replaceAll("''", "'").length <= LONGEST_NAME,
    }),
    needs('ADADBS-132', ['RESETDIB'], ['JOBNAME', 'IDENT']),
    needs('ADADBS-133', ['CHANGE'], ['FIELD']),
    operatorCommand,
    takes('ADADBS-138', ['DECREASE'], DATABASE_SIZES, {
      takes: 'a number of blocks, with B after it',
      accepts: (text) => text.endsWith('B'),
    }),
    takes('ADADBS-140', ['MODFCB'], ['MAXDS', 'MAXNI', 'MAXUI'], {
      ...between(0, 65535, 'B'),
      accepts: (text) => text === '0' || between(0, 65535, 'B').accepts(text),
    }),
    takes('ADADBS-143', ['MODFCB'], ['PGMREFRESH'], oneOf('YES', 'NO')),
    takes('ADADBS-144', ['OPERCOM'], ['REVIEW'], {
      takes: 'NO, LOCAL or the id of a hub',
      accepts: (text) => /^(NO?|L(OCAL)?|\d+)$/.test(text),
    }),
    multiUser,
    takes('ADADBS-151', ['REPLICATION'], ['TARGET'], chosen(between(1, 65535))),
    exclusive('ADADBS-152', ['REPLICATION'], ['KEY', 'NOKEY']),
    exclusive('ADADBS-160', ['REPLICATION'], ['ACTIVATE', 'DEACTIVATE']),
    takes('ADADBS-161', ['REPLICATION'], ['DSBI'], oneOf('ON', 'OFF')),
    replication,
    takes('ADADBS-172', ['REPTOR'], ['DBID'], chosen(between(0, 65535))),
    replicatorTarget,
    needs('ADADBS-182', ['MUPEX', 'RECORDSPANNING'], ['FILE']),
    takes('ADADBS-183', ['MUPEX'], ['MUPECOUNT'], oneOf('1', '2')),
    needs('ADADBS-195', ['EXPFILE'], ['ANCHOR']),
    needs('ADADBS-196', ['EXPFILE'], ['INSERT', 'REMOVE']),
    exclusive('ADADBS-196', ['EXPFILE'], ['INSERT', 'REMOVE']),
    needs('ADADBS-214', ['DELFN', 'UNDELFN'], ['FIELDLIST']),
    takes('ADADBS-219', ['DELFN', 'UNDELFN'], ['FIELDLIST'], {
      takes: 'each field once',
      accepts: (text) => new Set(fieldsIn(text)).size === fieldsIn(text).length,
    }),
  ],
};
