import { describe, expect, it } from 'vitest';
import { call, command, link, node, nucleus, run, system } from './build.ts';

const pc = { name: 'PC' };
const client = (at, more) => call(at, { from: 'PC', via: 'SYSA', ...more });
const server = (parameters = '', ...statements) =>
  node('A', [`DRIVER TCPX API=OES,SERVERID=2000${parameters}`, ...statements]);
const codes = (job, steps, database = nucleus()) => run([pc, system('A', job, database)], steps).codes;

describe('clients of TCPX', () => {
  it('reach databases of the node and beyond it', () => {
    expect(run([pc, system('A', server('', link('B'))), system('B', node('B'), nucleus())], [client(1)])).toMatchObject(
      { codes: [0], paths: ['AB'] },
    );
  });

  it('need the right port', () => {
    expect(codes(server(), [client(1, { port: 2000 }), client(2, { port: 2001 })])).toEqual([0, '148/59']);
  });

  it('need a LINK statement with ACCEPTUI=N, until ALTER allows all', () => {
    const steps = [client(1), command(2, 'NETA', 'TCPX # ALTER ACCEPTUI=Y'), client(3)];
    expect(codes(server(',ACCEPTUI=N'), steps)).toEqual(['148/59', 0]);
    expect(codes(server(',ACCEPTUI=N', 'LINK PC TCPX ADJHOST=PC'), [client(1), client(2)])).toEqual([0, 0]);
  });

  it('have one connection for each host with MULTSESS=N, kept until CL', () => {
    const steps = [
      ['A', 'OP'],
      ['A', 'L1'],
      ['B', 'OP'],
      ['A', 'CL'],
      ['B', 'OP'],
    ].map(([user, code], at) => client(at + 1, { user, command: code }));
    expect(codes(server(',MULTSESS=N'), steps)).toEqual([0, 0, '148/59', 0, 0]);
  });

  it('time out beyond CONNQUE', () => {
    expect(codes(server(',CONNQUE=2'), [client(1, { users: 3 })])).toEqual([0, 0, '148/59']);
  });

  it('see at once that their connection is gone', () => {
    const slow = nucleus('', { serviceTime: 5 });
    expect(codes(server(), [client(1), { at: 2, cut: ['PC', 'SYSA'] }, client(3)], slow)).toEqual(['148/62', '148/59']);
    expect(codes(server(), [client(1), { at: 2, crash: 'NETA' }], slow)).toEqual(['148/62']);
  });
});

describe('Net-Work Light', () => {
  const light = (driver = '', settings = '') => ({
    name: 'WCT',
    product: 'WCT',
    ddcard: 'ADARUN PROG=NETWRK',
    ddkarte: `NODE LIGHT ${settings}\nDRIVER TCPL ${driver}`,
  });

  it('serves clients, and prints their connections unless SUPMSGS=Y', () => {
    const [loud, quiet] = ['', 'SUPMSGS=Y'].map((driver) =>
      run([pc, system('A', light(driver), nucleus())], [client(1)]),
    );
    expect(loud.ids).toEqual(expect.arrayContaining(['NET0400', 'SIM045', 'SIM046']));
    expect([quiet.codes, quiet.ids.includes('SIM045')]).toEqual([[0], false]);
  });

  it('is no communicator, and reaches no other node', () => {
    const systems = [
      pc,
      system('A', light('SERVERID=2000'), node('A', [link('B')])),
      system('B', node('B'), nucleus()),
    ];
    expect(run(systems, [client(1), call(2)]).codes).toEqual([148, 0]);
  });

  it('registers a new database at the next timer scan, or on REFRESH', () => {
    const [late, start] = [nucleus('', { start: 'manual' }), { at: 5, start: 'NUC12' }];
    expect(codes(light(), [start, client(10), client(31)], late)).toEqual([148, 0]);
    expect(codes(light(), [start, command(6, 'WCT', 'REFRESH'), client(10)], late)).toEqual([0]);
  });

  it('does not start with a keyword that it lacks', () => {
    const { text, jobs } = run([system('A', light('', 'ULINK=Y'))]);
    expect(text).toContain('Keyword: ULINK not applicable with WCT');
    expect(jobs[0].abend).toBe(253);
  });

  const barred = [
    'DEFINE X',
    'DISABLE X',
    'D NODES',
    'DISPLAY PATHS',
    'D CSCI',
    'D CQ',
    'D CQE',
    'DISCONNECT X',
    'ENABLE X',
    'PROBE X',
    'RESUME X',
    'SUSPEND X',
  ];
  it.each([...barred, 'D STATS', 'D L', 'D T', 'TCPL # STATS', 'SET REPLYTIM=5'])('knows whether it has %s', (text) => {
    const { trace } = run([system('A', light())], [command(1, 'WCT', text)]);
    expect(trace.map(({ id }) => id)).toEqual(barred.includes(text) ? ['NET0404'] : []);
  });
});
