import type { FunctionGrammar, ValueKind } from '../grammar.ts';

type Keywords = Record<string, ValueKind>;

const FILE: Keywords = { FILE: 'number', PASSWORD: 'text' };
const DATABASE_SIZE: Keywords = { ASSOSIZE: 'size', DATASIZE: 'size' };
const FILE_SIZE: Keywords = { ACSIZE: 'size', AC2SIZE: 'size', DSSIZE: 'size', NISIZE: 'size', UISIZE: 'size' };
const FIELD_LIST: Keywords = { ...FILE, FIELDLIST: 'list' };

const known = (keywords: Keywords = {}): FunctionGrammar => ({ keywords });
const open = (keywords: Keywords = {}): FunctionGrammar => ({ keywords, open: true });

export const FUNCTIONS: Record<string, FunctionGrammar> = {
  ADD: known({ ...DATABASE_SIZE, ASSODEV: 'number', DATADEV: 'number' }),
  ADDCLOG: open(),
  ADDPLOG: open(),
  ALLOCATE: known({ ...FILE, ...FILE_SIZE, DEVICE: 'number', STARTRABN: 'number' }),
  CHANGE: known({ ...FILE, FIELD: 'text', LENGTH: 'number', OPTION: 'list', FORMAT: 'text' }),
  CVOLSER: known({ VOLSER: 'text' }),
  DEALLOCATE: known({ ...FILE, ...FILE_SIZE, STARTRABN: 'number' }),
  DECREASE: known(DATABASE_SIZE),
  DELCLOG: open(),
  DELCP: known({ TODATE: 'text' }),
  DELDE: open(FILE),
  DELETE: known({ ...FILE, KEEPFDT: 'flag' }),
  DELFN: known(FIELD_LIST),
  DELPLOG: open(),
  DEVENTLOG: open(),
  DSREUSE: known({ ...FILE, MODE: 'text', RESET: 'flag' }),
  ENCODEF: known({ ...FILE, FACODE: 'number', FWCODE: 'number', UWCODE: 'number' }),
  EXPFILE: open({ ANCHOR: 'number' }),
  INCREASE: known(DATABASE_SIZE),
  ISNREUSE: known({ ...FILE, MODE: 'text', RESET: 'flag' }),
  MODFCB: known({
    ...FILE,
    ASSOPFAC: 'number',
    DATAPFAC: 'number',
    MAXDS: 'size',
    MAXNI: 'size',
    MAXUI: 'size',
    MAXRECL: 'number',
    PGMREFRESH: 'text',
  }),
  MUPEX: known({ ...FILE, MUPECOUNT: 'text' }),
  NEWFIELD: open(FILE),
  ONLADD: open(),
  ONLINCREASE: open(),
  ONLINVERT: open(FILE),
  ONLREORFASSO: open({ ...FILE, ASSOPFAC: 'number' }),
  ONLREORFDATA: open({ ...FILE, DATAPFAC: 'number' }),
  ONLREORFILE: open({ ...FILE, ASSOPFAC: 'number', DATAPFAC: 'number' }),
  OPERCOM: open(),
  PRIORITY: known({ USERID: 'text', PRTY: 'number' }),
  REACTLOG: open(),
  RECORDSPANNING: known({ ...FILE, MODE: 'text', TIMELIMIT: 'number' }),
  RECOVER: known(),
  REFRESH: known(FILE),
  REFRESHSTATS: open(),
  RELEASE: known({ ...FILE, DESCRIPTOR: 'text' }),
  RENAME: known({ ...FILE, NAME: 'text' }),
  RENUMBER: known({ FILES: 'pair' }),
  REPLICATION: open({ ...FILE, ON: 'flag', OFF: 'flag', MODIFY: 'flag', ACTIVATE: 'flag', DEACTIVATE: 'flag' }),
  REPTOR: open({ OPEN: 'flag', CLOSE: 'flag' }),
  RESETDIB: known({ JOBNAME: 'text', IDENT: 'text' }),
  SPANCOUNT: open(FILE),
  TRANSACTIONS: open({ SUSPEND: 'flag', RESUME: 'flag' }),
  UNCOUPLE: known({ FILES: 'pair', PASSWORD: 'text' }),
  UNDELDE: open(FILE),
  UNDELFN: known(FIELD_LIST),
};
