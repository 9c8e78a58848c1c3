/** Lays out a network: the callers' node, the database's node, and any that the user has between them. */
import { isOn, type LinkDefinition, listOf, textOf } from '../deck/index.ts';
import type { UserJob } from './clues.ts';
import { freeName, type Job, type System } from './scenario.ts';
import type { Stage } from './stage.ts';

export interface End {
  job: Job;
  system: System;
  node: string;
  /** The name of the driver that joins it to other nodes. */
  driver: string;
  /** Its link towards the other end, if it defines one. */
  link: string | undefined;
}

export interface Network {
  near: End;
  far: End;
  nucleus: Job;
}

const CLIENT_DRIVERS = ['TCPX', 'TCPL'];
const HOST_NAME = /^[\w@#$.-]{1,60}$/;

const nodeName = ({ checked }: UserJob): string => checked.network?.node?.name ?? '';
const nodeDriver = ({ checked }: UserJob) =>
  checked.network?.drivers.find(({ type }) => !CLIENT_DRIVERS.includes(type));
const nodeLinks = (owner: UserJob): LinkDefinition[] =>
  owner.checked.network?.links.filter(({ driver, model }) => !model && driver === nodeDriver(owner)?.name) ?? [];
const acquires = (owner: UserJob): boolean => nodeLinks(owner).some(({ settings }) => isOn(settings, 'ACQUIRE'));

export const ownNodes = ({ clues }: Stage): UserJob[] => clues.jobs.filter((job) => nodeName(job) && nodeDriver(job));

/** No deck says which system it runs on. The callers' node is taken to be the one that calls out. */
function chooseEnds(stage: Stage): [UserJob | undefined, UserJob | undefined] {
  const nodes = ownNodes(stage);
  const [only] = nodes;
  if (only && nodes.length === 1) return nodeLinks(only).length > 0 ? [only, undefined] : [undefined, only];
  const near = nodes.find(acquires) ?? nodes.find((node) => nodeLinks(node).length > 0) ?? only;
  return [near, nodes.findLast((node) => node !== near)];
}

/** Gives a system the host name or address by which a link calls it. */
function answerTo(system: System, { settings }: LinkDefinition, others: System[]): void {
  const host = textOf(settings, 'ADJHOST');
  if (host && HOST_NAME.test(host)) {
    const namesake = others.find((other) => other !== system && other.name === host);
    if (namesake) namesake.name = freeName(host === system.name ? 'SYS' : system.name, [host]);
    system.name = host;
  } else if (settings.INETADDR) system.address = textOf(settings, 'INETADDR') ?? listOf(settings, 'INETADDR').join('.');
}

/** The link of `from` that leads to `to`: by a likeness of names, or else by its place in the deck. */
function linkTowards(from: UserJob, to: UserJob | undefined, isAfter: boolean): LinkDefinition | undefined {
  const links = nodeLinks(from);
  const names = ({ name, settings }: LinkDefinition): string => `${name} ${textOf(settings, 'ADJHOST')}`;
  const named = to && links.find((link) => names(link).includes(nodeName(to)));
  return (
    named ?? (isAfter && to ? links.at(-1) : (links.find(({ settings }) => isOn(settings, 'ACQUIRE')) ?? links[0]))
  );
}

export function linkStatement(name: string, driver: string, { name: host }: System, more = ''): string {
  return `LINK ${name} ${driver} ADJHOST=${host}${more && `,${more}`}`;
}

function ownEnd(stage: Stage, owner: UserJob, system: System, link: LinkDefinition | undefined): End {
  const job = stage.addOwn(owner, system);
  return { job, system, node: nodeName(owner), driver: nodeDriver(owner)!.name, link: link?.name };
}

function assumedEnd(stage: Stage, letter: 'A' | 'B', system: System, partner: UserJob | undefined): End {
  const { type = 'TCPI', settings = {} } = (partner && nodeDriver(partner)) ?? {};
  const partnerLink = partner && nodeLinks(partner)[0]?.settings;
  const port = (partnerLink?.PORT ?? partnerLink?.SERVERID ?? settings.SERVERID) as
    (typeof settings)[string] | undefined;
  const operands = [
    type === 'TCPI' && 'API=OES',
    port?.origin === 'card' && `SERVERID=${port.value}`,
    settings.GROUP && `GROUP=${settings.GROUP.value}`,
  ];
  const node = partner && nodeName(partner) === `NODE${letter}` ? 'PARTNER' : `NODE${letter}`;
  const taken = [stage.dbid, ...stage.clues.jobs.map(({ checked }) => checked.adarun.TARGETID?.value)];
  const id = [3001, 3003, 3005, 3007].map((odd) => odd + Number(letter === 'B')).find((one) => !taken.includes(one));
  const ddkarte = `NODE ${node}\nDRIVER ${type} ${operands.filter(Boolean).join(',')}`.trimEnd();
  const job = stage.add({ name: `NET${letter}`, ddcard: `ADARUN PROG=NETWRK,TARGETID=${id ?? 3999}`, ddkarte }, system);
  stage.note(`node ${node}`, 'defaults', 'assumed', 'its statements were not echoed or given');
  return { job, system, node, driver: type, link: undefined };
}

/** `connected: false` leaves it to the user's cards whether a link is ever acquired. */
export function layNetwork(stage: Stage, { connected = true, visible = true } = {}): Network {
  const [ownNear, ownFar] = chooseEnds(stage);
  const chain = [ownNear, ...ownNodes(stage).filter((node) => node !== ownNear && node !== ownFar), ownFar];
  const systems = chain.map((_, index) => stage.system(`SYS${String.fromCharCode(65 + (index % 26))}`));
  const onward = chain.map((owner, index) =>
    owner && index + 1 < chain.length ? linkTowards(owner, chain[index + 1], true) : undefined,
  );
  const backward = chain.map((owner, index) => {
    const link = owner && index > 0 ? linkTowards(owner, chain[index - 1], false) : undefined;
    return link === onward[index] ? undefined : link;
  });
  backward.forEach((link, index) => link && answerTo(systems[index - 1]!, link, systems));
  onward.forEach((link, index) => link && answerTo(systems[index + 1]!, link, systems));

  const ends = chain.map((owner, index) => {
    if (owner) return ownEnd(stage, owner, systems[index]!, onward[index] ?? backward[index]);
    return assumedEnd(stage, index ? 'B' : 'A', systems[index]!, index ? ownNear : ownFar);
  });
  const [near, far] = [ends[0]!, ends.at(-1)!];
  const caller = !ownNear ? near : !ownFar && !acquires(ownNear) ? far : undefined;
  if (caller) {
    const called = caller === near ? far : near;
    caller.link = caller === near ? 'TOB' : 'TOA';
    caller.job.ddkarte += `\n${linkStatement(caller.link, caller.driver, called.system, `ACQUIRE=${connected ? 'Y' : 'N'}`)}`;
  }
  const nucleus = stage.nucleus(far.system);
  stage.note('route', ends.map(({ node }) => node).join(' > '), 'assumed', 'from the callers to the database');
  if (visible) stage.need(nucleus, 'LOCAL', 'NO', 'so that other systems see the database');
  return { near, far, nucleus };
}

/** The nucleus behind the user's network if they have shown one, and else beside its callers. */
export function layDatabase(stage: Stage): Job {
  const local = stage.clues.jobs.find(({ checked }) => checked.kind === 'nucleus')?.checked.adarun.LOCAL;
  const isHidden = local?.origin === 'card' && local.value === 'YES';
  return ownNodes(stage).length > 0 && !isHidden ? layNetwork(stage).nucleus : stage.nucleus();
}

/** A node on its own, for faults of its start. */
export function layNode(stage: Stage): Job {
  const nodes = stage.clues.jobs.filter(({ checked }) => checked.network?.product === 'WCP');
  const owner = nodes.find(({ suspect }) => suspect);
  if (owner) return stage.addOwn(owner);
  const { atNode, jobName, dbid } = stage.clues;
  const ddcard = `ADARUN PROG=NETWRK,TARGETID=${(atNode && dbid?.value) || 3001}`;
  stage.note('node NODEA', 'defaults', 'assumed', 'its statements were not echoed or given');
  return stage.add({ name: (atNode && jobName) || 'NETA', ddcard, ddkarte: 'NODE NODEA\nDRIVER TCPI API=OES' });
}

/** A client on a machine of its own, and a node that serves it. `driver` is the start of a key. */
export function layClient(stage: Stage): { server: Job; driver: string; via: string; port: number } {
  stage.system('CLIENT');
  const system = stage.system('SYSA');
  const driverOf = (job: UserJob['checked']) => job.network?.drivers.find(({ type }) => CLIENT_DRIVERS.includes(type));
  const owner = stage.clues.jobs.find(({ checked }) => driverOf(checked));
  const ddkarte = 'NODE NODEA\nDRIVER TCPX API=OES,SERVERID=2000';
  const server = owner
    ? stage.addOwn(owner, system)
    : stage.add({ name: 'NETA', ddcard: 'ADARUN PROG=NETWRK,TARGETID=3001', ddkarte }, system);
  if (!owner) stage.note('node NODEA', 'a TCPX driver', 'assumed', 'no TCPX or TCPL driver was shown');
  stage.need(stage.nucleus(system), 'LOCAL', 'NO', 'so that clients see the database');
  const driver = `DRIVER ${driverOf(stage.decks.check(server))!.name}`;
  return { server, driver, via: system.name, port: stage.decks.number(server, `${driver} SERVERID`) };
}
