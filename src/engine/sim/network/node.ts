import { isOn, type LinkDefinition, type Settings } from '../../deck/index.ts';
import { type Call, type Failure, hexUserId, refusal, type Reply, USER_JOB } from '../call.ts';
import { SECOND } from '../clock.ts';
import { Gauge } from '../gauge.ts';
import { ABEND, type Job, type Program } from '../job.ts';
import { SIM } from '../messages.ts';
import { CommandQueue } from '../router/command-queue.ts';
import type { Target } from '../router/target.ts';
import { isGiven, required } from '../settings.ts';
import type { System } from '../system.ts';
import { padded } from '../texts.ts';
import type { Usage } from '../types.ts';
import type { World } from '../world.ts';
import { runNodeCommand } from './commands/general.ts';
import { Driver } from './driver.ts';
import { Link } from './link.ts';
import { Requests } from './requests.ts';
import { Scans } from './scans.ts';
import { Topology } from './topology.ts';

/** The buffer pool grows by subpools of this size. */
const SUBPOOL_BYTES = 256 * 1024;

/** One session of an Entire Net-Work node, or of Net-Work Light. */
export class NetworkNode implements Target, Program {
  readonly isCommunicator = true;
  readonly isLocal = false;
  readonly stopCommand = 'NETEND';
  readonly job: Job;
  readonly system: System;
  readonly world: World;
  readonly name: string;
  readonly id: number;
  readonly order: number;
  readonly startedAt: number;
  readonly isLight: boolean;
  /** The NODE parameters, as SET has left them. */
  readonly settings: Settings;
  readonly queue: CommandQueue;
  /** Short-term buffers: the calls that it has sent, or passed to a database, until they are answered. */
  readonly buffers: Gauge;
  readonly scans: Scans;
  readonly topology = new Topology(this);
  readonly requests = new Requests(this);
  readonly drivers: Driver[];
  readonly links = new Set<Link>();
  active = true;
  localRequests = 0;
  /** When Net-Work Light last registered its databases, other than at a timer scan. */
  refreshedAt: number;
  #dynamicLinks = 0;

  constructor(job: Job) {
    const { node, drivers, links } = job.checked.network!;
    this.job = job;
    this.system = job.system;
    this.world = job.world;
    this.name = node!.name;
    this.id = required(job.checked.adarun, 'TARGETID');
    this.order = job.order;
    this.startedAt = this.refreshedAt = job.world.clock.now;
    this.isLight = job.spec.product === 'WCT';
    this.settings = job.nodeSettings;
    this.queue = new CommandQueue(job.checked.adarun, 'node');
    this.buffers = new Gauge(job.spec.region ?? Infinity);
    this.scans = new Scans(job.world.clock, this.settings);
    this.drivers = drivers.map((definition) => new Driver(this, definition));
    for (const definition of links) this.define(definition);
  }

  /** Adds a link; a model link only becomes its driver's template. */
  define({ name, driver: driverName, model, settings }: LinkDefinition): Link | undefined {
    const driver = this.drivers.find((one) => one.name === driverName)!;
    if (!model) return new Link(driver, name, settings);
    driver.model ??= settings;
    return undefined;
  }

  nextLinkName(): string {
    return `DYN${padded(++this.#dynamicLinks, 5)}`;
  }

  offeredDatabase(dbid: number): Target | undefined {
    const database = this.system.idTable.database(dbid);
    return database?.isLocal ? undefined : database;
  }

  takeBuffer({ size }: Call): Failure | undefined {
    const { buffers } = this;
    if (buffers.fits(size)) return void buffers.add(size);
    const reason = `${buffers.used} of the ${buffers.size} bytes that the region leaves for buffers in use, and ${size} more needed`;
    return this.job.failure(refusal(220, 0, reason));
  }

  accept(call: Call, reply: Reply): void {
    this.localRequests++;
    call.result.path.push(this.name);
    this.requests.send(call, reply);
  }

  /** CQTIMER and ADARUN CT do the same job. CT counts only where a card gives it, and CQTIMER gives no less. */
  collectLimit(): ReturnType<Target['collectLimit']> {
    const { adarun } = this.job.checked;
    const [timer, ct] = [required(this.settings, 'CQTIMER'), required(adarun, 'CT')];
    const byCt = isGiven(adarun, 'CT') && (ct < timer || !isGiven(this.settings, 'CQTIMER'));
    const time = this.scans.atOrAfter(this.world.clock.now + (byCt ? ct : timer) * SECOND);
    return byCt
      ? { time, parameter: 'ADARUN.CT', setting: `CT=${ct}` }
      : { time, parameter: 'NODE.CQTIMER', setting: `CQTIMER=${timer}` };
  }

  userGone(call: Call): void {
    const { parameter, setting } = this.collectLimit();
    const values = {
      node: this.job.dbid,
      target: padded(call.spec.dbid, 5),
      job: USER_JOB,
      user: hexUserId(call.user ?? USER_JOB),
    };
    this.job.report('ADAM93', `a user did not collect its result in time, ${setting}`, values, parameter, {
      like: '{node}',
    });
  }

  endInConflict(): void {
    this.job.abend(ABEND.netWork, 'the target id of the node is not unique', true);
  }

  command(text: string): void {
    runNodeCommand(this, text);
  }

  stop(orderly: boolean, cause: string): void {
    this.active = false;
    this.system.nodes.delete(this);
    for (const driver of this.drivers) driver.close(cause, orderly ? 'orderly' : 'crash');
    if (!this.isLight) this.system.idTable.leave(this, orderly);
    this.requests.failAll(this.job.failure(refusal(148, 0, `${this.name} stopped while it had the call: ${cause}`)));
  }

  usage(): Record<string, Usage> {
    const { used, peak, size } = this.buffers;
    const pool = Math.min(size, Math.max(1, Math.ceil(peak / SUBPOOL_BYTES)) * SUBPOOL_BYTES);
    return { ...this.queue.usage(), shortTermBuffers: { used, peak, size: pool } };
  }
}

export function startNode(job: Job): void {
  const node = new NetworkNode(job);
  const { system, world } = job;
  const refused = node.isLight ? undefined : system.idTable.enter(node);
  if (refused) {
    job.report('ADAM98', refused.reason, { cause: refused.cause }, refused.parameter);
    return job.abend(ABEND.netWork, 'the node could not start');
  }
  job.program = node;
  system.nodes.add(node);
  if (node.isLight) job.print('NET0400');
  else system.idTable.communicator = node;
  job.print(SIM.nodeActive, { node: node.name, target: node.isLight ? undefined : node.id });
  node.topology.targetsChanged();
  if (!isOn(node.settings, 'START')) return job.print(SIM.driversHeld);
  // The other jobs of this instant start first.
  world.clock.after(0, () => node.drivers.forEach((driver) => node.active && driver.start()));
}
