/** Judges the figures that a nucleus prints of itself: its pools, its values in force, its buffer efficiency. */
import type { Catalog, Entry } from '../../catalog/index.ts';
import { type Figure, fillOf, type LogReading, markOf, type ShownPool, type ShownValue } from '../log/index.ts';
import type { Settled } from './incident.ts';
import { observation } from './observation.ts';
import { compare, type Instant, isBefore, type EventOrder } from './order.ts';
import type { Pool, ValueInForce } from './types.ts';

/** No source says when a pool is too full, so this is our own rule. */
export const NEAR_LIMIT = 0.9;
/** Below this, the vendor suggests a larger buffer pool. */
const LOW_EFFICIENCY = 10;

const keywordOf = ({ id }: Entry): string => id.replace('ADARUN.', '');

function parameterOf({ entries }: Catalog, pool: string): Entry | undefined {
  return entries.find(({ parameter }) => parameter?.traits?.pool?.split(', ').includes(pool));
}

/** A pool that only caches is meant to be full, so the corpus gives it no response. */
function isNearLimit(catalog: Catalog, pool: ShownPool): boolean {
  return fillOf(pool) >= NEAR_LIMIT && parameterOf(catalog, pool.name)?.parameter?.traits?.full !== undefined;
}

/** Of each database's figures with one name, the latest. */
function latest<T extends Figure & { name?: string }>(figures: T[], order: EventOrder): T[] {
  const inOrder = figures.toSorted((a, b) => compare(order.at(a, a.job), order.at(b, b.job)));
  return [...new Map(inOrder.map((one) => [`${one.dbid ?? one.job.dbid} ${one.name}`, one])).values()];
}

function poolWarning(catalog: Catalog, pool: ShownPool): Settled[] {
  const entry = parameterOf(catalog, pool.name);
  if (!entry || !isNearLimit(catalog, pool)) return [];
  const { name, size, highWater, current } = pool;
  const keyword = keywordOf(entry);
  const used = Math.max(highWater ?? 0, current ?? 0);
  const words = {
    summary: `The ${name} pool, which ${keyword} sizes, has reached ${Math.floor(fillOf(pool) * 100)}% of its size.`,
    action: `Raise ${keyword} for the next start, or find out what fills the pool. When it is full, callers get ${entry.parameter?.traits?.full}.`,
    note: `Warning at ${NEAR_LIMIT * 100}% is adadiag's own rule: the vendor names no threshold.`,
  };
  return [observation(catalog, pool, entry.id, { pool: name, size, used }, words)];
}

/** The figures that someone should look at, as findings. */
export function figureWarnings(catalog: Catalog, { pools, efficiencies }: LogReading, order: EventOrder): Settled[] {
  const slow = latest(efficiencies, order).filter(({ value }) => value < LOW_EFFICIENCY);
  return [
    ...latest(pools, order).flatMap((pool) => poolWarning(catalog, pool)),
    ...slow.map((figure) =>
      observation(
        catalog,
        figure,
        'ADARUN.LBP',
        { efficiency: figure.value },
        {
          summary: `The buffer efficiency is ${figure.value}, so the nucleus often reads from disk what its buffer pool could hold.`,
          action: `Consider a larger LBP, which the vendor suggests for an efficiency under ${LOW_EFFICIENCY}. Long sequential reads lower the figure whatever LBP is.`,
        },
      ),
    ),
  ];
}

export function poolsIn(catalog: Catalog, { pools }: LogReading, order: EventOrder): Pool[] {
  return latest(pools, order).map((pool) => {
    const { name, size, current, highWater, file, line } = pool;
    const entry = parameterOf(catalog, name);
    const dbid = pool.dbid ?? pool.job.dbid ?? null;
    const parameter = entry ? keywordOf(entry) : null;
    return { dbid, name, parameter, size, current, highWater, nearLimit: isNearLimit(catalog, pool), file, line };
  });
}

/** DPARM's values, and those that a pool's size gives, of the sessions that had begun by the time of the failure. */
export function valuesInForce(
  catalog: Catalog,
  reading: LogReading,
  order: EventOrder,
  failure: Instant | undefined,
): ValueInForce[] {
  const fromPools = reading.pools.flatMap((pool) => {
    const entry = parameterOf(catalog, pool.name);
    const count = pool.size / Number(entry?.parameter?.traits?.['pool bytes']);
    return entry && Number.isInteger(count) ? [{ ...pool, name: keywordOf(entry), value: String(count) }] : [];
  });
  const hadBegun = ({ job }: Figure): boolean => {
    const start = markOf(job, 'starting');
    return !failure || !start || isBefore(order.at(start, job), failure);
  };
  // A number under its minimum cannot be in force, so something has cut it.
  const isPossible = ({ name, value }: { name: string; value: string }): boolean => {
    const { min, traits } = catalog.get(`ADARUN.${name}`)?.parameter ?? {};
    return !(Number(value) < Number(min)) || traits?.also === value;
  };
  const isStated = (derived: ShownValue): boolean =>
    reading.values.some(
      ({ job, name, value }) => job === derived.job && name === derived.name && value === derived.value,
    );
  const candidates = [...fromPools.filter((one) => !isStated(one)), ...reading.values];
  const shown = latest(candidates.filter(hadBegun).filter(isPossible), order);
  return shown.map(({ dbid, job, name, value, file, line }) => ({
    dbid: dbid ?? job.dbid ?? null,
    name,
    value,
    file,
    line,
  }));
}
