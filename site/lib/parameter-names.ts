/** Finds the parameters and operator commands that a sentence names. */
import type { Catalog } from '../../src/catalog/catalog.ts';
import type { Entry } from '../../src/catalog/types.ts';

export interface Mention {
  id: string;
  start: number;
  end: number;
}

/** Names that the texts also use, in capitals, for a product, a statement, a function or a thing. */
const COMMON_WORDS = new Set(
  `ADI ALTER AMODE API CACHE CANCEL CLOSE CLUSTER CONNECT DBID DEFINE DEVICE DISABLE DISCONNECT DISPLAY DOMAIN DSF DUMP
  ENABLE END FASTPATH FORCE GROUP GROUPS HALT HELP LOCAL LOG MODE OPEN PASSWORD PROGRAM RESET RESTART RESUME REVIEW
  SAF SET SHOW SNAP START STATS STATUS STOP SUSPEND SVC TCPIP TRACE USERID`.split(/\s+/),
);
const NAME = /(?<![\w./=$#@-])(?:([A-Z]+)\.)?([A-Z][A-Z0-9]+)(?![\w/-]|\.\w)/g;

const nameOf = (id: string): string => id.slice(id.indexOf('.') + 1);
const indexes = new WeakMap<Catalog, Map<string, Entry[]>>();

function parametersNamed(catalog: Catalog, name: string): Entry[] {
  let index = indexes.get(catalog);
  if (!index) {
    indexes.set(catalog, (index = new Map()));
    for (const entry of catalog.entries.filter(({ kind }) => kind === 'parameter')) {
      index.set(nameOf(entry.id), [...(index.get(nameOf(entry.id)) ?? []), entry]);
    }
  }
  return index.get(name) ?? [];
}

/** A utility has keywords of its own, such as LWP, that are not ADARUN's. */
const isAboutUtility = (topic: Entry | undefined): boolean =>
  topic?.kind === 'utility-error' ||
  topic?.kind === 'return-code' ||
  /^(SEL|ADAU|ADAS|ADASIP|SAG.|PLI?)$/.test(topic?.family ?? '');

function choose(candidates: Entry[], before: string, after: string, topic: Entry | undefined): Entry | undefined {
  const qualified = candidates.find(({ family }) =>
    family === 'CMD' ? /^ command/.test(after) : new RegExp(`\\b${family}(?: parameter|'s)? $`).test(before),
  );
  if (qualified) return qualified;
  const isAssigned = after.startsWith('=');
  const isCommon = COMMON_WORDS.has(nameOf(candidates[0]?.id ?? ''));
  const own = candidates.find(({ id }) => id === topic?.id);
  const related = own ?? candidates.find(({ id }) => topic?.related.includes(id));
  if (related && (!isCommon || isAssigned || !/\b(the|an?|another|Adabas|its|this|that) $/i.test(before)))
    return related;
  if (isCommon && !isAssigned) return undefined;
  const sibling = candidates.find(({ family }) => topic?.kind === 'parameter' && family === topic.family);
  if (sibling) return sibling;
  const parameters = candidates.filter(({ family }) => family !== 'CMD');
  const [only, rival] = parameters.length > 0 ? parameters : candidates;
  if (rival || (isAboutUtility(topic) && only?.family !== 'CMD')) return undefined;
  return isCommon && only?.family !== 'ADARUN' ? undefined : only;
}

/** `topic` is the entry that the text belongs to. It decides between namesakes; where it cannot, there is no mention. */
export function findParameters(catalog: Catalog, text: string, topic?: Entry): Mention[] {
  return [...text.matchAll(NAME)].flatMap(({ 0: word, 1: family, 2: name = '', index: start }) => {
    const end = start + word.length;
    const candidates = parametersNamed(catalog, name);
    if (candidates.length === 0) return [];
    const entry = family ? catalog.get(word) : choose(candidates, text.slice(0, start), text.slice(end), topic);
    return entry ? [{ id: entry.id, start, end }] : [];
  });
}
