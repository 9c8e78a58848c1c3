/** IGNDIB=YES lets a second nucleus come up beside a live one, and neither prints an error. */
import type { Catalog } from '../../catalog/index.ts';
import type { Settled } from './incident.ts';
import { observation } from './observation.ts';
import { atTime, isBefore } from './order.ts';
import { type JobRun, livesOnAfter } from './runs.ts';

const IGNORES_THE_DIB = /\bIGNDIB=Y/i;
const ACTION =
  "Compare the two jobs' data sets at once. If they differ, these are two databases with one id. If they are the same, stop the users, keep Work and the logs as they are, and ask Software AG support how to end the nuclei: the database may be damaged.";

export function doubleNucleusWarnings(catalog: Catalog, runs: JobRun[]): Settled[] {
  // Only job ids prove that lines are those of two jobs.
  const nuclei = runs.filter(
    ({ kind, dbid, active, job }) => kind === 'nucleus' && dbid && active && job.id && !job.cluster,
  );
  return nuclei.flatMap(({ job, dbid, label, active }) => {
    const card = job.cards.find(({ text }) => IGNORES_THE_DIB.test(text));
    if (!card || !active) return [];
    const first = nuclei.find(
      (run) => run.dbid === dbid && run.job.id !== job.id && isBefore(run.start, active) && livesOnAfter(run, active),
    );
    if (!first?.lastSeen) return [];
    const summary = `Two nuclei have been running as database ${dbid}: ${label} came up${atTime(active)} with IGNDIB on its cards, and ${first.label} was still at work${atTime(first.lastSeen)}.`;
    const at = { ...card, when: active.when, job, dbid };
    return [observation(catalog, at, 'ADARUN.IGNDIB', {}, { summary, action: ACTION })];
  });
}
