import { looksLikeAdarun } from '../adarun/parse.ts';
import { type Card, holdsStatement, tokenAt } from '../cards.ts';
import { inputFor } from './bare.ts';
import { programOfCard } from './programs.ts';
import { addCard, addDataset, type InputName, type MemberLookup, newStep, type Step } from './step.ts';

const INPUTS: Partial<Record<string, InputName>> = { CARD: 'ddcard', KARTE: 'ddkarte' };
const STARTS_PROGRAM = /^\/\s*(?:\.\w+\s+)?(?:STA(?:RT)?-(?:PROG|EXE)|EXEC\b|SRPG\b)/;
const LINK = /(?:LINK(?:-NAME)?\s*=\s*|-LINK\s+)DD([A-Z0-9]+)/;

/** Joins the lines of each command, which a hyphen continues. Data cards stay as they are. */
function joinCommands(cards: Card[]): Card[] {
  const joined: Card[] = [];
  for (const card of cards) {
    const last = joined.at(-1);
    const open = last?.text.startsWith('/') && last.field.length < 1000 && last.field.trimEnd().endsWith('-');
    if (last && open && card.text.startsWith('/')) {
      joined[joined.length - 1] = {
        ...last,
        field: last.field.trimEnd().slice(0, -1) + card.field.slice(1).trimStart(),
      };
    } else joined.push(card);
  }
  return joined;
}

/** In BS2000 the ADARUN cards and the program's statements follow the start command in one stream. */
export function readBs2000(file: string, cards: Card[], lookUp: MemberLookup): Step[] {
  const steps: Step[] = [];
  const links = new Map<string, string>();
  let step: Step | undefined;
  let program: string | undefined;
  for (const card of joinCommands(cards).filter(holdsStatement)) {
    const link = card.text.startsWith('/') ? LINK.exec(card.field) : null;
    if (link?.[1])
      links.set(
        link[1],
        /FILE(?:-NAME)?[\s=]+([^\s,]+)/.exec(card.field)?.[1] ?? /,\s*([^\s,]+)/.exec(card.field)?.[1] ?? link[1],
      );
    if (STARTS_PROGRAM.test(card.field)) {
      const exec = /\bADARUN\b/.test(card.field) ? { exec: tokenAt(card, 0, card.text.trimEnd()) } : {};
      step = newStep(`${file}:${card.line}`, { os: 'BS2000', job: file, datasets: new Set(links.keys()), ...exec });
      steps.push(step);
      program = undefined;
      for (const [name, input] of Object.entries(INPUTS)) {
        const dataset = links.get(name);
        if (input && dataset) addDataset(step, input, dataset, lookUp);
      }
    } else if (card.text.startsWith('/')) step = /^\/\s*EOF\b/.test(card.text) ? step : undefined;
    else if (step && looksLikeAdarun(card)) {
      program = programOfCard(card) ?? program;
      addCard(step, 'ddcard', card);
    } else if (step?.exec) addCard(step, inputFor(card, step, program), card);
  }
  return steps.filter(({ exec, ddcard }) => exec ?? ddcard);
}
