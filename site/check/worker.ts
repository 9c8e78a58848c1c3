import { checkDecks, type CheckOptions, type CheckResult } from '../../src/engine/deck/index.ts';
import { fetchCatalog } from '../lib/fetch-catalog.ts';
import { answerWith } from '../workers/answer.ts';

export interface CheckInput extends CheckOptions {
  text: string;
}

export interface CheckAnswer extends CheckResult {
  /** The text that the lines and columns refer to. */
  text: string;
}

answerWith(async ({ text, ...options }: CheckInput): Promise<CheckAnswer> => ({
  ...checkDecks(await fetchCatalog(), [{ name: 'This deck', text }], options),
  text,
}));
