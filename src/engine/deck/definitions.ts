import {
  type Catalog,
  type Entry,
  limitsFor,
  MODELLED_VERSION,
  type Parameter,
  remembered,
  type Version,
} from '../../catalog/index.ts';
import { type Resolution, resolveName } from './names.ts';
import { either } from './report.ts';
import type { Settings } from './types.ts';

/** A parameter of the catalog, as the rules need it. docs/corpus.md explains the traits. */
export interface Definition {
  id: string;
  name: string;
  default: Parameter['default'];
  min: number;
  /** Infinity where no source gives one for the release. */
  max: number;
  /** The maximum of an older release, where that is all that is known. */
  olderMax: { value: number; edition: string } | undefined;
  /** The user's manual that gives the limits, if one does. */
  manual: string | undefined;
  /** It has a documented limit, so its value, or each item of its list, is a number. */
  numeric: boolean;
  values: string[];
  /** Accepted as well, though outside the range or the list. */
  also: string[];
  traits: Partial<Record<string, string>>;
  platform: string | undefined;
}

/** The keywords of one kind of statement. */
export class Keywords {
  readonly definitions: Definition[];
  readonly #byName: Map<string, Definition>;
  readonly #names: string[];
  readonly #shortForms: Map<string, string>;

  constructor(definitions: Definition[]) {
    this.#byName = new Map(definitions.map((definition) => [definition.name, definition]));
    this.definitions = [...this.#byName.values()];
    this.#names = [...this.#byName.keys()];
    this.#shortForms = new Map(definitions.flatMap(({ name, traits }) => (traits.short ? [[name, traits.short]] : [])));
  }

  get(name: string): Definition | undefined {
    return this.#byName.get(name);
  }

  get names(): readonly string[] {
    return this.#names;
  }

  resolve(written: string): Resolution {
    return resolveName(written, this.#names, this.#shortForms);
  }
}

export function splitTrait(value: string | undefined): string[] {
  return value?.split(/,\s*/) ?? [];
}

/** A trait such as `1-8`. */
export function rangeTrait(value: string | undefined): [number, number] {
  const [least = 0, most = Infinity] = value?.split('-').map(Number) ?? [];
  return [least, most];
}

function limit(value: Parameter['min'], fallback: number): number {
  if (typeof value === 'number') return value;
  const hex = /^X'([0-9A-F]+)'$/.exec(value ?? '')?.[1];
  return hex ? parseInt(hex, 16) : fallback;
}

function definitionOf(entry: Entry, version: Version): Definition {
  const { id, variants, vendorVariants } = entry;
  const { parameter, maxFrom, isMaxOutdated } = limitsFor(entry, version);
  const traits = parameter.traits ?? {};
  const max = limit(parameter.max, Infinity);
  return {
    id,
    name: id.slice(id.indexOf('.') + 1),
    default: parameter.default,
    min: limit(parameter.min, 0),
    max: isMaxOutdated ? Infinity : max,
    olderMax: isMaxOutdated && maxFrom ? { value: max, edition: maxFrom.edition } : undefined,
    manual: maxFrom && vendorVariants?.includes(maxFrom) ? maxFrom.edition : undefined,
    numeric: parameter.min !== undefined,
    values: parameter.values ?? [],
    also: splitTrait(traits.also),
    traits,
    platform: variants[0]?.platform,
  };
}

/** UEXN stands for UEX1 to UEX12. */
function expandNumbered(definition: Definition): Definition[] {
  const { numbered } = definition.traits;
  if (!numbered) return [];
  const [first, last] = rangeTrait(numbered);
  const stem = definition.name.replace(/N+$/, '');
  return Array.from({ length: last - first + 1 }, (_, index) => ({
    ...definition,
    name: stem + String(first + index).padStart(numbered.indexOf('-'), '0'),
  }));
}

const POSITIONAL = ['NODE.NODENAME', 'LINK.LINKNAME'];

const keywordsIn = remembered((catalog: Catalog, family: string, version: Version): Keywords => {
  // Entries that only the user's own manuals supply have no traits, and would change verdicts from site to site.
  const definitions = catalog.entries
    .filter(({ id, vendorOnly }) => id.startsWith(`${family}.`) && !vendorOnly && !POSITIONAL.includes(id))
    .map((entry) => definitionOf(entry, version));
  return new Keywords([
    ...definitions.flatMap(expandNumbered),
    ...definitions.filter(({ traits }) => !traits.numbered),
  ]);
});

/** `version` is the release of Adabas, which only ADARUN's limits depend on. */
export function keywordsOf(catalog: Catalog, family: string, version: Version = MODELLED_VERSION): Keywords {
  return keywordsIn(catalog, family, version);
}

export function inRange({ min, max, also }: Definition, value: number): boolean {
  return (value >= min && value <= max) || also.includes(String(value));
}

export function describeRange({ min, max, olderMax, also }: Definition): string {
  const range = either([...also, max === Infinity ? `${min} or more` : `${min} to ${max}`]);
  return olderMax ? `${range} (up to ${olderMax.value} in ${olderMax.edition})` : range;
}

export function defaultSettings(definitions: Definition[]): Settings {
  const settings: Settings = {};
  for (const { id, name, default: value } of definitions) {
    if (value !== undefined) settings[name] = { value, origin: 'default', parameter: id };
  }
  return settings;
}
