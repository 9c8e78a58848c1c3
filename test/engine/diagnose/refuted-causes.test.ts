import { expect, it } from 'vitest';
import { withoutRefutedCauses } from '../../../src/engine/diagnose/refuted-causes.ts';
import { catalog } from '../../support/catalog.ts';

/** The items of an explanation that go when the cards give each keyword of it, with the value that `valueOf` picks. */
function dropped(explanation, valueOf) {
  const cards = [...explanation.matchAll(/\b([A-Z][A-Z\d]+)(?:=([A-Z]+))?/g)].map(([, keyword, value]) => ({
    text: `ADARUN ${keyword}=${valueOf(value)}`,
  }));
  const kept = withoutRefutedCauses(explanation, cards).split('\n');
  return explanation.split('\n').filter((line) => !kept.includes(line));
}

// The wording decides, so a reworded or a new item must be looked at here.
it('cards can rule out just these causes of the catalog', () => {
  const refutable = catalog.entries.flatMap(({ id, variants }) =>
    variants
      .flatMap(({ explanation }) => [
        ...dropped(explanation, () => 'OTHER'),
        ...dropped(explanation, (value) => value ?? 'OTHER'),
      ])
      .map((item) => `${id} ${item}`),
  );
  expect([...new Set(refutable)]).toEqual([
    "PARM-43 - PLOGRQ=FORCE is set, and the last session's PLOG has not been copied.",
    'PARM-43 - PLOGRQ=FORCE is set, and neither UEX2 nor UEX12 is given.',
  ]);
});
