/** A reply of the nucleus in the output of ADADBS OPERCOM shows that a nucleus was running. */
import { kindOf, type LoggedJob, markOf, newJob, type SignOfLife, wasRefused } from './job.ts';
import { secondsBetween } from './moment.ts';
import { answersCommands } from './nucleus-lines.ts';

const ENDS_THE_NUCLEUS = /\b(ADAEND|HALT|CANCEL)\b/i;

const hasAskedNucleus = (job: LoggedJob): boolean =>
  kindOf(job) === 'utility' &&
  job.utilities.some((run) => run.function === 'OPERCOM') &&
  answersCommands(job) &&
  !job.cards.some(({ text }) => ENDS_THE_NUCLEUS.test(text));

function mayHaveGiven(nucleus: LoggedJob, reply: SignOfLife): boolean {
  const sinceEnd = secondsBetween(markOf(nucleus, 'end')?.when, reply.when);
  return !wasRefused(nucleus) && (sinceEnd === undefined || sinceEnd <= 0);
}

/** A job for each reply that no nucleus of the log can have given. */
export function answeringNuclei(jobs: LoggedJob[]): LoggedJob[] {
  const nuclei = jobs.filter((job) => kindOf(job) === 'nucleus');
  return jobs.filter(hasAskedNucleus).flatMap(({ serial, dbid, lastSeen }): LoggedJob[] => {
    if (!dbid || !lastSeen) return [];
    const isKnown = nuclei.some((nucleus) => (nucleus.dbid ?? dbid) === dbid && mayHaveGiven(nucleus, lastSeen));
    return isKnown ? [] : [{ ...newJob(serial, ''), adabas: true, printsAs: 'nucleus', dbid, lastSeen }];
  });
}
