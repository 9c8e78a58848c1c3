import type { NumberEvidence } from './bare-numbers.ts';
import { Circumstances } from './circumstances.ts';
import type { FieldIndex, IndexedField } from './field-index.ts';
import { FIELD_WEIGHTS, type Hit, match } from './match.ts';
import { type PrintedStems, wordingsOf, wordsPrinted } from './printed-fit.ts';
import { priorOf } from './priors.ts';
import type { Term } from './query.ts';
import { keywordOfIdea } from './synonyms.ts';
import type { SearchDocument } from './types.ts';
import { holdsRun, longestRun } from './words.ts';

/** What is added to the score of `match.ts`. */
const WEIGHTS = {
  phrase: 0.2,
  partOfLine: 0.75,
  wholeLine: 1.8,
  parameterName: 0.4,
};
const NUMBER_WEIGHTS: Record<NumberEvidence, number> = { natural: 2, called: 2, possible: 0.6 };
const LEAST_PAIR_WEIGHT = 1;
/** Fewer words in a row are no sign of a pasted line. */
const SHORTEST_PART = 3;
/** Word order is looked at only in this many of the best hits. */
const SHORTLIST = 80;
/** A hit that scores less than this share of the best one is noise. */
const NOISE = 0.3;

/** What the codes in a query say of documents, by their places. */
export interface Hints {
  /** They are kept however low they score. */
  named: Set<number>;
  /** A bare number of the query may be theirs. */
  numbered: Map<number, { evidence: NumberEvidence }>;
}

export class Ranker {
  readonly #documents: SearchDocument[];
  readonly #index: FieldIndex;
  readonly #circumstances: Circumstances;
  readonly #wordings = new Map<IndexedField, PrintedStems[]>();

  constructor(documents: SearchDocument[], index: FieldIndex) {
    this.#documents = documents;
    this.#index = index;
    this.#circumstances = new Circumstances(documents);
  }

