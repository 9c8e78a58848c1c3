import { stemmer } from 'stemmer';

/** Words that say little of a topic. They still count in a phrase. */
const FILLERS = new Set(
  `a about actually after again all also am an and any anybody anyone anything apparently are as at basically be
  because been before being but by can could did do does doing done during each ever everything exactly for from
  get gets getting got guys had happen happened happens has have hello help here hi how i idea ideas if in into is
  it its just keep keeps kind know looks lot lots maybe me mean means might morning must my night now of on one or
  our overnight please pretty quite really s say saying says seeing seem seems shall should since so some somehow
  something sometimes still such suddenly tell telling tells than thanks that the their them then there these they
  thing things think this those to today tonight tried try trying us very want wants was way we weekend were what
  when where whether which while who why will with would yesterday you your`.split(/\s+/),
);

const IRREGULAR = new Map(
  Object.entries({
    ran: 'run',
    wrote: 'write',
    written: 'write',
    held: 'hold',
    found: 'find',
    lost: 'lose',
    sent: 'send',
    built: 'build',
    grew: 'grow',
    grown: 'grow',
    took: 'take',
    taken: 'take',
    gave: 'give',
    given: 'give',
    came: 'come',
    went: 'go',
    hung: 'hang',
    forgot: 'forget',
    forgotten: 'forget',
    overwritten: 'overwrite',
    overwrote: 'overwrite',
    nuclei: 'nucleus',
    indices: 'index',
    failure: 'fail',
    recovery: 'recover',
    deletion: 'delete',
  }),
);

export const isFiller = (word: string): boolean => FILLERS.has(word);

const WRITTEN_APART = /n'?t\b|cannot|i\/o|(?:net|start|time|re|multi)-/;

/** The words of a text in lower case, with the usual ways to write one word made the same. */
export function wordsOf(text: string): string[] {
  const lower = text.toLowerCase();
  return (WRITTEN_APART.test(lower) ? regular(lower) : lower).match(/[a-z0-9]+/g) ?? [];
}

function regular(text: string): string {
  return text
    .replace(/\b(?:can'?t|cannot)\b/g, 'can not')
    .replace(/\bwon'?t\b/g, 'will not')
    .replace(/\b(do|does|did|is|are|was|were|has|have|could|would|should)n'?t\b/g, '$1 not')
    .replace(/\bi\/o/g, 'io')
    .replace(/\b(net(?=-work)|start(?=-up)|time(?=-out)|re(?=-[a-z])|multi(?=-[a-z]))-/g, '$1');
}

/** Whether the stems of `run` stand side by side in `stems`. */
export function holdsRun(stems: string[], run: string[]): boolean {
  const first = run[0] as string;
  for (let at = stems.indexOf(first); at >= 0; at = stems.indexOf(first, at + 1)) {
    let length = 1;
    while (length < run.length && stems[at + length] === run[length]) length++;
    if (length === run.length) return true;
  }
  return false;
}

/** The most stems that stand side by side in both. */
export function longestRun(a: string[], b: string[]): number {
  let longest = 0;
  for (let from = 0; from < b.length - longest; from++) {
    const first = b[from] as string;
    for (let at = a.indexOf(first); at >= 0; at = a.indexOf(first, at + 1)) {
      let length = 1;
      while (at + length < a.length && a[at + length] === b[from + length]) length++;
      longest = Math.max(longest, length);
    }
  }
  return longest;
}

export function stemOf(word: string): string {
  if (word.length < 3 || /\d/.test(word)) return word;
  return stemmer((IRREGULAR.get(word) ?? word).replace(/(?<=...[ai][lmnr])is(?=e[ds]?$|ing$|ation$)/, 'iz'));
}
