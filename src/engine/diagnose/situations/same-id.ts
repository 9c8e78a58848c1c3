/** Another nucleus or node has the id, or died with it. */
import { runOf } from '../incident.ts';
import { atTime, isBefore } from '../order.ts';
import { hasUnseenStart, isSuperseded, type JobRun, runsAt } from '../runs.ts';
import { causeIn, lastToEnd, named, type Scene, type Situation } from './scene.ts';

function targetsIn({ incident, group, others }: Scene): JobRun[] {
  const kind = group.meaning.id === 'ADAM98' && runOf(incident, group).kind === 'node' ? 'node' : 'nucleus';
  return others.filter((run) => run.kind === kind && run.active);
}

/** Of the causes of ADAM98, only a duplicate id has to do with another job. */
const isOtherCause = ({ incident, group }: Scene): boolean =>
  runOf(incident, group).trouble.some(
    ({ meaning: { id, details } }) => id === 'ADAM98' && details.some(({ code }) => !/^DUPLICATE ID/.test(`${code}`)),
  );

export function liveOwner(scene: Scene): Situation | undefined {
  const targets = targetsIn(scene).filter(({ active }) => active && isBefore(active, scene.to));
  const run = targets.findLast((one) => runsAt(one, scene.to) && !isSuperseded(one, targets));
  if (!run || isOtherCause(scene)) return undefined;
  const who = named(run, run.kind === 'node' ? 'The node' : 'The nucleus');
  if (run.end && !run.end.pending) {
    const action = run.end.how === 'well' ? 'Start the job again, with its cards as they are.' : undefined;
    const text = `${who} was still running then, and ${run.end.how === 'badly' ? 'failed' : 'ended'} only afterwards${atTime(run.end.at)}.`;
    return { kind: 'owner-has-ended', text, run, at: run.end.at, ...(action && { action }) };
  }
  const at = run.end?.at ?? run.lastSeen ?? run.start;
  const whileRunning = isBefore(scene.to, at)
    ? `${who} was running then, and is still alive afterwards${atTime(at)}.`
    : `${who} was running${atTime(at)}, and the log shows no end of it.`;
  const text = run.end
    ? `${who} was told to end${atTime(at)}, and the log does not show that it has finished.`
    : whileRunning;
  const action = `Leave ${run.label || 'it'} running, and find out why a second job was started with its id.`;
  // The advice for the other codes names an override, which the gate replaces.
  return {
    kind: 'owner-alive',
    text,
    run,
    at,
    ...(scene.group.meaning.id === 'PARM-56' && {
      action: `${action} If the refused job is meant as a peer, give it the cluster's type and CLUGROUPNAME.`,
    }),
  };
}

export function deadOwner(scene: Scene): Situation | undefined {
  const run = lastToEnd(targetsIn(scene), scene);
  if (run?.end.how !== 'badly' || isOtherCause(scene)) return undefined;
  const isOfTable = run.kind === 'node' || ['ADAM98', 'PARM-26'].includes(scene.group.meaning.id);
  const left = isOfTable ? 'its ID table entry' : 'its DIB entry and a pending autorestart';
  const text = `${named(run, run.kind === 'node' ? 'The node' : 'The nucleus')} ended abnormally${atTime(run.end.at)}, which leaves ${left}.`;
  return { kind: 'owner-died', text, run, at: run.end.at, cause: causeIn(run) };
}

/** A nucleus that is heard from only afterwards may have been running all along. */
export function laterOwner(scene: Scene): Situation | undefined {
  const targets = targetsIn(scene);
  const run = targets.findLast((one) => hasUnseenStart(one) && !one.end && !isSuperseded(one, targets));
  if (run?.kind !== 'nucleus' || !run.dbid || isOtherCause(scene)) return undefined;
  const at = run.lastSeen ?? run.start;
  const text = `${named(run, 'A nucleus')} is at work${atTime(at)}. The log does not show its start, so it may have been running then.`;
  return { kind: 'owner-alive', text, run, at, assumed: true };
}

export function namesake({ group, others, to }: Scene): Situation | undefined {
  const run =
    /conflict/i.test(group.text) &&
    others.findLast((one) => one.kind === 'nucleus' && one.dbid && one.active && runsAt(one, to));
  if (!run) return undefined;
  const action = `Decide which of the two is meant to have this id in the network. Give the other one an id of its own, then start the one that was ended.`;
  return {
    kind: 'id-in-use',
    text: `${named(run, 'The nucleus')} runs under the same id.`,
    action,
    run,
    at: run.active ?? run.start,
  };
}
