import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate, Simulation } from '../../../src/engine/sim/index.ts';
import { catalog } from '../../support/catalog.ts';
import { link, node, system } from './build.ts';
import { answerFaults, boundFaults, leftoverFaults, logFaults, routeFaults, targetFaults } from './invariants.ts';

// fast-check prints the seed and the smallest failing scenario. SIM_SEED and SIM_RUNS widen the search.
const settings = { seed: Number(process.env.SIM_SEED ?? 1), numRuns: Number(process.env.SIM_RUNS ?? 150) };

const one = fc.constantFrom;
// Steps crowd around a few instants, so that faults hit calls, handshakes and broadcasts on their way.
const time = fc.tuple(one(0, 1, 2, 5, 40), fc.nat(12)).map(([second, tick]) => second + tick * 0.0007);

function database(index, serviceTime) {
  const ddcard = `ADARUN PROG=ADANUC,DBID=${index + 1},PLOGRQ=NO,LOCAL=NO,NC=20,CT=3\nADARUN OPENRQ=NO,TT=8,TNAE=20,LP=200,NU=20,NH=40,NISNHQ=5`;
  return [
    { name: `NUC${index}`, ddcard, serviceTime },
    { name: `AGAIN${index}`, ddcard: `${ddcard}\nADARUN FORCE=YES,IGNDIB=YES`, start: 'manual' },
  ];
}

function steps(letters) {
  const letter = one(...letters);
  const host = letter.map((name) => `SYS${name}`);
  const ends = fc.uniqueArray(host, { minLength: 2, maxLength: 2 });
  const index = fc.nat(letters.length - 1);
  const job = fc.oneof(
    letter.map((name) => `NET${name}`),
    index.map((at) => `NUC${at}`),
  );
  const call = fc.record(
    {
      from: host,
      dbid: index.map((at) => at + 1),
      users: one(1, 2, 25),
      repeat: one(1, 3, 7),
      bytes: one(200, 30_000, 70_000),
      collectAfter: one(0, 0, 1, 90),
      via: host,
      command: one('OP', 'L4', 'L4', 'A1', 'N1', 'E1', 'RI', 'ET', 'BT', 'CL'),
      isn: one(1, 2, 3),
    },
    { requiredKeys: ['from', 'dbid'] },
  );
  const onLink = fc.tuple(one('CONNECT', 'DISCONNECT', 'DISABLE', 'ENABLE', 'SUSPEND', 'RESUME'), letter);
  const text = fc.oneof(
    onLink.map(([verb, to]) => `${verb} TO${to}`),
    letter.map((to) => `TCPI TO${to} ALTER WEIGHT=7`),
    letter.map((to) => `PROBE NODE${to}`),
    one(
      'CLOSE TCPI',
      'OPEN TCPI',
      'TCPX * CLOSE',
      'TCPX * SUSPEND',
      'ADAEND',
      'HALT',
      'D P',
      'SET REPLYTIM=2',
      'STOPU=USER1',
    ),
  );
  return fc.array(
    fc.oneof(
      { arbitrary: fc.record({ at: time, call }), weight: 5 },
      { arbitrary: fc.record({ at: time, command: fc.record({ job, text }) }), weight: 3 },
      fc.record({ at: time, cut: ends }),
      fc.record({ at: time, repair: ends }),
      fc.record({ at: time, crash: job }),
      fc.record({
        at: time,
        start: fc.oneof(
          job,
          index.map((at) => `AGAIN${at}`),
        ),
      }),
    ),
    { maxLength: 30, size: 'max' },
  );
}

const scenarios = fc.integer({ min: 2, max: 7 }).chain((count) => {
  const letters = [...'ABCDEFG'.slice(0, count)];
  const linkTo = fc.record({ to: one(...letters), weight: one(1, 1, 2, 5, 256), restart: one('', ',RESTART=(5,0)') });
  const place = fc.record({
    links: fc.uniqueArray(linkTo, { selector: ({ to }) => to, maxLength: 4 }),
    serviceTime: one(0.001, 0.5, 4),
  });
  return fc
    .record({ seed: fc.nat(), places: fc.array(place, { minLength: count, maxLength: count }), steps: steps(letters) })
    .map(({ seed, places, steps }) => ({
      seed,
      systems: places.map(({ links, serviceTime }, at) => {
        const statements = links.map(({ to, weight, restart }) => link(to, `ACQUIRE=Y,WEIGHT=${weight}${restart}`));
        const options = { settings: 'TIMER=5,REPLYTIM=10,CQTIMER=5', adarun: 'FORCE=YES,NC=22' };
        return system(
          letters[at],
          node(letters[at], [...statements, 'DRIVER TCPX API=OES,SERVERID=2000'], options),
          ...database(at, serviceTime),
        );
      }),
      // A suspended link holds back broadcasts, and the calls of clients, for as long as it stays so.
      steps: [...steps, ...letters.map((name) => ({ at: 60, command: { job: `NET${name}`, text: 'RESUME *' } }))],
    }));
});

describe('random networks with random faults', () => {
  it('answer every call once, return to empty, and settle on the lightest routes', () => {
    const responses = new Set();
    const property = fc.property(scenarios, (scenario) => {
      const simulation = new Simulation(catalog, scenario);
      for (const moment of [1.004, 2.005, 6, 41]) {
        simulation.runUntil(moment);
        expect(boundFaults(simulation.snapshot())).toEqual([]);
      }
      simulation.run();
      simulation.runUntil(simulation.time + 3600);
      const [result, snapshot] = [simulation.run(), simulation.snapshot()];
      expect([
        ...logFaults(catalog, result),
        ...answerFaults(result),
        ...leftoverFaults(snapshot),
        ...routeFaults(snapshot),
        ...targetFaults(snapshot),
      ]).toEqual([]);
      for (const { response } of result.calls) responses.add(response);
    });
    fc.assert(property, settings);
    expect([...responses]).toEqual(expect.arrayContaining([0, 9, 148, 151, 152, 221, 224, 254, 255]));
  });

  it('give one log for one seed, whether run at once or in steps with snapshots', () => {
    const property = fc.property(scenarios, (scenario) => {
      const stepped = new Simulation(catalog, scenario);
      for (let events = 0; stepped.step(); events++) if (events % 25 === 0) stepped.snapshot();
      expect(stepped.run()).toEqual(simulate(catalog, scenario));
    });
    fc.assert(property, { ...settings, numRuns: Math.ceil(settings.numRuns / 4) });
  });
});
