/** Finds trigger words in raw bytes, so that the many lines without one need never become strings. */

const LF = 0x0a;
/** Added to a pair's value when a trigger word can start with it or one byte before it. */
export const CANDIDATE = 8;

const upper = (byte: number): number => (byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte);
const bothCases = (byte: number): number[] => (byte >= 0x41 && byte <= 0x5a ? [byte, byte + 0x20] : [byte]);
// Ignores case, and the collisions that come with it are sorted out by comparing whole words.
const trigram = (a: number, b: number, c: number): number => ((a & 31) << 10) | ((b & 31) << 5) | (c & 31);

export class Triggers {
  /**
   * For each two bytes (the first in the low half): how many are line feeds, plus CANDIDATE. A word has three bytes or
   * more, so one of its first two pairs falls on an even offset, and a scan can take two bytes at a time.
   */
  readonly pairs = new Uint8Array(1 << 16);
  readonly #hasTrigram = new Uint8Array(1 << 15);
  readonly #words = new Map<number, number[][]>();

  /** Words are Latin-1 strings of three bytes or more, found in either case. */
  constructor(words: string[]) {
    for (let byte = 0; byte < 256; byte++) {
      this.pairs[LF | (byte << 8)]! += 1;
      this.pairs[byte | (LF << 8)]! += 1;
    }
    for (const word of words) {
      const bytes = [...word].map((character) => upper(character.charCodeAt(0)));
      const [a = 0, b = 0, c = 0] = bytes;
      const key = trigram(a, b, c);
      this.#hasTrigram[key] = 1;
      this.#words.set(key, [...(this.#words.get(key) ?? []), bytes]);
      this.#markPair(a, b);
      this.#markPair(b, c);
    }
  }

  #markPair(first: number, second: number): void {
    for (const low of bothCases(first))
      for (const high of bothCases(second)) this.pairs[low | (high << 8)]! |= CANDIDATE;
  }

  startsAt(bytes: Uint8Array, at: number): boolean {
    if (at < 0 || at + 2 >= bytes.length) return false;
    const key = trigram(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!);
    if (this.#hasTrigram[key] === 0) return false;
    for (const word of this.#words.get(key)!) {
      let length = 0;
      while (length < word.length && upper(bytes[at + length] ?? 0) === word[length]) length++;
      if (length === word.length) return true;
    }
    return false;
  }
}
