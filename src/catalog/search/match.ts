import { remembered } from '../remembered.ts';
import type { FieldIndex, IndexedField } from './field-index.ts';
import type { FieldName } from './fields.ts';
import type { Term } from './query.ts';

export interface Hit {
  /** The place of the document. */
  document: number;
  score: number;
  /** The entry has every word of the query, or the query has a whole line of the entry. */
  complete: boolean;
  /** The query has a whole printed line of the entry, or is nothing but a part of one. */
  isPasted?: boolean;
  /** The fields that matched, each with its own score. */
  fields: { field: IndexedField; score: number }[];
}

export const FIELD_WEIGHTS: Record<FieldName, number> = {
  name: 1.35,
  symptom: 1,
  context: 0.7,
  printed: 0.85,
  summary: 1.15,
  subcode: 0.6,
  topic: 0.6,
  details: 0.37,
};

const BALANCE = {
  /** The best field, beside the entry as a whole. */
  bestField: 1,
  /** How much of a field's score depends on the query having all of the field's words. */
  fieldCovered: 0.9,
  /** What a word adds by standing in a second field of the entry. */
  repeated: 0.15,
  /** An entry with many fields has nearly any word somewhere. It loses this share each time that they double. */
  crowding: 0.06,
  /** The same again, for words in its subcodes and details. */
  minorCrowding: 0.08,
};
/** Up to so many fields are no crowd. */
const USUAL_FIELDS = 6;

/** For each field or document: the share of the query's weight that it has, and the number of the query's words. */
class Tally {
  readonly share: Float32Array;
  readonly words: Float32Array;
  readonly #best: Float32Array;
  readonly #second: Float32Array;
  #offered: number[] = [];

  constructor(size: number) {
    this.share = new Float32Array(size);
    this.words = new Float32Array(size);
    this.#best = new Float32Array(size);
    this.#second = new Float32Array(size);
  }

  /** Of the ways in which one word fits a place, the best two are kept. */
  offer(place: number, fit: number): void {
    const best = this.#best[place]!;
    if (best === 0) this.#offered.push(place);
    this.#second[place] = Math.max(this.#second[place]!, Math.min(best, fit));
    this.#best[place] = Math.max(best, fit);
  }

  /** Counts what has been offered for one word. `repeated` is the worth of its second best fit. */
  settle(weight: number, repeated: number, wholeWords: boolean): void {
    for (const place of this.#offered) {
      this.share[place]! += (this.#best[place]! + repeated * this.#second[place]!) * weight;
      this.words[place]! += wholeWords ? 1 : this.#best[place]!;
      this.#best[place] = 0;
      this.#second[place] = 0;
    }
    this.#offered = [];
  }

  bestFit(place: number): number {
    return this.#best[place]!;
  }

  get offered(): number[] {
    return this.#offered;
  }
}

/** Scores by how much of the query an entry covers, and how well its best field and the query cover each other. */
export function match(index: FieldIndex, terms: Term[], documentCount: number): Hit[] {
  const [byField, byDocument] = tallied(index, terms, documentCount);
  const hits: Hit[] = [];
  let hit: Hit | undefined;
  for (let place = 0; place < index.size; place++) {
    const share = byField.share[place];
    if (!share) continue;
    const field = index.fieldAt(place);
    const { document, name, size } = field;
    if (hit?.document !== document) {
      hits.push((hit = { document, score: 0, complete: byDocument.words[document] === terms.length, fields: [] }));
    }
    const uncovered = 1 - Math.min(1, byField.words[place]! / size);
    const score = FIELD_WEIGHTS[name] * share * (1 - BALANCE.fieldCovered * uncovered);
    hit.fields.push({ field, score });
    hit.score = Math.max(hit.score, byDocument.share[document]! + BALANCE.bestField * score);
  }
  return hits;
}

function tallied(index: FieldIndex, terms: Term[], documentCount: number): [Tally, Tally] {
  const byField = new Tally(index.size);
  const byDocument = new Tally(documentCount);
  const worths = knownWorths(index);
  const whole = terms.reduce((sum, term) => sum + term.weight, 0);
  for (const { tokens, weight } of terms) {
    for (const [token, fit] of tokens) {
      for (const place of index.find(token)) byField.offer(place, fit);
    }
    for (const place of byField.offered) {
      const field = index.fieldAt(place);
      byDocument.offer(field.document, byField.bestFit(place) * (worths[place] ||= worthOf(field, index)));
    }
    byField.settle(weight / whole, 0, false);
    byDocument.settle(weight / whole, BALANCE.repeated, true);
  }
  return [byField, byDocument];
}

/** By the place of a field, or 0. */
const knownWorths = remembered((index: FieldIndex) => new Float64Array(index.size));

/** What a word in this field says of the entry as a whole. */
function worthOf({ name, document }: IndexedField, index: FieldIndex): number {
  const doublings = Math.log2(Math.max(1, index.fieldCount(document) / USUAL_FIELDS));
  const isMinor = name === 'subcode' || name === 'details';
  return FIELD_WEIGHTS[name] / (1 + doublings * (BALANCE.crowding + (isMinor ? BALANCE.minorCrowding : 0)));
}
