import type { Catalog } from '../../catalog/catalog.ts';
import { fileFromBytes, fileFromText, type InputFile } from '../input/index.ts';
import { type LogReading, readLog, type ReadLogOptions } from '../log/index.ts';
import { mayBeSameJob } from '../log/jobs.ts';
import { type Evidence, MAX_UNKNOWN_IDS } from '../log/tally.ts';
import { linkCauses, type Order } from './causes.ts';
import { type Chain, rankChains } from './chains.ts';
import { judge } from './confidence.ts';
import { jobLabel, toFindings } from './findings.ts';
import { Relations } from './relations.ts';
import { restartNote } from './restart.ts';
import { settle, type Settled } from './settle.ts';
import type { Diagnosis, EchoedDeck, Failure, Finding, Verdict } from './types.ts';

export type * from './types.ts';
export type DiagnoseOptions = ReadLogOptions;

const MAX_DECKS = 20;

/** Diagnoses a log given as text, as bytes in any supported encoding, or as files that are read as a stream. */
export async function diagnose(
  catalog: Catalog,
  log: string | Uint8Array | InputFile[],
  options: DiagnoseOptions = {},
): Promise<Diagnosis> {
  const inputs = Array.isArray(log)
    ? log
    : [typeof log === 'string' ? fileFromText('log', log) : fileFromBytes('log', log)];
  const reading = await readLog(catalog, inputs, options);
  const order = orderOf(reading);
  const isOtherPlatform =
    reading.otherPlatform && !reading.groups.some((group) => group.form === 'message' && group.meaning.fit === 'exact');
  const groups = isOtherPlatform ? [] : settle(catalog, reading).sort((a, b) => order.first(a) - order.first(b));
  const relations = new Relations(catalog);
  const links = linkCauses(groups, relations, order);
  const chains = rankChains(groups, links, order);
  const findingOf = toFindings(catalog, groups, links, order, options.maxEvidence ?? 3);
  const findings = [...new Set(findingOf.values())];

  const rootChain = chains.find(({ head, failed }) => failed || head.meaning.entry || head.typed);
  const lead = rootChain && findingOf.get(rootChain.head);
  const verdict = isOtherPlatform ? 'other-platform' : verdictOf(chains, reading.sawAdabas || findings.length > 0);
  const judged = rootChain && lead ? judge(rootChain, lead, relations) : { confidence: null, fetchNext: [] };
  const restart = rootChain && restartNote(rootChain, groups, relations, order);
  return {
    verdict,
    summary: lead?.summary ?? SUMMARIES[verdict],
    rootCause: lead && namesACause(rootChain.head) ? lead : null,
    lead: lead?.index ?? null,
    ...judged,
    failures: failuresOf(chains, findingOf),
    findings,
    notes: [...(restart ? [restart] : []), ...notesOn(reading, findings)],
    decks: decksOf(reading, rootChain?.head),
    files: reading.files,
  };
}

const SUMMARIES: Record<Verdict, string> = {
  failed: 'The log shows a failure.',
  warning: 'No known failure, but a message that the catalog lacks speaks of trouble.',
  clean: 'This is Adabas or Entire Net-Work output, and nothing in it shows a failure.',
  unrecognised: 'No line of this text comes from mainframe Adabas or Entire Net-Work.',
  'other-platform':
    'This is output of Adabas for Linux or Windows, whose codes differ from the mainframe ones that adadiag knows. It has not been checked for failures.',
};

/** A system abend or a bare condition code shows only how the job ended, and an ambiguous error is not identified. */
function namesACause({ outcome, meaning }: Settled): boolean {
  return meaning.entry !== undefined || (!outcome && !meaning.candidates?.length);
}

function orderOf({ files }: LogReading): Order {
  const fileNumbers = new Map(files.map(({ name }, index) => [name, index]));
  const place = ({ file, line }: Evidence): number => (fileNumbers.get(file) ?? 0) * 2 ** 32 + line;
  return { first: (group) => place(group.evidence[0] ?? group.last), last: (group) => place(group.last) };
}

function verdictOf(chains: Chain[], sawAdabas: boolean): Verdict {
  if (chains.some((chain) => chain.failed)) return 'failed';
  if (chains.some(({ head }) => head.meaning.severity === 'warning' || head.form === 'response')) return 'warning';
  return sawAdabas ? 'clean' : 'unrecognised';
}

function failuresOf(chains: Chain[], findingOf: Map<Settled, Finding>): Failure[] {
  const failures = new Map<number, Set<number>>();
  const indexOf = (group: Settled): number => findingOf.get(group)?.index ?? 0;
  for (const { head, consequences } of chains) {
    failures.set(indexOf(head), new Set([...(failures.get(indexOf(head)) ?? []), ...consequences.map(indexOf)]));
  }
  return [...failures].map(([cause, consequences]) => ({ cause, consequences: [...consequences] }));
}

function notesOn({ skipped, omitted, otherPlatform }: LogReading, findings: Finding[]): string[] {
  const unknown = findings.filter((finding) => !finding.known && finding.severity === 'info').length;
  const reworded = new Set(
    findings.filter(({ known, fit }) => known && (fit === 'none' || fit === 'close')).map(({ id }) => id),
  );
  const notes = [
    reworded.size > 0 &&
      `The text of ${[...reworded].slice(0, 20).join(', ')} is not the known one, so the meaning may differ in that release.`,
    unknown > 0 &&
      `The catalog lacks ${unknown === 1 ? 'one id' : `${unknown} ids`} in this log. An unknown id is not counted as a failure.`,
    omitted > 0 &&
      `${omitted} more lines hold unknown ids; only the first ${MAX_UNKNOWN_IDS} different ones are listed.`,
    otherPlatform && `Line ${otherPlatform.line} comes from Adabas for Linux or Windows: ${otherPlatform.text}`,
    ...skipped.slice(0, 10).map((reason) => `Passed over: ${reason}`),
    skipped.length > 10 && `${skipped.length - 10} more files were passed over.`,
  ];
  return notes.filter((note) => typeof note === 'string');
}

function decksOf({ jobsWithCards }: LogReading, root: Settled | undefined): EchoedDeck[] {
  if (!root) return [];
  const nearness = (job: (typeof jobsWithCards)[number]): number =>
    job === root.job ? 0 : mayBeSameJob(job, root.job) ? 1 : 2;
  return jobsWithCards
    .toSorted((a, b) => nearness(a) - nearness(b))
    .slice(0, MAX_DECKS)
    .map((job) => ({ job: jobLabel(job), cards: job.cards }));
}
