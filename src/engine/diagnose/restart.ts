import { type Order, stopsNucleus } from './causes.ts';
import type { Chain } from './chains.ts';
import type { Relations } from './relations.ts';
import type { Settled } from './settle.ts';

const ACTIVE = 'ADAN01';

/** Says so if the nucleus that failed was started again, since the advice may then be out of date. */
export function restartNote(
  { head, consequences }: Chain,
  groups: Settled[],
  relations: Relations,
  order: Order,
): string | undefined {
  const ends = [head, ...consequences].filter((group) => stopsNucleus(group, relations));
  const { dbid } = head.meaning.values;
  const isSameNucleus = ({ last, jobs }: Settled): boolean =>
    dbid === undefined
      ? jobs.some((job) => job !== head.job && job.name !== undefined && job.name === head.job.name)
      : Number(/ADAN01 +(\d{5})/i.exec(last.text)?.[1]) === dbid;
  const isLater = (start: Settled): boolean =>
    ends.every((end) => end.last.file === start.last.file && order.last(end) < order.last(start));
  const start = groups.findLast((group) => group.meaning.id === ACTIVE && isSameNucleus(group) && isLater(group));
  return start && ends.length > 0
    ? `The nucleus is active again in line ${start.last.line}, so this failure may already be mended.`
    : undefined;
}
