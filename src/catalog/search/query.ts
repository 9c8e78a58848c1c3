import type { FieldIndex } from './field-index.ts';
import type { Speller } from './speller.ts';
import { ideasIn } from './synonyms.ts';
import { isFiller, stemOf, wordsOf } from './words.ts';

/** A word of the query. */
export interface Term {
  typed: string;
  /** The word that a typo is taken for. */
  mended?: string;
  stem: string;
  /** A number, or a name that no entry has: what a placeholder would print. */
  isValue?: boolean;

  /** How much it says about the topic: nothing for a filler, or for a value that no entry has. */
  weight: number;
  /** The tokens that satisfy it, and how well, up to 1. */
  tokens: Map<string, number>;
}

const MOST_WORDS = 48;
const MOST_CORRECTIONS = 6;
const FIT = { synonym: 0.75, synonymOfPhrase: 0.85, completion: 0.9, longerWord: 0.4, otherCorrection: 0.8 };
/** A number is more often a value than a topic. */
const NUMBER_WEIGHT = 0.35;
/** What looks like a typo may be a name, or a word that no entry uses. */
const MENDED_WEIGHT = 0.8;

export function termsOf(query: string, index: FieldIndex, speller: Speller): Term[] {
  const words = wordsOf(query)
    .slice(0, MOST_WORDS)
    .flatMap((word) => speller.split(word));
  let corrections = 0;
  const terms = words.map((typed, at): Term => {
    const unfinished = at === words.length - 1 && /[a-z]$/i.test(query);
    const completions = unfinished && !isFiller(typed) ? speller.completions(typed) : [];
    if (speller.knows(typed)) return termOf(typed, typed, completions, FIT.longerWord);
    if (completions[0]) return termOf(typed, completions[0], completions, FIT.completion);
    const [mended, ...others] = /\d/.test(typed) || corrections++ >= MOST_CORRECTIONS ? [] : speller.corrections(typed);
    return { ...termOf(typed, mended ?? typed, others, FIT.otherCorrection), mended };
  });
  for (const term of terms) {
    if (term.tokens.has(term.stem) && index.count(term.stem) > 0) {
      term.weight = index.rarity(term.stem) * (/^\d+$/.test(term.stem) ? NUMBER_WEIGHT : 1);
    }
  }
  addJoinedWords(terms, index);
  addSynonyms(terms, index);
  for (const term of terms) {
    if (term.mended) term.weight *= MENDED_WEIGHT;
    term.isValue = /^\d+$/.test(term.typed) || (term.weight === 0 && !isFiller(term.typed));
  }
  return terms;
}

function termOf(typed: string, word: string, others: string[], fit: number): Term {
  const stem = stemOf(word);
  const tokens = new Map(others.map((other) => [stemOf(other), fit]));
  if (!isFiller(word)) tokens.set(stem, 1);
  return { typed, stem, weight: 0, tokens };
}

/** "auto restart" also finds "autorestart". */
function addJoinedWords(terms: Term[], index: FieldIndex): void {
  for (let at = 1; at < terms.length; at++) {
    const pair = terms.slice(at - 1, at + 1);
    const joined = index.vocabulary.get(pair.map((term) => term.typed).join(''));
    if (!joined || pair.some(({ typed }) => isFiller(typed) || /\d/.test(typed))) continue;
    for (const term of pair) {
      term.tokens.set(joined, 1);
      term.weight ||= index.rarity(joined) / 2;
    }
  }
}

/** A rare word for a common idea says no more than the idea does, so its weight moves towards the idea's. */
function addSynonyms(terms: Term[], index: FieldIndex): void {
  for (const { token, at, length } of ideasIn(terms.map((term) => term.stem))) {
    const rarity = index.rarity(token);
    for (const term of terms.slice(at, at + length).filter(({ tokens }) => tokens.size > 0)) {
      term.tokens.set(token, length > 1 ? FIT.synonymOfPhrase : FIT.synonym);
      term.weight = term.weight === 0 ? rarity : Math.min(term.weight, (term.weight + rarity) / 2);
    }
  }
}
