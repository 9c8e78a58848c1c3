/** A nucleus that hangs prints no error: it just never comes up, never ends, or never takes updates again. */
import type { Catalog } from '../../catalog/index.ts';
import { markOf, secondsToEnd } from '../log/index.ts';
import type { Settled } from './incident.ts';
import { observation } from './observation.ts';
import { atTime, type EventOrder, isBefore, MINUTE } from './order.ts';
import { type JobRun, shutdownCommand } from './runs.ts';

/** Our own limit. An autorestart can take longer, so this is only a warning. */
const LONGEST_START = 10 * MINUTE;
const WAITS_FOR_A_LOCK = 'ADAN53';
/** Our own limit too. A snapshot of the disks takes less. */
const LONGEST_SUSPENSION = 10 * MINUTE;
const UPDATES_STOP = 'ADAN4E';
const UPDATES_RESUME = ['ADAN4D', 'ADAN4F'];

function wordsFor({ job, active, end }: JobRun): Settled['words'] {
  const { id, when } = job.lastSeen ?? {};
  if (end) return undefined;
  if (active && shutdownCommand(job)) {
    return {
      summary: 'The nucleus was told to end, and is still running minutes later.',
      action:
        'See with DUQ and DSTAT what it waits for, such as an open transaction or a utility. Do not start another nucleus until it has ended.',
    };
  }
  const silence = secondsToEnd(when);
  if (id === WAITS_FOR_A_LOCK) {
    const since =
      silence > LONGEST_START
        ? ` It says no more in the ${Math.floor(silence / MINUTE)} minutes that the log goes on.`
        : '';
    return {
      summary: `The last that the nucleus says is that it waits for a resource which another nucleus or utility holds.${since}`,
      action: 'If it has not gone on since, find the job that holds the resource, and let that finish.',
    };
  }
  if (active || !markOf(job, 'starting') || silence <= LONGEST_START) return undefined;
  return {
    summary: `The nucleus began to start, and has not become active in the ${Math.floor(silence / MINUTE)} minutes that the log goes on.`,
    action:
      'Look at the job itself. If it does I/O, an autorestart may be running: leave it alone. If it waits, look for an open reply or a data set that another job holds.',
  };
}

export function stallWarnings(catalog: Catalog, runs: Iterable<JobRun>): Settled[] {
  return [...runs].flatMap((run) => {
    const { job, kind, dbid, trouble } = run;
    const isExplained = !run.active && trouble.length > 0;
    const words = kind === 'nucleus' && !isExplained ? wordsFor(run) : undefined;
    // A slow shutdown is about its command, not about whatever the nucleus printed last.
    const at = (run.active && shutdownCommand(job)?.echo) ?? job.lastSeen;
    return words && at ? [observation(catalog, { ...at, job, dbid }, at.id, {}, words)] : [];
  });
}

export function suspensionWarnings(catalog: Catalog, runs: JobRun[], groups: Settled[], order: EventOrder): Settled[] {
  const resumes = groups.filter(({ meaning }) => UPDATES_RESUME.includes(meaning.id));
  return groups
    .filter(({ meaning }) => meaning.id === UPDATES_STOP)
    .flatMap((stop) => {
      const at = order.last(stop);
      const run = runs.findLast(({ job }) => stop.jobs.includes(job));
      const hasResumed = resumes.some((one) => one.dbid === stop.dbid && isBefore(at, order.last(one)));
      const silence = secondsToEnd(stop.lastWhen);
      if (!run || run.end || hasResumed || silence <= LONGEST_SUSPENSION) return [];
      const words = {
        summary: `Updates were suspended${atTime(at)}, and have not resumed in the ${Math.floor(silence / MINUTE)} minutes that the log goes on.`,
        action:
          'Find the job that suspended them, and see whether its copy is still being taken. If it is not, run ADADBS TRANSACTIONS RESUME. A copy that is unfinished at the resume is of no use.',
      };
      const line = { ...stop.last, when: stop.lastWhen, job: run.job, dbid: run.dbid };
      return observation(catalog, line, UPDATES_STOP, {}, words);
    });
}
