import type { Call, Failure, Reply } from '../call.ts';
import { fromSeconds } from '../clock.ts';
import { Gauge } from '../gauge.ts';
import { type Member, Roster } from '../roster.ts';
import { required } from '../settings.ts';
import { execute } from './execute.ts';
import type { Nucleus } from './nucleus.ts';

export interface Command extends Member {
  call: Call;
  reply: Reply;
}

/** Serves the command queue in order of arrival, NT commands at a time. */
export class Threads {
  readonly gauge: Gauge;
  /** Queued, in a thread or waiting for a record. */
  readonly commands = new Roster<Command>();
  served = 0;
  #queue: (Command | undefined)[] = [];
  #first = 0;
  readonly #nucleus: Nucleus;
  readonly #serviceTime: number;

  constructor(nucleus: Nucleus) {
    this.#nucleus = nucleus;
    this.#serviceTime = fromSeconds(nucleus.job.spec.serviceTime);
    this.gauge = new Gauge(required(nucleus.settings, 'NT'));
  }

  add(command: Command): void {
    command.call.stage = 'queued';
    command.call.holdUp = undefined;
    this.commands.add(command);
    this.#queue.push(command);
    this.#dispatch();
  }

  failAll(failure: Failure): void {
    const commands = [...this.commands];
    this.commands.clear();
    for (const { reply } of commands) reply(failure);
  }

  #dispatch(): void {
    const { job, active } = this.#nucleus;
    while (active && this.gauge.fits() && this.#first < this.#queue.length) {
      const command = this.#queue[this.#first]!;
      this.#queue[this.#first++] = undefined;
      command.call.stage = 'served';
      this.gauge.add();
      job.world.clock.after(this.#serviceTime, () => this.#finish(command));
    }
    if (this.#first > 1024 && this.#first * 2 > this.#queue.length) {
      this.#queue = this.#queue.slice(this.#first);
      this.#first = 0;
    }
  }

  #finish(command: Command): void {
    const nucleus = this.#nucleus;
    if (!nucleus.active) return;
    const outcome = execute(nucleus, command.call);
    // The command itself may have brought the nucleus down.
    if (!nucleus.active) return;
    this.gauge.remove();
    if (outcome && 'record' in outcome) {
      const { holds } = nucleus.sessions;
      command.call.stage = 'blocked';
      command.call.holdUp = `it waits for ${outcome.record}, which ${holds.holderOf(outcome.record)?.name} holds`;
      holds.wait(outcome.user, outcome.record, () => this.commands.has(command) && this.add(command));
    } else {
      this.served++;
      this.commands.delete(command);
      command.reply(outcome && nucleus.job.failure(outcome));
    }
    this.#dispatch();
    nucleus.endIfQuiet();
  }
}
