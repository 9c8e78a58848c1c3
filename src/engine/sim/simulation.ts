import type { Catalog } from '../../catalog/catalog.ts';
import { InputError } from '../../catalog/errors.ts';
import { USER_JOB } from './call.ts';
import { fromSeconds, toSeconds } from './clock.ts';
import { LIMITS } from './limits.ts';
import { SIM } from './messages.ts';
import { type Names, namesOf } from './scenario/references.ts';
import type { ActionInput, ScenarioInput } from './scenario/schema.ts';
import { validateAction, validateScenario } from './scenario/validate.ts';
import { snapshotOf } from './snapshot.ts';
import { startJob } from './start-job.ts';
import { perform } from './steps.ts';
import type { JobResult, SimulationResult, Snapshot } from './types.ts';
import { World } from './world.ts';

const END_OF_TIME = fromSeconds(LIMITS.seconds);
/** A step at the very end of the allowed time may still finish. */
const LAST_EVENT = END_OF_TIME + fromSeconds(86_400);

/** A run that can be advanced event by event. The same scenario and the same injected steps give the same run. */
export class Simulation {
  readonly #world: World;
  readonly #names: Names;
  readonly #reportedUnanswered = new Set<number>();
  #events = 0;

  constructor(catalog: Catalog, input: ScenarioInput) {
    const scenario = validateScenario(input);
    const world = new World(catalog, scenario);
    const { clock } = world;
    this.#world = world;
    this.#names = namesOf(scenario);
    for (const job of world.jobs) if (job.spec.start === 'auto') clock.after(0, () => startJob(job));
    for (const { tcpipUpAt } of scenario.systems) {
      if (tcpipUpAt > 0) clock.inBackground(fromSeconds(tcpipUpAt), () => world.changed());
    }
    // Steps of time 0 come after the drivers that the jobs have just asked to open.
    clock.after(0, () => {
      for (const step of scenario.steps) clock.after(fromSeconds(step.at), () => perform(world, step));
    });
    clock.after(fromSeconds(scenario.until), () => {});
  }

  /** Simulated seconds. */
  get time(): number {
    return this.#world.seconds;
  }

  /** When the next event is due, be it only a timer; Infinity if there is none. */
  get nextTime(): number {
    return toSeconds(this.#world.clock.nextTime());
  }

  /** Every step is done and every call answered, or nothing more can happen. */
  get done(): boolean {
    const { clock } = this.#world;
    return clock.work === 0 || clock.nextTime() > LAST_EVENT;
  }

  /** Runs one event. False if the run was done. */
  step(): boolean {
    if (this.done) return false;
    this.#runEvent();
    return true;
  }

  /** Runs all that is due up to and at this time, even past the end of the scenario. Time never goes back. */
  runUntil(seconds: number): void {
    if (!(seconds <= LIMITS.seconds)) throw new InputError(`simulated time ends at ${LIMITS.seconds} seconds`);
    const { clock } = this.#world;
    const time = fromSeconds(seconds);
    while (clock.nextTime() <= time) this.#runEvent();
    clock.now = Math.max(clock.now, time);
  }

  run(): SimulationResult {
    while (this.step());
    this.#reportUnanswered();
    return this.result();
  }

  /** Performs a step now, after all else that is due now. */
  inject(input: ActionInput): void {
    const action = validateAction(input, this.#names);
    if (action.call && this.#world.calls.length + action.call.users * action.call.repeat > LIMITS.calls) {
      throw new InputError(`a run may issue at most ${LIMITS.calls} calls`);
    }
    const { clock } = this.#world;
    while (clock.nextTime() <= clock.now) this.#runEvent();
    perform(this.#world, action);
  }

  /** What has been reported so far. Its lists are the run's own, and grow as it goes on. */
  result(): SimulationResult {
    const { log, calls, trace, failedCalls, failedJobs, seconds } = this.#world;
    const jobs = this.#world.jobs
      .map((job) => job.summary())
      .filter((job): job is JobResult => job.state !== 'waiting');
    return {
      log,
      calls,
      jobs,
      trace,
      failed: failedCalls + failedJobs + this.#reportedUnanswered.size > 0,
      time: seconds,
    };
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#world, this.done);
  }

  #runEvent(): void {
    if (++this.#events > LIMITS.events) {
      throw new InputError(`the run was stopped at ${this.time} s: it needs more than ${LIMITS.events} events`);
    }
    this.#world.clock.runNext();
  }

  #reportUnanswered(): void {
    const world = this.#world;
    for (const { index, from, at, holdUp, result } of world.inFlight) {
      if (this.#reportedUnanswered.has(index)) continue;
      this.#reportedUnanswered.add(index);
      const reason = `no answer comes within the simulated time${holdUp ? `: ${holdUp}` : ''}`;
      const place = at?.place ?? from.place();
      Object.assign(result, { reason, fault: place });
      world.record({ ...place, id: SIM.callUnanswered, reason, call: index });
      world.announce(from, USER_JOB, SIM.callUnanswered, { dbid: result.dbid, cause: reason });
    }
  }
}

export function simulate(catalog: Catalog, scenario: ScenarioInput): SimulationResult {
  return new Simulation(catalog, scenario).run();
}
