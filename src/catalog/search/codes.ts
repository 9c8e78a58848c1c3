import { Catalog } from '../catalog.ts';
import { isSystemFamily, SYSTEM_MESSAGES } from '../ids.ts';
import { entriesFor } from '../look-up.ts';
import { lookUpAnyName } from '../other-names.ts';
import { findCodes, readResponseDetails } from '../spellings.ts';
import { type Entry, FORMAT_VERSION } from '../types.ts';
import { bareNumbersIn, type NumberEvidence } from './bare-numbers.ts';
import { slipsOf } from './edits.ts';
import { type ForeignCode, foreignCodesIn } from './foreign-codes.ts';
import { nearIds } from './near-ids.ts';
import type { SearchDocument } from './types.ts';

/** A code in a query: the ids that it may stand for, the likeliest first. None if the catalog lacks it. */
export interface Named {
  ids: string[];
  spelled?: string;
  /** The query is this code and nothing else. */
  whole?: boolean;
  subcode?: number;
}

/** An id that a number without a prefix may stand for. */
export interface Numbered {
  id: string;
  evidence: NumberEvidence;
  subcode?: number;
}

const bare = (text: string): string => text.toUpperCase().replace(/[ ._$-]/g, '');
const idsOf = (entries: Entry[]): string[] => entries.map((entry) => entry.id);
/** As in IEC or S0C. */
const SHORTEST_SYSTEM_START = 3;
const CODE_LIKE = /\b(?=[A-Z]+-?\d)[A-Z0-9-]{4,12}\b/gi;

/** `S878`, `0C4` and `B37` in a sentence. Digits alone could be anything. */
const SYSTEM_ABEND = /(?<![\w.=])(?:S[0-9A-F]{3}|0C\d|[BDE]37)\b/gi;
/** With a letter O for the zero, as it is spoken. */
const SPOKEN_ABEND = /\bS?OC(\d)\b/gi;

/** Finds the codes that a query names, begins or mistypes. */
export class CodeFinder {
  readonly #catalog: Catalog;
  readonly #bareIds: string[];
  readonly #longestId: number;

  constructor(documents: SearchDocument[]) {
    // Look-up reads no more of an entry than this.
    const entries = documents.map(({ id, kind, family, severity, short, names }): Entry => {
      const parameter = short ? { traits: { short } } : undefined;
      const traits = names ? { names } : undefined;
      return { id, kind, family, severity, parameter, traits, related: [], reproducible: false, variants: [] };
    });
    this.#catalog = new Catalog({ formatVersion: FORMAT_VERSION, entries });
    this.#bareIds = entries.map((entry) => bare(entry.id));
    this.#longestId = entries.reduce((most, { id }) => Math.max(most, id.length), 0);
  }

  /** The query as one code, or else the codes within it from left to right. */
  named(query: string): Named[] {
    const { entries, id, subcode } = lookUpAnyName(this.#catalog, query);
    // Look-up takes all that follows an equals sign for a parameter's value.
    const sentence = /=\s?\S+\s/.test(query);
    if ((entries.length > 0 || id) && !sentence) {
      // UEX12 is a message and a parameter.
      const namesake = this.#catalog.get(`ADARUN.${id}`) ?? [];
      return [{ ids: idsOf(entries.concat(namesake)), spelled: id, subcode, whole: true }];
    }
    const codes = findCodes(query, (id) => this.#catalog.has(id)).map((code): Named => {
      const ids = idsOf(entriesFor(this.#catalog, code));
      if (code.form === 'abend') return this.#abendOf(code.id, query.slice(code.start, code.end), ids);
      const details = code.form === 'response' ? readResponseDetails(query.slice(code.end)) : {};
      return {
        ids: code.id.startsWith('ERROR-') ? ids : ids.slice(0, 1),
        spelled: code.id,
        subcode: code.subcode ?? details.subcode,
      };
    });
    const parameters = (query.toUpperCase().match(/\b[A-Z]+\.[A-Z0-9]+/g) ?? []).filter((id) => this.#catalog.has(id));
    const abends = (query.toUpperCase().match(SYSTEM_ABEND) ?? []).map((code) => `S${code.slice(-3)}`);
    const others = [...abends.filter((id) => this.#catalog.has(id)), ...parameters];
    const all: Named[] = [...codes, ...others.map((id) => ({ ids: [id], spelled: id }))];
    return [...all.filter((code) => !this.#isCarrier(code)), ...all.filter((code) => this.#isCarrier(code))];
  }

  /** "abend 913" names the system's abend, and "abend 806" may. */
  #abendOf(id: string, written: string, ids: string[]): Named {
    const system = `S${/(?<![U\d])\d{3}$/i.exec(written)?.[0]}`;
    return { ids: this.#catalog.has(system) ? [...ids, system] : ids, spelled: id };
  }

  /** The codes that the query's bare numbers may stand for. */
  numbered(query: string): Numbered[] {
    return bareNumbersIn(query).flatMap(({ ids, evidence, end }) => {
      const { subcode } = readResponseDetails(query.slice(end));
      const known = ids.filter((id) => this.#catalog.has(id));
      return known.map((id) => ({ id, evidence, ...(id.startsWith('RSP-') && { subcode }) }));
    });
  }

  /** The first code of another product that the catalog lacks. NAT3148 is no such code. */
  foreign(query: string): ForeignCode | undefined {
    return foreignCodesIn(query).find(({ code }) => lookUpAnyName(this.#catalog, code).entries.length === 0);
  }

  /** A routine line of the system, such as IEF450I, matters less than the abend that it carries. */
  #isCarrier({ ids: [id = ''] }: Named): boolean {
    const entry = this.#catalog.get(id);
    return entry?.family === SYSTEM_MESSAGES && entry.severity === 'info';
  }

  /** The ids that begin with a family's name and whatever follows it in the query. That family comes first. */
  begun(query: string): string[] {
    const start = bare(query);
    if (start.length > this.#longestId) return [];
    const mayBegin = ({ kind, family }: Entry): boolean => {
      // The system's ids do not start with their family's name, and a guide's id is made of ordinary words.
      if (isSystemFamily(family)) return start.length >= SHORTEST_SYSTEM_START;
      return start.startsWith(family) && (kind !== 'guide' || query.includes('-'));
    };
    const begun = this.#catalog.entries.filter(
      (entry, place) => start === entry.family || (mayBegin(entry) && this.#bareIds[place]?.startsWith(start)),
    );
    const longer = this.#catalog.entries.filter(
      ({ family }) => start.length > 3 && start.startsWith('ADA') && family !== start && family.startsWith(start),
    );
    return idsOf([...begun, ...longer]);
  }

  /** The query with each misread code (ADAM9B, RPS148) put right. */
  mended(query: string, isWord: (word: string) => boolean): string {
    const isCode = (word: string): boolean =>
      findCodes(word, (id) => this.#catalog.has(id)).some(
        (code) => code.end - code.start === word.length && entriesFor(this.#catalog, code).length > 0,
      );
    let tries = 0;
    return query
      .replace(SPOKEN_ABEND, 'S0C$1')
      .replace(CODE_LIKE, (word) =>
        tries++ > 3 || isWord(word.toLowerCase()) || isCode(word)
          ? word
          : (slipsOf(word.toUpperCase()).find(isCode) ?? word),
      );
  }

  /** Ids that differ little from a query that looks like one code. */
  near(query: string): string[] {
    return /^[A-Z]{2}[A-Z.-]*\d\w*$/i.test(query) ? nearIds(idsOf(this.#catalog.entries), query) : [];
  }
}
