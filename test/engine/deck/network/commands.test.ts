import { expect, test } from 'vitest';
import { checkLink, checkParameters } from '../../../../src/engine/deck/index.ts';
import { catalog, check } from '../support.ts';

const { network } = check('NODE NODEA\nDRIVER TCPI API=OES\nLINK TOB TCPI').jobs[0];

test('SET and ALTER give only what they name, as a deck would leave it', () => {
  expect(checkParameters(catalog, 'msgf=4', { statement: 'NODE' })).toMatchObject({
    settings: { MSGFORM: { value: 4 } },
    problems: [],
  });
  const { settings } = checkParameters(catalog, 'CONNQUE=99 ACCEPTUI=NO', { statement: 'DRIVER', driver: 'TCPX' });
  expect(Object.entries(settings).map(([name, { value }]) => [name, value])).toEqual([
    ['CONNQUE', 64],
    ['ACCEPTUI', 'N'],
  ]);
});

test('an unknown keyword is an error in a command', () => {
  expect(checkParameters(catalog, 'NOVELTY=1', { statement: 'NODE' }).problems).toMatchObject([{ severity: 'error' }]);
});

test.each(['LINK TOC TCPI WEIGHT=5', 'TOC TCPI WE=5'])('DEFINE %s adds a link', (text) => {
  expect(checkLink(catalog, text, network).link).toMatchObject({ name: 'TOC', settings: { WEIGHT: { value: 5 } } });
});

test.each(['', 'TOB TCPI', 'TOC VTAM', 'TOC TCPI WEIGHT=HEAVY'])('DEFINE %j is refused', (text) => {
  const { link, problems } = checkLink(catalog, text, network);
  expect([link, problems[0].severity]).toEqual([undefined, 'error']);
});
