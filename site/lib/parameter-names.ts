/** Finds the parameters and operator commands that a sentence names. */
import { type Catalog, type Entry, groupBy, isSystemFamily, remembered } from '../../src/catalog/index.ts';

export interface NamedParameter {
  id: string;
  start: number;
  end: number;
}

/** Names that the texts also use, in capitals, for a product, a statement, a function or a thing. */
const COMMON_WORDS = new Set(
  `ADI ALTER AMODE API CACHE CANCEL CLOSE CLUSTER CONNECT DBID DEFINE DEVICE DISABLE DISCONNECT DISPLAY DOMAIN DSF DUMP
  ENABLE END FASTPATH FORCE GROUP GROUPS HALT HELP LOCAL LOG MODE OPEN PASSWORD PROGRAM RESET RESTART RESUME REVIEW
  SAF SET SHOW SMGT SNAP START STATS STATUS STOP SUSPEND SVC TCPIP TRACE USERID`.split(/\s+/),
);
const ARTICLE = /\b(the|an?|another|its|this|that)( [a-z]+| Adabas)? $/i;
const NAME = /(?<![\w./=$#@-])(?:([A-Z]+)\.)?([A-Z][A-Z0-9]+)(?![\w/-]|\.\w)/g;

const nameOf = (id: string): string => id.slice(id.indexOf('.') + 1);

const parametersByName = remembered((catalog: Catalog): Map<string, Entry[]> => {
  const parameters = catalog.entries.filter(({ kind }) => kind === 'parameter');
  return groupBy(parameters, ({ id }) => nameOf(id));
});

const parametersNamed = (catalog: Catalog, name: string): Entry[] => parametersByName(catalog).get(name) ?? [];

/** A utility has keywords of its own, such as LWP, that are not ADARUN's. */
const isAboutUtility = (topic: Entry | undefined): boolean =>
  topic?.kind === 'utility-error' ||
  topic?.kind === 'return-code' ||
  /^(SEL|ADAU|ADAS|ADASIP|SAG.|PLI?)$/.test(topic?.family ?? '');

/** The catalog's commands are Entire Net-Work's. A nucleus has its own ADAEND and HALT. */
const isAboutNetwork = (topic: Entry | undefined): boolean =>
  /^(NET.?|NODE|LINK|TCP.|XCFD|CMD|SIM)$/.test(topic?.family ?? '');

interface Occurrence {
  name: string;
  before: string;
  after: string;
}

const isQualified = ({ family }: Entry, { before, after }: Occurrence): boolean =>
  family === 'CMD' ? after.startsWith(' command') : new RegExp(`\\b${family}(?: parameter|'s)? $`).test(before);

function choose(candidates: Entry[], occurrence: Occurrence, topic: Entry | undefined): Entry | undefined {
  const qualified = candidates.find((entry) => isQualified(entry, occurrence));
  if (qualified) return qualified;
  const isCommon = COMMON_WORDS.has(occurrence.name);
  const mayBePlainWord = isCommon && !occurrence.after.startsWith('=');
  if (mayBePlainWord && ARTICLE.test(occurrence.before)) return undefined;
  const related =
    candidates.find(({ id }) => id === topic?.id) ?? candidates.find(({ id }) => topic?.related.includes(id));
  if (related || mayBePlainWord || isAboutUtility(topic) || isSystemFamily(topic?.family ?? '')) return related;
  const sibling = candidates.find(({ family }) => topic?.kind === 'parameter' && family === topic.family);
  const [only, rival] = candidates.filter(({ family }) => !isCommon || family === 'ADARUN');
  return sibling ?? (rival ? undefined : only);
}

/** `topic` is the entry that the text belongs to. It decides between namesakes; where it cannot, there is no mention. */
export function findParameters(catalog: Catalog, text: string, topic?: Entry): NamedParameter[] {
  return [...text.matchAll(NAME)].flatMap(({ 0: word, 1: family, 2: name = '', index: start }) => {
    const end = start + word.length;
    const candidates = parametersNamed(catalog, name).filter(
      (entry) => entry.family !== 'CMD' || isAboutNetwork(topic) || topic?.related.includes(entry.id),
    );
    const occurrence = { name, before: text.slice(0, start), after: text.slice(end) };
    const entry = family ? catalog.get(word) : choose(candidates, occurrence, topic);
    return entry ? [{ id: entry.id, start, end }] : [];
  });
}
