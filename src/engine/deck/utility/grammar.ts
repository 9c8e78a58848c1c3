import {
  type Catalog,
  type Entry,
  functionNameOf,
  functionsOf,
  jobIdOf,
  type RuleRow,
  traitList,
  type ValueKind,
  remembered,
} from '../../../catalog/index.ts';
import type { Operand, Token } from '../cards.ts';
import type { AdarunStep } from '../input/step.ts';
import type { Settings } from '../types.ts';

export type KeywordKinds = Record<string, ValueKind>;

export interface FunctionGrammar {
  /** With those of the whole utility. So are the rules. */
  keywords: KeywordKinds;
  rules: RuleRow[];
  dds: RuleRow[];
  /** It has many keywords that we do not know, so none is questioned. */
  open: boolean;
}

/** What the corpus says of a utility's statements. docs/grammars.md explains the fields. */
export interface Grammar {
  utility: string;
  functions: Map<string, FunctionGrammar>;
  /** Other names of functions, with the function that each means. */
  aliases: Map<string, string>;
  /** We know only some of its keywords, so no error may rest on how one is spelt or on the form of its value. */
  partial: boolean;
  /** Names that the product may have, though no source shows them: unknown, but no misspellings. */
  plausible: string[];
  /** Functions and keywords whose spelling no source shows, so that no error may rest on them. */
  unconfirmed: string[];
  /** The function of a utility that has only one. */
  implied: string | undefined;
  /** The code for a run without any function. */
  missingFunction: string | undefined;
  /** The code for a run with two, where a source gives one. */
  secondFunction: string | undefined;
}

/** One function of a run, as its cards give it. */
export interface ParsedCall {
  name: string;
  at: Token;
  /** By full keyword. Of a keyword that is repeated, the last. */
  given: Map<string, Operand>;
  /** Every operand that could be read, with its full keyword. */
  operands: [keyword: string, operand: Operand][];
  /** An operand could not be read, so one that seems to be missing may not be. */
  unreadable: boolean;
  /** The keywords that a partial grammar lacks. */
  unknown: string[];
}

export interface FunctionCall extends ParsedCall {
  step: AdarunStep;
  adarun: Settings;
}

export const COMMON_KEYWORDS: KeywordKinds = { NOUSERABEND: 'flag', TEST: 'flag' };

export const UNCONFIRMED = 'No manual that adadiag draws on confirms this.';

function functionGrammar(entry: Entry, program: Entry): FunctionGrammar {
  const own = entry.variants[0]?.syntax;
  const common = program.variants[0]?.syntax;
  const rows = [...(common?.keywords ?? []), ...(own?.keywords ?? [])];
  return {
    keywords: Object.fromEntries(rows.flatMap(({ names, kind }) => names.map((name) => [name, kind]))),
    rules: [...(common?.rules ?? []), ...(own?.rules ?? [])],
    dds: own?.dds ?? [],
    open: entry.traits?.open === 'yes',
  };
}

function readGrammar(catalog: Catalog, utility: string): Grammar | undefined {
  const program = catalog.get(jobIdOf(utility));
  const entries = functionsOf(catalog, utility);
  if (!program || entries.length === 0) return undefined;
  const traits = program.traits ?? {};
  const aliasesOf = (entry: Entry): [string, string][] =>
    traitList(entry, 'also').map((alias) => [alias, functionNameOf(entry)]);
  return {
    utility,
    functions: new Map(entries.map((entry) => [functionNameOf(entry), functionGrammar(entry, program)])),
    aliases: new Map(entries.flatMap(aliasesOf)),
    partial: traits.keywords === 'partial',
    plausible: traitList(program, 'plausible'),
    unconfirmed: traitList(program, 'unconfirmed'),
    implied: traits.implied,
    missingFunction: traits['no function'],
    secondFunction: traits['second function'],
  };
}

export const grammarOf = remembered(readGrammar);

/** The keywords of all its functions. */
export function allKeywords({ functions }: Grammar): KeywordKinds {
  return Object.assign({}, ...[...functions.values()].map(({ keywords }) => keywords), COMMON_KEYWORDS) as KeywordKinds;
}

export function newCall(name: string, at: Token): ParsedCall {
  return { name, at, given: new Map(), operands: [], unreadable: false, unknown: [] };
}

export function give(call: Pick<ParsedCall, 'given' | 'operands'>, keyword: string, operand: Operand): void {
  call.given.set(keyword, operand);
  call.operands.push([keyword, operand]);
}
