import type { FieldIndex, IndexedField } from './field-index.ts';
import { FIELD_WEIGHTS, type Hit, match } from './match.ts';
import { type Wording, wordingsOf, wordsPrinted } from './printed-fit.ts';
import { parameterLead, priorOf } from './priors.ts';
import type { Term } from './query.ts';
import type { SearchDocument } from './types.ts';
import { holdsRun } from './words.ts';

/** What is added to the score of `match.ts`. */
const WEIGHTS = { phrase: 0.3, wholeLine: 1.5, parameterName: 0.6 };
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
    const hits = match(this.#index, distinct, this.#documents.length).filter((hit) => wanted(hit.document));
    this.#applyPriors(hits, terms);
    const shortlist = hits
      .sort(bestFirst)
      .filter((hit, place) => place < SHORTLIST || favoured.has(hit.document) || hit.fields.some(isCloseLine));
    this.#rewardOrder(shortlist, terms);
    const floor = (hits.sort(bestFirst)[0]?.score ?? 0) * NOISE;
    return hits.filter((hit) => hit.score >= floor || favoured.has(hit.document));
  }

  #applyPriors(hits: Hit[], terms: Term[]): void {
    const lead = parameterLead(terms.map((term) => term.typed));
    const words = new Set(terms.map((term) => term.mended ?? term.typed));
    for (const hit of hits) {
      hit.score *= this.#priors[hit.document]!;
      const { id, kind, family } = this.#documents[hit.document] as SearchDocument;
      if (kind !== 'parameter') continue;
      const name = id.slice(family.length + 1).toLowerCase();
      if (words.has(name) && !this.#index.isProse(name)) hit.score += WEIGHTS.parameterName;
      hit.score *= lead;
    }
  }

  /** Adds to the score for words that stand together as in the query, and most for a whole printed line. */
  #rewardOrder(hits: Hit[], terms: Term[]): void {
    const stems = terms.map((term) => term.stem);
    const pairs = stems.slice(1).map((stem, at) => [stems[at] as string, stem]);
    const wordCount = terms.filter((term) => !term.isValue).length;
    for (const hit of hits) {
      let best = 0;
      for (const scored of hit.fields) {
        const { name, stems: own } = scored.field;
        const shared = pairs.filter((pair) => holdsRun(own, pair)).length;
        const phrase = (FIELD_WEIGHTS[name] * shared) / Math.max(1, pairs.length);
        const printed = name === 'printed' ? wordsPrinted(this.#wordingsOf(scored.field), stems) : 0;
        const reward = WEIGHTS.phrase * phrase + WEIGHTS.wholeLine * wholeLineFit(printed, wordCount, stems.length);
        scored.score += reward;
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

/** A line of a word or two turns up in a sentence by chance, unless the query has nothing else but values. */
function wholeLineFit(printed: number, words: number, wordsAndValues: number): number {
  if (printed === 0) return 0;
  const nothingElse = printed >= words && wordsAndValues > 1;
  const significance = Math.max(Math.min(1, (printed / 4) ** 2), nothingElse ? 0.45 : 0);
  return significance * (0.9 * Math.min(1, printed / words) + (0.1 * printed) / wordsAndValues);
}
