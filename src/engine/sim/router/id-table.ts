import { isOn, numberOf } from '../../deck/index.ts';
import { SIM } from '../messages.ts';
import type { NetworkNode } from '../network/node.ts';
import type { System } from '../system.ts';
import type { Target } from './target.ts';

/** Why a target got no entry. `cause` is what ADAM98 prints. */
export interface EntryRefusal {
  cause: string;
  reason: string;
  parameter?: string;
}

export const NO_COMMON_STORAGE = 'NO COMMON MEMORY CQ/AB';

function checkQueue({ queue }: Target): EntryRefusal | undefined {
  if (queue.elements.size === 0) {
    return { cause: 'NUMBER CQES (NC PARM)', reason: 'NC=0 leaves no queue element', parameter: 'ADARUN.NC' };
  }
  if (queue.buffers.size > 0) return undefined;
  // The dots stand for letters that no source shows, as they do in the catalog.
  return { cause: 'NUMBER ATT... (... PARM)', reason: 'NAB=0 leaves no attached buffer', parameter: 'ADARUN.NAB' };
}

/** The router's table of targets. A job that crashes leaves its entry behind. */
export class IdTable {
  readonly entries = new Map<number, Target>();
  /** The running node that takes the calls for targets elsewhere. */
  communicator: NetworkNode | undefined;
  readonly #system: System;

  constructor(system: System) {
    this.#system = system;
  }

  /** The running nucleus with this id. */
  database(id: number): Target | undefined {
    const target = this.entries.get(id);
    return target?.active && !target.isCommunicator ? target : undefined;
  }

  /** The running databases that a node may offer to others. */
  offered(): Target[] {
    return [...this.entries.values()].filter((target) => target.active && !target.isCommunicator && !target.isLocal);
  }

  enter(target: Target): EntryRefusal | undefined {
    const refused =
      checkQueue(target) ?? this.#checkRouter(target) ?? this.#checkEntries(target) ?? this.#checkStorage(target);
    if (refused) return refused;
    const old = this.entries.get(target.id);
    if (old?.active) {
      const reason = `FORCE=YES took the ID table entry of the running job ${old.job.name}, which gets no more calls`;
      target.job.report(SIM.entryOverwritten, reason, { target: target.id, job: old.job.name }, 'ADARUN.FORCE');
      if (old.isCommunicator) this.communicator = undefined;
    }
    this.entries.set(target.id, target);
    this.#tellNodes();
    return undefined;
  }

  leave(target: Target, orderly: boolean): void {
    if (orderly && this.entries.get(target.id) === target) this.entries.delete(target.id);
    if (this.communicator === target) this.communicator = undefined;
    this.#tellNodes();
  }

  #tellNodes(): void {
    for (const node of this.#system.nodes) node.topology.targetsChanged();
  }

  #checkRouter({ job }: Target): EntryRefusal | undefined {
    const { name, svc, idTableSize } = this.#system.spec;
    const wanted = numberOf(job.checked.adarun, 'SVC');
    if (idTableSize === 0) return { cause: 'NO ID TABLE', reason: `no ID table has been set up on ${name}` };
    if (svc === undefined || wanted === undefined || wanted === svc) return undefined;
    const reason = `the job asks for SVC=${wanted}, but the router of ${name} is SVC ${svc}`;
    return { cause: 'NO ID TABLE', reason, parameter: 'ADARUN.SVC' };
  }

  #checkEntries({ id, job, isCommunicator }: Target): EntryRefusal | undefined {
    const { name, idTableSize } = this.#system.spec;
    const old = this.entries.get(id);
    if (old && !isOn(job.checked.adarun, 'FORCE')) {
      const holder = old.active
        ? `the running job ${old.job.name}`
        : `the entry that ${old.job.name} left when it failed`;
      const parameter = old.active ? (isCommunicator ? 'ADARUN.TARGETID' : 'ADARUN.DBID') : 'ADARUN.FORCE';
      return {
        cause: 'DUPLICATE ID (LOCAL)',
        reason: `id ${id} is taken on ${name} by ${holder}, FORCE=NO`,
        parameter,
      };
    }
    if (isCommunicator && this.communicator && this.communicator !== old) {
      const reason = `${this.communicator.job.name} is already the communicator of ${name}, and a router has only one`;
      return { cause: 'DUPL. COMMUNIC./TRANSL.', reason };
    }
    if (old || this.entries.size < idTableSize) return undefined;
    return {
      cause: 'ID TABLE FULL',
      reason: `${this.entries.size} of ${idTableSize} ID table entries of ${name} in use`,
    };
  }

  #checkStorage({ queue }: Target): EntryRefusal | undefined {
    const { name, commonStorage } = this.#system.spec;
    if (commonStorage === undefined) return undefined;
    const others = [...this.entries.values()].filter(({ active }) => active);
    const free = others.reduce((left, other) => left - other.queue.storage, commonStorage);
    if (queue.storage <= free) return undefined;
    const reason = `NC and NAB need ${queue.storage} bytes of common storage, and ${name} has ${free} free`;
    return { cause: NO_COMMON_STORAGE, reason, parameter: 'ADARUN.NAB' };
  }
}
