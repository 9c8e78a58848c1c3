import { looksLikeAdarun } from '../adarun/parse.ts';
import { type Card, holdsStatement, tokenAt } from '../cards.ts';
import { addCard, addDataset, type InputName, type MemberLookup, newStep, type Step } from './step.ts';

const INPUTS: Partial<Record<string, InputName>> = { CARD: 'ddcard', KARTE: 'ddkarte' };

/** What the statements before an EXEC have set up. */
interface Labels {
  names: Set<string>;
  members: [InputName, string][];
}

const noLabels = (): Labels => ({ names: new Set(), members: [] });

function readLabel({ field }: Card, labels: Labels): void {
  const [, label, dataset = ''] = /^\/\/ +[DT]LBL +(\w+)(?:, *'([^']*)')?/.exec(field) ?? [];
  const [, file, member = ''] = /^\* SAGUSER +FILE=(\w+), *MEMBER=(\w+)/.exec(field) ?? [];
  if (label) labels.names.add(label);
  const input = INPUTS[label ?? file ?? ''];
  if (input) labels.members.push([input, dataset || member]);
}

/** In z/VSE the ADARUN cards and the program's statements follow EXEC as two inputs, each ended by slash and asterisk. */
export function readVse(file: string, cards: Card[], lookUp: MemberLookup): Step[] {
  const steps: Step[] = [];
  let [labels, job] = [noLabels(), file];
  let step: Step | undefined;
  let inputs: InputName[] = [];
  let continued = false;
  for (const card of cards) {
    const isControl: boolean = continued || card.text.startsWith('// ');
    continued = isControl && /^.{71}\S/.test(card.field);
    const program = /^\/\/ +EXEC +(?!PROC=)(?:PGM=)?(\w+)/.exec(card.field);
    const member = /^\* \$\$ SLI +(?:MEM=)?([\w.]+)/.exec(card.field)?.[1];
    readLabel(card, labels);
    if (/^\/\/ +JOB\b/.test(card.field)) [labels, job, inputs] = [noLabels(), `${file}:${card.line}`, []];
    else if (program) {
      const exec = program[1] === 'ADARUN' ? { exec: tokenAt(card, 0, program[0]) } : {};
      step = newStep(`${file}:${card.line}`, { os: 'z/VSE', job, datasets: labels.names, ...exec });
      steps.push(step);
      for (const [input, name] of labels.members) addDataset(step, input, name, lookUp);
      inputs = (['ddcard', 'ddkarte'] as const).filter((input) => !step?.[input]);
      labels = { ...labels, members: [] };
    } else if (/^\/[&+]/.test(card.text) || (isControl && card.text.startsWith('/'))) inputs = [];
    else if (card.text.startsWith('/*')) inputs = inputs.slice(1);
    else if (step && inputs[0] && member) addDataset(step, inputs[0], member, lookUp);
    else if (step && inputs[0] && !isControl && holdsStatement(card)) addCard(step, inputs[0], card);
  }
  // A user program reads ADARUN cards too, but its other input is its own.
  return steps
    .filter(({ exec, ddcard }) => exec ?? ddcard?.cards.some(looksLikeAdarun))
    .map((found) => (found.exec ? found : { ...found, ddkarte: undefined }));
}
