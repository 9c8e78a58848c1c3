const UNITS_PER_SECOND = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

export const momentAfter = (moments: number[], time: number): number | undefined =>
  moments.find((moment) => moment > time);

export const momentBefore = (moments: number[], time: number): number | undefined =>
  moments.findLast((moment) => moment < time);

/**
 * When a step that is added at `time` takes place. Steps run before the other events of their instant, so a step at
 * the very time of an event would change what the user has already seen. It gets the roundest time before the next.
 */
export function timeForStep(moments: number[], time: number): number {
  if (!moments.includes(time)) return time;
  const next = momentAfter(moments, time) ?? Infinity;
  const candidates = UNITS_PER_SECOND.map((units) => (Math.floor(time * units + 1e-6) + 1) / units);
  return candidates.find((candidate) => candidate < next) ?? next;
}
