/** Tells cause from consequence, job by job, and ranks the failures. */
import { mayBeSameJob } from '../log/jobs.ts';
import type { Group } from '../log/tally.ts';
import type { Relations } from './relations.ts';
import type { Settled } from './settle.ts';

export interface Link {
  cause: Settled;
  assumed: boolean;
}

export type Links = Map<Settled, Link>;

/** Where a group starts and ends in the whole input. */
export interface Order {
  first(group: Group): number;
  last(group: Group): number;
}

/** An error this many lines before the one that ended its job is an earlier matter. */
const FAR_BEFORE = 200;

/** The abend, condition code or system message that reports the end of a job. */
export const isEnding = ({ form }: Group): boolean => form === 'abend' || form === 'return-code' || form === 'outcome';

export function linkCauses(groups: Settled[], relations: Relations, order: Order): Links {
  const trouble = groups.filter((group) => group.meaning.severity !== 'info');
  const links: Links = new Map();
  const link = (effect: Settled, cause: Settled | undefined, assumed = false): void => {
    if (cause && !links.has(effect) && headOf(cause, links) !== effect) links.set(effect, { cause, assumed });
  };

  const leaders = new Map<string, Settled[]>();
  for (const effect of trouble) {
    const { id } = effect.meaning;
    if (!leaders.has(id))
      leaders.set(
        id,
        trouble.filter((cause) => cause.meaning.id !== id && relations.stepsBetween(cause, id)),
      );
    const closeness = (cause: Settled): number =>
      (relations.stepsBetween(cause, id) ?? 0) * 2 + Number(cause.job !== effect.job);
    const candidates = (leaders.get(id) ?? []).filter(
      (cause) =>
        (cause !== effect.carrier || cause.meaning.entry?.leadsTo?.includes(id)) && mayCause(cause, effect, order),
    );
    link(effect, candidates.sort((a, b) => closeness(a) - closeness(b) || order.first(a) - order.first(b))[0]);
  }
  // A message that quotes a code only reports it.
  for (const quoted of trouble) {
    const carrier = quoted.carrier as Settled | undefined;
    if (carrier && carrier.meaning.id !== quoted.meaning.id) link(carrier, quoted);
  }
  // A job that printed an error and then ended badly most likely ended because of it.
  const errors = trouble.filter((group) => !isEnding(group) && !group.typed);
  for (const ending of trouble.filter((group) => isEnding(group) && !links.has(group) && !group.unconfirmed)) {
    const enough = ending.meaning.severity === 'error' ? ['error'] : ['error', 'warning'];
    const inJob = errors.filter(
      (error) =>
        enough.includes(error.meaning.severity) &&
        mayBeSameJob(error.job, ending.job) &&
        headOf(error, links) !== ending,
    );
    link(ending, inJob.findLast((error) => error.job === ending.job) ?? inJob.at(-1), true);
  }
  return links;
}

function mayCause(cause: Settled, effect: Settled, order: Order): boolean {
  const [ours, theirs] = [cause.meaning.values.dbid, effect.meaning.values.dbid];
  const sameJob = cause.job === effect.job && cause.job.id !== '';
  if (!sameJob && ours !== undefined && theirs !== undefined && ours !== theirs) return false;
  const comesFirst = order.first(cause) <= order.last(effect) || cause.last.file !== effect.last.file;
  // A response is seen by the caller, which is another job than the one at fault.
  if (!mayBeSameJob(cause.job, effect.job)) return effect.form === 'response' && comesFirst;
  // A spool lists the job log before DDPRINT, so order in time shows only between console messages.
  return comesFirst || cause.form !== 'message' || effect.form !== 'message';
}

export function headOf(group: Settled, links: Links): Settled {
  let head = group;
  for (let link; (link = links.get(head));) head = link.cause;
  return head;
}

export interface Chain {
  head: Settled;
  /** Nearest first. */
  consequences: Settled[];
  failed: boolean;
}

/** Every independent piece of trouble, the likeliest root cause first. */
export function rankChains(groups: Settled[], links: Links, order: Order): Chain[] {
  const chains = new Map<Settled, Chain>();
  const depthOf = (group: Settled): number => (links.has(group) ? 1 + depthOf(links.get(group)!.cause) : 0);
  const worthTelling = groups.filter(
    ({ meaning, typed, form }) => meaning.severity !== 'info' || typed || form === 'response',
  );
  for (const group of worthTelling.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const head = headOf(group, links);
    const chain = chains.get(head) ?? { head, consequences: [], failed: false };
    if (group !== head) chain.consequences.push(group);
    chain.failed ||= group.meaning.severity === 'error';
    chains.set(head, chain);
  }
  const ranked = [...chains.values()].sort(
    (a, b) => tierOf(a) - tierOf(b) || order.first(a.head) - order.first(b.head),
  );
  const [first] = ranked;
  const fatal =
    first && !endsJob(first) ? ranked.find((chain) => endsJob(chain) && outweighs(chain, first, order)) : undefined;
  return fatal ? [fatal, ...ranked.filter((chain) => chain !== fatal)] : ranked;
}

function tierOf({ head, failed }: Chain): number {
  if (failed) return head.unconfirmed ? 3 : !isEnding(head) ? 0 : head.meaning.entry && head.form === 'abend' ? 1 : 2;
  if (head.meaning.severity === 'warning' && head.meaning.entry) return isEnding(head) ? 5 : 4;
  return head.typed || head.form === 'response' ? 6 : 7;
}

function endsJob({ head, consequences, failed }: Chain): boolean {
  return failed && !head.unconfirmed && [head, ...consequences].some(isEnding);
}

/** What ended a job matters more than an error that the same job survived. */
function outweighs(fatal: Chain, earlier: Chain, order: Order): boolean {
  if (!mayBeSameJob(fatal.head.job, earlier.head.job)) return false;
  const survived = earlier.head.form === 'response' && earlier.consequences.length === 0 && !isEnding(fatal.head);
  const sameFile = fatal.head.last.file === earlier.head.last.file;
  return (
    survived ||
    (sameFile && order.first(fatal.head) - order.last(earlier.head) > FAR_BEFORE && fatal.head.form === 'message')
  );
}
