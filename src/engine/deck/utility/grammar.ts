import type { Operand, Token } from '../cards.ts';
import type { Step } from '../input/step.ts';
import type { Rule } from '../report.ts';
import type { Settings } from '../types.ts';

/** `size` is a number of cylinders, or of blocks with B. `pair` is two numbers. A `flag` has no value. */
export type ValueKind = 'flag' | 'number' | 'size' | 'pair' | 'text' | 'list';

export interface FunctionGrammar {
  keywords: Record<string, ValueKind>;
  /** It has many keywords that we do not know, so none is questioned. */
  open?: boolean;
}

export interface Grammar {
  utility: string;
  functions: Record<string, FunctionGrammar>;
  /** Names that a later version may have as functions: unknown, but no misspellings. */
  plausible?: string[];
  /** Functions and keywords whose spelling no source shows, so that no error may rest on them. */
  unconfirmed?: string[];
  /** The code for a run without any function. */
  missingFunction: string;
  rules: Rule<Call>[];
}

/** One function of a run, with the operands of all its cards by full keyword. */
export interface Call {
  name: string;
  at: Token;
  given: Map<string, Operand>;
  step: Step;
  adarun: Settings;
  /** An operand could not be read, so one that seems to be missing may not be. */
  unreadable: boolean;
}

export const COMMON_KEYWORDS: Record<string, ValueKind> = { NOUSERABEND: 'flag', TEST: 'flag' };

export const UNCONFIRMED = 'No manual that adadiag draws on confirms this.';
