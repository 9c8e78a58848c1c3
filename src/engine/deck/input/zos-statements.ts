import { type Card, type Token, tokenAt } from '../cards.ts';

export interface JclStatement {
  at: Token;
  name: string;
  operation: string;
  /** The operand field, joined over its continuations, without remarks. */
  operands: string;
  /** The in-stream data of a DD statement. */
  data: Card[];
}

const OPERAND_FIELD = /^(?:'[^']*'?|,\s(?=[A-Z]+=)|[^\s'])*/;

export function keywordOperands(operands: string): Map<string, string> {
  const pairs = operands.matchAll(/(?:^|,)\s?([A-Z@#$][A-Z0-9@#$]*)=('[^']*'|[^,]*)/g);
  return new Map([...pairs].map(([, name = '', value = '']) => [name, value.replace(/^'(.*)'$/, '$1')]));
}

/** Where the in-stream data of a statement ends, or nothing if it has none. */
function dataEnd({ operation, operands }: JclStatement): RegExp | string | undefined {
  const form = operation === 'DD' ? /^(\*|DATA)(?=,|$)/.exec(operands)?.[0] : undefined;
  return form && (keywordOperands(operands).get('DLM') ?? (form === '*' ? /^\/[/*]/ : /^\/\*/));
}

/** The statements of a z/OS job, and the cards that belong to none of them. */
export function readJcl(cards: Card[]): { statements: JclStatement[]; strays: Card[] } {
  const statements: JclStatement[] = [];
  const strays: Card[] = [];
  let end: RegExp | string | undefined;
  for (const card of cards) {
    const last = statements.at(-1);
    if (end && last) {
      const ends = typeof end === 'string' ? card.text.startsWith(end) : end.test(card.text);
      if (!ends) last.data.push(card);
      const wasDelimiter = typeof end === 'string';
      if (ends) end = undefined;
      if (!ends || wasDelimiter) continue;
    }
    const [lead, name = '', operation = ''] = /^\/\/(?!\*)(\S*)\s+(\S*)\s*/.exec(card.field) ?? [];
    if (!lead) {
      if (!card.text.startsWith('/')) strays.push(card);
    } else if (last?.operands.endsWith(',') && !name && operation !== 'DD') {
      last.operands += OPERAND_FIELD.exec(card.field.slice(2).trimStart())?.[0] ?? '';
      end = last.operands.endsWith(',') ? undefined : dataEnd(last);
    } else {
      const operands = OPERAND_FIELD.exec(card.field.slice(lead.length))?.[0] ?? '';
      const statement = { at: tokenAt(card, 0, lead.trimEnd()), name, operation, operands, data: [] };
      statements.push(statement);
      end = operands.endsWith(',') ? undefined : dataEnd(statement);
    }
  }
  return { statements, strays };
}