  /** The hits among the wanted documents, best first. */
  rank(terms: Term[], wanted: (document: number) => boolean, { named, numbered }: Hints): Hit[] {
    const distinct = [...new Map(terms.map((term) => [term.stem, term])).values()].filter((term) => term.weight > 0);
    const hits = match(this.#index, distinct, this.#documents.length).filter((hit) => wanted(hit.document));
    const words = terms.map((term) => term.mended ?? term.typed);
    const circumstance = this.#circumstances.factorsFor(words);
    const likelihood = (place: number): number =>
      priorOf(this.#documents[place] as SearchDocument) * circumstance(place);
    this.#rewardKeywords(hits, terms);
    for (const hit of hits) hit.score *= likelihood(hit.document);
    const best = bestOf(hits, SHORTLIST);
    const shortlist = hits.filter((hit) => best.has(hit) || named.has(hit.document) || hit.fields.some(isCloseLine));
    this.#rewardOrder(shortlist, terms);
    const isPasted = shortlist.some((hit) => hit.isPasted);
    for (const [document, { evidence }] of numbered) {
      // In a pasted line, a small number is a value.
      if (!wanted(document) || (isPasted && evidence !== 'natural')) continue;
      hitOn(document, hits).score += NUMBER_WEIGHTS[evidence] * likelihood(document);
    }
    const floor = hits.reduce((most, { score }) => Math.max(most, score), 0) * NOISE;
    return hits.filter((hit) => hit.score >= floor || named.has(hit.document)).sort(bestFirst);
  }

  /** A query that has a parameter's keyword, or spells it out, is about it, and the less so the more keywords it has. */
  #rewardKeywords(hits: Hit[], terms: Term[]): void {
    const keywordOf = ({ document }: Hit): string | undefined => {
      const { id, kind, family } = this.#documents[document] as SearchDocument;
      return kind === 'parameter' ? id.slice(family.length + 1).toLowerCase() : undefined;
    };
    const words = new Set(terms.flatMap(({ typed, mended, stem }) => [mended ?? typed, stem]));
    const spelledOut = new Set(terms.flatMap(({ tokens }) => [...tokens.keys()].map(keywordOfIdea)));
    const named = hits.filter((hit) => {
      const keyword = keywordOf(hit);
      return (
        keyword !== undefined && (spelledOut.has(keyword) || (words.has(keyword) && !this.#index.isProse(keyword)))
      );
    });
    const keywords = new Set(named.map(keywordOf)).size;
    for (const hit of named) hit.score += WEIGHTS.parameterName / keywords;
  }

  /** Adds to the score for words that stand together as in the query, and most for a whole printed line. */
  #rewardOrder(hits: Hit[], terms: Term[]): void {
    const stems = terms.map((term) => term.stem);
    const pairs = pairsOf(terms);
    const whole = pairs.reduce((sum, pair) => sum + pair.weight, 0) || 1;
    const wordCount = terms.filter((term) => !term.isValue).length;
    for (const hit of hits) {
      let best = 0;
      for (const scored of hit.fields) {
        const { name } = scored.field;
        const own = this.#index.stemsOf(scored.field);
        const shared = pairs.reduce((sum, { run, weight }) => sum + (holdsRun(own, run) ? weight : 0), 0);
        const printed = name === 'printed' ? wordsPrinted(this.#wordingsOf(scored.field), stems) : 0;
        const part = name === 'printed' ? longestRun(own, stems) : 0;
        const reward =
          (WEIGHTS.phrase * FIELD_WEIGHTS[name] * shared) / whole +
          WEIGHTS.partOfLine * partOfLineFit(part, wordCount) +
          WEIGHTS.wholeLine * wholeLineFit(printed, wordCount, stems.length);
        scored.score += reward;
        hit.complete ||= printed >= SHORTEST_PART;
        const isAllOfQuery = printed > 1 && printed >= wordCount;
        hit.isPasted ||= isAllOfQuery || printed >= SHORTEST_PART || part >= Math.max(SHORTEST_PART, wordCount);
        best = Math.max(best, reward);
      }
      hit.score += best;
    }
  }

  #wordingsOf(field: IndexedField): PrintedStems[] {
    const line = this.#documents[field.document]?.variants[field.variant]?.text?.[field.row] ?? '';
    const wordings = this.#wordings.get(field) ?? wordingsOf(line);
    this.#wordings.set(field, wordings);
    return wordings;
  }
}

/** A document that no word fits gets its hit here. */
function hitOn(document: number, hits: Hit[]): Hit {
  const found = hits.find((hit) => hit.document === document);
  const hit = found ?? { document, score: 0, complete: false, fields: [] };
  if (!found) hits.push(hit);
  return hit;
}

/** The neighbours in a query. A pair says as much as its weaker word, and little if that is a filler. */
function pairsOf(terms: Term[]): { run: string[]; weight: number }[] {
  return terms.slice(1).map((second, at) => {
    const first = terms[at] as Term;
    return {
      run: [first.stem, second.stem],
      weight: Math.max(LEAST_PAIR_WEIGHT, Math.min(first.weight, second.weight)),
    };
  });
}

/** It counts for most where the query is that part and nothing else. */
const partOfLineFit = (part: number, words: number): number =>
  part < SHORTEST_PART ? 0 : Math.min(1, part / words) ** 3;

const bestFirst = (a: Hit, b: Hit): number => b.score - a.score || a.document - b.document;

/** A query has a thousand hits, and their bare scores sort far more quickly than they do. */
function bestOf(hits: Hit[], count: number): Set<Hit> {
  const least = new Float64Array(hits.map(({ score }) => score)).sort().at(-count) ?? 0;
  const close = hits.filter(({ score }) => score >= least);
  return new Set(close.sort(bestFirst).slice(0, count));
}

const isCloseLine = ({ field, score }: Hit['fields'][number]): boolean => field.name === 'printed' && score > 0.45;

/** A line of a word or two turns up in a sentence by chance, unless the query has nothing else but values. */
function wholeLineFit(printed: number, words: number, wordsAndValues: number): number {
  if (printed === 0) return 0;
  const nothingElse = printed >= words && wordsAndValues > 1;
  const significance = Math.max(Math.min(1, (printed / 4) ** 2), nothingElse ? 0.45 : 0);
  return significance * (0.9 * Math.min(1, printed / words) + (0.1 * printed) / wordsAndValues);
}
