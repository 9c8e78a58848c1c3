import { type Catalog, releaseIn, type ReleaseOptions } from '../../catalog/index.ts';
import { fileFromBytes, fileFromText, type InputFile } from '../input/index.ts';
import { jobLabel, type LoggedJob, type LogReading, mayBeSameJob, readLog, type ReadLogOptions } from '../log/index.ts';
import { linkCauses } from './causes.ts';
import { type Chain, membersOf, rankChains } from './chains.ts';
import { judge } from './confidence.ts';
import { doubleNucleusWarnings } from './double-nuclei.ts';
import { figureWarnings, poolsIn, valuesInForce } from './figures.ts';
import { type Conclusions, toFindings } from './findings.ts';
import { type Incident, roleOf, type Settled } from './incident.ts';
import { findMends } from './mending.ts';
import { notesOn } from './notes.ts';
import { EventOrder } from './order.ts';
import { databasesIn } from './owners.ts';
import { recoveriesOf } from './recovery.ts';
import { Relations } from './relations.ts';
import { settleRelease } from './release-meaning.ts';
import { Releases } from './releases.ts';
import { findRuns } from './runs.ts';
import { settle } from './settle.ts';
import { adviseFromRestart, findSituations } from './situations/index.ts';
import { stallWarnings, suspensionWarnings } from './stalls.ts';
import { noteSurvival, weighHints } from './survival.ts';
import { timelineOf } from './timeline.ts';
import type { Diagnosis, EchoedDeck, FailureChain, Finding, Verdict } from './types.ts';

export type DiagnoseOptions = ReadLogOptions & ReleaseOptions;

const MAX_DECKS = 20;

const PARTLY_READ = 'What could be read shows no failure, but a part of the input could not be read.';
const SUMMARIES: Record<Verdict, string> = {
  failed: 'The log shows a failure.',
  warning: 'No known failure, but a message that the catalog lacks speaks of trouble.',
  clean: 'This is Adabas or Entire Net-Work output, and nothing in it shows a failure.',
  unrecognised: 'No line of this text comes from mainframe Adabas or Entire Net-Work.',
  'other-platform':
    'This is output of Adabas for Linux or Windows, whose codes differ from the mainframe ones that adadiag knows. It has not been checked for failures.',
};

/** Diagnoses a log given as text, as bytes in any supported encoding, or as files that are read as a stream. */
export async function diagnose(
  catalog: Catalog,
  log: string | Uint8Array | InputFile[],
  options: DiagnoseOptions = {},
): Promise<Diagnosis> {
  const inputs = Array.isArray(log)
    ? log
    : [typeof log === 'string' ? fileFromText('log', log) : fileFromBytes('log', log)];
  const given = releaseIn(options);
  const read = await readLog(catalog, inputs, options);
  const isOtherPlatform =
    read.otherPlatform && !read.groups.some((group) => group.form === 'message' && group.meaning.fit === 'exact');
  const reading = isOtherPlatform ? { ...read, groups: [], jobs: [] } : read;

  const releases = new Releases(reading.jobs, given);
  const incident = incidentOf(catalog, reading, releases);
  const conclusions = conclude(incident);
  const chains = rankChains(incident, conclusions.links, conclusions.mends);
  const findingOf = toFindings(incident, conclusions, options.maxEvidence ?? 3);
  const findings = [...new Set(findingOf.values())];

  const rootChain = chains.find(({ head, failed }) => failed || head.meaning.entry || head.typed);
  const lead = rootChain && findingOf.get(rootChain.head);
  const shown = isOtherPlatform
    ? 'other-platform'
    : verdictOf(chains, reading.sawAdabas || incident.groups.some(speaksForAdabas));
  const hidesTrouble = shown === 'clean' && reading.incomplete;
  const verdict = hidesTrouble ? 'warning' : shown;
  const judged = rootChain && lead ? judge(rootChain, lead, incident) : { confidence: null, fetchNext: [] };
  const { timeline, omitted } = timelineOf(incident, findingOf);
  return {
    verdict,
    summary: hidesTrouble ? PARTLY_READ : (lead?.summary ?? SUMMARIES[verdict]),
    rootCause: lead && namesACause(rootChain.head) ? lead : null,
    lead: lead?.index ?? null,
    ...judged,
    databases: databasesIn(incident, conclusions.mends),
    failures: failuresOf(incident, chains, conclusions, findingOf),
    findings,
    timeline,
    pools: poolsIn(catalog, reading, incident.order),
    parameters: valuesInForce(catalog, reading, incident.order, rootChain && incident.order.last(rootChain.head)),
    notes: notesOn(reading, incident, releases, findings, omitted),
    decks: rootChain ? decksOf(reading, rootChain) : [],
    files: reading.files,
    release: lead?.release ?? releases.overall,
    releases: releases.list(),
  };
}

