import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { search } from '../../../src/catalog/search/index.ts';
import { catalog } from '../../support/catalog.ts';

// The tuning and held-out queries are model-written and model-labelled. Never adjust the ranking to a held-out one.
describe.each(['acceptance', 'tuning', 'held-out'])('the %s queries', (name) => {
  const queries = JSON.parse(readFileSync(new URL(`cases/${name}.json`, import.meta.url), 'utf8'));

  it.each([
    ['code', 1, 1],
    ['fragment', 3, 0.95],
    ['typo', 3, 0.9],
    ['symptom', 3, 0.85],
  ])('of type %s find their entry in the top %i', (type, limit, bar) => {
    const ofType = queries.filter((query) => query.type === type);
    const missed = ofType
      .filter(({ query, expect: ids }) => !search(catalog, query, { limit }).results.some(({ id }) => ids.includes(id)))
      .map(({ query }) => query);
    expect(1 - missed.length / ofType.length, missed.join('\n')).toBeGreaterThanOrEqual(bar);
  });
});
