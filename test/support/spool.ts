/** Wraps printed lines as the layouts in the field do. Each takes the lines of one job. */
const JOB = 'JOB04502';
const jes = (line) => ` 10.02.15 ${JOB}  ${line}`;
const syslog = (line) => ` N 4000000 QA71     24135 06:12:41.52 ${JOB} 00000090  ${line}`;
const HEADER = '1                   J E S 2  J O B  L O G  --  S Y S T E M  Q A 7 1  --  N O D E  B I R C H 1';

export const LAYOUTS = {
  bare: (lines) => lines.join('\n'),
  'JES2 job log': (lines) => [HEADER, '0', ...lines.map(jes)].join('\n'),
  'JES2 with CRLF and a plus': (lines) => lines.map((line) => `${jes(`+${line}`)}\r\n`).join(''),
  'carriage control': (lines) => lines.map((line, index) => `${'10- '[index % 4]}${line}`).join('\n'),
  SYSLOG: (lines) => lines.map(syslog).join('\n'),
  'SDSF scrolled right': (lines) =>
    [' SDSF OUTPUT DISPLAY BIRNUC12 STC05230  DSID   101 LINE 0', ...lines.map((line) => syslog(line).slice(22))].join(
      '\n',
    ),
  'Ansible JSON': (lines) => `"content": [\n${lines.map((line) => `    ${JSON.stringify(jes(line))},`).join('\n')}\n]`,
  'one JSON string': (lines) => JSON.stringify({ stdout: lines.map(jes).join('\n') }),
  YAML: (lines) => `content:\n${lines.map((line) => `  - '${jes(line).replaceAll("'", "''")}'`).join('\n')}`,
  Zowe: (lines) => ['Spool file: DDPRINT (ID #101, Step: NUC)', ...lines.map((line) => ` ${line}`)].join('\n'),
  'BS2000 console': (lines) => lines.map((line) => `% 7QX2-000.214012 ${line}`).join('\n'),
  'z/VSE console': (lines) => lines.map((line) => `F5 0005 ${line}`).join('\n'),
  'z/VSE reply id': (lines) => lines.map((line) => `7 ${line}`).join('\n'),
  mail: (lines) => ['On Tuesday the night shift wrote:', ...lines.map((line) => `> > ${jes(line)}`)].join('\n'),
  'lower case': (lines) => lines.map(jes).join('\n').toLowerCase(),
  'web page': (lines) => lines.map(jes).join('\n').replaceAll(' ', '\u00a0').replaceAll('-', '\u2011'),
  'line breaks lost': (lines) => lines.join(' '),
  'line breaks lost in a job log': (lines) => lines.map(jes).join(''),
};

export const FOREIGN_LINES = [
  'IEF403I BIRPAY01 - STARTED - TIME=06.12.40',
  'GLD1005I LDAP server start command processed.',
  'IEA045I AN SVC DUMP HAS STARTED AT TIME=02.17.45 DATE=05/14/2024 253',
  'DFHAC2236 Transaction PAY1 RESP=16 RESP2=148',
  'EZA1735I Std Return Code = 27550, Error Code = 00002',
  'IEF285I   BIRCH.ADAM98.LOAD   KEPT',
];
