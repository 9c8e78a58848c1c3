import { Gauge } from '../gauge.ts';
import type { User } from './user.ts';

interface Hold {
  holder: User;
  waiting: Map<User, () => void> | undefined;
}

export const recordName = (file: number, isn: number): string => `ISN ${isn} of file ${file}`;

/** Which user holds which record, and who waits for it. */
export class HoldQueue {
  readonly gauge: Gauge;
  readonly #holds = new Map<string, Hold>();

  constructor(size: number) {
    this.gauge = new Gauge(size);
  }

  holderOf(record: string): User | undefined {
    return this.#holds.get(record)?.holder;
  }

  take(user: User, record: string): void {
    this.#holds.set(record, { holder: user, waiting: undefined });
    user.held.add(record);
    this.gauge.add();
  }

  /** Whether waiting for the record would close a circle of users who wait for each other. */
  wouldDeadlock(user: User, record: string): boolean {
    let holder = this.holderOf(record);
    while (holder && holder !== user) holder = holder.waitingFor ? this.holderOf(holder.waitingFor) : undefined;
    return holder === user;
  }

  wait(user: User, record: string, resume: () => void): void {
    user.waitingFor = record;
    (this.#holds.get(record)!.waiting ??= new Map()).set(user, resume);
  }

  /** Sends a waiting command back to the threads, where it will try again. */
  wake(user: User): void {
    const waiting = user.waitingFor ? this.#holds.get(user.waitingFor)?.waiting : undefined;
    const resume = waiting?.get(user);
    waiting?.delete(user);
    user.waitingFor = undefined;
    resume?.();
  }

  release(user: User, record: string): void {
    if (!user.held.delete(record)) return;
    for (const waiter of [...(this.#holds.get(record)!.waiting?.keys() ?? [])]) this.wake(waiter);
    this.#holds.delete(record);
    this.gauge.remove();
  }
}
