/** What became of each job: when it began, whether it came up, and how it ended. */
import { addToGroup } from '../../catalog/index.ts';
import {
  type Group,
  isEnding,
  type JobKind,
  jobLabel,
  kindOf,
  LAST_MESSAGES,
  type LoggedJob,
  type Mark,
  markOf,
  type UtilityRun,
  WARNING_CODE,
} from '../log/index.ts';
import { compare, type Instant, isBefore, isLongBefore, MINUTE, type EventOrder } from './order.ts';

/** A job that still prints this long after a line has survived it. */
const LAST_WORDS = 2 * MINUTE;
/** A shutdown that takes longer waits for something. */
const LONGEST_SHUTDOWN = 5 * MINUTE;
/** The first may be the very job whose failure is being judged. */
const SUCCESSORS_KEPT = 2;
const SHUTDOWN_COMMAND = /^(ADAEND|HALT|CANCEL|NETEND|END|STOP)\b/;

const REFUSALS_OF_A_START = /^(ADAM98|PARM-\d+|ADARUN-\d+)$/;
/** The abend that this one reports is a subtask's. */
const SUBTASK_ABEND = 'ADAM90';
/** The step that these topics concern was never started. */
const BEFORE_THE_STEP = ['allocation', 'jcl'];

export interface RunEnd {
  at: Instant;
  how: 'well' | 'badly' | 'unknown';
  /** The finding that shows a bad end. */
  shownBy?: Group | undefined;
  /** The operator's command that ended it. */
  command?: (Instant & { name: string }) | undefined;
  /** The log shows only the command, so the job may still be shutting down. */
  pending?: boolean;
  code?: number | undefined;
}

export interface JobRun {
  job: LoggedJob;
  label: string;
  kind: JobKind;
  dbid: number | undefined;
  start: Instant;
  /** When a nucleus or a node was first seen at work. */
  active: Instant | undefined;
  lastSeen: Instant | undefined;
  end: RunEnd | undefined;
  /** Its warnings and errors. */
  trouble: Group[];
  /** The first nuclei to come up on its database after its last line. */
  successors: JobRun[];
}

export const isServer = ({ kind }: JobRun): boolean => kind === 'nucleus' || kind === 'node';

/** Only messages from the middle of its run show it. */
export const hasUnseenStart = ({ job }: JobRun): boolean =>
  !(markOf(job, 'start') ?? markOf(job, 'starting') ?? markOf(job, 'active'));

export const neverRan = ({ meaning }: Group): boolean => BEFORE_THE_STEP.includes(meaning.entry?.traits?.topic ?? '');

/** Whether the job can have been running at that time. */
export const runsAt = ({ start, end }: JobRun, at: Instant): boolean =>
  isBefore(start, at) && (!end || Boolean(end.pending) || isBefore(at, end.at));

export const livesOnAfter = ({ lastSeen }: JobRun, at: Instant): boolean =>
  lastSeen !== undefined && isLongBefore(at, lastSeen, LAST_WORDS);

/** Outside a cluster, a nucleus has ended once one of these others has come up after it. */
export const isSuperseded = ({ successors }: JobRun, nuclei: JobRun[]): boolean =>
  successors.some((one) => nuclei.includes(one));

function endsJob(group: Group, run: JobRun): boolean {
  const { id, severity } = group.meaning;
  if (severity !== 'error' || group.typed) return false;
  if (isEnding(group)) return group.carrier?.meaning.id !== SUBTASK_ABEND || group.count > 1;
  if (REFUSALS_OF_A_START.test(id)) return !markOf(run.job, 'active');
  return LAST_MESSAGES.includes(id) || neverRan(group) || (group.form === 'utility-error' && !isServer(run));
}

export function shutdownCommand({ marks }: LoggedJob): Mark | undefined {
  const accepted = marks.filter(
    ({ kind, name = '' }, index) =>
      kind === 'command' && SHUTDOWN_COMMAND.test(name) && marks[index + 1]?.kind !== 'refusal',
  );
  return accepted.at(-1);
}

/** The highest condition code of the job, if the log shows that of all its steps. */
function codeOf(job: LoggedJob): number | undefined {
  const end = markOf(job, 'end');
  const steps = job.marks.filter(({ kind, code }) => kind === 'step' && code !== undefined);
  const isWhole = end !== undefined || !markOf(job, 'start');
  return end?.code ?? (isWhole && steps.length > 0 ? Math.max(...steps.map(({ code = 0 }) => code)) : undefined);
}

function endOfUtilities({ utilities }: LoggedJob): UtilityRun['end'] {
  return utilities.every(({ end }) => end) ? utilities.at(-1)?.end : undefined;
}

