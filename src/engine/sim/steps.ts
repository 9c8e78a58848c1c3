import { maskSecrets } from '../secrets.ts';
import type { Job } from './job.ts';
import { SIM } from './messages.ts';
import { Rejection, splitCommand } from './operator.ts';
import type { Action } from './scenario/schema.ts';
import { startJob } from './start-job.ts';
import type { System } from './system.ts';
import { startUsers } from './users.ts';
import type { World } from './world.ts';

const SCENARIO = 'SCENARIO';

function ignore(job: Job, step: string): void {
  const cause = `${job.name} is ${job.state === 'active' ? 'already' : 'not'} running`;
  job.report(SIM.stepIgnored, `the ${step} step did nothing: ${cause}`, { step, cause });
}

function cut(one: System, other: System): void {
  const { world } = one;
  const reason = `the network between ${one.name} and ${other.name} is cut`;
  world.announce(one, SCENARIO, SIM.cut, { system: one.name, partner: other.name });
  world.record({ ...one.place(), id: SIM.cut, reason });
  one.cutFrom.add(other);
  other.cutFrom.add(one);
  for (const node of [...one.nodes, ...other.nodes]) {
    for (const link of [...node.links]) {
      if (link.partner && node.system.cutFrom.has(link.partner)) link.disconnect(reason, 'lost');
    }
  }
}

function repair(one: System, other: System): void {
  one.world.announce(one, SCENARIO, SIM.repaired, { system: one.name, partner: other.name });
  one.cutFrom.delete(other);
  other.cutFrom.delete(one);
}

function enterCommand(world: World, typed: NonNullable<Action['command']>): void {
  const { job: addressed, text, stop } = splitCommand(maskSecrets(typed.text).toUpperCase());
  const job = world.job(addressed ?? typed.job!)!;
  job.echo(stop ? `P ${job.name}` : `F ${job.name},${text}`);
  if (!job.program) return ignore(job, 'command');
  try {
    job.program.command(stop ? job.program.stopCommand : text);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    job.report(SIM.commandRejected, `the command was rejected: ${error.message}`, { cause: error.message });
  }
}

export function perform(world: World, action: Action): void {
  if (action.call) return startUsers(world, action.call);
  const ends = (action.cut ?? action.repair)?.map((name) => world.system(name)!);
  if (ends) (action.cut ? cut : repair)(ends[0]!, ends[1]!);
  else if (action.command) enterCommand(world, action.command);
  else {
    const job = world.job(action.crash ?? action.start!)!;
    if ((job.state === 'active') === (action.start !== undefined)) ignore(job, action.crash ? 'crash' : 'start');
    else if (action.crash) job.crash();
    else startJob(job);
  }
  world.changed();
}
