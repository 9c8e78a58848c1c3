import { isOn } from '../../deck/index.ts';
import { type Call, type Failure, refusal, type Reply } from '../call.ts';
import { fromSeconds } from '../clock.ts';
import { SIM } from '../messages.ts';
import type { System } from '../system.ts';
import { whyNotServed } from '../why-inactive.ts';
import { admit, CONNECT_TIMEOUT, type Denial, enterConnectQueue, reportDenial } from './admit.ts';
import type { Driver } from './driver.ts';
import { callDatabase } from './forward.ts';
import type { Link } from './link.ts';
import type { NetworkNode } from './node.ts';

const clientKey = ({ from, user }: Call): string => `${from.name} ${user}`;

function findListener(host: System, { spec: { port } }: Call): Driver | undefined {
  return [...host.openDrivers].find((driver) => driver.servesClients && (port === undefined || driver.port === port));
}

function cannotConnect(host: System, { cause, parameter }: Denial, node?: NetworkNode): Failure {
  return { ...refusal(148, 59, `the client could not connect: ${cause}`, parameter), place: host.place(node?.job) };
}

/** Net-Work Light enters a database in the directory when it starts, at each timer scan and on REFRESH. */
function checkDirectory(driver: Driver, call: Call): Failure | undefined {
  const { node } = driver;
  const database = node.offeredDatabase(call.spec.dbid);
  if (!node.isLight || !database || !isOn(driver.settings, 'ADI') || call.spec.port !== undefined) return undefined;
  if (database.startedAt <= Math.max(node.scans.last(), node.refreshedAt)) return undefined;
  const reason = `database ${database.id} enters the directory only at the next timer scan of ${node.name}, or on REFRESH`;
  return node.job.failure(refusal(148, 0, reason, 'NODE.TIMER'));
}

function serve(node: NetworkNode, call: Call, reply: Reply): void {
  const database = node.offeredDatabase(call.spec.dbid);
  call.at = node.job;
  call.result.path.push(node.name);
  if (database) return callDatabase(node, database, call, reply);
  if (node.isLight) return reply(whyNotServed(node, call.spec.dbid));
  const tooLong = node.queue.checkLength(call.size);
  if (tooLong) return reply(node.job.failure(tooLong));
  node.requests.send(call, reply);
}

/** One call and its reply over a client's connection. If the connection ends first, the client sees that at once. */
function exchange(link: Link, call: Call, reply: Reply): void {
  const { node } = link;
  const { clock } = node.world;
  const { latency } = link.connection!;
  let answered = false;
  const finish: Reply = (failure) => {
    if (answered) return;
    answered = true;
    link.onCallLost = undefined;
    call.result.path = [...call.result.path];
    if (!call.user || call.command === 'CL') link.disconnect('the client has finished', 'orderly');
    if (call.spec.collectAfter > 0) clock.after(fromSeconds(call.spec.collectAfter), () => reply(failure));
    else reply(failure);
  };
  const cross = (direction: 'countSent' | 'countReceived', then: () => void): void =>
    link.whenRunning(call, () => {
      link.count(direction, call.size);
      clock.after(latency, () => answered || then());
    });
  link.onCallLost = (cause) => finish(node.job.failure(refusal(148, 62, `the client lost its connection: ${cause}`)));
  call.stage = 'sent';
  cross('countReceived', () => serve(node, call, (failure) => answered || cross('countSent', () => finish(failure))));
}

function accept(link: Link, call: Call, latency: number): void {
  const { driver, node } = link;
  const isQuiet = isOn(driver.settings, 'SUPMSGS');
  const values = { link: link.name, host: call.from.name };
  link.establish({ latency, ended: undefined });
  if (call.user) driver.clients.set(clientKey(call), link);
  if (!isQuiet) node.job.print(SIM.clientConnected, values);
  link.onDown = () => {
    driver.clients.delete(clientKey(call));
    if (!isQuiet && node.active) node.job.print(SIM.clientDisconnected, values);
  };
}

/** A call of a client that reaches a node through its TCPX or TCPL driver, not through a router. */
export function callAsClient(host: System, call: Call, reply: Reply): void {
  const { world } = host;
  const reach = (then: (driver: Driver) => void): void => {
    const driver = findListener(host, call);
    if (host.cutFrom.has(call.from)) {
      return reply(cannotConnect(host, { cause: `the network between ${call.from.name} and ${host.name} is cut` }));
    }
    if (driver) return then(driver);
    const where = call.spec.port === undefined ? host.name : `port ${call.spec.port} of ${host.name}`;
    reply(cannotConnect(host, { cause: `no TCPX or TCPL driver listens on ${where}` }, [...host.nodes][0]));
  };
  const shakeHands = (driver: Driver, latency: number): void => {
    const admitted = admit(driver, call.from);
    if ('cause' in admitted) {
      reportDenial(driver, call.from, admitted);
      return reply(cannotConnect(host, admitted, driver.node));
    }
    const link = admitted();
    accept(link, call, latency);
    exchange(link, call, reply);
  };
  reach((driver) => {
    const unlisted = checkDirectory(driver, call);
    if (unlisted) return reply(unlisted);
    const known = call.user ? driver.clients.get(clientKey(call)) : undefined;
    if (known) return exchange(known, call, reply);
    const latency = world.drawLatency();
    const full = enterConnectQueue(driver, 2 * latency);
    call.stage = 'connecting';
    if (full) world.clock.after(CONNECT_TIMEOUT, () => reply(cannotConnect(host, full, driver.node)));
    else world.clock.after(2 * latency, () => reach((still) => shakeHands(still, latency)));
  });
}
