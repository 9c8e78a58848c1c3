import { type DriverDefinition, isOn, numberOf, type Settings, textOf } from '../../deck/index.ts';
import { SIM } from '../messages.ts';
import { isGiven } from '../settings.ts';
import { connect } from './connect.ts';
import { Link } from './link.ts';
import type { NetworkNode } from './node.ts';
import { Retry } from './retry.ts';
import { Traffic } from './traffic.ts';

const CLIENT_DRIVERS = ['TCPX', 'TCPL'];

/** A line driver: it listens for partners, and owns the links of its access method. */
export class Driver {
  readonly node: NetworkNode;
  readonly type: string;
  readonly settings: Settings;
  readonly traffic: Traffic;
  readonly servesClients: boolean;
  /** The settings of its MODEL link. */
  model: Settings | undefined;
  name: string;
  open = false;
  /** Why it is not open. */
  trouble: string | undefined = 'it has not been started, START=N';
  /** Connect queue entries in use. */
  connecting = 0;
  /** The connections of named clients, which outlast a call. */
  readonly clients = new Map<string, Link>();
  readonly #retry: Retry;

  constructor(node: NetworkNode, { type, name, settings }: DriverDefinition) {
    this.node = node;
    this.type = type;
    this.name = name;
    this.settings = { ...settings };
    this.servesClients = CLIENT_DRIVERS.includes(type);
    this.traffic = new Traffic(node, `driver ${name}`);
    this.#retry = new Retry(node, () => this.start());
  }

  get usesTcpip(): boolean {
    return this.type.startsWith('TCP');
  }

  get port(): number | undefined {
    return this.usesTcpip ? numberOf(this.settings, 'SERVERID') : undefined;
  }

  get links(): Link[] {
    return [...this.node.links].filter((link) => link.driver === this);
  }

  /** The catalog id of one of its parameters. Where its own type has none, that of TCPX stands in. */
  parameterId(keyword: string): string {
    const own = `${this.type}.${keyword}`;
    return this.node.world.catalog.has(own) ? own : `TCPX.${keyword}`;
  }

  start(): void {
    if (this.open) return;
    const { job, system, world } = this.node;
    const obstacle = this.#obstacle();
    if (obstacle) {
      const reason = `driver ${this.name} could not open: ${obstacle}`;
      if (obstacle !== this.trouble) job.report(SIM.driverFailed, reason, { driver: this.name, cause: obstacle });
      this.trouble = obstacle;
      return this.#retry.failed(this.settings, world.version);
    }
    this.#retry.cancel();
    this.open = true;
    this.trouble = undefined;
    system.openDrivers.add(this);
    this.traffic.watch(this.settings);
    job.print(SIM.driverOpened, { driver: this.name, port: this.port });
    world.changed();
    for (const link of this.links) {
      link.closed = false;
      if (isOn(link.settings, 'ACQUIRE')) connect(link);
    }
    if (this.type === 'XCFD') this.#joinGroup();
  }

  close(cause: string, how: 'orderly' | 'crash'): void {
    this.#retry.cancel();
    this.trouble = cause;
    for (const link of this.links) link.disconnect(cause, how);
    if (!this.open) return;
    this.open = false;
    this.node.system.openDrivers.delete(this);
    this.traffic.stop();
    if (how === 'orderly') this.node.job.print(SIM.driverClosed, { driver: this.name });
    this.node.world.changed();
  }

  #obstacle(): string | undefined {
    const { system } = this.node;
    if (!this.usesTcpip) return undefined;
    if (!system.hasTcpip) return `TCP/IP is not up on ${system.name}`;
    // No source gives the default port of TCPI, so that one is not held against a driver of another type.
    const isCertain = (driver: Driver): boolean => driver.type !== 'TCPI' || isGiven(driver.settings, 'SERVERID');
    const rival = [...system.openDrivers].find(
      (other) => other.port === this.port && (other.type === this.type || (isCertain(other) && isCertain(this))),
    );
    return (
      rival && `port ${this.port} is in use by driver ${rival.name} of ${rival.node.job.name}, SERVERID=${this.port}`
    );
  }

  /** Members of an XCF group find each other without LINK statements. */
  #joinGroup(): void {
    const group = textOf(this.settings, 'GROUP');
    for (const system of this.node.world.systems) {
      const isMember = [...system.openDrivers].some(
        (other) => other !== this && other.type === this.type && textOf(other.settings, 'GROUP') === group,
      );
      if (isMember) connect(this.links.find((link) => link.partner === system) ?? Link.onDemand(this, system));
    }
  }
}
