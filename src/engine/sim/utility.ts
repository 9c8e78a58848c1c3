import { textOf, type UtilityFunction } from '../deck/index.ts';
import { fromSeconds } from './clock.ts';
import { ABEND, type Job } from './job.ts';
import { SIM } from './messages.ts';
import { type Database, databaseOf, describeEntry } from './nucleus/database.ts';
import { Nucleus } from './nucleus/nucleus.ts';
import { isNucleusCommand } from './nucleus/operator.ts';
import { Rejection } from './operator.ts';
import { isGiven } from './settings.ts';

const CONDITION_CODE_ERROR = 20;

export function failUtility(job: Job): void {
  const { utility, program } = job.checked;
  if (!utility?.noUserAbend) return job.abend(ABEND.noDump, `${program} stopped at an error`);
  job.echo(job.world.texts.lines(SIM.conditionCode, { utility: program }, { like: 'TERMINATED' })[0]!);
  job.record(
    SIM.conditionCode,
    `${program} stopped at an error, and NOUSERABEND turned the abend into a condition code`,
  );
  job.end(CONDITION_CODE_ERROR);
}

function nucleusOf({ system }: Job, database: Database): Nucleus | undefined {
  const programs = system.jobs.map(({ program }) => program);
  return programs.find((program): program is Nucleus => program instanceof Nucleus && program.database === database);
}

/** Why a utility cannot have the database to itself: the error that it prints, and the reason. */
function checkExclusive(database: Database, nucleus: Nucleus | undefined): [string, string] | undefined {
  const [other] = database.entries('exclusive', 'save');
  if (other) return ['UTIL-091', `the DIB holds ${describeEntry(other)}`];
  if (!nucleus)
    return database.pendingAutorestart && ['UTIL-093', 'the last session failed, and its autorestart is pending'];
  if (nucleus.readOnly) return ['UTIL-091', `${nucleus.job.name} runs with READONLY=YES`];
  const { used } = nucleus.sessions.gauge;
  return used ? ['UTIL-092', `the user queue of ${nucleus.job.name} is not empty: ${used} in use`] : undefined;
}

/** The ADADBS functions that touch modelled state. */
function runFunction({ name, parameters }: UtilityFunction, database: Database, nucleus: Nucleus | undefined): void {
  if (name === 'RESETDIB') {
    const owner = textOf(parameters, 'JOBNAME');
    for (const entry of database.entries('exclusive', 'save')) {
      if (!entry.running && entry.job.name.toUpperCase() === owner) database.dib.delete(entry);
    }
  }
  for (const [keyword, { value }] of name === 'OPERCOM' ? Object.entries(parameters) : []) {
    if (!isGiven(parameters, keyword) || !nucleus?.active) continue;
    const command = [keyword, `${keyword}=${value}`].find(isNucleusCommand);
    if (command) nucleus.command(command);
  }
}

export function startUtility(job: Job): void {
  const { spec, world, checked } = job;
  const database = databaseOf(job);
  const nucleus = nucleusOf(job, database);
  if (!checked.utility?.checked) job.print(SIM.notModelled, { program: checked.program });
  if (checked.utility?.test) return job.end();
  const refused = spec.exclusive ? checkExclusive(database, nucleus) : undefined;
  if (refused) {
    job.report(...refused);
    return failUtility(job);
  }
  for (const call of checked.utility?.functions ?? []) runFunction(call, database, nucleus);
  if (spec.runTime === 0) return job.end();
  const kind = spec.exclusive ? 'exclusive' : checked.program === 'ADASAV' ? 'save' : undefined;
  const entry = kind && database.register(job, kind);
  const timer = world.clock.inBackground(fromSeconds(spec.runTime), () => job.end());
  job.program = {
    stopCommand: 'STOP',
    command: () => {
      throw new Rejection('a utility takes no operator commands');
    },
    stop: (orderly) => {
      world.clock.cancel(timer);
      if (entry) database.leave(entry, orderly);
    },
    usage: () => ({}),
  };
}
