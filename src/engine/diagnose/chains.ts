/** Gathers linked groups into failures, and ranks them. */
import { mayBeSameJob } from '../log/jobs.ts';
import { headOf, isEnding, type Links, type Order } from './causes.ts';
import type { Settled } from './settle.ts';

/** An error this many lines before the one that ended its job is an earlier matter. */
const FAR_BEFORE = 200;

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

function tierOf({ head, consequences, failed }: Chain): number {
  // What Adabas says of itself weighs more than a response that a caller saw.
  if (failed && head.form === 'response' && consequences.length === 0) return 0.5;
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
