/** A utility, or the copy of a log, was running or had died. */
import { markOf } from '../../log/index.ts';
import { roleOf, type Settled } from '../incident.ts';
import { atTime, isBefore } from '../order.ts';
import { type JobRun, runsAt } from '../runs.ts';
import {
  brokenWorkOf,
  copiesLog,
  dibResetAfter,
  lastWorkOf,
  mayWorkOn,
  workText,
  writesDibEntry,
} from '../utilities.ts';
import { causeIn, named, type Scene, type Situation } from './scene.ts';

const isOnConsoleOnly = ({ job }: JobRun): boolean => job.utilities.some(({ isInferred }) => isInferred);

export function runningUtility({ incident, group, others, to }: Scene): Situation | undefined {
  // A job whose start is not in the log may have begun long before its first console message.
  const mayHaveRun = (run: JobRun): boolean =>
    runsAt(run, to) || (!run.end && isOnConsoleOnly(run) && !markOf(run.job, 'start'));
  for (const run of others.filter((one) => one.kind === 'utility' && mayHaveRun(one)).reverse()) {
    const work = lastWorkOf(incident.catalog, run) ?? run.job.utilities.at(-1);
    if (!work || writesDibEntry(work) === false || !mayWorkOn(work, group.meaning.values.file)) continue;
    const job = named(run, `the ${workText(work)} job`);
    if (!run.end && run.lastSeen && isOnConsoleOnly(run)) {
      const doubt = run.dbid ? '' : ' Its lines do not name its database.';
      const text = `The log shows ${job} at work${atTime(run.lastSeen)}, and no end of it.${doubt}`;
      return { kind: 'utility-running', text, run, at: run.lastSeen, assumed: !run.dbid };
    }
    if (!run.end)
      return {
        kind: 'utility-running',
        text: `The log shows the start of ${job}, and no end of it.`,
        run,
        at: run.start,
      };
    const text = `At that time ${job} was still running. It ${run.end.how === 'badly' ? 'failed' : 'ended'} afterwards${atTime(run.end.at)}.`;
    return {
      kind: 'owner-has-ended',
      text,
      run,
      at: run.end.at,
      ...(run.end.how === 'well' && { action: 'Run the job again as it is.' }),
    };
  }
  return undefined;
}

export function deadUtility({ incident, group, others, to }: Scene): Situation | undefined {
  for (const run of others.toReversed()) {
    const work = brokenWorkOf(incident.catalog, run);
    if (!work || !run.end || !isBefore(run.end.at, to)) continue;
    const reset = dibResetAfter(run, others);
    // RESETDIB frees the file, but does not mend it.
    if (reset && isBefore(reset, to) && group.meaning.id !== 'UTIL-103') continue;
    if (writesDibEntry(work) === false || !mayWorkOn(work, group.meaning.values.file)) continue;
    const assumed = !writesDibEntry(work) || !run.dbid || group.form === 'response';
    const left = reset
      ? `and RESETDIB has run since${atTime(reset)}, which mends no file`
      : `which ${assumed ? 'may have left' : 'leaves'} its DIB entry`;
    const text = `${named(run, `The ${workText(work)} job`)} died${atTime(run.end.at)}, ${left}.`;
    return { kind: 'utility-died', text, run, at: run.end.at, cause: causeIn(run), assumed };
  }
  return undefined;
}

export function failedCopy({ incident: { catalog }, group, others, to }: Scene): Situation | undefined {
  const run = others.findLast((one) => copiesLog(catalog, one) && one.end && isBefore(one.end.at, to));
  if (run?.end?.how !== 'badly' || /I\/O ERROR/i.test(group.text)) return undefined;
  const assumed = copiesLog(catalog, run) === 'assumed';
  const job = assumed ? `${named(run, 'The job')}, which seems to be the PLCOPY job,` : named(run, 'The PLCOPY job');
  return {
    kind: 'copy-failed',
    text: `${job} failed${atTime(run.end.at)}, so the log stayed uncopied.`,
    run,
    at: run.end.at,
    cause: causeIn(run),
    assumed,
  };
}

export function waitingCopy({ incident: { catalog }, others }: Scene): Situation | undefined {
  const run = others.findLast((one) => copiesLog(catalog, one) && !one.end);
  const waits = run?.trouble.filter((one) => roleOf(one) === 'wait') ?? [];
  if (!run) return undefined;
  const text = `${named(run, 'The copy job')} has started${atTime(run.start)} and has not ended${waits.length > 0 ? ': it waits' : ''}.`;
  const action = 'Let that copy finish, and see to whatever it waits for. Do not start a second one beside it.';
  return {
    kind: 'copy-running',
    text,
    action,
    run,
    at: run.start,
    cause: waits.at(-1) as Settled | undefined,
    assumed: copiesLog(catalog, run) === 'assumed',
  };
}
