import { type Catalog, compareIds, remembered } from '../../../catalog/index.ts';
import type { Recipe } from '../recipe.ts';
import type { Case, Unavailable } from '../types.ts';
import { ADARUN_CARDS, limitRecipes } from './adarun-cards.ts';
import { CAPACITY } from './capacity.ts';
import { ID_TABLE } from './id-table.ts';
import { INACTIVE } from './inactive.ts';
import { INSTALLATION } from './installation/index.ts';
import { NETWORK } from './network.ts';
import { RARER_IN_NETWORKS } from './network/index.ts';
import { NUCLEUS } from './nucleus/index.ts';
import { OPERATOR } from './operator.ts';
import { RECORDS } from './records.ts';
import { SELECTIONS } from './selections.ts';
import { SESSIONS } from './sessions.ts';
import { START_UP } from './start-up.ts';
import { STATEMENTS } from './statements.ts';
import { LOG_RECIPES, STORAGE } from './storage/index.ts';
import { UNREACHABLE } from './unreachable.ts';

/** Of the recipes for one code, the commonest comes first. */
const allRecipes = remembered((catalog: Catalog): Recipe[] => [
  ...LOG_RECIPES,
  ...ADARUN_CARDS,
  ...limitRecipes(catalog),
  ...INSTALLATION,
  ...STATEMENTS,
  ...SELECTIONS,
  ...START_UP,
  ...ID_TABLE,
  ...UNREACHABLE,
  ...INACTIVE,
  ...NETWORK,
  ...SESSIONS,
  ...RECORDS,
  ...CAPACITY,
  ...OPERATOR,
  ...NUCLEUS,
  ...STORAGE,
  ...RARER_IN_NETWORKS,
]);

function casesOf({ codes, cause, title }: Recipe): Case[] {
  return codes.map((code) => {
    const [id = '', subcode] = code.split('/');
    return { id, subcode: subcode ? Number(subcode) : null, cause, title };
  });
}

/** Every case that can be reproduced, by id. */
export function listCases(catalog: Catalog): Case[] {
  return allRecipes(catalog)
    .flatMap(casesOf)
    .sort((a, b) => compareIds(a.id, b.id));
}

export function recipesFor(catalog: Catalog, id: string): { recipe: Recipe; case: Case }[] {
  const mayGiveIt = allRecipes(catalog).filter(({ codes }) => codes.some((code) => code.startsWith(id)));
  return mayGiveIt.flatMap((recipe) =>
    casesOf(recipe)
      .filter((one) => one.id === id)
      .map((one) => ({ recipe, case: one })),
  );
}

export function cannotSimulate(id: string, detail: string, otherCases: Case[]): Unavailable {
  const what = detail && otherCases.length > 0 ? `${id} with ${detail}` : id;
  return {
    available: false,
    id,
    reason: `${what} cannot be simulated: the model has no failure that gives it.`,
    otherCases,
  };
}

export function unknownCause(id: string, cause: string, otherCases: Case[]): Unavailable {
  return { available: false, id, reason: `${id} cannot be simulated with the cause "${cause}".`, otherCases };
}
