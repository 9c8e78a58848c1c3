import { describe, expect, it } from 'vitest';
import { call, command, node, nucleus, otherNucleus, run, runLocal, system } from './build.ts';

describe('the command queue', () => {
  it('gives the reason, the place and the parameter of a refusal', () => {
    const { trace, calls } = runLocal([node('A'), nucleus('NC=20')], [call(1, { users: 21 })]);
    const reason = '20 of 20 command queue elements in use, NC=20';
    const place = { system: 'SYSA', job: 'NUC12', node: 'NODEA' };
    expect(trace).toEqual([{ time: 1, id: 'RSP-151', subcode: 0, reason, parameter: 'ADARUN.NC', call: 20, ...place }]);
    expect(calls[20]).toMatchObject({ response: 151, finished: 1, path: [], reason, fault: place });
  });

  it('counts the control information against LU and NAB', () => {
    expect(runLocal(nucleus('LU=1108'), [call(1, { bytes: 1000 }), call(2, { bytes: 1001 })]).codes).toEqual([0, 152]);
    const steps = [call(1, { users: 2, bytes: 1940 }), call(2, { users: 2, bytes: 1941 })];
    expect(runLocal(nucleus('NAB=1,LU=4096'), steps).codes).toEqual([0, 0, 0, 255]);
  });

  it('keeps an element until the result is collected or CT runs out', () => {
    const steps = [call(1, { users: 20, collectAfter: 100 }), call(11), call(12)];
    const { codes, times } = runLocal(nucleus('NC=20,CT=10'), steps);
    expect(codes).toEqual([...Array(20).fill('254/7'), 151, 0]);
    expect(times('ADAM93')[0]).toBeCloseTo(1.01 + 10.48576, 5);
  });

  it('lets a user collect within CT, which counts in units of 1.048576 seconds', () => {
    expect(runLocal(nucleus('CT=100'), [call(1, { collectAfter: 104 })]).calls[0]).toMatchObject({
      response: 0,
      finished: 105.01,
    });
  });

  it('refuses ASCII calls without UES in the SVC or the database', () => {
    const steps = [call(1, { encoding: 'ascii' }), call(2)];
    expect(runLocal(nucleus(), steps).codes).toEqual([0, 0]);
    expect(runLocal(nucleus('', { ues: false }), steps).codes).toEqual(['228/2', 0]);
    expect(runLocal(nucleus(), steps, { ues: false }).codes).toEqual(['228/1', 0]);
  });

  it('refuses a second call of a user whose first has not returned', () => {
    const steps = [1, 1, 2].map((at) => call(at, { user: 'ANNA' }));
    expect(runLocal(nucleus(), steps).codes).toEqual([0, 153, 0]);
  });

  it('answers the calls of a job that crashes', () => {
    const steps = [call(1, { collectAfter: 50 }), call(7, { users: 6 }), { at: 8, crash: 'NUC12' }];
    expect(runLocal(nucleus('', { serviceTime: 5 }), steps).codes).toEqual(Array(7).fill(148));
  });
});

describe('the ID table', () => {
  const twin = (parameters) => nucleus(parameters, { name: 'TWIN', database: 'OTHER' });

  it.each([
    ['DUPLICATE ID (LOCAL)', [nucleus(), twin()], {}, 'PARM-26'],
    ['ID TABLE FULL', [otherNucleus(13), twin()], { idTableSize: 1 }, 'PARM-26'],
    ['NUMBER ATT', [twin('NAB=0,LU=0')], {}, 'PARM-26'],
    ['NO ID TABLE', [twin()], { idTableSize: 0 }, 'PARM-26'],
    ['NO ID TABLE', [twin('SVC=250')], { svc: 251 }, 'PARM-26'],
    ['NO COMMON MEMORY CQ/AB', [otherNucleus(13), twin()], { commonStorage: 200_000 }, 'PARM-37'],
  ])('stops a nucleus with %s', (cause, jobs, more, error) => {
    const { text, ids, job } = runLocal(jobs, [], more);
    expect(text).toContain(`ADAM98 00012 TARGET INITIALIZATION ERROR: ${cause}`);
    expect(ids.slice(-3)).toEqual(['ADAM98', error, 'SIM003']);
    expect(job('TWIN')).toMatchObject({ state: 'abended', abend: 20 });
  });

  it('takes one communicator, and Net-Work Light beside it without an entry', () => {
    const light = {
      name: 'WCT',
      product: 'WCT',
      ddcard: 'ADARUN PROG=NETWRK',
      ddkarte: 'NODE L\nDRIVER TCPL SERVERID=9',
    };
    const { text, jobs } = runLocal([node('A'), node('B'), light], [], { idTableSize: 1 });
    expect(text).toContain('NETM98 03011 TARGET INITIALIZATION ERROR: DUPL. COMMUNIC./TRANSL.');
    expect(jobs.map(({ abend }) => abend)).toEqual([null, 253, null]);
  });

  it('stops a node that has no queue elements', () => {
    expect(runLocal(node('A', [], { adarun: 'NC=0' })).text).toContain('INITIALIZATION ERROR: NUMBER CQES (NC PARM)');
  });

  it('frees the entry at a normal end, and not at a crash', () => {
    const jobs = [nucleus(), otherNucleus(13, { start: 'manual' })];
    const after = (step) => runLocal(jobs, [step, { at: 2, start: 'NUC13' }], { idTableSize: 1 }).job('NUC13').state;
    expect(after(command(1, 'NUC12', 'ADAEND'))).toBe('active');
    expect(after({ at: 1, crash: 'NUC12' })).toBe('abended');
  });

  it('lets a crashed node start again only with FORCE=YES', () => {
    const steps = [
      { at: 1, crash: 'NETA' },
      { at: 2, start: 'NETA' },
    ];
    expect(runLocal(node('A'), steps).text).toContain('DUPLICATE ID (LOCAL)');
    const forced = runLocal(node('A', [], { adarun: 'FORCE=YES' }), steps);
    expect(forced).toMatchObject({ failed: true, jobs: [{ state: 'active', abend: null }] });
  });

  it('sends the calls to the job that took a running one’s entry with FORCE=YES', () => {
    const { calls, ids } = run([system('A', nucleus(), { ...twin('FORCE=YES'), serviceTime: 2 })], [call(1)]);
    expect(ids).toContain('SIM022');
    expect(calls[0].finished).toBe(3);
  });
});
