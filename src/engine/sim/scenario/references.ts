import { LIMITS } from '../limits.ts';
import { splitCommand } from '../operator.ts';
import type { Fault, Path } from './error.ts';
import type { Action, Scenario } from './schema.ts';

/** Names are compared as a mainframe does, without regard to case. */
export interface Names {
  systems: Set<string>;
  jobs: Set<string>;
}

export function namesOf({ systems }: Scenario): Names {
  return {
    systems: new Set(systems.map(({ name }) => name.toUpperCase())),
    jobs: new Set(systems.flatMap(({ jobs }) => jobs.map(({ name }) => name.toUpperCase()))),
  };
}

function* undefinedName(known: Set<string>, noun: string, name: string | undefined, path: Path): Generator<Fault> {
  if (name === undefined || known.has(name.toUpperCase())) return;
  const some = [...known].slice(0, 8).join(', ') + (known.size > 8 ? ', ...' : '');
  yield { path, reason: `there is no ${noun} named ${name}${known.size ? ` (there are: ${some})` : ''}` };
}

export function* actionFaults(names: Names, action: Action, path: Path): Generator<Fault> {
  const { call, command } = action;
  for (const key of ['from', 'via'] as const) {
    yield* undefinedName(names.systems, 'system', call?.[key], [...path, 'call', key]);
  }
  if (call?.port !== undefined && call.via === undefined) {
    yield { path: [...path, 'call', 'port'], reason: 'port needs via, the system that the client connects to' };
  }
  for (const verb of ['cut', 'repair'] as const) {
    const pair = action[verb];
    if (!pair) continue;
    for (const end of [0, 1]) yield* undefinedName(names.systems, 'system', pair[end], [...path, verb, end]);
    if (pair[0].toUpperCase() === pair[1].toUpperCase()) {
      yield { path: [...path, verb], reason: `${verb} needs two different systems` };
    }
  }
  for (const verb of ['crash', 'start'] as const)
    yield* undefinedName(names.jobs, 'job', action[verb], [...path, verb]);
  if (!command) return;
  const addressed = splitCommand(command.text).job;
  yield* undefinedName(names.jobs, 'job', command.job, [...path, 'command', 'job']);
  yield* undefinedName(names.jobs, 'job', addressed, [...path, 'command', 'text']);
  if (!command.job && !addressed) {
    yield {
      path: [...path, 'command'],
      reason: 'command needs a job, or a text that starts with F or P and a job name',
    };
  }
}

function* repeatedNames(noun: string, named: [string, Path][]): Generator<Fault> {
  const seen = new Set<string>();
  for (const [name, path] of named) {
    if (seen.has(name.toUpperCase())) yield { path: [...path, 'name'], reason: `two ${noun} are named ${name}` };
    seen.add(name.toUpperCase());
  }
}

/** What the schema cannot see: names that clash or lead nowhere, and totals past a limit. */
export function* scenarioFaults(scenario: Scenario): Generator<Fault> {
  const { systems, steps } = scenario;
  const jobs = systems.flatMap((system, s) =>
    system.jobs.map((job, j): [string, Path] => [job.name, ['systems', s, 'jobs', j]]),
  );
  const surplus = jobs[LIMITS.jobs];
  if (surplus) yield { path: surplus[1], reason: `a scenario may have at most ${LIMITS.jobs} jobs` };
  yield* repeatedNames(
    'systems',
    systems.map(({ name }, s) => [name, ['systems', s]]),
  );
  yield* repeatedNames('jobs', jobs);
  const names = namesOf(scenario);
  let calls = 0;
  for (const [index, step] of steps.entries()) {
    yield* actionFaults(names, step, ['steps', index]);
    calls += step.call ? step.call.users * step.call.repeat : 0;
    if (calls > LIMITS.calls) {
      yield { path: ['steps', index, 'call'], reason: `a scenario may issue at most ${LIMITS.calls} calls` };
    }
  }
}
