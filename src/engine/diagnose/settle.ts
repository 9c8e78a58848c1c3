/** Decisions that need the whole log: whose an abend is, which utility an error or a condition code belongs to. */
import type { Catalog } from '../../catalog/catalog.ts';
import { entriesFor } from '../../catalog/look-up.ts';
import type { LogReading } from '../log/index.ts';
import { isUtility, type Job } from '../log/jobs.ts';
import { meaningOfCode, meaningOfText } from '../log/meaning.ts';
import type { Group } from '../log/tally.ts';
import { resolveUtilityError } from '../log/utility-error.ts';

/** Input of so few lines is a question, not a log. */
const QUESTION_LINES = 5;
const ASKS = /\?|\b(?:I|we|my|our|what|why|how|help|please)\b(?!\/)/i;
const NETWORK = 'Entire Net-Work';

export interface Settled extends Group {
  /** No line of the job shows Adabas, so the code may be another product's. */
  unconfirmed: boolean;
}

export function settle(catalog: Catalog, reading: LogReading): Settled[] {
  const { groups, unassigned, sawAdabas, files } = reading;
  const jobs = [...new Set([unassigned, ...reading.jobsWithCards, ...groups.flatMap((group) => group.jobs)])];
  const reporters = new Set(groups.filter((group) => group.form === 'response').flatMap((group) => group.jobs));
  const usesAdabas = (job: Job): boolean => job.adabas || reporters.has(job);
  const showsAdabas = (job: Job): boolean => (job.id ? usesAdabas(job) || usesAdabas(unassigned) : sawAdabas);
  const utilitiesOf = (job: Job): string[] =>
    [...new Set((job.id ? [job, unassigned] : jobs).flatMap((one) => [...one.programs]))].filter(isUtility);
  const isQuestion = files.reduce((sum, file) => sum + file.lines, 0) <= QUESTION_LINES;
  const hasPrintedLine = groups.some((group) => group.form === 'message' && !mayBeTyped(group));

  return groups.flatMap((group): Settled[] => {
    const settled = Object.assign(group, {
      unconfirmed: Boolean(group.weak) && group.form !== 'response' && !showsAdabas(group.job),
    });
    if (isQuestion && !hasPrintedLine && mayBeTyped(group)) settled.typed = true;
    if (settled.typed) settled.meaning = meaningOfCode(group.meaning.id, group.meaning.entry);
    if (group.outcome?.conditionCode) return settleConditionCode(catalog, settled, utilitiesOf(group.job));
    if (group.meaning.candidates) settleUtility(catalog, settled, utilitiesOf(group.job));
    if (group.form === 'abend' && !group.meaning.variant) settleAbend(settled, runsNetwork(group.job, groups));
    // Without an Adabas line, only a number that Adabas uses is worth a word.
    const { entry, candidates = [] } = settled.meaning;
    return settled.unconfirmed && !entry && candidates.length === 0 ? [] : [settled];
  });
}

function mayBeTyped({ form, meaning: { fit, values }, job, text, typed }: Group): boolean {
  const hasNoKnownText = form === 'message' && (fit === 'none' || fit === 'bare');
  const readsAsPrinted = !typed && /^[A-Z][A-Za-z]/.test(text) && !ASKS.test(text);
  return hasNoKnownText && values.dbid === undefined && !job.id && !readsAsPrinted;
}

/** Several modules share an abend code. Entire Net-Work's meaning applies in its jobs, and in no nucleus. */
function settleAbend(group: Settled, network: boolean | undefined): void {
  const { entry } = group.meaning;
  const [variant, ...others] = entry?.variants.filter(({ module }) => (module === NETWORK) === network) ?? [];
  if (variant && others.length === 0) group.meaning = { ...group.meaning, variant };
}

/** Whether a job is a node of Entire Net-Work, if its lines show what it is. */
function runsNetwork(job: Job, groups: Group[]): boolean | undefined {
  const own = groups.filter(({ form, jobs }) => form === 'message' && jobs.includes(job));
  const printed = (prefix: RegExp): boolean => own.some(({ last }) => prefix.test(last.text));
  const network = job.programs.has('NETWRK') || printed(/\bNET[A-Z]?\d{2}/i);
  const nucleus = job.programs.has('ADANUC') || printed(/\bADA[MNX]\d/i);
  return network === nucleus ? undefined : network;
}

/** The utility's name may come after its error: in its last line, or in another file. */
function settleUtility(catalog: Catalog, group: Settled, utilities: string[]): void {
  const number = group.meaning.id.slice(-3);
  const context = { running: utilities.length === 1 ? utilities[0] : undefined, named: new Set(utilities) };
  group.meaning = resolveUtilityError(catalog, number, group.text.trim(), context);
}

function settleConditionCode(catalog: Catalog, group: Settled, utilities: string[]): Settled[] {
  const { conditionCode = 0, utility = utilities.length === 1 ? utilities[0] : undefined } = group.outcome ?? {};
  if (group.unconfirmed || (!utility && utilities.length === 0 && conditionCode <= 4)) return [];
  const [entry] = utility ? entriesFor(catalog, { form: 'return-code', id: `${utility}-RC${conditionCode}` }) : [];
  const meaning = meaningOfText(entry?.id ?? `CC-${conditionCode}`, entry, '');
  group.meaning = entry ? meaning : { ...meaning, severity: conditionCode > 4 ? 'error' : 'warning' };
  group.form = 'return-code';
  return [group];
}
