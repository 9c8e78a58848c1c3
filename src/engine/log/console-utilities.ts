/** A SYSLOG shows neither the title nor the cards of a utility. Its console messages show that it is one, and at work. */
import { kindOf, type LoggedJob, NAMED_AS_LOG_COPY, newJob, type SignOfLife, wasRefused } from './job.ts';
import type { Group } from './tally.ts';

/** ADAU01 and ADAU02 are ADAUSER's, and ADAU20 echoes a command to the nucleus. */
const OF_A_UTILITY = /^ADAU(?!0[12]|20)\d\d$/;
const PRINTED_ONLY_BY: Record<string, RegExp> = {
  ADASAV: /^ADAU(1\d|6[346])$/,
  ADALOD: /^ADAU(2[1-4]|4[3-9]|5[56])$/,
  ADAORD: /^ADAU(2[5-9]|3[0-2]|4[01])$/,
  ADAULD: /^ADAU(3[356]|67)$/,
  ADAVAL: /^ADAU42$/,
};
const SOME_UTILITY = 'utility';

/** Not every release prints the database id. */
const isPrinted = ({ dbid, meaning }: Group): boolean => Boolean(dbid) || meaning.fit === 'exact';

function addRun(job: LoggedJob, { id, file, line, when }: SignOfLife, groups: Group[]): void {
  const ids = [id, ...groups.filter(({ jobs }) => jobs.includes(job)).map(({ meaning }) => meaning.id)];
  const [named] = ids.flatMap((one) => Object.keys(PRINTED_ONLY_BY).filter((name) => PRINTED_ONLY_BY[name]!.test(one)));
  // Of a job that failed, its DDs and errors tell more.
  if (!named && job.broken) return;
  const program = named ?? (NAMED_AS_LOG_COPY.test(job.name ?? '') ? 'ADARES' : SOME_UTILITY);
  job.utilities.push({ file, line, when, program, namedBy: new Set(), isInferred: true });
}

/** Where no job id tells them apart, a utility's lines stand among those of the nucleus that it keeps out. */
function splitOff(nucleus: LoggedJob, groups: Group[]): LoggedJob[] {
  const group = groups.findLast(({ job }) => job === nucleus);
  if (!group) return [];
  const lastSeen = { ...group.last, when: group.lastWhen, id: group.meaning.id };
  const job = { ...newJob(nucleus.serial, ''), adabas: true, dbid: Number(group.dbid) || nucleus.dbid, lastSeen };
  addRun(job, lastSeen, groups);
  return [job];
}

/** Returns the jobs that it had to add. */
export function noteConsoleUtilities(jobs: LoggedJob[], all: Group[]): LoggedJob[] {
  const groups = all.filter((group) => OF_A_UTILITY.test(group.meaning.id) && isPrinted(group));
  const added: LoggedJob[] = [];
  for (const job of jobs.filter(({ utilities }) => utilities.length === 0)) {
    const { lastSeen } = job;
    if (wasRefused(job)) added.push(...splitOff(job, groups));
    else if (lastSeen && kindOf(job) === 'program') {
      const isUtility = OF_A_UTILITY.test(lastSeen.id) || groups.some((group) => group.jobs.includes(job));
      if (isUtility) addRun(job, lastSeen, groups);
    }
  }
  return added;
}
