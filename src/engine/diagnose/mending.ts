/** Which failures the log shows to be over: by a good start, a rerun that ended well, a copied log or a new save. */
import { markOf } from '../log/index.ts';
import { dbidOf, guidesFor, type Incident, mayBeSameDatabase, runOf, type Settled, troubleIn } from './incident.ts';
import type { Links } from './links.ts';
import { atTime, type Instant, isBefore } from './order.ts';
import { hasUnseenStart, isServer, type JobRun } from './runs.ts';
import type { Situations } from './situations/index.ts';
import { copiesLog, lastWorkOf, performs } from './utilities.ts';

export interface Mend {
  text: string;
  at: Instant;
}

export type Mends = Map<Settled, Mend>;

const OUTAGES = ['nucleus-down', 'nucleus-ending', 'node-down'];
export const WAITS_FOR_A_COPY = 'UEX12F';

/** Whether two runs are attempts at the same thing. */
export function isSameTask({ catalog }: Incident, a: JobRun, b: JobRun): boolean {
  if (a === b || !mayBeSameDatabase(a.dbid, b.dbid)) return false;
  const hasSameName = a.job.name !== undefined && a.job.name === b.job.name;
  if (isServer(a) || isServer(b)) {
    const isCluster = a.job.cluster && b.job.cluster;
    return hasSameName || (a.kind === b.kind && !isCluster && a.dbid !== undefined && a.dbid === b.dbid);
  }
  if (copiesLog(catalog, a) && copiesLog(catalog, b)) return hasSameName || (a.dbid !== undefined && a.dbid === b.dbid);
  const work = lastWorkOf(catalog, a);
  if (!work || b.job.utilities.every(({ isInferred }) => isInferred)) return hasSameName;
  const isSameWork = b.job.utilities.some(
    (other) =>
      other.program === work.program &&
      (!work.function || (other.function === work.function && other.files === work.files)),
  );
  return isSameWork && (hasSameName || (work.function !== undefined && a.dbid !== undefined && a.dbid === b.dbid));
}

/** A later run of a failed job that has not ended yet. */
export function runningAgain(incident: Incident, failed: JobRun): JobRun | undefined {
  const isRerun = (run: JobRun): boolean =>
    !run.end && !isServer(run) && isBefore(failed.start, run.start) && isSameTask(incident, failed, run);
  return [...incident.runs.values()].findLast(isRerun);
}

const endedWell = ({ end, trouble }: JobRun): boolean =>
  end?.how === 'well' && !end.pending && !trouble.some(({ meaning }) => meaning.severity === 'error');

const inWords = ({ label }: JobRun): string => (label ? ` as ${label}` : '');

function goodStart(incident: Incident, failed: JobRun, after: Instant): Mend | undefined {
  const hasComeUp = (run: JobRun): boolean =>
    !run.job.mayBeOutputOf &&
    (run.kind === 'node' || markOf(run.job, 'active') !== undefined || isBefore(after, run.start));
  const run = [...incident.runs.values()].find(
    (one) => one.active && isBefore(after, one.active) && hasComeUp(one) && isSameTask(incident, failed, one),
  );
  if (!run?.active) return undefined;
  const did = hasUnseenStart(run) ? 'was at work' : 'came up';
  return { text: `The ${run.kind} ${did} afterwards${inWords(run)}${atTime(run.active)}.`, at: run.active };
}

function goodRun(
  incident: Incident,
  after: Instant,
  what: string,
  isWanted: (run: JobRun) => boolean,
): Mend | undefined {
  const run = [...incident.runs.values()].find((one) => isBefore(after, one.start) && endedWell(one) && isWanted(one));
  return run?.end && { text: `${what} ended well${inWords(run)}${atTime(run.end.at)}.`, at: run.end.at };
}

function goodRerun(incident: Incident, failed: JobRun, after: Instant): Mend | undefined {
  const isTest = ({ job }: JobRun): boolean => job.utilities.length > 0 && job.utilities.every((work) => work.isTest);
  const isRerun = (other: JobRun): boolean => isSameTask(incident, failed, other) && (isTest(failed) || !isTest(other));
  const mend = goodRun(incident, after, 'A rerun', isRerun);
  if (!mend || !performs(failed, 'ADASAV', 'RESTORE')) return mend;
  const caveat =
    'A restore brings back the data as of its save: check which save it read, and whether a regenerate must follow.';
  return { ...mend, text: `${mend.text} ${caveat}` };
}

function mendOf(incident: Incident, group: Settled, situations: Situations): Mend | undefined {
  const { catalog, order } = incident;
  const run = runOf(incident, group);
  const after = order.last(group);
  const dbid = dbidOf(incident, group);
  const { id } = group.meaning;
  const isOfDatabase = (other: JobRun): boolean => other.dbid !== undefined && other.dbid === dbid;

  // No restart brings back what a log has lost.
  if (guidesFor(catalog, group).some(({ traits }) => traits?.['mended by'] === 'save')) {
    const savesAll = (other: JobRun): boolean =>
      performs(other, 'ADASAV', 'SAVE') && !other.job.utilities.some(({ files }) => files);
    const logsAgain = /I\/O ERROR|DUMMY/i.test(group.text) ? goodStart(incident, run, after) : true;
    return logsAgain
      ? goodRun(incident, after, 'A later save of the database', (other) => savesAll(other) && isOfDatabase(other))
      : undefined;
  }
  if (id === WAITS_FOR_A_COPY) {
    const switched = run.job.lastSwitch && order.at(run.job.lastSwitch, run.job);
    if (switched && isBefore(after, switched))
      return { text: `The nucleus switched to a free log${atTime(switched)}.`, at: switched };
    return goodRun(
      incident,
      after,
      'A later PLCOPY',
      (other) => Boolean(copiesLog(catalog, other)) && mayBeSameDatabase(other.dbid, dbid),
    );
  }
  const situation = situations.get(group);
  // The nucleus that may have been in the way mends nothing by being at work.
  if (situation?.kind === 'owner-alive' && situation.assumed) return undefined;
  const restarted =
    situation && OUTAGES.includes(situation.kind) ? goodStart(incident, situation.run, after) : undefined;
  if (restarted) return restarted;
  const isResponse = group.form === 'response' || group.quotes.some(({ form }) => form === 'response');
  if (isServer(run) && isResponse && run.active) return undefined;
  return goodStart(incident, run, after) ?? (isServer(run) ? undefined : goodRerun(incident, run, after));
}

export function findMends(incident: Incident, links: Links, situations: Situations): Mends {
  const mends: Mends = new Map();
  const trouble = troubleIn(incident).filter((group) => group.form !== 'observation' && !group.typed);
  for (const group of trouble) {
    const mend = mendOf(incident, group, situations);
    if (mend) mends.set(group, mend);
  }
  // What a job printed because of a mended failure is over with it.
  for (const group of trouble) {
    for (
      let cause = links.get(group)?.cause;
      cause?.job === group.job && !mends.has(group);
      cause = links.get(cause)?.cause
    ) {
      const mend = mends.get(cause);
      if (mend && !isServer(runOf(incident, group))) mends.set(group, mend);
    }
  }
  return mends;
}
