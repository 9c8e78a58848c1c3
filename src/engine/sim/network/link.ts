import { numberOf, type Settings } from '../../deck/index.ts';
import type { Call } from '../call.ts';
import type { Timer } from '../clock.ts';
import { SIM } from '../messages.ts';
import { isGiven } from '../settings.ts';
import type { System } from '../system.ts';
import type { LinkSnapshot } from '../types.ts';
import { connect } from './connect.ts';
import type { Driver } from './driver.ts';
import type { NetworkNode } from './node.ts';
import { findPartner } from './partner.ts';
import { Retry } from './retry.ts';
import { Traffic } from './traffic.ts';

export interface Message {
  bytes: number;
  call: Call | undefined;
  /** Runs at the other end, with that end's link. */
  arrive(on: Link): void;
}

/** `orderly`: this end was told to. `crash`: this end is gone. `lost`: the network failed. */
export type Ending = 'orderly' | 'crash' | 'lost';

/** What the two ends of a connected link share. A client's connection has only one end. */
export interface Connection {
  latency: number;
  /** Why it ended. */
  ended: string | undefined;
}

/** One node's end of a link. */
export class Link {
  readonly node: NetworkNode;
  readonly driver: Driver;
  readonly name: string;
  readonly settings: Settings;
  readonly dynamic: boolean;
  readonly traffic: Traffic;
  readonly retry: Retry;
  state: LinkSnapshot['state'] = 'disconnected';
  peer: Link | undefined;
  connection: Connection | undefined;
  /** The next step of a connect that is under way. */
  attempt: Timer | undefined;
  disabled = false;
  closed = false;
  suspended = false;
  /** NID0=Y gave the partner node id 0: what it broadcasts is ignored. */
  anonymous = false;
  /** Why it is down. */
  trouble: string | undefined;
  /** Told when a client's connection ends: its owner, and the call that is using it. */
  onDown: (() => void) | undefined;
  onCallLost: ((cause: string) => void) | undefined;
  #partner: System | undefined;
  #held: (() => void)[] = [];

  constructor(driver: Driver, name: string, settings: Settings, dynamicPartner?: System) {
    this.node = driver.node;
    this.driver = driver;
    this.name = name;
    this.settings = { ...settings };
    this.dynamic = dynamicPartner !== undefined;
    this.#partner = dynamicPartner;
    this.traffic = new Traffic(this.node, `link ${name}`);
    this.retry = new Retry(this.node, () => connect(this));
    this.node.links.add(this);
  }

  /** A link for a partner that has no LINK statement, with the values of the driver's model link. */
  static onDemand(driver: Driver, partner: System): Link {
    return new Link(driver, driver.node.nextLinkName(), driver.model ?? {}, partner);
  }

  get partner(): System | undefined {
    return (this.#partner ??= findPartner(this));
  }

  get weight(): number {
    return numberOf(this.settings, 'WEIGHT') ?? Number(this.node.world.catalog.get('LINK.WEIGHT')?.parameter?.default);
  }

  /** The settings that hold a keyword: the link's own, or else its driver's. */
  settingsFor(keyword: string): Settings {
    return isGiven(this.settings, keyword) ? this.settings : this.driver.settings;
  }

  alter(settings: Settings): void {
    Object.assign(this.settings, settings);
    if (this.state !== 'connected') this.#partner = undefined;
    else this.watchTraffic();
    this.node.topology.linksChanged();
  }

  watchTraffic(): void {
    this.traffic.watch({ ...this.settings, STATINT: this.settingsFor('STATINT').STATINT ?? this.settings.STATINT! });
  }

  establish(connection: Connection, peer?: Link): void {
    this.node.world.clock.cancel(this.attempt);
    this.retry.cancel();
    Object.assign(this, { state: 'connected', connection, peer, trouble: undefined });
    this.watchTraffic();
  }

  /** Runs `action` now, or once the link is resumed. */
  whenRunning(call: Call | undefined, action: () => void): void {
    if (!this.suspended) return action();
    if (call) call.holdUp = `it is held on the suspended link ${this.name} of ${this.node.name}`;
    this.#held.push(action);
  }

  resume(): void {
    this.suspended = false;
    for (const action of this.#held.splice(0)) action();
  }

  count(direction: 'countSent' | 'countReceived', bytes: number): void {
    this.traffic[direction](bytes);
    this.driver.traffic[direction](bytes);
  }

  /** A message that is on its way when the connection ends is lost. */
  send(message: Message): void {
    if (this.suspended) return this.whenRunning(message.call, () => this.send(message));
    const { peer, connection } = this;
    const { bytes, call } = message;
    if (!peer || !connection) return this.#lose(call, this.trouble);
    if (call) call.holdUp = undefined;
    this.count('countSent', bytes);
    this.node.world.clock.after(connection.latency, () => {
      if (connection.ended) return this.#lose(call, connection.ended);
      peer.count('countReceived', bytes);
      message.arrive(peer);
    });
  }

  #lose(call: Call | undefined, cause: string | undefined): void {
    if (!call) return;
    call.stage = 'stranded';
    call.holdUp = `it was lost on link ${this.name} of ${this.node.name} (${cause})`;
  }

  disconnect(cause: string, how: Ending): void {
    const { peer, connection } = this;
    if (how !== 'lost') this.retry.cancel();
    if (!connection) {
      if (how !== 'lost') this.giveUp(this.state === 'connecting' ? cause : this.trouble);
      return;
    }
    connection.ended = cause;
    this.#goDown(cause, how === 'crash' ? undefined : how, how === 'lost');
    if (peer) peer.#goDown(cause, how === 'orderly' ? how : 'lost', true);
    this.node.world.changed();
  }

  /** Ends a connect that is under way. */
  giveUp(cause: string | undefined): void {
    this.node.world.clock.cancel(this.attempt);
    Object.assign(this, { state: 'disconnected', peer: undefined, connection: undefined, trouble: cause });
    if (this.dynamic) this.node.links.delete(this);
  }

  #goDown(cause: string, report: 'orderly' | 'lost' | undefined, retry: boolean): void {
    const { job, topology } = this.node;
    const values = { link: this.name, node: this.peer?.node.name, cause };
    const wasToNode = this.peer !== undefined;
    this.giveUp(cause);
    this.anonymous = false;
    this.traffic.stop();
    this.resume();
    this.onDown?.();
    this.onCallLost?.(cause);
    if (!wasToNode) return;
    if (report === 'orderly') job.print(SIM.linkDisconnected, values);
    if (report === 'lost') job.report(SIM.linkLost, `link ${this.name} to ${values.node} was lost: ${cause}`, values);
    topology.linksChanged();
    if (retry && !this.dynamic) this.retry.failed(this.settingsFor('RESTART'));
  }
}
