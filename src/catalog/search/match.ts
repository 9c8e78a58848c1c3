import type { FieldIndex, IndexedField } from './field-index.ts';
import type { FieldName } from './fields.ts';
import type { Term } from './query.ts';

export interface Hit {
  /** The place of the document. */
  document: number;
  score: number;
  /** The entry has every word of the query, or the query has a whole line of the entry. */
  complete: boolean;
  /** The fields that matched, each with its own score. */
  fields: { field: IndexedField; score: number }[];
}

export const FIELD_WEIGHTS: Record<FieldName, number> = {
  name: 1,
  symptom: 1,
  printed: 0.95,
  summary: 0.95,
  subcode: 0.7,
  topic: 0.6,
  details: 0.55,
};
const BEST_FIELD_WEIGHT = 0.7;

/** For each field or document: the share of the query's weight that it has, and the number of the query's words. */
class Tally {
  readonly share: Float32Array;
  readonly words: Float32Array;
  readonly #fits: Float32Array;
  #offered: number[] = [];

  constructor(size: number) {
    [this.share, this.words, this.#fits] = [new Float32Array(size), new Float32Array(size), new Float32Array(size)];
  }

  /** Of the ways in which one word fits a place, only the best counts. */
  offer(place: number, fit: number): void {
    if (this.#fits[place] === 0) this.#offered.push(place);
    if (fit > this.#fits[place]!) this.#fits[place] = fit;
  }

  /** Counts what has been offered for one word. */
  settle(weight: number, wholeWords: boolean): void {
    for (const place of this.#offered) {
      this.share[place]! += this.#fits[place]! * weight;
      this.words[place]! += wholeWords ? 1 : this.#fits[place]!;
      this.#fits[place] = 0;
    }
    this.#offered = [];
  }
}

/** Scores by how much of the query an entry covers, and how well its best field and the query cover each other. */
export function match(index: FieldIndex, terms: Term[], documentCount: number): Hit[] {
  const [byField, byDocument] = tallied(index, terms, documentCount);
  const hits: Hit[] = [];
  let hit: Hit | undefined;
  for (let place = 0; place < index.fields.length; place++) {
    const share = byField.share[place];
    if (!share) continue;
    const field = index.fields[place] as IndexedField;
    const { document, name, size } = field;
    if (hit?.document !== document) {
      hits.push((hit = { document, score: 0, complete: byDocument.words[document] === terms.length, fields: [] }));
    }
    const score = FIELD_WEIGHTS[name] * share * (0.4 + 0.6 * Math.min(1, byField.words[place]! / size));
    hit.fields.push({ field, score });
    hit.score = Math.max(hit.score, byDocument.share[document]! + BEST_FIELD_WEIGHT * score);
  }
  return hits;
}

function tallied(index: FieldIndex, terms: Term[], documentCount: number): [Tally, Tally] {
  const [byField, byDocument] = [new Tally(index.fields.length), new Tally(documentCount)];
  const whole = terms.reduce((sum, term) => sum + term.weight, 0);
  for (const { tokens, weight } of terms) {
    for (const [token, fit] of tokens) {
      for (const place of index.find(token)) {
        const { document, name } = index.fields[place] as IndexedField;
        // An entry with dozens of subcodes has nearly any word somewhere.
        const crowd = name === 'subcode' || name === 'details' ? Math.min(0.6, index.fieldCount(document) / 60) : 0;
        byField.offer(place, fit);
        byDocument.offer(document, (fit * FIELD_WEIGHTS[name]) / (1 + crowd));
      }
    }
    byField.settle(weight / whole, false);
    byDocument.settle(weight / whole, true);
  }
  return [byField, byDocument];
}
