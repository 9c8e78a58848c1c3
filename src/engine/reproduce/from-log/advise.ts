import type { Catalog } from '../../../catalog/catalog.ts';
import type { Diagnosis } from '../../diagnose/types.ts';
import { deckOf, linesOf } from '../decks.ts';
import type { Trial } from '../run.ts';
import { jobsOf } from '../scenario.ts';
import type { Advice } from '../types.ts';
import { cardAtFault } from './card-fault.ts';
import { cardChanges } from './changes.ts';
import { investigate, type Investigation } from './investigate.ts';
import { standingOf } from './rank.ts';
import type { LogOptions } from './read-clues.ts';

function notesOn({ chosen: { trial }, cardFault, hasCards, skipped }: Investigation): string[] {
  const { id } = trial.case;
  const notes = [
    trial.recipe.example &&
      hasCards &&
      `The cards that were shown do not give ${id} in the model. They may be incomplete, or your version may differ.`,
    cardFault?.problem.severity === 'warning' && `The model does not stop at this card: ${cardFault.problem.message}`,
    cardFault &&
      !trial.fixed &&
      `Only you can say what this card should hold, so no fix was simulated. "adadiag reproduce ${id}" shows an example.`,
    ...skipped,
  ];
  return notes.filter((note) => typeof note === 'string');
}

/** The fix for an example's card means nothing without that card. */
function fixInContext({ recipe, stage, fix }: Trial): string {
  const [job] = recipe.example ? jobsOf(stage.draft) : [];
  const [problem] = job ? stage.decks.errors(job) : [];
  const card = problem && linesOf(job?.[deckOf(problem)])[problem.line - 1];
  return card ? `The example has "${card.trim()}". ${fix}` : fix;
}

export function adviceOf(investigation: Investigation): Advice {
  const { chosen, ranked, cardFault } = investigation;
  const { trial, rival } = chosen;
  const rivals = ranked.map((one) => one.rival);
  const changes = cardChanges(trial);
  // A limit that was outgrown, or a value that is the cause, is on the card that the fix changes.
  const faultCard = (cardFault ? cardAtFault(cardFault) : changes.find(({ card }) => card)?.card) ?? null;
  return {
    ...trial.case,
    basis: trial.stage.owners.size > 0 ? 'cards' : 'example',
    standing: cardFault ? 'only' : standingOf(rival, rivals),
    fix: fixInContext(trial),
    caution: trial.caution,
    reproduced: trial.event !== undefined,
    confirmed: trial.confirmed,
    faultCard,
    changes,
    values: trial.stage.values,
    rivals,
    notes: notesOn(investigation),
  };
}

/** The fix for a diagnosis, as far as simulation bears it out. Null if its root cause cannot be simulated. */
export function adviseFix(catalog: Catalog, diagnosis: Diagnosis, options: LogOptions = {}): Advice | null {
  const investigation = investigate(catalog, diagnosis, options);
  return investigation.available ? adviceOf(investigation) : null;
}
