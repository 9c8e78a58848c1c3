import { latest, type Operand } from '../cards.ts';
import { replaceValue } from '../edits.ts';
import { either, type Rule } from '../report.ts';
import { contentOf } from '../values.ts';
import { type Call, UNCONFIRMED } from './grammar.ts';

export function operandsOf(call: Call, keywords: string[]): Operand[] {
  return keywords.flatMap((keyword) => call.given.get(keyword) ?? []);
}

/** The functions need at least one of the keywords. */
export function needs(id: string, functions: string[], keywords: string[]): Rule<Call> {
  return {
    name: 'mandatory-parameter',
    check(call, report) {
      if (!functions.includes(call.name) || call.unreadable || operandsOf(call, keywords).length > 0) return;
      const values = { parameter: keywords[0] ?? '' };
      report.error(call.at, {
        id,
        values,
        message: `${call.name} needs ${either(keywords)}.`,
        fix: `Add ${either(keywords)}.`,
      });
    },
  };
}

/** The functions take no more than one of the keywords. */
export function exclusive(id: string, functions: string[], keywords: string[]): Rule<Call> {
  return {
    name: 'exclusive-parameters',
    check(call, report) {
      const operands = operandsOf(call, keywords);
      const last = latest(operands);
      if (!functions.includes(call.name) || !last || operands.length < 2) return;
      report.error(last, {
        id,
        values: { parameter: last.key.text },
        message: `${call.name} takes only one of ${either(keywords)}.`,
        fix: 'Keep one of them.',
      });
    },
  };
}

interface Demand {
  /** What the keyword takes, in words. */
  takes: string;
  accepts(text: string): boolean;
  nearest?(text: string): number | string | undefined;
}

export function between(least: number, most: number, suffix = ''): Demand {
  const valueOf = (text: string): number => (new RegExp(`^\\d+${suffix}$`).test(text) ? parseInt(text) : NaN);
  return {
    takes: `${least}${suffix} to ${most}${suffix}`,
    accepts: (text) => valueOf(text) >= least && valueOf(text) <= most,
    nearest: (text) =>
      Number.isNaN(valueOf(text)) ? undefined : Math.min(most, Math.max(least, valueOf(text))) + suffix,
  };
}

export function oneOf(...words: string[]): Demand {
  return { takes: either(words), accepts: (text) => words.some((word) => text !== '' && word.startsWith(text)) };
}

/** In these functions, each of the keywords that is given must meet the demand. */
export function takes(id: string, functions: string[], keywords: string[], demand: Demand): Rule<Call> {
  return {
    name: 'parameter-value',
    check(call, report) {
      for (const keyword of functions.includes(call.name) ? keywords : []) {
        const operand = call.given.get(keyword);
        const text = operand
          ? contentOf(operand)
              .toUpperCase()
              .replace(/^'(.*)'$/, '$1')
          : '';
        if (!operand || demand.accepts(text)) continue;
        const right = demand.nearest?.(text);
        report.error(operand, {
          id,
          values: { parameter: keyword, file: text },
          message: `${keyword}=${contentOf(operand)} is not valid for ${call.name}.`,
          fix: `Give ${demand.takes}.`,
          edit: right === undefined ? undefined : replaceValue(operand, right),
        });
      }
    },
  };
}

/** For an id or a number that names something: the nearest valid one would name something else. */
export function chosen(demand: Demand): Demand {
  return { takes: demand.takes, accepts: demand.accepts };
}

/** For a rule that no source states: what it finds is a warning. */
export function unconfirmed(rule: Rule<Call>): Rule<Call> {
  return { name: rule.name, check: (call, report) => rule.check(call, report.doubting(UNCONFIRMED)) };
}
