/** Who holds a database at the end of the input, and the state that this leaves it in. */
import { jobLabel } from '../log/index.ts';
import { dbidOf, type Incident, type Settled } from './incident.ts';
import { type Mends, WAITS_FOR_A_COPY } from './mending.ts';
import { atTime, compare, type Instant, isBefore, timeText } from './order.ts';
import { possiblePeers } from './peers.ts';
import { isSuperseded, type JobRun, shutdownCommand } from './runs.ts';
import { othersBeside } from './situations/index.ts';
import type { Database, Owner } from './types.ts';
import { writesDibEntry } from './utilities.ts';

/** A start that is refused with one of these says nothing of the nucleus that may hold the database. */
const MET_ANOTHER_NUCLEUS = ['PARM-23', 'PARM-26'];

/** One live server is enough to forbid an override. Utilities are told apart by name, so all of them count. */
const MOST_SERVERS = 4;

const lastSign = ({ end, lastSeen, start }: JobRun): Instant => end?.at ?? lastSeen ?? start;

function mayBeAlive(run: JobRun, nuclei: JobRun[]): boolean {
  if (run.end && !run.end.pending) return false;
  if (run.kind === 'utility') return run.job.utilities.some((work) => !work.end && writesDibEntry(work) !== false);
  return run.kind === 'node' || (run.kind === 'nucleus' && !isSuperseded(run, nuclei));
}

function asOwner(run: JobRun, kind: Owner['kind']): Owner {
  const { file, line } = lastSign(run);
  return {
    kind,
    job: run.label,
    isEnding: run.end !== undefined || shutdownCommand(run.job) !== undefined,
    file,
    line,
  };
}

export function ownersFor(incident: Incident, group: Settled): Owner[] {
  const others = [...othersBeside(incident, group), ...possiblePeers(incident, dbidOf(incident, group))];
  const own = incident.runs.get(group.job);
  const nuclei = others.filter(({ kind }) => kind === 'nucleus');
  // A node whose id the log does not show is no reason to think that it has a database's.
  const holdsId = (run: JobRun): boolean => run.kind !== 'node' || run.dbid !== undefined || own?.kind === 'node';
  const all = own?.active && !others.includes(own) ? [...others, own] : others;
  const alive = all.filter((run) => mayBeAlive(run, nuclei) && holdsId(run));
  const latestOfKind = (kind: Owner['kind']): Owner[] =>
    alive
      .filter((run) => run.kind === kind)
      .slice(kind === 'utility' ? 0 : -MOST_SERVERS)
      .map((run) => asOwner(run, kind));
  return [...latestOfKind('nucleus'), ...latestOfKind('node'), ...latestOfKind('utility')];
}

type State = Pick<Database, 'state' | 'reason' | 'hindrance'> & { run: JobRun };

function metAnother(run: JobRun): boolean {
  const isRefused = run.trouble.some(
    ({ meaning }) => MET_ANOTHER_NUCLEUS.includes(meaning.id) || /DUPLICATE ID/.test(`${meaning.details[0]?.code}`),
  );
  const isTableFault = run.trouble.some(
    ({ meaning }) => meaning.id === 'ADAM98' && /TABLE|MEMORY/.test(`${meaning.details[0]?.code}`),
  );
  return isRefused && !isTableFault;
}

function stateAfter(run: JobRun, earlier: JobRun[]): State {
  const { end, label } = run;
  const who = label || 'Its nucleus';
  if (!end)
    return {
      run,
      state: 'unknown',
      reason: `${who} was starting${atTime(lastSign(run))}, and the log does not show what became of it.`,
    };
  if (end.how !== 'badly') {
    const { command, pending } = end;
    const how = command ? `was ended with ${command.name}${atTime(command)}` : `ended${atTime(end.at)}`;
    return {
      run,
      state: 'ended',
      reason: `${who} ${how}${pending ? ', though the log does not show the end of the job' : ''}.`,
    };
  }
  if (run.active) return { run, state: 'failed', reason: `${who} ended abnormally${atTime(end.at)}.` };
  if (metAnother(run) && !earlier.some((other) => other.active))
    return {
      run,
      state: 'unknown',
      reason: `${who} was refused${atTime(end.at)}, and the log does not show whether another nucleus is running.`,
    };
  return { run, state: 'failed', reason: `${who} could not start${atTime(end.at)}.` };
}

/** Entire Net-Work ends one of two databases that have the same id. The one that is left is not that database. */
function endedInConflict(nuclei: JobRun[]): State | undefined {
  const run = nuclei.findLast(({ end }) => end?.shownBy?.meaning.id === 'ADAN47');
  if (!run || nuclei.some(({ start }) => isBefore(lastSign(run), start))) return undefined;
  return {
    run,
    state: 'failed',
    reason: `${run.label || 'Its nucleus'} was ended for a conflict of ids${atTime(lastSign(run))}.`,
  };
}

