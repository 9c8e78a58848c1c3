import type { Usage } from '../types.ts';
import type { Transaction, User } from './user.ts';

const BLOCK_BYTES = 4096;
/** The share of Work part 1 that a transaction may span before it is backed out. */
const PENDING_OVERFLOW = 0.75;

/** Work part 1: a ring of protection blocks, which may not run into the first block of an open transaction. */
export class WorkArea {
  readonly size: number;
  #next = 0;
  #peak = 0;
  /** Oldest first. */
  readonly #writers = new Set<User>();

  constructor(blocks: number) {
    this.size = blocks;
  }

  get oldest(): User | undefined {
    return this.#writers.values().next().value;
  }

  get used(): number {
    return this.spanOf(this.oldest);
  }

  spanOf(user: User | undefined): number {
    return this.#next - (user?.transaction?.firstBlock ?? this.#next);
  }

  write(user: User, transaction: Transaction, bytes: number): void {
    transaction.firstBlock ??= this.#next;
    this.#writers.add(user);
    this.#next += Math.max(1, Math.ceil(bytes / BLOCK_BYTES));
    this.#peak = Math.max(this.#peak, this.used);
  }

  free(user: User): void {
    this.#writers.delete(user);
  }

  /** The users whose transactions threaten an overflow. */
  endangering(): User[] {
    const users: User[] = [];
    for (const user of this.#writers) {
      if (this.spanOf(user) <= this.size * PENDING_OVERFLOW) break;
      users.push(user);
    }
    return users;
  }

  usage(): Usage {
    return { used: this.used, peak: this.#peak, size: this.size };
  }
}
