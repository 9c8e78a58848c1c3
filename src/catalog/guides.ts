import type { Catalog } from './catalog.ts';
import { DD_NAMES, RECOVERIES, RISKS } from './ids.ts';
import { remembered } from './remembered.ts';
import type { Entry } from './types.ts';

/** A code that calls for a recovery guide, with the one subcode to which that is limited. */
export interface Occasion {
  id: string;
  subcode?: number;
}

/** The items of a trait that is a list. */
export function traitList({ traits }: Entry, name: string): string[] {
  return traits?.[name]?.split(',').map((item) => item.trim()) ?? [];
}

/** Reads a guide's `for`, as in `RSP-75, RSP-17/9`. */
export const occasionsOf = remembered((guide: Entry): Occasion[] =>
  traitList(guide, 'for').map((code) => {
    const [, id = code, subcode] = /^(.+)\/(\d+)$/.exec(code) ?? [];
    return subcode ? { id, subcode: Number(subcode) } : { id };
  }),
);

/** The recovery guides for a code. Without `subcode`, also those that are for one of its subcodes only. */
export function recoveriesFor(catalog: Catalog, id: string, subcode?: number): { guide: Entry; subcode?: number }[] {
  const fits = (occasion: Occasion): boolean =>
    occasion.id === id && (subcode === undefined || occasion.subcode === undefined || occasion.subcode === subcode);
  return catalog.inFamily(RECOVERIES).flatMap((guide) =>
    occasionsOf(guide)
      .filter(fits)
      .map((occasion) => ({ guide, subcode: occasion.subcode })),
  );
}

/** The entries that mark a parameter as risky. */
export function risksOf(catalog: Catalog, { id, kind }: Entry): Entry[] {
  return kind === 'parameter' ? catalog.inFamily(RISKS).filter(({ related }) => related.includes(id)) : [];
}

/** In `pattern`, n stands for a digit. */
export function fitsDdName(pattern: string, ddname: string): boolean {
  return (
    pattern.length === ddname.length &&
    [...pattern].every((letter, at) => (letter === 'n' ? /\d/.test(ddname.charAt(at)) : letter === ddname[at]))
  );
}

/** The entry of a DD name such as DDSAVE1. */
export function ddEntryFor(catalog: Catalog, ddname: string): Entry | undefined {
  const fits = (pattern: string): boolean => fitsDdName(pattern, ddname);
  return catalog.inFamily(DD_NAMES).find((entry) => traitList(entry, 'names').some(fits));
}

const FACT_LABELS = {
  names: 'DD names',
  program: 'Program',
  blocks: 'Block size and blocks a track, by device',
  extents: 'Extents of one kind in a file, by release',
  'data sets': 'Most data sets, by release',
  increases: 'Most increases before a reorder, by release',
  isns: 'Highest ISN, by ISNSIZE',
  change: 'Change',
  strength: 'Strongest to weakest',
  for: 'For',
  after: 'After a failed',
  issuer: 'Issued by',
  manual: 'Explained in',
  forms: 'Form',
  'shared forms': 'Form that other products share',
  listed: 'Known to exist',
};

/** The traits of a guide that are of use to a reader, each with its label. */
export function factsOf({ traits = {} }: Entry): [label: string, value: string][] {
  return Object.entries(FACT_LABELS).flatMap(([name, label]): [string, string][] => {
    const value = traits[name];
    return value ? [[label, value]] : [];
  });
}
