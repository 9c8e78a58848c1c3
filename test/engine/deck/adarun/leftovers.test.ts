import { test } from 'vitest';
import { expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN FORCE=NO,IGNDIB=NO',
  'ADARUN FORCE=YES << warning',
  'ADARUN IGNDIB=YES << warning PARM-54',
  'ADARUN AMODE=31 << warning ADARUN-26',
  'ADARUN NC=50,IDTMODE=ABOVE << warning ADARUN-27',
  'ADARUN NECB=5,NC=50 << warning ADARUN-28',
])('warns of what should not stay in a deck: %s', (deck) => {
  expectNucleusFaults(deck);
});
