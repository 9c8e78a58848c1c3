import type { FieldIndex, IndexedField } from './field-index.ts';
import type { FieldName } from './fields.ts';
import { type Wording, wordingsOf, wordsPrinted } from './printed-fit.ts';
import { parameterLead, priorOf } from './priors.ts';
import type { Term } from './query.ts';
import type { SearchDocument } from './types.ts';

export interface Hit {
  /** The place of the document. */
  document: number;
  score: number;
  /** The entry has every word of the query, or the query has a whole line of the entry. */
  complete: boolean;
  /** The fields that matched, each with its own score. */
  fields: { field: IndexedField; score: number }[];
}

const FIELD_WEIGHTS: Record<FieldName, number> = {
  name: 1,
  symptom: 1,
  printed: 0.95,
  summary: 0.95,
  subcode: 0.7,
  topic: 0.6,
  details: 0.55,
};

/** The parts of a score, beside the share of the query that the whole entry covers. */
const WEIGHTS = { bestField: 0.7, phrase: 0.3, wholeLine: 1.5, parameterName: 0.6 };
/** Word order is looked at only in this many of the best hits. */
const SHORTLIST = 80;
/** A hit that scores less than this share of the best one is noise. */
const NOISE = 0.3;

export class Ranker {
  readonly #documents: SearchDocument[];
  readonly #index: FieldIndex;
  readonly #priors: number[];
  readonly #wordings = new Map<IndexedField, Wording[]>();

  constructor(documents: SearchDocument[], index: FieldIndex) {
    this.#documents = documents;
    this.#index = index;
    this.#priors = documents.map(priorOf);
  }

  /** The hits among the wanted documents, best first. `favoured` ones are kept however low they score. */
  rank(terms: Term[], wanted: (document: number) => boolean, favoured: Set<number>): Hit[] {
    const distinct = [...new Map(terms.map((term) => [term.stem, term])).values()].filter((term) => term.weight > 0);
    const hits = this.#match(distinct).filter((hit) => wanted(hit.document));
    this.#applyPriors(hits, terms);
    const shortlist = hits
      .sort(bestFirst)
      .filter((hit, place) => place < SHORTLIST || favoured.has(hit.document) || hit.fields.some(isCloseLine));
    this.#rewardOrder(shortlist, terms);
    const floor = (hits.sort(bestFirst)[0]?.score ?? 0) * NOISE;
    return hits.filter((hit) => hit.score >= floor || favoured.has(hit.document));
  }

  /** Scores by how much of the query an entry covers, and how well its best field and the query cover each other. */
  #match(terms: Term[]): Hit[] {
    const { fields } = this.#index;
    const whole = terms.reduce((sum, term) => sum + term.weight, 0);
    const [share, words] = [new Float32Array(fields.length), new Float32Array(fields.length)];
    const [coverage, matched] = [new Float32Array(this.#documents.length), new Uint8Array(this.#documents.length)];
    for (const term of terms) {
      const best = new Map<number, number>();
      this.#fieldsWith(term).forEach((fit, place) => {
        const { document, name } = fields[place] as IndexedField;
        share[place]! += (fit * term.weight) / whole;
        words[place]! += fit;
        best.set(document, Math.max(best.get(document) ?? 0, fit * this.#weightAmongOthers(name, document)));
      });
      best.forEach((fit, document) => {
        coverage[document]! += (fit * term.weight) / whole;
        matched[document]!++;
      });
    }
    const hits: Hit[] = [];
    let hit: Hit | undefined;
    for (let place = 0; place < fields.length; place++) {
      if (!share[place]) continue;
      const field = fields[place] as IndexedField;
      const { document, name, size } = field;
      if (hit?.document !== document) {
        hits.push((hit = { document, score: 0, complete: matched[document] === terms.length, fields: [] }));
      }
      const score = FIELD_WEIGHTS[name] * share[place]! * (0.4 + 0.6 * Math.min(1, words[place]! / size));
      hit.fields.push({ field, score });
      hit.score = Math.max(hit.score, coverage[document]! + WEIGHTS.bestField * score);
    }
    return hits;
  }

  /** An entry with dozens of subcodes has nearly any word somewhere. */
  #weightAmongOthers(name: FieldName, document: number): number {
    const crowded = name === 'subcode' || name === 'details';
    return FIELD_WEIGHTS[name] / (crowded ? 1 + Math.min(0.6, this.#index.fieldCounts[document]! / 60) : 1);
  }

  #fieldsWith({ tokens }: Term): Map<number, number> {
    const fits = new Map<number, number>();
    for (const [token, fit] of tokens) {
      for (const place of this.#index.find(token)) if (fit > (fits.get(place) ?? 0)) fits.set(place, fit);
    }
    return fits;
  }

  #applyPriors(hits: Hit[], terms: Term[]): void {
    const lead = parameterLead(terms.map((term) => term.typed));
    const keywords = new Set(terms.filter((term) => term.keyword).map((term) => term.keyword));
    for (const hit of hits) {
      const { id, kind, family } = this.#documents[hit.document] as SearchDocument;
      const isParameter = kind === 'parameter';
      if (isParameter && keywords.has(id.slice(family.length + 1))) hit.score += WEIGHTS.parameterName;
      hit.score *= this.#priors[hit.document]! * (isParameter ? lead : 1);
    }
  }

  /** Adds to the score for words that stand together as in the query, and most for a whole printed line. */
  #rewardOrder(hits: Hit[], terms: Term[]): void {
    const stems = terms.map((term) => term.stem);
    const pairs = stems.slice(1).map((stem, at) => [stems[at], stem]);
    const wordCount = terms.filter((term) => !term.isValue).length;
    for (const hit of hits) {
      let best = 0;
      for (const match of hit.fields) {
        const { name, stems: own } = match.field;
        const shared = pairs.filter(([first, second]) => standTogether(own, first, second)).length;
        const phrase = (FIELD_WEIGHTS[name] * shared) / Math.max(1, pairs.length);
        const printed = name === 'printed' ? wordsPrinted(this.#wordingsOf(match.field), stems) : 0;
        const reward = WEIGHTS.phrase * phrase + WEIGHTS.wholeLine * wholeLineFit(printed, wordCount, stems.length);
        match.score += reward;
        hit.complete ||= printed > 2;
        best = Math.max(best, reward);
      }
      hit.score += best;
    }
  }

  #wordingsOf(field: IndexedField): Wording[] {
    const line = this.#documents[field.document]?.variants[field.variant]?.text?.[field.row] ?? '';
    const wordings = this.#wordings.get(field) ?? wordingsOf(line);
    this.#wordings.set(field, wordings);
    return wordings;
  }
}

const bestFirst = (a: Hit, b: Hit): number => b.score - a.score || a.document - b.document;

const isCloseLine = ({ field, score }: Hit['fields'][number]): boolean => field.name === 'printed' && score > 0.45;

function standTogether(stems: string[], first = '', second = ''): boolean {
  for (let at = stems.indexOf(first); at >= 0; at = stems.indexOf(first, at + 1)) {
    if (stems[at + 1] === second) return true;
  }
  return false;
}

/** A line of a word or two turns up in a sentence by chance, unless the query has nothing else but values. */
function wholeLineFit(printed: number, words: number, wordsAndValues: number): number {
  if (printed === 0) return 0;
  const nothingElse = printed >= words && wordsAndValues > 1;
  const significance = Math.max(Math.min(1, (printed / 4) ** 2), nothingElse ? 0.45 : 0);
  return significance * (0.9 * Math.min(1, printed / words) + (0.1 * printed) / wordsAndValues);
}
