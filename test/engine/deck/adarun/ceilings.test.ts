import { test } from 'vitest';
import { expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN NISNHQ=125',
  'ADARUN NH=20',
  'ADARUN NISNHQ=126 << PARM-7',
  'ADARUN LFIOP=400000 << warning',
  'ADARUN TLSCMD=4000 << warning',
  'ADARUN FMXIO=20 << warning',
  'ADARUN FMXIO=20,ASYTVS=NO',
  'ADARUN TT=1000 << warning',
])('weighs one value against another: %s', (deck) => {
  expectNucleusFaults(deck);
});
