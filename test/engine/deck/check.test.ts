import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkJob, parameterAt } from '../../../src/engine/deck/index.ts';
import { catalog, check, NUCLEUS } from './support.ts';

const read = (name) => readFileSync(new URL(`cases/${name}`, import.meta.url), 'utf8');
const cases = readdirSync(new URL('cases', import.meta.url)).filter((name) => name.endsWith('.jcl'));

test.each(cases)('%s', (name) => {
  const { errors, warningLines = [] } = JSON.parse(read(name.replace('.jcl', '.json')));
  const { problems } = check(read(name));
  expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject(errors);
  expect(problems.map(({ line }) => line)).toEqual(expect.arrayContaining(warningLines));
});

const errorsOf = (decks) =>
  checkJob(catalog, decks)
    .problems.filter(({ severity }) => severity === 'error')
    .map(({ id }) => id);

test("a job meets ADARUN's faults first, then the nucleus's by number", () => {
  expect(errorsOf({ ddcard: 'ADARUN PROG=ADANUC,NC=1,NT=1\nADARUN NABB=5' })).toEqual([
    'ADARUN-7',
    'PARM-4',
    'PARM-8',
    'PARM-27',
  ]);
});

test('a whole job without statements fails as its program would', () => {
  const programs = ['ADAFRM', 'ADADBS', 'ADASEL', 'NETWRK', 'ADAREP'];
  expect(programs.map((name) => errorsOf({ ddcard: `ADARUN PROG=${name}` }))).toEqual([
    ['ADAFRM-121'],
    ['ADADBS-141'],
    ['SEL001'],
    [null],
    [],
  ]);
});

test('gives each value in force with its origin', () => {
  expect(checkJob(catalog, { ddcard: `${NUCLEUS}\nADARUN NH=4000` }).adarun).toMatchObject({
    NH: { value: 4000, origin: 'card', line: 2, parameter: 'ADARUN.NH' },
    NC: { value: 200, origin: 'default' },
    NISNHQ: { value: 40, origin: 'default' },
    TARGETID: { value: 12 },
  });
});

test('names the parameter at a place', () => {
  const deck = 'ADARUN PROG=NETWRK\nNODE NODEA REPLY=90\nDRIVER TCPX API=OES, -\n  D=$';
  const ids = [
    [1, 9],
    [2, 7],
    [2, 19],
    [4, 3],
    [1, 3],
  ].map(([line, column]) => parameterAt(catalog, deck, line, column)?.id);
  expect(ids).toEqual(['ADARUN.PROGRAM', 'NODE.NODENAME', 'NODE.REPLYTIM', 'TCPX.DRVCHAR', undefined]);
});
