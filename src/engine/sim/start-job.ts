import type { Problem } from '../deck/index.ts';
import { ABEND, type Job } from './job.ts';
import { SIM } from './messages.ts';
import { startNode } from './network/node.ts';
import { startNucleus } from './nucleus/start.ts';
import { failUtility, startUtility } from './utility.ts';

function echoCards(job: Job, deck = ''): void {
  for (const card of deck.split(/\r?\n/)) if (card.trim()) job.echo(card.trimEnd());
}

function reportProblem(job: Job, { id, message, values, parameter, source, line }: Problem): void {
  const reason = `${source} line ${line}: ${message}`;
  if (id) job.report(id, reason, values, parameter);
  else job.report(SIM.deckError, reason, { dataset: source, line }, parameter);
}

const isAdarunError = ({ id, source }: Problem): boolean => (id ? id.startsWith('ADARUN-') : source === 'DDCARD');

/** Net-Work reads all its statements before it gives up; the other programs stop at their first error. */
function failOnDeck(job: Job, errors: Problem[]): void {
  const { kind } = job.checked;
  for (const error of kind === 'network' ? errors : errors.slice(0, 1)) reportProblem(job, error);
  if (kind === 'nucleus') job.abend(ABEND.startUp, 'the nucleus could not start');
  else if (kind === 'network') job.abend(ABEND.netWork, 'the node could not start');
  else failUtility(job);
}

/** Starts a job as the system would: ADARUN reads its cards, then the program reads its own. */
export function startJob(job: Job): void {
  const { kind, program, problems } = job.checked;
  const errors = problems.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  job.begin();
  job.print(SIM.jobStarted);
  echoCards(job, job.spec.ddcard);
  if (first && isAdarunError(first)) {
    reportProblem(job, first);
    return job.abend(ABEND.noDump, 'ADARUN could not start the program');
  }
  echoCards(job, job.spec.ddkarte);
  if (first) failOnDeck(job, errors);
  else if (kind === 'nucleus') startNucleus(job);
  else if (kind === 'network') startNode(job);
  else if (kind === 'utility') startUtility(job);
  else {
    job.print(SIM.notModelled, { program });
    job.end();
  }
}