function endOf(run: JobRun, order: EventOrder): RunEnd | undefined {
  const { job } = run;
  const typedIn = shutdownCommand(job);
  const command = typedIn && { ...order.at(typedIn, job), name: typedIn.name ?? '' };
  const fatal = run.trouble.filter((group) => endsJob(group, run) && !livesOnAfter(run, order.last(group)));
  const shownBy = fatal.findLast(isEnding) ?? fatal[0];
  if (shownBy) return { at: order.first(shownBy), how: 'badly', shownBy, command };

  const code = codeOf(job);
  const ofUtilities = endOfUtilities(job);
  const lastStep = code === undefined ? undefined : job.marks.findLast(({ kind }) => kind === 'step');
  const point =
    markOf(job, 'end') ?? markOf(job, 'statistics') ?? (isServer(run) ? undefined : (ofUtilities ?? lastStep));
  const isCancelled = command?.name.startsWith('CANCEL');
  if (!point) {
    const how = isCancelled ? 'badly' : 'well';
    const goesOn = command && run.lastSeen && isLongBefore(command, run.lastSeen, LONGEST_SHUTDOWN);
    return command && !goesOn ? { at: command, how, command, pending: true } : undefined;
  }
  const at = order.at(point, job);
  if (isCancelled || (code ?? 0) > WARNING_CODE) return { at, how: 'badly', command, code };
  const isNormal = code !== undefined || command || markOf(job, 'statistics') || ofUtilities?.normal;
  return { at, how: isNormal ? 'well' : 'unknown', command, code };
}

/** Without ADAN01, a nucleus shows by its other messages that it is up, unless they are all of its start. */
function activeSince(run: JobRun, order: EventOrder): Instant | undefined {
  const { job, start, lastSeen } = run;
  const mark = markOf(job, 'active');
  if (mark) return order.at(mark, job);
  if (!lastSeen || !isServer(run) || run.trouble.some(({ meaning }) => REFUSALS_OF_A_START.test(meaning.id)))
    return undefined;
  const isStarting = markOf(job, 'starting') && !markOf(job, 'command') && !isLongBefore(start, lastSeen, LAST_WORDS);
  return isStarting ? undefined : start;
}

/** A stamp that lies after the job's end is of another time zone, and shows no survival. */
function lastSeenOf(job: LoggedJob, order: EventOrder): Instant | undefined {
  const lastSeen = job.lastSeen && order.at(job.lastSeen, job);
  const end = markOf(job, 'end');
  const endedAt = end && order.at(end, job);
  return lastSeen && endedAt && isLongBefore(endedAt, lastSeen, LAST_WORDS) ? endedAt : lastSeen;
}

function runOf(job: LoggedJob, groups: Group[], order: EventOrder): JobRun {
  const lastSeen = lastSeenOf(job, order);
  const points = [...job.marks, ...job.utilities].map((point) => order.at(point, job));
  const instants = [...points, ...groups.map((group) => order.first(group)), ...(lastSeen ? [lastSeen] : [])];
  const anywhere = { file: '', line: 0, ...job.cards[0], when: undefined };
  const start = instants.sort(compare)[0] ?? order.at(anywhere, job);
  const trouble = groups.filter(({ meaning }) => meaning.severity !== 'info');
  const dbid =
    job.dbid ?? (Number(trouble.find((group) => group.form !== 'response' && group.dbid)?.dbid) || undefined);
  const run: JobRun = {
    job,
    label: jobLabel(job),
    kind: kindOf(job),
    dbid,
    start,
    active: undefined,
    lastSeen,
    end: undefined,
    trouble,
    successors: [],
  };
  run.active = activeSince(run, order);
  run.end = endOf(run, order);
  return run;
}

function noteSuccessors(runs: JobRun[]): void {
  const nuclei = runs.filter(({ kind, dbid, job }) => kind === 'nucleus' && dbid !== undefined && !job.cluster);
  const cameUp = nuclei.filter(({ job }) => markOf(job, 'active') && !job.mayBeOutputOf);
  for (const run of nuclei) {
    const later = cameUp.filter(({ dbid, start }) => dbid === run.dbid && isBefore(run.lastSeen ?? run.start, start));
    run.successors = later.slice(0, SUCCESSORS_KEPT);
  }
}

/** The runs of all jobs, the earliest first. */
export function findRuns(jobs: LoggedJob[], groups: Group[], order: EventOrder): Map<LoggedJob, JobRun> {
  const groupsOf = new Map<LoggedJob, Group[]>(jobs.map((job) => [job, []]));
  for (const group of groups) addToGroup(groupsOf, group.job, group);
  const runs = [...groupsOf].map(([job, own]) => runOf(job, own, order)).sort((a, b) => compare(a.start, b.start));
  noteSuccessors(runs);
  return new Map(runs.map((run) => [run.job, run]));
}
