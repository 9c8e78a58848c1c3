import { expect, it } from 'vitest';
import { nearIds } from '../../../src/catalog/search/near-ids.ts';

const ids = ['ADAM90', 'ADAM98', 'ADAN98', 'NODE.REPLYTIM', 'RSP-14', 'RSP-148', 'RSP-149'];

it.each([
  ['ADAM9B', 'ADAM98'],
  ['adma98', 'ADAM98'],
  ['replytime', 'NODE.REPLYTIM'],
  ['rsp_148', 'RSP-148'],
])('takes %s for %s', (typed, id) => {
  expect(nearIds(ids, typed)[0]).toBe(id);
});

it('keeps to the limit, and to the family first', () => {
  expect(nearIds(ids, 'ADAM99', 2)).toEqual(['ADAM90', 'ADAM98']);
});

it.each(['', '-', 'banana', '__proto__', 'A'.repeat(100_000)])('suggests nothing for far text %#', (typed) => {
  expect(nearIds(ids, typed)).toEqual([]);
});
