import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Diagnosis } from '../../src/engine/diagnose/types.ts';
import { CLI, race, type Row, type Run, timed, timedWithMemory, writeBlocks } from './measure.ts';

const SPLIT_INTO_LINES = `let count = 0, rest = '';
  require('fs').createReadStream(process.argv[1], { encoding: 'latin1', highWaterMark: 1 << 20 })
    .on('data', (chunk) => { const parts = (rest + chunk).split('\\n'); rest = parts.pop(); count += parts.length; })
    .on('end', () => console.log(count));`;

const digits = (number: number, width: number): string => String(number).padStart(width, '0');
const record = (job: string, text: string): string =>
  ` N 4000000 QA71     24135 06:12:40.11 ${job} 00000090  ${text}\n`;
const FAILURE = record('STC05244', 'ADAM98 00412 TARGET INITIALIZATION ERROR: ID TABLE FULL');
const lines = (line: (index: number) => string): string =>
  Array.from({ length: 10_000 }, (_, index) => line(index)).join('');

/** About 1 MB of SYSLOG from seven jobs, one line in ten from Adabas. */
const SYSLOG = lines((index) =>
  record(
    `STC0${5000 + (index % 7)}`,
    index % 10 === 0
      ? `ADAN42 00412 2024-05-14 06:12:${digits(index % 60, 2)} Function accepted`
      : `IEF403I BIR${digits(index, 5)} - STARTED - TIME=06.12.40`,
  ),
);

/** Each line has a job of its own, and a failure with a subcode or a database id of its own. */
const differentFindings = (block: number): string =>
  lines((index) =>
    record(
      `J${digits(block * 10_000 + index, 7)}`,
      index % 2
        ? `NAT3${digits(1 + (index % 250), 3)} Subcode ${block + index}`
        : `ADAM93 ${digits(index, 5)} USER GONE JOB J${block} USER ID ${index}`,
    ),
  );

/** A run that misses the failure on the last line would be fast for the wrong reason. */
function checked<T extends Run>(run: T): T {
  if (!(JSON.parse(run.stdout) as Diagnosis).findings.some(({ id }) => id === 'ADAM98'))
    throw new Error('diagnose missed ADAM98');
  return run;
}

function againstLnav(log: string, folder: string, ours: () => Run, messages: number): Row {
  const row = { name: 'diagnose 100 MB, against lnav counting the same messages', target: 'at most 0.33' };
  if (spawnSync('lnav', ['-V']).error) return { ...row, figure: 'not measured: lnav is not installed' };
  const lnav = (): Run => {
    const run = timed('lnav', ['-n', '-c', ':filter-in ADA[A-Z]\\d\\d', log], {
      HOME: folder,
      XDG_CONFIG_HOME: folder,
    });
    const counted = run.stdout.split('\n').length - 1;
    if (counted !== messages) throw new Error(`lnav counted ${counted} messages, not ${messages}: ${run.stderr}`);
    return run;
  };
  const [own = 0, theirs = 0] = race(3, ours, lnav);
  return { ...row, figure: `${(own / theirs).toFixed(2)} (${own.toFixed(2)} s against ${theirs.toFixed(2)} s)` };
}

function withMemory(name: string, log: string): Row {
  const { seconds, megabytes } = checked(timedWithMemory(['diagnose', log, '--json']));
  const size = (statSync(log).size / 1e6).toFixed(0);
  rmSync(log);
  return {
    name: `diagnose ${name} (${size} MB)`,
    figure: `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
    target: 'under 200 MB',
  };
}

export function benchDiagnose(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'adadiag-bench-'));
  const path = join(folder, 'syslog.txt');
  const blocks = Math.ceil(1e8 / SYSLOG.length);
  try {
    const log = writeBlocks(path, blocks, () => SYSLOG, FAILURE);
    const ours = (): Run => checked(timed(process.execPath, [CLI, 'diagnose', log, '--json']));
    const [own = 0, floor = 0] = race(9, ours, () => timed(process.execPath, ['-e', SPLIT_INTO_LINES, log]));
    return [
      {
        name: 'diagnose 100 MB, against splitting it into lines',
        figure: `${(own / floor).toFixed(2)} (${own.toFixed(2)} s against ${floor.toFixed(2)} s)`,
        target: 'at most 2.5',
      },
      againstLnav(log, folder, ours, blocks * 1000 + 1),
      withMemory('a SYSLOG', log),
      withMemory(
        'ten times that SYSLOG',
        writeBlocks(path, blocks * 10, () => SYSLOG, FAILURE),
      ),
      withMemory('a million different findings', writeBlocks(path, 100, differentFindings, FAILURE)),
      withMemory(
        'one single line',
        writeBlocks(path, blocks, () => SYSLOG.replaceAll('\n', ' '), FAILURE),
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
