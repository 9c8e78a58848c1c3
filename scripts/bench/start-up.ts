import { CLI, race, type Row, timed } from './measure.ts';

export function benchStartUp(): Row[] {
  const [explain = 0, empty = 0] = race(
    41,
    () => timed(process.execPath, [CLI, 'explain', 'RSP-148']),
    () => timed(process.execPath, ['-e', '']),
  );
  const figure = `${(explain / empty).toFixed(2)} (${(explain * 1000).toFixed(0)} ms against ${(empty * 1000).toFixed(0)} ms)`;
  return [{ name: 'explain RSP-148, against starting an empty Node', figure, target: 'at most 2' }];
}
