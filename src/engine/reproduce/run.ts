/** Runs a recipe with and without its fix, and judges both runs. */
import type { Catalog } from '../../catalog/catalog.ts';
import { InputError } from '../../catalog/errors.ts';
import { simulate } from '../sim/simulation.ts';
import type { SimulationResult, TraceEvent } from '../sim/types.ts';
import type { Clues } from './clues.ts';
import type { Recipe } from './recipe.ts';
import { type Draft, jobNamed, jobsOf } from './scenario.ts';
import { Stage } from './stage.ts';
import type { Case } from './types.ts';

/** A search runs a scenario many times, and `diagnose` waits for it. */
const MOST_CALLS = 50_000;

const RISKY_PARAMETERS = ['IGNDIB', 'FORCE'];

export interface Trial {
  case: Case;
  recipe: Recipe;
  stage: Stage;
  /** Null if the remedy changed nothing. */
  fixed: Draft | null;
  fix: string;
  caution: string | null;
  before: SimulationResult;
  after: SimulationResult | null;
  /** The first failure with the code. */
  event: TraceEvent | undefined;
  confirmed: boolean;
}

export function run(catalog: Catalog, draft: Draft): SimulationResult {
  const calls = draft.steps.reduce((sum, { call }) => sum + (call ? (call.users ?? 1) * (call.repeat ?? 1) : 0), 0);
  if (calls > MOST_CALLS) throw new InputError(`it would take ${calls} calls, and the limit is ${MOST_CALLS}.`);
  return simulate(catalog, draft);
}

/** Every call succeeded, no job failed but by a crash that is part of the story, and no work was left out. */
function succeeds(id: string, fixed: Draft, before: SimulationResult, after: SimulationResult): boolean {
  const crashed = new Set(fixed.steps.map(({ crash }) => crash));
  const started = new Set(after.jobs.map(({ name }) => name));
  return (
    after.calls.length >= before.calls.length &&
    after.calls.every(({ response }) => response === 0) &&
    before.jobs.every(({ name }) => started.has(name)) &&
    after.jobs.every(({ name, state, returnCode }) => !returnCode && (state !== 'abended' || crashed.has(name))) &&
    after.trace.every((event) => event.id.startsWith('SIM')) &&
    after.log.every((line) => line.id !== id)
  );
}

function cautionsOf({ decks, draft }: Stage, fixed: Draft): string[] {
  const isOn = (job: ReturnType<typeof jobNamed> | undefined, name: string): boolean =>
    job !== undefined && decks.setting(job, name)?.value === 'YES';
  const risky = RISKY_PARAMETERS.filter((name) =>
    jobsOf(fixed).some((job) => isOn(job, name) && !isOn(jobNamed(draft, job.name), name)),
  );
  if (risky.length === 0) return [];
  return [
    ...risky.map((name) => `${name}=YES: ${decks.catalog.get(`ADARUN.${name}`)?.variants[0]?.warning ?? ''}`),
    `Use ${risky.length > 1 ? 'them' : 'it'} for this one start only.`,
  ];
}

export function tryRecipe(catalog: Catalog, recipe: Recipe, found: Case, clues: Clues): Trial {
  const stage = new Stage(catalog, clues);
  stage.draft.title = `${found.id}: ${recipe.title}`.slice(0, 200);
  const remedy = recipe.build(stage);
  const before = run(catalog, stage.draft);
  const copy = structuredClone(stage.draft);
  const fix = remedy(copy, stage.decks);
  const fixed = JSON.stringify(copy) === JSON.stringify(stage.draft) ? null : copy;
  const after = fixed && run(catalog, fixed);
  const event = before.trace.find(
    ({ id, subcode }) => id === found.id && (!found.subcode || subcode === found.subcode),
  );
  const caution = [recipe.caution, ...(fixed ? cautionsOf(stage, fixed) : [])].filter(Boolean).join('\n') || null;
  const confirmed = Boolean(event && fixed && after && succeeds(found.id, fixed, before, after));
  return { case: found, recipe, stage, fixed, fix, caution, before, after, event, confirmed };
}
