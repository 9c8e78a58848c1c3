import { Index } from 'flexsearch';
import { type Field, fieldsOf } from './fields.ts';
import { wordingsOfIdea } from './synonyms.ts';
import type { SearchDocument } from './types.ts';
import { holdsRun, isFiller, stemOf, wordsOf } from './words.ts';

export interface IndexedField extends Field {
  /** The place of its document. */
  document: number;
  stems: string[];
  /** How many words of substance it has. */
  size: number;
}

/**
 * Finds the fields that hold a token: a stem, or an idea that several wordings share. FlexSearch finds the documents.
 * It has no notion of how rare a word is, so `rank.ts` orders them.
 */
export class FieldIndex {
  readonly fields: IndexedField[] = [];
  /** Each word as it is written, with its stem. */
  readonly vocabulary = new Map<string, string>();
  /** The place of each document's first field, and then the number of fields. */
  readonly #starts = [0];
  readonly #fillerStems = new Set<string>();
  readonly #found = new Map<string, { places: number[]; documents: number }>();
  // Stems arrive ready made: the default encoder would fold ADAN11 into ADAN1.
  readonly #index = new Index({ tokenize: 'strict', resolution: 1, encode: (stems) => stems.split(' ') });

  constructor(documents: SearchDocument[]) {
    documents.forEach((document, place) => {
      const stems = new Set<string>();
      for (const field of fieldsOf(document)) this.#addField(field, place, stems);
      this.#starts.push(this.fields.length);
      this.#index.add(place, [...stems].join(' '));
    });
  }

  /** The places in `fields` that hold the token. */
  find(token: string): number[] {
    return this.#locate(token).places;
  }

  /** How many documents hold the stem. */
  count(stem: string): number {
    return this.#documentsWith([stem]).length;
  }

  fieldCount(document: number): number {
    return this.#starts[document + 1]! - this.#starts[document]!;
  }

  /** The inverse document frequency. */
  rarity(token: string): number {
    return Math.log(1 + this.#starts.length / (this.#locate(token).documents + 2));
  }

  /** Whether sentences use the word in lower case, as they do "timer" and not "NAB". */
  isProse(word: string): boolean {
    const inLowerCase = new RegExp(`\\b${word}\\b`);
    const fields = this.find(stemOf(word)).map((place) => this.fields[place] as IndexedField);
    return fields.some(({ name, text }) => name === 'summary' && inLowerCase.test(text));
  }

  #addField({ name, text, variant, row }: Field, document: number, documentStems: Set<string>): void {
    const stems = wordsOf(text);
    let size = 0;
    for (let at = 0; at < stems.length; at++) {
      const word = stems[at] as string;
      let stem = this.vocabulary.get(word);
      if (stem === undefined) this.vocabulary.set(word, (stem = stemOf(word)));
      stems[at] = stem;
      if (isFiller(word)) this.#fillerStems.add(stem);
      else {
        documentStems.add(stem);
        if (stems.indexOf(stem) === at) size++;
      }
    }
    if (size > 0) this.fields.push({ name, text, variant, row, document, stems, size });
  }

  #locate(token: string): { places: number[]; documents: number } {
    const known = this.#found.get(token);
    if (known) return known;
    const places = new Set<number>();
    for (const run of wordingsOfIdea(token) ?? [[token]]) {
      const indexed = run.length > 1 ? run.filter((stem) => !this.#fillerStems.has(stem)) : run;
      for (const document of this.#documentsWith(indexed.length > 0 ? indexed : run.slice(-1))) {
        for (let place = this.#starts[document]!; place < this.#starts[document + 1]!; place++) {
          if (holdsRun(this.fields[place]!.stems, run)) places.add(place);
        }
      }
    }
    const documents = new Set([...places].map((place) => this.fields[place]!.document)).size;
    const found = { places: [...places], documents };
    if (documents > 0) this.#found.set(token, found);
    return found;
  }

  #documentsWith(stems: string[]): number[] {
    return this.#index.search(stems.join(' '), { limit: this.#starts.length }) as number[];
  }
}