/** A harmless id that other products print too does not make a text Adabas output. */
const speaksForAdabas = ({ unconfirmed, form }: Settled): boolean => !unconfirmed || form !== 'message';

function incidentOf(catalog: Catalog, reading: LogReading, releases: Releases): Incident {
  const order = new EventOrder(reading);
  const placeOf = ({ evidence, last }: Settled): number => order.placeOf(evidence[0] ?? last);
  const byPlace = (a: Settled, b: Settled): number => placeOf(a) - placeOf(b);
  const printed = settle(catalog, reading).sort(byPlace);
  for (const group of printed) settleRelease(group, releases.of(group));
  const runs = [...findRuns(reading.jobs, printed, order).values()];
  const observed = [
    ...doubleNucleusWarnings(catalog, runs),
    ...figureWarnings(catalog, reading, order),
    ...stallWarnings(catalog, runs),
    ...suspensionWarnings(catalog, runs, printed, order),
  ];
  for (const group of observed) group.release = releases.of(group);
  const groups = [...printed, ...observed].sort(byPlace);
  return { catalog, groups, order, runs: findRuns(reading.jobs, groups, order), relations: new Relations(catalog) };
}

function conclude(incident: Incident): Conclusions {
  noteSurvival(incident);
  const situations = findSituations(incident);
  const links = linkCauses(incident, situations);
  weighHints(incident, links);
  const mends = findMends(incident, links, situations);
  adviseFromRestart(incident, situations, links, (group) => mends.has(group));
  return { links, situations, mends };
}

/** A JCL error or a condition code shows only how the job ended, and an ambiguous error is not identified. */
function namesACause(head: Settled): boolean {
  const { outcome, meaning, survived } = head;
  const role = roleOf(head);
  if (head.unconfirmed && meaning.severity !== 'error') return false;
  if (role === 'report' || (role && survived) || (role === 'hint' && meaning.severity !== 'error')) return false;
  return meaning.entry !== undefined || (outcome ? meaning.id.startsWith('S') : !meaning.candidates?.length);
}

function verdictOf(chains: Chain[], sawAdabas: boolean): Verdict {
  if (chains.some((chain) => chain.failed)) return 'failed';
  if (chains.some(({ head }) => head.meaning.severity === 'warning' || head.form === 'response')) return 'warning';
  return sawAdabas ? 'clean' : 'unrecognised';
}

/** Chains that start with one finding are one failure. */
function failuresOf(
  incident: Incident,
  chains: Chain[],
  { situations, mends }: Conclusions,
  findingOf: Map<Settled, Finding>,
): FailureChain[] {
  const failures = new Map<number, FailureChain>();
  const indexOf = (group: Settled): number => findingOf.get(group)?.index ?? 0;
  for (const chain of chains) {
    const cause = indexOf(chain.head);
    const failure = failures.get(cause) ?? {
      cause,
      consequences: [],
      status: chain.mended ? 'mended' : 'current',
      recovery: recoveriesOf(incident, chain, situations, mends),
    };
    const consequences = new Set([...failure.consequences, ...chain.consequences.map(indexOf)]);
    failures.set(cause, { ...failure, consequences: [...consequences].filter((index) => index !== cause) });
  }
  return [...failures.values()];
}

function decksOf({ jobsWithCards }: LogReading, chain: Chain): EchoedDeck[] {
  const isInChain = (job: LoggedJob): boolean => membersOf(chain).some((member) => member.job === job);
  const nearness = (job: LoggedJob): number =>
    [job === chain.head.job, isInChain(job), mayBeSameJob(job, chain.head.job), true].indexOf(true);
  return jobsWithCards
    .toSorted((a, b) => nearness(a) - nearness(b))
    .slice(0, MAX_DECKS)
    .map((job) => ({ job: jobLabel(job), cards: job.cards }));
}
