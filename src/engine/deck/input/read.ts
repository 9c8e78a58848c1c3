import { type Card, toCards } from '../cards.ts';
import type { Deck } from '../types.ts';
import { readBare } from './bare.ts';
import { readBs2000 } from './bs2000.ts';
import { programOfCard, programOfStatements } from './programs.ts';
import { type MemberLookup, statementsOf, type Step } from './step.ts';
import { readVse } from './vse.ts';
import { readZos } from './zos.ts';

type Reader = (file: string, cards: Card[], lookUp: MemberLookup) => Step[];

/** In order of certainty: a nameless z/OS EXEC looks like one of z/VSE. */
const JOB_CONTROL: { sign: RegExp; read: Reader }[] = [
  { sign: /^\/\/(?!\*)(\S*\s+DD\s|\S+\s+(JOB|EXEC|PROC)\b)/, read: readZos },
  { sign: /^(\* \$\$ JOB\b|\/\/ +(JOB|EXEC)\b)/, read: readVse },
  { sign: /^\/\s*(\.\w+\s+)?(STA(RT)?-(PROG|EXE)|EXEC\b|SRPG\b)/, read: readBs2000 },
];

/** The name by which a data set and a file are matched: the member, or else the whole name. */
function memberName(name: string): string {
  return (/\(([^()]+)\)/.exec(name)?.[1] ?? name.split(/[\\/]/).at(-1) ?? '').toUpperCase();
}

/** Gives each lone DDKARTE to the first lone DDCARD that names its program. */
function pairInputs(steps: Step[]): Step[] {
  const waiting = steps.filter((step) => step.ddcard && !step.ddkarte);
  const programOf = (step: Step): string | undefined => statementsOf(step.ddcard).map(programOfCard).findLast(Boolean);
  return steps.filter((step) => {
    if (step.ddcard || step.exec) return true;
    const program = programOfStatements(statementsOf(step.ddkarte));
    const owner = waiting.find((other) => !other.ddkarte && program && programOf(other) === program);
    if (owner) Object.assign(owner, { ddkarte: step.ddkarte, name: `${owner.name} with ${step.name}` });
    return !owner;
  });
}

/** The steps that the files hold, and the names of the files that hold none. */
export function readSteps(decks: Deck[]): { steps: Step[]; unrecognised: string[] } {
  const files = decks.map(({ name, text }) => {
    const cards = toCards(name, text, 'JCL');
    const control = JOB_CONTROL.find(({ sign }) => cards.some(({ field }) => sign.test(field)));
    return { name, cards, control, used: false, steps: [] as Step[] };
  });
  const lookUp: MemberLookup = (dataset) => {
    const wanted = memberName(dataset);
    const member = files.find(
      ({ name, control }) => !control && [memberName(name), memberName(name).replace(/\.\w+$/, '')].includes(wanted),
    );
    if (member) member.used = true;
    return member?.cards;
  };
  for (const file of files) file.steps = file.control?.read(file.name, file.cards, lookUp) ?? [];
  for (const file of files) if (!file.control && !file.used) file.steps = readBare(file.name, file.cards);
  return {
    steps: pairInputs(files.flatMap(({ steps }) => steps)),
    unrecognised: files.filter(({ steps, used }) => steps.length === 0 && !used).map(({ name }) => name),
  };
}
