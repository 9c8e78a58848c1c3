import { listOf, numberOf, textOf } from '../../deck/index.ts';
import { isGiven } from '../settings.ts';
import type { System } from '../system.ts';
import type { World } from '../world.ts';
import type { Link } from './link.ts';

const byHostName = (world: World, host: string): System | undefined =>
  world.system(host) ?? world.system(host.split('.')[0]!) ?? byAddress(world, host);

const byAddress = (world: World, address: string): System | undefined =>
  world.systems.find(({ spec }) => spec.address?.toUpperCase() === address.toUpperCase());

const byNodeName = (world: World, name: string): System | undefined =>
  world.jobs.find(({ checked }) => checked.network?.node?.name === name)?.system;

function addressOf({ settings }: Link): string | undefined {
  return settings.INETADDR && (textOf(settings, 'INETADDR') ?? listOf(settings, 'INETADDR').join('.'));
}

/** A link of another access method names its partner in a keyword of that method, or by its own name. */
function plainPartner(link: Link): System | undefined {
  const { world, system } = link.node;
  const words = Object.entries(link.settings).filter(([keyword]) => isGiven(link.settings, keyword));
  for (const word of [...words.map(([, { value }]) => String(value)), link.name]) {
    const named = world.system(word) ?? byNodeName(world, word);
    if (named && named !== system) return named;
  }
  const others = world.systems.filter(
    (other) =>
      other !== system &&
      other.jobs.some((job) => job.checked.network?.drivers.some(({ type }) => type === link.driver.type)),
  );
  return others.length === 1 ? others[0] : undefined;
}

/** The system that a LINK statement leads to. */
export function findPartner(link: Link): System | undefined {
  const { world } = link.node;
  const [host, address] = [textOf(link.settings, 'ADJHOST'), addressOf(link)];
  if (host) return byHostName(world, host);
  if (address) return byAddress(world, address);
  return link.driver.usesTcpip ? undefined : plainPartner(link);
}

export function whyNoPartner(link: Link): string {
  const [host, address] = [textOf(link.settings, 'ADJHOST'), addressOf(link)];
  if (host) return `no system has the host name ${host}`;
  return address ? `no system has the address ${address}` : 'the LINK statement names no partner';
}

/** A link without a port of its own calls the port that its driver listens on. */
export function portOf({ settings, driver }: Link): number | undefined {
  return driver.usesTcpip ? (numberOf(settings, 'PORT') ?? numberOf(settings, 'SERVERID') ?? driver.port) : undefined;
}
