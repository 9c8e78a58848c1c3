import { test } from 'vitest';
import { expectNucleusFaults } from '../support.ts';

test.each([
  'ADARUN READONLY=YES',
  'ADARUN DTP=RM,LDTP=500',
  'ADARUN READONLY=YES,UTIONLY=YES << PARM-51',
  'ADARUN DTP=TM,MODE=SINGLE << PARM-68',
  'ADARUN DTP=TM,LDTP=500 << PARM-68, PARM-76',
  'ADARUN LDTP=500 << PARM-76',
  'ADARUN LDTP=500,IGNDTP=YES',
  'ADARUN DTP=RM,READONLY=YES << PARM-81',
  'ADARUN SPT=YES,MODE=SINGLE << warning ADAN93',
  'ADARUN MSGBUF=36 << warning',
])('finds values that exclude each other: %s', (deck) => {
  expectNucleusFaults(deck);
});