function stateOfLive(run: JobRun, { order }: Incident, mends: Mends): State {
  const who = run.label || 'Its nucleus';
  const when = atTime(lastSign(run));
  const heard = when ? `was last heard from${when}.` : 'was at work, and the log shows no end of it.';
  const command = shutdownCommand(run.job);
  const noFreeLog = (run.trouble as Settled[]).find((one) => one.meaning.id === WAITS_FOR_A_COPY && !mends.has(one));
  if (noFreeLog) {
    const reason = `${who} found all logs full${atTime(order.last(noFreeLog))}, and the log shows no copy since.`;
    return { run, state: 'active', hindrance: 'logs-full', reason };
  }
  if (!command) return { run, state: 'active', reason: `${who} ${heard}` };
  const reason = `${who} was told to end${atTime(order.at(command, run.job))}, and ${heard}`;
  return { run, state: 'active', hindrance: 'ending', reason };
}

/** Lines with neither job nor date may be older than a failure in another file, or newer. */
function outOfOrder(live: JobRun, nuclei: JobRun[]): State | undefined {
  const { file, when } = lastSign(live);
  if (live.label || when?.calendar.firstDay !== undefined) return undefined;
  const failed = nuclei.findLast(({ end }) => end?.how === 'badly' && end.at.file !== file);
  if (!failed) return undefined;
  const reason = `A nucleus is at work in lines without job or date, which may be from before or after the failure of ${failed.label || 'the other'}.`;
  return { run: live, state: 'unknown', reason };
}

function inAnotherZone(live: JobRun): State | undefined {
  const failed = live.job.mayBeOutputOf;
  if (!failed) return undefined;
  const reason = `${jobLabel(failed)} has failed. Lines without a job show a nucleus at work${atTime(lastSign(live))}, but they may be its own, stamped in another time zone.`;
  return { run: live, state: 'unknown', reason };
}

function stateOf(nuclei: JobRun[], incident: Incident, mends: Mends): State | undefined {
  const live = nuclei.findLast((run) => run.active && !run.end && !isSuperseded(run, nuclei));
  if (live) return inAnotherZone(live) ?? outOfOrder(live, nuclei) ?? stateOfLive(live, incident, mends);
  // A start that meets a nucleus in its shutdown changes nothing about that one.
  const ending = nuclei.findLast((run) => run.active && run.end?.pending && !isSuperseded(run, nuclei));
  const refused = nuclei.findLast(
    (run) => ending && !run.active && isBefore(lastSign(ending), run.start) && metAnother(run),
  );
  if (ending && refused)
    return {
      run: ending,
      state: 'unknown',
      reason: `${ending.label || 'Its nucleus'} was told to end${atTime(lastSign(ending))}, and may still be running.`,
    };
  const inOrder = nuclei
    .filter((run) => run.end ?? !isSuperseded(run, nuclei))
    .sort((a, b) => compare(lastSign(a), lastSign(b)));
  const last = inOrder.at(-1);
  return (
    last &&
    stateAfter(
      last,
      nuclei.filter((run) => run !== last && isBefore(run.start, lastSign(last))),
    )
  );
}

/** Every database that the log names. */
export function databasesIn(incident: Incident, mends: Mends): Database[] {
  const { runs, groups, order } = incident;
  const all = [...runs.values()];
  const mentions = [
    ...groups
      .filter(({ form }) => form === 'response')
      .map((group) => ({ dbid: Number(group.meaning.values.dbid), at: order.first(group) })),
    ...all.filter(({ kind }) => kind !== 'node').map(({ dbid, start }) => ({ dbid: Number(dbid), at: start })),
  ];
  const firstMentions = new Map(
    mentions
      .filter(({ dbid }) => dbid > 0)
      .reverse()
      .map(({ dbid, at }) => [dbid, at]),
  );
  const databases = [...firstMentions].map(([dbid, mention]): Database => {
    const nuclei = all.filter((run) => run.kind === 'nucleus' && run.dbid === dbid);
    const known = endedInConflict(nuclei) ?? stateOf(nuclei, incident, mends);
    const at = known ? lastSign(known.run) : mention;
    const { state = 'unknown', reason = 'The input holds no line of its nucleus.' } = known ?? {};
    return {
      dbid,
      state,
      ...(known?.hindrance && { hindrance: known.hindrance }),
      job: known?.run.label ?? '',
      file: at.file,
      line: at.line,
      time: known ? timeText(at) : null,
      reason,
    };
  });
  return databases.sort((a, b) => a.dbid - b.dbid);
}
