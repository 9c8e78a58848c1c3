import type { FieldIndex, IndexedField } from './field-index.ts';
import type { FieldName } from './fields.ts';
import { wordingsOf, wordsPrinted } from './printed-fit.ts';
import type { Term } from './query.ts';
import type { SearchDocument } from './types.ts';

export interface Hit {
  /** The place of the document. */
  document: number;
  score: number;
  /** The fields that matched, each with its own score. */
  fields: { field: IndexedField; score: number }[];
}

const FIELD_WEIGHTS: Record<FieldName, number> = {
  name: 1,
  symptom: 1,
  printed: 0.95,
  summary: 0.95,
  subcode: 0.7,
  details: 0.55,
};

/** The parts of a score, beside the share of the query that the whole entry covers. */
const WEIGHTS = { bestField: 0.7, phrase: 0.3, wholeLine: 1.5 };
/** Word order is looked at only in this many of the best hits. */
const SHORTLIST = 60;
/** A hit that scores less than this share of the best one is noise. */
const NOISE = 0.3;

export class Ranker {
  readonly #documents: SearchDocument[];
  readonly #index: FieldIndex;
  readonly #priors: number[];
  readonly #wordings = new Map<IndexedField, ReturnType<typeof wordingsOf>>();

  constructor(documents: SearchDocument[], index: FieldIndex) {
    this.#documents = documents;
    this.#index = index;
    this.#priors = documents.map(priorOf);
  }

  /** The hits among the wanted documents, best first. `favoured` ones are kept however low they score. */
  rank(terms: Term[], wanted: (document: number) => boolean, favoured: Set<number>): Hit[] {
    const distinct = [...new Map(terms.map((term) => [term.stem, term])).values()].filter((term) => term.weight > 0);
    const hits = this.#match(distinct, wanted).sort(bestFirst);
    const stems = terms.map((term) => term.stem);
    const pairs = new Set(stems.slice(1).map((stem, at) => `${stems[at]} ${stem}`));
    hits.forEach((hit, place) => {
      if (place < SHORTLIST || favoured.has(hit.document)) this.#rewardOrder(hit, stems, pairs);
    });
    const floor = (hits.sort(bestFirst)[0]?.score ?? 0) * NOISE;
    return hits.filter((hit) => hit.score >= floor || favoured.has(hit.document));
  }

  /** Scores by how much of the query an entry covers, and how well its best field and the query cover each other. */
  #match(terms: Term[], wanted: (document: number) => boolean): Hit[] {
    const { fields } = this.#index;
    const whole = terms.reduce((sum, term) => sum + term.weight, 0);
    const [share, words] = [new Float32Array(fields.length), new Float32Array(fields.length)];
    const coverage = new Float32Array(this.#documents.length);
    for (const term of terms) {
      const best = new Map<number, number>();
      for (const [place, fit] of this.#fieldsWith(term)) {
        const { document, name } = fields[place] as IndexedField;
        share[place]! += (fit * term.weight) / whole;
        words[place]! += fit;
        best.set(document, Math.max(best.get(document) ?? 0, fit * FIELD_WEIGHTS[name]));
      }
      for (const [document, fit] of best) coverage[document]! += (fit * term.weight) / whole;
    }
    const hits: Hit[] = [];
    fields.forEach((field, place) => {
      const { document, name, size } = field;
      if (!share[place] || !wanted(document)) return;
      if (hits.at(-1)?.document !== document) hits.push({ document, score: 0, fields: [] });
      const hit = hits.at(-1) as Hit;
      const score = FIELD_WEIGHTS[name] * share[place] * (0.4 + 0.6 * Math.min(1, words[place]! / size));
      hit.fields.push({ field, score });
      hit.score = Math.max(hit.score, (coverage[document]! + WEIGHTS.bestField * score) * this.#priors[document]!);
    });
    return hits;
  }

  #fieldsWith({ tokens }: Term): Map<number, number> {
    const fits = new Map<number, number>();
    for (const [token, fit] of tokens) {
      for (const place of this.#index.find(token)) if (fit > (fits.get(place) ?? 0)) fits.set(place, fit);
    }
    return fits;
  }

  /** Adds to the score for words that stand together as in the query, and most for a whole printed line. */
  #rewardOrder(hit: Hit, stems: string[], pairs: Set<string>): void {
    let best = 0;
    for (const match of hit.fields) {
      const { name, stems: own } = match.field;
      const shared = new Set(own.map((stem, at) => `${own[at - 1]} ${stem}`).filter((pair) => pairs.has(pair)));
      const phrase = (FIELD_WEIGHTS[name] * shared.size) / Math.max(1, pairs.size);
      const printed = name === 'printed' ? wordsPrinted(this.#wordingsOf(match.field), stems) : 0;
      // A line of a word or two turns up in a sentence by chance.
      const wholeLine = (printed / stems.length) * Math.min(1, (printed / 4) ** 2);
      const reward = WEIGHTS.phrase * phrase + WEIGHTS.wholeLine * wholeLine;
      match.score += reward;
      best = Math.max(best, reward);
    }
    hit.score += best;
  }

  #wordingsOf(field: IndexedField): ReturnType<typeof wordingsOf> {
    const line = this.#documents[field.document]?.variants[field.variant]?.text?.[field.row] ?? '';
    const wordings = this.#wordings.get(field) ?? wordingsOf(line);
    this.#wordings.set(field, wordings);
    return wordings;
  }
}

const bestFirst = (a: Hit, b: Hit): number => b.score - a.score || a.document - b.document;

/** A mild lead for what DBAs meet most, and for the entries that many others refer to. */
function priorOf({ kind, family, severity, cited = 0 }: SearchDocument): number {
  if (family === 'SIM') return 0.7;
  const everyday = kind === 'response' ? 0.15 : kind === 'parm-error' || kind === 'parameter' ? 0.08 : 0;
  const routine = severity === 'info' && kind !== 'parameter' ? -0.03 : 0;
  return 1 + everyday + routine + (family === 'UTIL' ? 0.05 : 0) + 0.03 * Math.log2(1 + Math.min(cited, 15));
}
