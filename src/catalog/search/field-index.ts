import { Index } from 'flexsearch';
import { type Field, fieldsOf } from './fields.ts';
import { ideasIn } from './synonyms.ts';
import type { SearchDocument } from './types.ts';
import { isFiller, stemOf, wordsOf } from './words.ts';

export interface IndexedField extends Field {
  /** The place of its document. */
  document: number;
  stems: string[];
  /** How many different words of substance it has. */
  size: number;
}

/**
 * Finds the fields that hold a token: a stem, or an idea that several wordings share. FlexSearch keeps the postings.
 * It has no notion of how rare a word is, so that is counted here and `rank.ts` orders the hits.
 */
export class FieldIndex {
  readonly fields: IndexedField[] = [];
  /** How many fields each document has. */
  readonly fieldCounts: number[] = [];
  /** Each word as it is written, with its stem. */
  readonly vocabulary = new Map<string, string>();
  readonly #documentsWith = new Map<string, number>();
  readonly #documentCount: number;
  // Tokens arrive ready made: the default encoder would fold ADAN11 into ADAN1.
  readonly #postings = new Index({ tokenize: 'strict', resolution: 1, encode: (tokens) => tokens.split(' ') });

  constructor(documents: SearchDocument[]) {
    this.#documentCount = documents.length;
    documents.forEach((document, place) => {
      const seen = new Set<string>();
      const fields = fieldsOf(document);
      this.fieldCounts.push(fields.length);
      for (const field of fields) this.#add(field, place, seen);
      for (const token of seen) this.#documentsWith.set(token, this.count(token) + 1);
    });
  }

  /** The places in `fields` that hold the token. */
  find(token: string): number[] {
    return this.count(token) > 0 ? (this.#postings.search(token, { limit: this.fields.length }) as number[]) : [];
  }

  /** How many documents hold the token. */
  count(token: string): number {
    return this.#documentsWith.get(token) ?? 0;
  }

  /** Whether sentences use the word in lower case, as they do "timer" and not "NAB". */
  isProse(word: string): boolean {
    const inLowerCase = new RegExp(`\\b${word}\\b`);
    const fields = this.find(stemOf(word)).map((place) => this.fields[place] as IndexedField);
    return isFiller(word) || fields.some(({ name, text }) => name === 'summary' && inLowerCase.test(text));
  }

  /** The inverse document frequency. */
  rarity(token: string): number {
    return Math.log(1 + this.#documentCount / (this.count(token) + 2));
  }

  #add({ name, text, variant, row }: Field, document: number, seen: Set<string>): void {
    const tokens = new Set<string>();
    const stems = wordsOf(text).map((word) => {
      let stem = this.vocabulary.get(word);
      if (stem === undefined) this.vocabulary.set(word, (stem = stemOf(word)));
      if (!isFiller(word)) tokens.add(stem);
      return stem;
    });
    const size = tokens.size;
    if (size === 0) return;
    for (const { token } of ideasIn(stems)) tokens.add(token);
    for (const token of tokens) seen.add(token);
    this.#postings.add(this.fields.length, [...tokens].join(' '));
    this.fields.push({ name, text, variant, row, document, stems, size });
  }
}
