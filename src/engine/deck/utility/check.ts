import { firstWord, spanOf, type Token } from '../cards.ts';
import { statementsOf, type Step } from '../input/step.ts';
import { either, type Report } from '../report.ts';
import type { Settings, Utility } from '../types.ts';
import { contentOf, parseNumber, settingFrom } from '../values.ts';
import { ADADBS } from './adadbs/index.ts';
import { ADAFRM } from './adafrm.ts';
import { checkAdasel } from './adasel/index.ts';
import type { Grammar } from './grammar.ts';
import { StatementReader } from './statements.ts';

interface UtilityJob {
  name: string;
  step: Step;
  adarun: Settings;
  /** Where to report a fault of an empty input. */
  start: Token;
}

export function checkUtility(job: UtilityJob, report: Report): Utility {
  const { name, step, start } = job;
  const cards = statementsOf(step.ddkarte);
  const grammar = [ADAFRM, ADADBS].find(({ utility }) => utility === name);
  const unseen = !step.ddkarte || (step.ddkarte.partial && cards.length === 0);
  const doubting = report.doubting(step.ddkarte?.partial && 'A member that was not shown may change this.');
  if (!unseen && grammar) return checkStatements(grammar, job, doubting);
  if (!unseen && name === 'ADASEL') return checkAdasel(step, start, doubting);
  if (!grammar && name !== 'ADASEL') report.skip(`${step.name}: adadiag does not know the statements of ${name}.`);
  // Whoever reads only the problems must not take an empty list for a sound deck.
  if (cards[0]) {
    report.as('unknown-utility').warning(firstWord(cards[0]), {
      message: `The statements of ${name} are not checked, so they may still hold a fault.`,
      fix: `Compare them with the ${name} chapter of the utilities manual.`,
    });
  }
  const mentions = (word: string): boolean => cards.some(({ field }) => field.split(/[\s,]+/).includes(word));
  return { name, checked: false, functions: [], noUserAbend: mentions('NOUSERABEND'), test: mentions('TEST') };
}

function checkStatements(grammar: Grammar, { name, step, adarun, start }: UtilityJob, report: Report): Utility {
  const cards = statementsOf(step.ddkarte);
  const reader = new StatementReader(grammar, report);
  for (const card of cards) reader.read(card);
  if (reader.calls.length === 0 && !reader.hasUnreadFunction) {
    report.as('utility-function').error(cards[0] ? firstWord(cards[0]) : start, {
      id: grammar.missingFunction,
      message: `No statement says what ${name} is to do.`,
      fix: `Put a function after ${name}, such as ${either(Object.keys(grammar.functions).slice(0, 4))}.`,
    });
  }
  const test = reader.flags.has('TEST');
  for (const call of reader.calls) {
    report
      .doubting(test && 'TEST checks only the syntax, so this may not show until the real run.')
      .run(grammar.rules, { ...call, step, adarun });
    const syntax = grammar.functions[call.name];
    if (!syntax || syntax.open) {
      report.skip(`${step.name}: adadiag does not know all the parameters of ${name} ${call.name}.`);
    }
  }
  const functions = reader.calls.map(({ name, at, given }) => {
    const parameters = [...given].map(([keyword, operand]) => {
      const text = operand.value ? contentOf(operand) : 'YES';
      return [keyword, settingFrom(operand, parseNumber(text) ?? text)] as const;
    });
    return { ...spanOf(at), name, parameters: Object.fromEntries(parameters) };
  });
  return { name, checked: true, functions, noUserAbend: reader.flags.has('NOUSERABEND'), test };
}
