import { numberOf } from '../deck/index.ts';
import type { Job } from './job.ts';
import type { Link } from './network/link.ts';
import { NetworkNode } from './network/node.ts';
import { pathOf } from './network/routes.ts';
import type { System } from './system.ts';
import type { JobSnapshot, LinkSnapshot, NodeSnapshot, Snapshot, SystemSnapshot } from './types.ts';
import type { World } from './world.ts';

function linkSnapshot(link: Link): LinkSnapshot {
  const { name, state, weight, dynamic, disabled, suspended, traffic } = link;
  return {
    name,
    driver: link.driver.name,
    state,
    partnerSystem: link.partner?.name ?? null,
    partnerNode: link.peer?.node.name ?? null,
    weight,
    dynamic,
    client: link.driver.servesClients,
    disabled,
    suspended,
    sent: traffic.sent,
    received: traffic.received,
    trouble: link.trouble ?? null,
  };
}

function nodeSnapshot(node: NetworkNode): NodeSnapshot {
  return {
    name: node.name,
    drivers: node.drivers.map(({ name, type, open, port }) => ({ name, type, open, port: port ?? null })),
    links: [...node.links].map(linkSnapshot),
    routes: [...node.topology.routes().values()].map((route) => ({
      node: route.node.name,
      link: route.link.name,
      weight: route.weight,
      path: [node.name, ...pathOf(route)],
      targets: node.topology.targetsOf(route.node).map(({ id }) => id),
    })),
  };
}

function jobSnapshot(job: Job): JobSnapshot {
  const { program, checked } = job;
  const isTarget = checked.kind === 'nucleus' || (checked.kind === 'network' && job.spec.product === 'WCP');
  return {
    ...job.summary(),
    kind: checked.kind,
    targetId: (isTarget && numberOf(checked.adarun, 'DBID')) || null,
    usage: program?.usage() ?? {},
    node: program instanceof NetworkNode ? nodeSnapshot(program) : null,
  };
}

function systemSnapshot({ name, spec, idTable, jobs }: System): SystemSnapshot {
  const targets = [...idTable.entries.values()].map(({ id, job, active, isCommunicator }) => ({
    id,
    job: job.name,
    active,
    communicator: isCommunicator,
  }));
  return { name, os: spec.os, idTableSize: spec.idTableSize, targets, jobs: jobs.map(jobSnapshot) };
}

export function snapshotOf(world: World, done: boolean): Snapshot {
  const { systems, log, trace, calls, failedCalls } = world;
  return {
    time: world.seconds,
    done,
    systems: systems.map(systemSnapshot),
    cuts: systems.flatMap(({ name, cutFrom }) =>
      [...cutFrom].filter((other) => name < other.name).map((other): [string, string] => [name, other.name]),
    ),
    inFlight: [...world.inFlight].map(({ index, result, stage, at }) => ({
      call: index,
      from: result.from,
      dbid: result.dbid,
      stage,
      at: at?.name ?? null,
      path: [...result.path],
    })),
    counts: { log: log.length, trace: trace.length, calls: calls.length, failedCalls },
  };
}
