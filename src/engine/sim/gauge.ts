import type { Usage } from './types.ts';

/** A queue or pool of fixed size, with its high-water mark. */
export class Gauge {
  used = 0;
  peak = 0;
  readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  fits(amount = 1): boolean {
    return this.used + amount <= this.size;
  }

  add(amount = 1): void {
    this.used += amount;
    if (this.used > this.peak) this.peak = this.used;
  }

  remove(amount = 1): void {
    this.used -= amount;
  }

  usage(): Usage {
    return { used: this.used, peak: this.peak, size: this.size };
  }
}
