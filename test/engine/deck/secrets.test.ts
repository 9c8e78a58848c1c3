import { expect, test } from 'vitest';
import { maskCard } from '../../../src/engine/deck/index.ts';
import { check } from './support.ts';

test.each([
  'NODE NODEA PASSWORD=SESAME,MAXPATH=0',
  'NODE NODEA PA=SESAME',
  'NODE NODEA PASWORD=SESAME',
  'NODE NODEA PASSWORD SESAME',
  'NODE NODEA PASSWORD = SESAME',
  'NODE NODEA DOMAIN=DPASSWORD=SESAME',
  'NODE NODEA\nPASS=SESAME',
  'NODE NODEA\nDRIVER DCAM\nLINK TOB DCAM LOGPW=SESAME',
  `${'ADADBS MODFCB FILE=1,ASSOPFAC=0,PASSWORD=SESAME'.padEnd(72)}00010000`,
  "ADADBS DELETE FILE=1,PASSWORD='OPEN SESAME",
  'ADADBS OPERCOM PASSWORD SESAME',
  'ADADBS PASSWORD SESAME',
  'ADARUN CIPHER=SESAME',
])('no secret gets out of %j', (deck) => {
  expect(JSON.stringify(check(deck))).not.toContain('SESAME');
  expect(maskCard(deck)).not.toContain('SESAME');
  expect(maskCard(deck)).toHaveLength(deck.length);
});
