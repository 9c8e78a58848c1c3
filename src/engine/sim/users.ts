import { type Call, CONTROL_BYTES, type Failure, refusal, USER_JOB } from './call.ts';
import { fromSeconds } from './clock.ts';
import { SIM } from './messages.ts';
import { callAsClient } from './network/clients.ts';
import { routeCall } from './router/router.ts';
import type { CallSpec } from './scenario/schema.ts';
import type { System } from './system.ts';
import type { CallResult } from './types.ts';
import type { World } from './world.ts';

function newCall(from: System, spec: CallSpec, user: string | undefined, isn: number): Call {
  const { world } = from;
  const command = spec.command?.toUpperCase();
  const result: CallResult = {
    response: null,
    subcode: 0,
    path: [],
    finished: null,
    issued: world.seconds,
    from: from.name,
    dbid: spec.dbid,
  };
  if (user) result.user = user;
  if (command) result.command = command;
  const index = world.calls.push(result) - 1;
  const size = spec.bytes + CONTROL_BYTES;
  return {
    index,
    spec,
    from,
    user,
    command,
    isn,
    size,
    result,
    stage: 'queued',
    at: undefined,
    holdUp: undefined,
    slot: 0,
  };
}

function reportFailure({ from, index, result }: Call, { response, subcode, reason, parameter, place }: Failure): void {
  const { world } = from;
  Object.assign(result, { response, subcode, reason, fault: place });
  world.failedCalls++;
  world.record({ ...place, id: `RSP-${response}`, subcode, reason, ...(parameter && { parameter }), call: index });
  const values = {
    dbid: result.dbid,
    response,
    subcode: subcode || undefined,
    job: place.job ?? place.system,
    cause: reason,
  };
  world.announce(from, USER_JOB, SIM.callFailed, values);
}

function issue(call: Call, then: (failure?: Failure) => void): void {
  const { from, user, spec, result } = call;
  const { world, busyUsers } = from;
  const overlaps = user !== undefined && busyUsers.has(user);
  const finish = (failure?: Failure): void => {
    if (user && !overlaps) busyUsers.delete(user);
    world.inFlight.delete(call);
    world.clock.release();
    result.response = 0;
    result.finished = world.seconds;
    if (failure) reportFailure(call, failure);
    then(failure);
  };
  world.inFlight.add(call);
  world.clock.hold();
  if (overlaps) return finish({ ...refusal(153, 0, `the last call of ${user} has not returned`), place: from.place() });
  if (user) busyUsers.add(user);
  if (spec.via) callAsClient(world.system(spec.via)!, call, finish);
  else routeCall(from, call, finish);
}

function userName({ user, users, command }: CallSpec, index: number): string | undefined {
  if (user && users === 1) return user.toUpperCase();
  return user || command ? `${user ?? 'USER'}${index + 1}`.toUpperCase() : undefined;
}

/** Lets the users of a step call at once. Each goes on for `repeat` calls, or until one fails. */
export function startUsers(world: World, spec: CallSpec): void {
  const from = world.system(spec.from)!;
  const pause = fromSeconds(spec.pause);
  const callNext = (user: number, round: number): void =>
    issue(newCall(from, spec, userName(spec, user), spec.isn + user * spec.repeat + round), (failure) => {
      if (!failure && round + 1 < spec.repeat) world.clock.after(pause, () => callNext(user, round + 1));
    });
  for (let user = 0; user < spec.users; user++) callNext(user, 0);
}
