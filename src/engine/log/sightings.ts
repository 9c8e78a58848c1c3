/** Turns a code on a line into a sighting, remembering the texts that it has read before. */
import type { Catalog } from '../../catalog/catalog.ts';
import { entriesFor } from '../../catalog/look-up.ts';
import { readResponseDetails } from '../../catalog/spellings.ts';
import { maskSecrets } from '../secrets.ts';
import type { PrintedCode } from './codes-in-line.ts';
import { type Job, noteProgram } from './jobs.ts';
import { type Meaning, meaningOfCode, meaningOfText } from './meaning.ts';
import { withDecodedAbend } from './stae-abend.ts';
import type { Sighting } from './tally.ts';
import { resolveUtilityError, type UtilityMeaning } from './utility-error.ts';

const MAX_REMEMBERED = 4096;

export class SightingReader {
  readonly #catalog: Catalog;
  readonly #remembered = new Map<string, UtilityMeaning>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  read(code: PrintedCode, job: Job, wrapped: boolean): Sighting {
    const { form, before, dbid, node } = code;
    const text = maskSecrets(code.text);
    const meaning = this.#meaningOf({ ...code, text }, job);
    const values = { ...(dbid && { dbid }), ...(node && { node }), ...meaning.values };
    const printed = wrapped || dbid !== undefined || meaning.fit === 'exact' || meaning.fit === 'close';
    // A weak code that is no message needs other Adabas lines to bear it out; for a message, weak only means unknown.
    const weak =
      code.weak && form !== 'message' && !(form === 'utility-error' && meaning.entry && meaning.fit !== 'none');
    const typed =
      !printed && (form === 'message' ? /[a-z]{2}\W+$/i.test(before) && !/\d[:.]\d|^\W*$/.test(before) : false);
    return { form, meaning: { ...meaning, values }, job, text, weak, typed };
  }

  #meaningOf(code: PrintedCode, job: Job): UtilityMeaning {
    const { form, id, text } = code;
    const catalog = this.#catalog;
    if (form === 'utility-error') {
      const [owner = '', number = ''] = id.split('-');
      if (owner.startsWith('ADA')) noteProgram(job, owner);
      const context = { running: owner === 'UTIL' ? owner : job.utility, named: job.programs };
      const key = `${number} ${context.running} ${job.programs.size}`;
      return this.#recall(key, text, () => resolveUtilityError(catalog, number, text.trim(), context));
    }
    const [entry] = entriesFor(catalog, code);
    if (form === 'message') return this.#recall(id, text, () => withDecodedAbend(meaningOfText(id, entry, text), text));
    if (form === 'adarun-error') {
      return { ...meaningOfText(id, entry, text.trim()), severity: entry?.severity ?? 'error' };
    }
    const { subcode = code.subcode, ...values } = form === 'abend' ? {} : readResponseDetails(text, code.before);
    const meaning = meaningOfCode(entry?.id ?? id, entry, subcode, values);
    return entry ? meaning : { ...meaning, severity: 'error' };
  }

  /** A harmless message is read once for all its repeats, whatever numbers and names they hold. */
  #recall(id: string, text: string, read: () => Meaning): UtilityMeaning {
    const exactKey = `${id} ${text}`;
    const shapeKey = `${id}~${text.replace(/\b(?=[A-Z]*\d)\w{3,}/gi, '0')}`;
    const known = this.#remembered.get(exactKey) ?? this.#remembered.get(shapeKey);
    if (known) return known;
    const meaning = read();
    if (this.#remembered.size >= MAX_REMEMBERED) this.#remembered.clear();
    this.#remembered.set(meaning.severity === 'info' ? shapeKey : exactKey, meaning);
    return meaning;
  }
}
