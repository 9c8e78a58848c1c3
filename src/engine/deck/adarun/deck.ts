import { ASSUMED_RELEASE, type Catalog, type Release, remembered } from '../../../catalog/index.ts';
import { type Card, firstWord, latest, type Operand, type Token } from '../cards.ts';
import { defaultSettings, type Definition, inRange, type Keywords, keywordsOf, splitTrait } from '../definitions.ts';
import { addCardAfter, type CardEdit, removeOperand, replaceValue } from '../edits.ts';
import { statementsOf, type AdarunStep } from '../input/step.ts';
import type { ProblemReport } from '../report.ts';
import type { OperatingSystem, Settings } from '../types.ts';
import { formatValue, numberOf, settingFrom, substituted, textOf } from '../values.ts';
import { REPEATABLE } from './known-names.ts';
import { type NamedOperand, parseAdarunCard } from './parse.ts';
import { readValue } from './read-value.ts';

const VSE_DEFAULT_SVC = 45;
const SYNONYMS: Partial<Record<string, string>> = { DBID: 'TARGETID', TARGETID: 'DBID' };

/** The ADARUN cards of one step and the values that they leave in force. */
export class AdarunDeck {
  readonly catalog: Catalog;
  readonly step: AdarunStep;
  readonly os: OperatingSystem;
  readonly release: Release;
  readonly keywords: Keywords;
  readonly cards: Card[];
  readonly settings: Settings = {};
  /** The operand that is in force, by full keyword. */
  readonly given = new Map<string, Operand>();
  /** A card could not be read, so a value that seems to be missing may not be. */
  hasUnreadOperand = false;
  /** Cards or symbol values are not shown. */
  readonly partial: boolean;

  constructor(catalog: Catalog, step: AdarunStep, report: ProblemReport) {
    this.catalog = catalog;
    this.step = step;
    this.os = step.os ?? 'z/OS';
    this.release = step.release ?? ASSUMED_RELEASE;
    this.keywords = keywordsOf(catalog, 'ADARUN', this.release.version);
    this.cards = statementsOf(step.ddcard);
    const skipped = report.unchecked.size;
    const reported = report.problems.length;
    for (const card of this.cards) {
      for (const operand of parseAdarunCard(card, this, report)) this.#take(operand, report);
    }
    this.hasUnreadOperand = report.problems.slice(reported).some(({ severity }) => severity === 'error');
    this.partial = (step.ddcard?.partial ?? true) || report.unchecked.size > skipped;
  }

  #take(operand: NamedOperand, report: ProblemReport): void {
    const { name } = operand;
    const definition = this.keywords.get(name);
    if (definition) report.mention(operand, definition.id);
    const value = readValue(operand, definition, this.release, report.as('adarun-value'));
    if (value === undefined) return;
    const synonym = SYNONYMS[name];
    const earlier = this.given.get(name) ?? this.given.get(synonym ?? name);
    const before = textOf(this.settings, name);
    if (earlier && before !== formatValue(value) && !REPEATABLE.test(name)) {
      report.as('repeated-parameter').warning(operand, {
        parameter: definition?.id,
        message: `${name} is already set to ${before} in line ${earlier.line}; the later value is taken to count.`,
        fix: 'Keep one of the two.',
        edit: removeOperand(earlier),
      });
    }
    this.given.set(name, operand);
    this.settings[name] = settingFrom(operand, value, definition?.id);
    if (!synonym) return;
    this.given.delete(synonym);
    this.settings[synonym] = settingFrom(operand, value, `ADARUN.${synonym}`);
  }

  /** Adds the defaults of the parameters that `program` uses on this system. */
  addDefaults(program: string): void {
    const defaults = defaultSettings(definitionsFor(this.keywords, program, this.os));
    if (this.os === 'z/VSE' && defaults.SVC) defaults.SVC.value = VSE_DEFAULT_SVC;
    for (const [name, setting] of Object.entries(defaults)) this.settings[name] ??= setting;
    const holdQueue = this.number('NH');
    const users = this.number('NU');
    if (holdQueue && users) {
      const value = Math.max(20, Math.floor(holdQueue / users) * 2);
      this.settings.NISNHQ ??= { value, origin: 'default', parameter: 'ADARUN.NISNHQ' };
    }
  }

  /** Operands whose value is known, with their catalog entries. */
  *described(): Generator<[Definition, Operand]> {
    for (const [name, operand] of this.given) {
      const definition = this.keywords.get(name);
      if (definition && operand.value && substituted(operand.value) !== undefined) yield [definition, operand];
    }
  }

  /** A number within its own limits. One outside them has been reported, and should not cause further reports. */
  number(name: string): number | undefined {
    const value = numberOf(this.settings, name);
    const definition = this.keywords.get(name);
    return value !== undefined && (!definition || inRange(definition, value)) ? value : undefined;
  }

  is(name: string, ...words: string[]): boolean {
    return words.includes(textOf(this.settings, name) ?? '');
  }

  /** Whether a card gives the parameter a value other than 0. */
  has(name: string): boolean {
    return this.given.has(name) && this.settings[name]?.value !== 0;
  }

  /** `NT=8`, or `NT=5 (the default)`. */
  show(name: string): string {
    return `${name}=${textOf(this.settings, name)}${this.given.has(name) ? '' : ' (the default)'}`;
  }

  /** Where to report a fault between parameters: at the one given last, or else at the program. */
  at(...names: string[]): Token {
    const found = latest(names.map((name) => this.given.get(name))) ?? this.given.get('PROGRAM');
    const [first] = this.cards;
    if (found) return found;
    if (!first) throw new Error('A deck without cards has no place for a fault.');
    return firstWord(first);
  }

  /** The edit that gives a parameter this value, on its card or on a new one. */
  set(name: string, value: string | number): CardEdit | undefined {
    const operand = this.given.get(name);
    const last = this.cards.at(-1);
    return operand ? replaceValue(operand, value) : last && addCardAfter(last, `ADARUN ${name}=${value}`);
  }
}

const definitionsFor = remembered(({ definitions }: Keywords, program: string, os: OperatingSystem): Definition[] => [
  ...definitions.filter((definition) => usedBy(definition, program) && (definition.platform?.includes(os) ?? true)),
  ...definitions.filter(({ name }) => SYNONYMS[name]),
]);

function usedBy({ traits }: Definition, program: string): boolean {
  const programs = splitTrait(traits.programs ?? 'ADANUC');
  return programs.includes('all') || programs.includes(program === 'RENTUSER' ? 'USER' : program);
}
