import { isOn } from '../deck/index.ts';
import { type Failure, refusal } from './call.ts';
import type { Job } from './job.ts';
import type { Link } from './network/link.ts';
import type { NetworkNode } from './network/node.ts';
import type { System } from './system.ts';
import type { World } from './world.ts';

/** Reasons for response 148. They look at the whole scenario, which no real node could; the response does not. */

function describeState(job: Job): string {
  return `${job.name} ${{ waiting: 'has not been started', ended: 'has ended', abended: 'has failed', active: 'runs' }[job.state]}`;
}

/** The job that best stands for a database: a running one, or else the one that ran last. */
function nucleusOf(world: World, dbid: number, on?: System): Job | undefined {
  const rank = ({ state, checked, order }: Job): number =>
    state === 'active' ? Number.MAX_SAFE_INTEGER - Number(isOn(checked.adarun, 'LOCAL')) : order;
  return world
    .nucleiOf(dbid)
    .filter(({ system }) => !on || system === on)
    .sort((a, b) => rank(b) - rank(a))[0];
}

function whyDown(world: World, job: Job | undefined, dbid: number, asker: System): Failure | undefined {
  if (!job) {
    const reason = `no job ${world.systems.length > 1 ? 'on any system ' : ''}runs database ${dbid}`;
    return { ...refusal(148, 0, reason), place: asker.place(asker.idTable.communicator?.job) };
  }
  const fail = (why: string, parameter?: string): Failure =>
    job.failure(refusal(148, 0, `database ${dbid} ${why}`, parameter));
  if (job.state !== 'active') return fail(`is not active: ${describeState(job)}`);
  if (job.checked.adarun.MODE?.value === 'SINGLE')
    return fail('takes no calls from other jobs, MODE=SINGLE', 'ADARUN.MODE');
  if (!job.system.idTable.database(dbid)) return fail('has lost its ID table entry to another job');
  if (isOn(job.checked.adarun, 'LOCAL')) {
    const given = job.checked.adarun.LOCAL?.origin === 'default' ? ' (the default)' : '';
    return fail(`on ${job.system.name} is hidden from the network, LOCAL=YES${given}`, 'ADARUN.LOCAL');
  }
  return undefined;
}

function noCommunicator(system: System, dbid: number, holder: System): Failure {
  const job = system.jobs.findLast(({ checked, spec }) => checked.kind === 'network' && spec.product === 'WCP');
  const reason = `database ${dbid} runs on ${holder.name}, and ${system.name} has no Net-Work node`;
  return { ...refusal(148, 0, job ? `${reason}: ${describeState(job)}` : reason), place: system.place(job) };
}

/** For a system that has neither the database nor a communicator. */
export function whyNotHere(system: System, dbid: number): Failure {
  const job = nucleusOf(system.world, dbid, system) ?? nucleusOf(system.world, dbid);
  return whyDown(system.world, job, dbid, system) ?? noCommunicator(system, dbid, job!.system);
}

/** For a node that serves only the databases of its own router. */
export function whyNotServed(node: NetworkNode, dbid: number): Failure {
  const job = nucleusOf(node.world, dbid, node.system);
  const reason = `database ${dbid} does not run on ${node.system.name}, and Net-Work Light reaches no other node`;
  return (job && whyDown(node.world, job, dbid, node.system)) ?? node.job.failure(refusal(148, 0, reason));
}

/** A link of a client driver counts only if it tries to call out. */
const linksToNodes = ({ links }: NetworkNode): Link[] =>
  [...links].filter(({ driver, settings }) => !driver.servesClients || isOn(settings, 'ACQUIRE'));

/** The first thing that keeps one of these nodes from its partners. */
function obstacleAmong(nodes: NetworkNode[]): { node: NetworkNode; why: string } | undefined {
  const tests: ((node: NetworkNode) => string | undefined)[] = [
    (node) => {
      const driver = node.drivers.find(({ open, servesClients }) => !open && !servesClients);
      return driver && `driver ${driver.name} of ${node.name} is not open (${driver.trouble})`;
    },
    (node) => {
      const link = linksToNodes(node).find(({ state, trouble }) => state !== 'connected' && trouble);
      return link && `link ${link.name} of ${node.name} is down (${link.trouble})`;
    },
    (node) => {
      const link = linksToNodes(node).find(({ anonymous }) => anonymous);
      return link && `${node.name} passes on no targets of its undefined partner ${link.peer?.node.name}, NID0=Y`;
    },
    (node) => {
      const link = linksToNodes(node).find(({ state, suspended }) => state !== 'connected' || suspended);
      if (!link) return undefined;
      const state = link.state === 'disconnected' ? 'was never connected, ACQUIRE=N' : 'is still connecting';
      return `link ${link.name} of ${node.name} ${link.suspended ? 'is suspended' : state}`;
    },
  ];
  for (const test of tests) {
    for (const node of nodes) {
      const why = test(node);
      if (why) return { node, why };
    }
  }
  return undefined;
}

/** For a node that knows no way to the database. */
export function whyUnreachable(node: NetworkNode, dbid: number): Failure {
  const job = nucleusOf(node.world, dbid);
  const down = whyDown(node.world, job, dbid, node.system);
  if (down) return down;
  const subcode = node.topology.hasHeardOf(dbid) ? 62 : 0;
  const holder = job!.system.idTable.communicator;
  if (!holder) return { ...noCommunicator(job!.system, dbid, job!.system), subcode };
  const around = (one: NetworkNode): NetworkNode[] => [...one.topology.routes().keys()].filter(({ active }) => active);
  const obstacle = obstacleAmong([node, holder, ...around(node), ...around(holder)]);
  const reason = `${node.name} knows no path to database ${dbid} on ${holder.name}`;
  return (obstacle?.node ?? node).job.failure(refusal(148, subcode, obstacle ? `${reason}: ${obstacle.why}` : reason));
}
