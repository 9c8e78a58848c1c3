import { isOn, numberOf, type Settings } from '../../deck/index.ts';
import { SECOND, type Timer, toSeconds } from '../clock.ts';
import { duration } from '../format.ts';
import { SIM } from '../messages.ts';
import type { NetworkNode } from './node.ts';

/** The counters of a driver or link. */
export class Traffic {
  sent = 0;
  sentBytes = 0;
  received = 0;
  receivedBytes = 0;
  #since: number;
  #timer: Timer | undefined;
  readonly #node: NetworkNode;
  readonly #subject: string;

  constructor(node: NetworkNode, subject: string) {
    this.#node = node;
    this.#subject = subject;
    this.#since = node.world.clock.now;
  }

  countSent(bytes: number): void {
    this.sent++;
    this.sentBytes += bytes;
  }

  countReceived(bytes: number): void {
    this.received++;
    this.receivedBytes += bytes;
  }

  print(): void {
    this.#node.job.print(SIM.statistics, {
      subject: this.#subject,
      period: duration(toSeconds(this.#node.world.clock.now - this.#since)),
      writes: this.sent,
      'written-bytes': this.sentBytes,
      reads: this.received,
      'read-bytes': this.receivedBytes,
    });
  }

  reset(): void {
    this.sent = this.sentBytes = this.received = this.receivedBytes = 0;
    this.#since = this.#node.world.clock.now;
  }

  /** Prints (PSTATS) and resets (RSTATS) every STATINT seconds. */
  watch(settings: Settings): void {
    const { world, scans } = this.#node;
    const [prints, resets, seconds] = [
      isOn(settings, 'PSTATS'),
      isOn(settings, 'RSTATS'),
      numberOf(settings, 'STATINT'),
    ];
    this.stop();
    if (!seconds || (!prints && !resets)) return;
    this.#timer = world.clock.inBackground(
      scans.atOrAfter(world.clock.now + seconds * SECOND) - world.clock.now,
      () => {
        if (prints) this.print();
        if (resets) this.reset();
        this.watch(settings);
      },
    );
  }

  stop(): void {
    this.#node.world.clock.cancel(this.#timer);
  }
}
