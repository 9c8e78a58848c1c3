import { expect, test } from 'vitest';
import { check, fixFirst, NUCLEUS } from './support.ts';

const lastCards = (card) => fixFirst(`${NUCLEUS}\n${card}`).split('\n').slice(1);

test('a sequence number stays in its columns', () => {
  expect(lastCards(`${'ADARUN NC=5   QUEUE'.padEnd(72)}00020000`)).toEqual([
    `${'ADARUN NC=20   QUEUE'.padEnd(72)}00020000`,
  ]);
});

test('an ADARUN card that would pass column 72 is split', () => {
  expect(lastCards('ADARUN LBP=9,NC=500,NH=9000,NU=5000,NAB=100,LFP=50000,LI=20000,LQ=20000')).toEqual([
    'ADARUN LBP=80000,NC=500,NH=9000,NU=5000,NAB=100,LFP=50000,LI=20000',
    'ADARUN LQ=20000',
  ]);
});

test('a Net-Work statement that would pass column 72 is continued', () => {
  const fixed = fixFirst('NODE NODEA\nDRIVER TCPX TRACESIZ=1,API=OES,SERVERID=1996,NUMUSERS=500,USERID=TCPIP1');
  expect(fixed.split('\n').slice(1)).toEqual([
    'DRIVER TCPX TRACESIZ=4096,API=OES,SERVERID=1996,NUMUSERS=500, -',
    '     USERID=TCPIP1',
  ]);
  expect(check(fixed).problems).toEqual([]);
});

test('CRLF line ends are kept', () => {
  expect(fixFirst(`${NUCLEUS}\r\nADARUN NT=20\r\n`)).toBe(`${NUCLEUS}\r\nADARUN NT=20\r\nADARUN LWP=512000\r\n`);
});

test('a doubled comma becomes one', () => {
  expect(lastCards('ADARUN NC=50,,NT=5')).toEqual(['ADARUN NC=50,NT=5']);
});
