import { describe, expect, test } from 'vitest';
import { fileFromText } from '../../../src/engine/input/index.ts';
import { diagnoseWithFix } from '../../../src/engine/reproduce/index.ts';
import { catalog } from '../../support/catalog.ts';
import { findingOf, job, run, statesOf, terminalText } from '../../support/incident.ts';

const first = job('NUC12', 'STC00001');
const second = job('NUC12', 'STC00002');
const died = [first.isUp('00:10'), first.abends('01:00', 'S0C4')];
const refused = second.isRefused('02:00', 23);
const offersOverride = (diagnosis) => /(IGNDIB|FORCE)=YES/.test(terminalText(diagnosis));

describe("a utility's console message without a database id", () => {
  const utility = job('NIGHTLY', 'JOB00010');

  test.each([
    'ADAU10 5000 BLOCKS OF 80000 SAVED',
    'ADAU11 5000 BLOCKS OUT OF 80000 RESTORED',
    'ADAU22 LOADING DATA STORAGE. RECNO=77',
  ])('shows it at work: %s', async (message) => {
    const diagnosis = await run(utility.starts('01:00'), utility.says('01:50', message), second.isRefused('02:00', 25));
    expect(diagnosis.fix.status).toBe('unsafe');
    expect(terminalText(diagnosis)).toMatch(/NIGHTLY \(JOB00010\) at work at 01:50:00.*do not name its database/);
    expect(offersOverride(diagnosis)).toBe(false);
  });

  test('forbids nothing once its job has ended', async () => {
    const saved = [utility.says('01:30', 'ADAU10 5000 BLOCKS OF 80000 SAVED'), utility.ends('01:40')];
    expect(offersOverride(await run(died, utility.starts('01:10'), saved, refused))).toBe(true);
  });
});

describe('a reply to ADADBS OPERCOM', () => {
  const asker = job('ASK12', 'JOB00020');
  const asks = (time, command = 'DNC') => [
    asker.runs(time, `ADADBS OPERCOM ${command}`),
    asker.prints(time, 'ADAN41', 'Function completed'),
    asker.ends(time),
  ];

  test('shows a nucleus alive that the log lacks', async () => {
    const diagnosis = await run(died, refused, asks('02:10'));
    expect([statesOf(diagnosis), offersOverride(diagnosis)]).toEqual([{ 12: 'active' }, false]);
    expect(terminalText(diagnosis)).toContain('was at work afterwards at 02:10:00');
  });

  test("is the dead nucleus's own if it is of its time", async () => {
    const diagnosis = await run(died[0], asks('00:30'), died[1], refused);
    expect([statesOf(diagnosis), offersOverride(diagnosis)]).toEqual([{ 12: 'failed' }, true]);
  });

  test('to ADAEND shows no life', async () => {
    expect(statesOf(await run(asks('02:10', 'ADAEND')))).not.toEqual({ 12: 'active' });
  });
});

describe('a cluster nucleus with another number that misses a member', () => {
  const peer = job('NUC12B', 'STC00003', 1202);
  const misses = (time) => peer.says(time, 'ADAX01 01202 NUCID 01201 ON SYSTEM SYSA HAS FAILED');

  test('may be the peer of a nucleus that has just died', async () => {
    const diagnosis = await run(died, misses('01:01'), refused);
    expect(offersOverride(diagnosis)).toBe(false);
    expect(diagnosis.notes.join()).toContain('1202 in its lines may be its NUCID');
  });

  test.each([
    ['at another time', [died, misses('01:30'), refused]],
    ['and has started under that number', [peer.isUp('00:05'), died, misses('01:01'), refused]],
  ])('%s is none', async (_, lines) => {
    expect(offersOverride(await run(lines))).toBe(true);
  });
});

test('a nucleus that is heard from only after a refusal may be its cause, and does not mend it', async () => {
  const files = [refused, [first.answers('02:05')]].map((lines, at) => fileFromText(`part${at}`, lines.join('\n')));
  const diagnosis = await diagnoseWithFix(catalog, files);
  expect(findingOf(diagnosis, 'PARM-23')).toMatchObject({ status: 'current', situation: { kind: 'owner-alive' } });
  expect(diagnosis.fix).toMatchObject({ status: 'unsafe', cause: 'still-running' });
});

describe('a second nucleus that has come up', () => {
  const comesUpWith = (cards) => second.isUp('02:00').toSpliced(1, 0, second.says('02:00', `ADARUN DBID=12,${cards}`));

  test('with IGNDIB beside a live one is a warning', async () => {
    const diagnosis = await run(first.isUp('00:10'), comesUpWith('IGNDIB=YES'), first.answers('02:30'));
    expect(diagnosis.verdict).toBe('warning');
    expect(diagnosis.summary).toMatch(/^Two nuclei .*STC00002.* at 02:00:00 .*STC00001.* at 02:30:00/);
  });

  test.each([
    ['the first is not heard from again', [first.isUp('00:10'), comesUpWith('IGNDIB=YES')]],
    ['it needed no override', [first.isUp('00:10'), comesUpWith('IGNDIB=NO'), first.answers('02:30')]],
  ])('is none if %s', async (_, lines) => {
    expect((await run(lines)).verdict).toBe('clean');
  });
});

describe('suspended updates', () => {
  const stops = (time) => first.prints(time, 'ADAN4E', 'Updates stopped. TRESUME=7200');
  const resumes = (time) => first.prints(time, 'ADAN4F', 'Normal processing resumes');
  const earlier = [1, 2, 3, 4, 5, 6].map((hour) => [stops(`0${hour}:00`), resumes(`0${hour}:02`)]);

  test.each([
    ['warning', 'have not resumed for long', [stops('07:00'), first.answers('07:40')]],
    ['warning', 'have not resumed this time', [earlier, stops('07:00'), first.answers('07:40')]],
    ['clean', 'have only just stopped', [earlier, stops('07:00'), first.answers('07:05')]],
    ['clean', 'have resumed each time', [earlier, first.answers('07:40')]],
    ['clean', 'belong to a session that has ended', [stops('07:00'), first.ends('07:30'), second.isUp('08:00')]],
  ])('are %s if they %s', async (verdict, _, lines) => {
    expect((await run(first.isUp('00:10'), lines)).verdict).toBe(verdict);
  });
});
