/** The nucleus has displayed as full the pool that a response speaks of. */
import type { Catalog } from '../../../catalog/index.ts';
import { dbidOf, runOf } from '../incident.ts';
import { atTime } from '../order.ts';
import { runsAt } from '../runs.ts';
import { named, type Scene, type Situation } from './scene.ts';

export const responsesToFullPools = (catalog: Catalog): string[] =>
  catalog.inFamily('ADARUN').flatMap(({ parameter }) => parameter?.traits?.full ?? []);

/** A high-water mark does not say when it was reached, so the link is assumed. */
export function fullPool({ incident, group, to }: Scene): Situation | undefined {
  const dbid = dbidOf(incident, group);
  const pool = incident.groups.find(
    (one) =>
      one.form === 'observation' &&
      one.meaning.entry?.parameter?.traits?.full === group.meaning.id &&
      Number(one.meaning.values.used) >= Number(one.meaning.values.size) &&
      dbid !== undefined &&
      dbidOf(incident, one) === dbid &&
      runsAt(runOf(incident, one), to),
  );
  if (!pool) return undefined;
  const run = runOf(incident, pool);
  const at = incident.order.first(pool);
  const text = `${named(run, 'The nucleus')} showed${atTime(at)} that its ${pool.meaning.values.pool} pool has been full.`;
  return { kind: 'pool-full', text, run, at, assumed: true };
}
