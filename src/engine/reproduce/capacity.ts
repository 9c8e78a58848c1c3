/** Finds by simulation the smallest queues and buffers that carry a load. */
import type { Decks } from './decks.ts';
import type { Remedy } from './recipe.ts';
import { run } from './run.ts';
import { type Draft, jobNamed, jobsOf } from './scenario.ts';

const SEARCHED = ['NC', 'LU', 'NAB', 'NU', 'NISNHQ', 'NH', 'LP'];
const LARGEST = 2 ** 31 - 1;
const MOST_ROUNDS = 20;

interface Shortage {
  job: string;
  keyword: string;
}

function shortagesOf({ catalog }: Decks, draft: Draft): Shortage[] {
  return run(catalog, draft).trace.flatMap(({ job, parameter }) => {
    const keyword = parameter?.replace('ADARUN.', '') ?? '';
    return job && SEARCHED.includes(keyword) ? [{ job, keyword }] : [];
  });
}

function resize(decks: Decks, draft: Draft, { job, keyword }: Shortage, value: number): Draft {
  decks.set(jobNamed(draft, job), keyword, value);
  decks.repair(jobNamed(draft, job));
  return draft;
}

/** The least value above `low`, up to `most`, that is enough. The stride grows from 1, since the answer is often near. */
export function leastEnough(low: number, most: number, isEnough: (value: number) => boolean): number | undefined {
  let high = low;
  for (let stride = 1; ; stride *= 4) {
    if (high >= most) return undefined;
    [low, high] = [high, Math.min(most, high + stride)];
    if (isEnough(high)) break;
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function describeChanges(decks: Decks, before: Draft, after: Draft): string[] {
  return jobsOf(after).flatMap((job) => {
    const [old, now] = [decks.check(jobNamed(before, job.name)).adarun, decks.check(job).adarun];
    const changed = SEARCHED.filter((name) => now[name]?.origin === 'card' && now[name].value !== old[name]?.value);
    const operands = changed.map((name) => `${name}=${now[name]?.value}`);
    return changed.length > 0 ? [`${operands.join(' and ')} in ${job.name}`] : [];
  });
}

/** Raises one limit after the other, since a call that passes one can run into the next. */
export const enlarge =
  (load: string): Remedy =>
  (copy, decks) => {
    const before = structuredClone(copy);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const [shortage] = shortagesOf(decks, copy);
      if (!shortage) break;
      const { job, keyword } = shortage;
      const most = Number(decks.catalog.get(`ADARUN.${keyword}`)?.parameter?.max ?? LARGEST);
      const isEnough = (value: number): boolean =>
        !shortagesOf(decks, resize(decks, structuredClone(copy), shortage, value)).some(
          (other) => other.job === job && other.keyword === keyword,
        );
      const least = leastEnough(decks.number(jobNamed(copy, job), keyword), most, isEnough);
      if (least === undefined) {
        Object.assign(copy, before);
        return `No ${keyword} carries ${load}: its limit is ${most}. Spread the load.`;
      }
      resize(decks, copy, shortage, least);
    }
    const changes = describeChanges(decks, before, copy);
    if (changes.length === 0) return `These cards already carry ${load}. State a larger load.`;
    return `Set ${changes.join(', and ')}. That is the least that carries ${load}, with no reserve.`;
  };
