import { expect, test } from 'vitest';
import { lookUp } from '../../src/catalog/look-up.ts';
import { findCodes, readResponseDetails, SPELLINGS } from '../../src/catalog/spellings.ts';
import { catalog } from '../support/catalog.ts';

const idsIn = (text) => findCodes(text, (id) => catalog.has(id)).map(({ id }) => id);

test.each(SPELLINGS.flatMap(({ samples }) => Object.entries(samples)))('%s is %s', (text, id) =>
  expect(idsIn(text)).toEqual([id]),
);

test.each(SPELLINGS.flatMap(({ nearMisses }) => nearMisses))('%s is no code', (text) =>
  expect(idsIn(text)).toEqual([]),
);

test.each([
  ['/8', { subcode: 8 }],
  [' sub=0,8', { subcode: 8 }],
  [',subrsp=0,dbid=55,file=0)', { dbid: 55 }],
  [' DB/FNR/Subcode 37/12/1', { dbid: 37, file: 12, subcode: 1 }],
  [' of database :1:. Subcode :2:.', {}],
])('details in %j', (text, details) => expect(readResponseDetails(text)).toEqual(details));

test.each(
  Object.entries({
    'RSP-148': ['rsp148', 'ADARSP148', 'NAT3148', 'Response Code 148', 'rsp‑148', '3148', 'adabas response 148'],
    'ABEND-35': ['U0035', 'u35', 'user abend 35', 'ABEND=U0035'],
    'PARM-23': ['PARM-ERROR 023', 'parm error 23', 'parm23'],
    ADAM93: ['NETM93', 'adam93', 'ADAM 93', '+ADAM93'],
    ADAM01: ['ADAM01'],
    ADAM001: ['ADAM001'],
    ADAX2I: ['ADAX2I'],
    NET0404: ['net0404e', 'NET0404E:'],
    'UTIL-109': ['ADASAV ERROR-109', 'ERROR-109', 'error 109', 'util109'],
    'ADALOD-123': ['adalod error 123', 'ADALOD 123'],
    'ADARUN-7': ['ADARUN ERROR 7', 'adarun error-7', 'ADARUN 7'],
    SEL001: ['SEL-001', 'sel1'],
    'ADARES-RC16': ['ADARES RC 16'],
    'ADARUN.NAB': ['nab', 'ADARUN NAB=20'],
    'ADARUN.PROGRAM': ['PROG'],
  }).flatMap(([id, spellings]) => spellings.map((text) => [text, id])),
)('looks up %s as %s', (text, id) => expect(lookUp(catalog, text).entries.map((entry) => entry.id)).toEqual([id]));

test('every id finds itself in lower case', () => {
  expect(catalog.entries.filter(({ id }) => lookUp(catalog, id.toLowerCase()).id !== id)).toEqual([]);
});

test('a subcode comes along', () =>
  expect(lookUp(catalog, 'response 48/8')).toMatchObject({ id: 'RSP-48', subcode: 8 }));

test('an ambiguous spelling gives its candidates', () => {
  expect(lookUp(catalog, 'error 148').entries[0].id).toBe('RSP-148');
  expect(lookUp(catalog, 'ERROR-121').entries.length).toBeGreaterThan(15);
  expect(lookUp(catalog, 'CONNQUE').entries.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['TCPL.CONNQUE', 'TCPX.CONNQUE']),
  );
});

test('an unknown code is still named', () =>
  expect(lookUp(catalog, 'NAT3999')).toEqual({ entries: [], id: 'RSP-999' }));
