import { devNull } from 'node:os';
import { CLI, race, type Row, type Run, timed } from './measure.ts';

export function benchExtract(): Row[] {
  const row = { name: 'extract the manuals', target: 'under 10 s' };
  const manuals = process.env.ADADIAG_MANUALS;
  if (!manuals) return [{ ...row, figure: 'not measured: ADADIAG_MANUALS is not set' }];
  let entries = 0;
  const extract = (): Run => {
    const run = timed(process.execPath, [CLI, 'extract', manuals, '--out', devNull, '--json']);
    ({ entries } = JSON.parse(run.stdout) as { entries: number });
    return run;
  };
  const [seconds = 0] = race(3, extract);
  return [{ ...row, figure: `${seconds.toFixed(1)} s for ${entries} ids` }];
}
