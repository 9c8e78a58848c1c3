import { test } from 'vitest';
import { expectFaults, expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN LU=65536,NAB=16',
  'ADARUN LU=65537 << PARM-66',
  'ADARUN NAB=15 << PARM-66',
  'ADARUN LU=20000 << warning',
])('weighs LU against NAB: %s', (deck) => {
  expectNucleusFaults(deck);
});

test('z/VSE and BS2000 have 256 bytes less, but their defaults pass', () => {
  expectNucleusFaults('ADARUN LU=65535,NAB=16 << PARM-66', { os: 'z/VSE' });
  expectNucleusFaults('ADARUN NC=50', { os: 'BS2000' });
});

test('a node only draws a warning', () => {
  expectFaults('ADARUN PROG=NETWRK,NAB=10 << warning');
});
