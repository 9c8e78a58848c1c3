/** Closes the reading of a log: lines find their jobs, and other products' jobs are left out. */
import { noteConsoleUtilities } from './console-utilities.ts';
import type { Displays, ShownEfficiency, ShownPool, ShownValue } from './displays.ts';
import type { Evidence } from './evidence.ts';
import { findHomes } from './homes.ts';
import { type LoggedJob, mayBeSameJob, NAMED_AS_LOG_COPY, usesAdabas } from './job.ts';
import type { Jobs } from './jobs.ts';
import { answeringNuclei } from './opercom-replies.ts';
import type { Held, Recorder } from './recorder.ts';
import type { Group } from './tally.ts';
import { noteDoubtfulStamps } from './time-zones.ts';
import { adabasWaitTest, openWaits } from './waiting-jobs.ts';

export interface LinesRead {
  groups: Group[];
  /** The jobs that show Adabas. */
  jobs: LoggedJob[];
  jobsWithCards: LoggedJob[];
  /** The failures of jobs that do not. */
  foreign: Held[];
  /** What those jobs still wait for. */
  foreignWaits: Held[];
  values: ShownValue[];
  pools: ShownPool[];
  efficiencies: ShownEfficiency[];
  sawAdabas: boolean;
  /** The first line of Adabas for Linux or Windows. */
  otherPlatform: Evidence | undefined;
  /** Lines with an unknown id, and jobs of Adabas, past the limits on those. */
  omitted: number;
  forgottenJobs: number;
}

interface Parts {
  jobs: Jobs;
  recorder: Recorder;
  displays: Displays;
  jobsWithCards: LoggedJob[];
  otherPlatform: Evidence | undefined;
}

/** A job that fails before Adabas prints a line is known by its name, or by standing among lines of Adabas. */
function adabasJobTest(known: LoggedJob[]): (job: LoggedJob) => boolean {
  const names = new Set(known.map(({ name }) => name));
  const unidentified = known.filter(({ id }) => !id);
  return (job) =>
    usesAdabas(job) ||
    (job.name !== undefined && (names.has(job.name) || (known.length > 0 && NAMED_AS_LOG_COPY.test(job.name)))) ||
    (!job.id && unidentified.some((other) => mayBeSameJob(job, other)));
}

export function closeReading({ jobs, recorder, displays, jobsWithCards, otherPlatform }: Parts): LinesRead {
  const { tally, waiting } = recorder;
  const homes = findHomes(jobs, [...waiting.keys(), ...tally.groups.map(({ job }) => job)]);
  const homeOf = (job: LoggedJob): LoggedJob => homes.get(job) ?? job;
  const atHome = (some: Iterable<LoggedJob>): LoggedJob[] => [...new Set([...some].map(homeOf))];
  const rehomed = <T extends { job: LoggedJob }>(items: Iterable<T>): T[] =>
    [...items].map((item) => Object.assign(item, { job: homeOf(item.job) }));

  const known = atHome(jobs.kept);
  const waits = [...waiting].flatMap(([job, held]) => openWaits(homeOf(job), held));
  for (const { sighting } of waits.filter(adabasWaitTest(recorder.catalog, known))) homeOf(sighting.job).adabas = true;

  const isOfAdabas = adabasJobTest(known);
  const own = atHome([...jobs.kept, ...jobs.all(), ...waiting.keys()]).filter(
    (job) => job !== jobs.nobody && isOfAdabas(job),
  );
  for (const job of own) job.adabas ||= !job.caller;
  for (const job of [...waiting.keys()]) if (usesAdabas(homeOf(job))) recorder.release(job, homeOf(job));
  for (const group of tally.groups) group.jobs = atHome(group.jobs);
  const groups = rehomed(tally.groups);
  noteDoubtfulStamps(own, groups);
  own.push(...noteConsoleUtilities(own, groups), ...answeringNuclei(own));

  return {
    groups,
    jobs: own,
    jobsWithCards: atHome(jobsWithCards),
    foreign: [...waiting.values()].flat().filter(({ sighting }) => sighting.meaning.entry?.severity === 'error'),
    foreignWaits: waits.filter(({ sighting }) => waiting.has(sighting.job)),
    values: rehomed(displays.values.values()),
    pools: rehomed(displays.pools.values()),
    efficiencies: rehomed(displays.efficiencies.values()),
    sawAdabas: recorder.sawAdabas,
    otherPlatform,
    omitted: tally.omitted,
    forgottenJobs: jobs.forgotten,
  };
}
