import { fromSeconds } from './clock.ts';
import type { Job } from './job.ts';
import type { Driver } from './network/driver.ts';
import type { NetworkNode } from './network/node.ts';
import type { Database } from './nucleus/database.ts';
import { IdTable } from './router/id-table.ts';
import type { SystemSpec } from './scenario/schema.ts';
import type { Place } from './types.ts';
import type { World } from './world.ts';

/** One machine, with one router. */
export class System {
  readonly world: World;
  readonly spec: SystemSpec;
  readonly name: string;
  readonly jobs: Job[] = [];
  readonly idTable: IdTable;
  /** What outlasts a job: the data sets of each database, by name. */
  readonly databases = new Map<string, Database>();
  /** Its running nodes: one communicator at most, and any number of Net-Work Light. */
  readonly nodes = new Set<NetworkNode>();
  readonly openDrivers = new Set<Driver>();
  readonly cutFrom = new Set<System>();
  /** Named users whose last call has not returned. */
  readonly busyUsers = new Set<string>();

  constructor(world: World, spec: SystemSpec) {
    this.world = world;
    this.spec = spec;
    this.name = spec.name;
    this.idTable = new IdTable(this);
  }

  get hasTcpip(): boolean {
    return this.world.clock.now >= fromSeconds(this.spec.tcpipUpAt);
  }

  place(job?: Job): Place {
    const node = job?.checked.network?.node?.name ?? this.idTable.communicator?.name ?? null;
    return { system: this.name, job: job?.name ?? null, node };
  }
}
