import type { Kind, Severity, Subcode, Variant } from '../../catalog/types.ts';
import type { Card } from '../log/jobs.ts';
import type { Values } from '../log/meaning.ts';
import type { Evidence } from '../log/tally.ts';

export type { Card, Evidence };

export type Verdict = 'failed' | 'warning' | 'clean' | 'unrecognised' | 'other-platform';

/** One code with all its repeats. */
export interface Finding {
  /** Its place in `findings`. */
  index: number;
  id: string;
  /** Whether the catalog has the id. */
  known: boolean;
  kind: Kind | null;
  subcode: number | null;
  severity: Severity;
  count: number;
  file: string;
  line: number;
  lastFile: string;
  lastLine: number;
  /** The first few lines and the last. */
  evidence: Evidence[];
  /** From the first line. */
  values: Values;
  /** The first ten, as `NAME (JOB01234)`. */
  jobs: string[];
  /** How the printed text compares with the variant's. `bare`: there was no text to go by. */
  fit: 'exact' | 'close' | 'none' | 'bare';
  /** What happened, in one sentence. */
  summary: string;
  /** The rest of the explanation. */
  explanation: string;
  action: string;
  /** What to make sure of before acting. */
  warning: string;
  /** The rows for the subcode or the printed cause. */
  details: Subcode[];
  edition: string | null;
  /** The meanings or ids that it may have, where the log does not tell them apart. */
  candidates: { id: string; summary: string }[];
  /** The wording of the user's own manuals, where a catalog of them is loaded. */
  vendor: Variant[];
  /** The index of the finding that this one follows from. */
  causedBy: number | null;
  /** That link rests on the order of the lines alone. */
  causeAssumed: boolean;
  /** What is assumed or uncertain. */
  notes: string[];
}

/** A cause and all that follows from it, as indexes into `findings`. */
export interface Failure {
  cause: number;
  consequences: number[];
}

export interface Confidence {
  level: 'high' | 'medium' | 'low';
  reasons: string[];
}

/** The cards that one job echoed. */
export interface EchoedDeck {
  job: string;
  cards: Card[];
}

export interface Diagnosis {
  verdict: Verdict;
  summary: string;
  /** Null also in a failed job whose log identifies no cause. */
  rootCause: Finding | null;
  /** The index of the finding to read first: the root cause, or else the best sign of the failure. */
  lead: number | null;
  /** Of the lead. */
  confidence: Confidence | null;
  /** Independent failures; the root cause's comes first. */
  failures: Failure[];
  /** In the order of the log. */
  findings: Finding[];
  /** The output that would settle what is open. */
  fetchNext: string[];
  notes: string[];
  /** Cards echoed by the job of the root cause, then by other jobs. */
  decks: EchoedDeck[];
  files: { name: string; lines: number }[];
}
