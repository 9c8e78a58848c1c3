/** Tells cause from consequence, job by job. */
import { mayBeSameJob } from '../log/jobs.ts';
import type { Group } from '../log/tally.ts';
import type { Relations } from './relations.ts';
import type { Settled } from './settle.ts';

export interface Link {
  cause: Settled;
  assumed: boolean;
}

export type Links = Map<Settled, Link>;

/** Where a group starts and ends in the whole input. */
export interface Order {
  first(group: Group): number;
  last(group: Group): number;
}

const INACTIVE = 'RSP-148';
const NUCLEUS_ENDS = ['ABEND-20', 'ABEND-253'];

/** The abend, condition code or system message that reports the end of a job. */
export const isEnding = ({ form }: Group): boolean => form === 'abend' || form === 'return-code' || form === 'outcome';

interface Linker {
  trouble: Settled[];
  links: Links;
  relations: Relations;
  order: Order;
  /** The first link of an effect holds, and none may close a circle. */
  link: (effect: Settled, cause: Settled | undefined, assumed?: boolean) => void;
}

export function linkCauses(groups: Settled[], relations: Relations, order: Order): Links {
  const trouble = groups.filter((group) => group.meaning.severity !== 'info');
  const links: Links = new Map();
  const link = (effect: Settled, cause: Settled | undefined, assumed = false): void => {
    if (cause && !links.has(effect) && headOf(cause, links) !== effect) links.set(effect, { cause, assumed });
  };
  for (const step of [linkInternal, linkByCatalog, linkQuoted, linkSystemAbends, linkOutages, linkEndings])
    step({ trouble, links, relations, order, link });
  return links;
}

/** The response that a nucleus reports of its own work is a detail of that failure, and no caller's mistake. */
function linkInternal({ trouble, link }: Linker): void {
  for (const quoted of trouble.filter(({ form }) => form === 'response'))
    if (/^ADA[NX]/.test(quoted.carrier?.meaning.id ?? '')) link(quoted, quoted.carrier as Settled);
}

function linkByCatalog({ trouble, relations, order, link }: Linker): void {
  const leaders = new Map<string, Settled[]>();
  for (const effect of trouble) {
    const { id } = effect.meaning;
    if (!leaders.has(id))
      leaders.set(
        id,
        trouble.filter((cause) => cause.meaning.id !== id && relations.stepsBetween(cause, id)),
      );
    const closeness = (cause: Settled): number =>
      (relations.stepsBetween(cause, id) ?? 0) * 2 + Number(cause.job !== effect.job);
    const candidates = (leaders.get(id) ?? []).filter(
      (cause) =>
        (cause !== effect.carrier || cause.meaning.entry?.leadsTo?.includes(id)) && mayCause(cause, effect, order),
    );
    link(effect, candidates.sort((a, b) => closeness(a) - closeness(b) || order.first(a) - order.first(b))[0]);
  }
}

/** A message that quotes a code only reports it. */
function linkQuoted({ trouble, link }: Linker): void {
  for (const quoted of trouble) {
    const carrier = quoted.carrier as Settled | undefined;
    if (carrier && carrier.meaning.id !== quoted.meaning.id) link(carrier, quoted);
  }
}

/** The system reports the abend that ADAM99 has already shown. */
function linkSystemAbends({ trouble, link }: Linker): void {
  const staeReports = trouble.filter(({ meaning }) => meaning.values.systemAbend);
  for (const ending of trouble.filter(({ form }) => form === 'outcome')) {
    const reports = ({ meaning, job }: Settled): boolean =>
      meaning.values.systemAbend === ending.meaning.id && mayBeSameJob(job, ending.job);
    link(ending, staeReports.find(reports));
  }
}

/** Callers find a database inactive after its nucleus has failed. */
function linkOutages({ trouble, relations, order, link }: Linker): void {
  const outages = trouble.filter((group) => group.meaning.values.dbid && stopsNucleus(group, relations));
  for (const response of trouble.filter(({ meaning }) => meaning.id === INACTIVE)) {
    const precedes = (outage: Settled): boolean =>
      outage.meaning.values.dbid === response.meaning.values.dbid && order.first(outage) < order.first(response);
    link(response, outages.findLast(precedes), true);
  }
}

/** A job that printed an error and then ended badly most likely ended because of it. */
function linkEndings({ trouble, links, link }: Linker): void {
  const errors = trouble.filter((group) => !isEnding(group) && !group.typed);
  for (const ending of trouble.filter((group) => isEnding(group) && !links.has(group) && !group.unconfirmed)) {
    const enough = ending.meaning.severity === 'error' ? ['error'] : ['error', 'warning'];
    const inJob = errors.filter(
      (error) =>
        enough.includes(error.meaning.severity) &&
        mayBeSameJob(error.job, ending.job) &&
        headOf(error, links) !== ending,
    );
    link(ending, inJob.findLast((error) => error.job === ending.job) ?? inJob.at(-1), true);
  }
}

export function stopsNucleus(group: Settled, relations: Relations): boolean {
  const { id, severity } = group.meaning;
  return severity === 'error' && NUCLEUS_ENDS.some((end) => id === end || relations.stepsBetween(group, end));
}

function mayCause(cause: Settled, effect: Settled, order: Order): boolean {
  const [ours, theirs] = [cause.meaning.values.dbid, effect.meaning.values.dbid];
  const sameJob = cause.job === effect.job && cause.job.id !== '';
  if (!sameJob && ours !== undefined && theirs !== undefined && ours !== theirs) return false;
  const comesFirst = order.first(cause) <= order.last(effect) || cause.last.file !== effect.last.file;
  // A response is seen by the caller, which is another job than the one at fault.
  if (!mayBeSameJob(cause.job, effect.job)) return effect.form === 'response' && comesFirst;
  // A spool lists the job log before DDPRINT, so order in time shows only between console messages.
  return comesFirst || cause.form !== 'message' || effect.form !== 'message';
}

export function headOf(group: Settled, links: Links): Settled {
  let head = group;
  for (let link; (link = links.get(head));) head = link.cause;
  return head;
}
