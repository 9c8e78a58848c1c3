import { numberOf } from '../../deck/index.ts';
import type { Job } from '../job.ts';

const DEFAULT_FILES = Array.from({ length: 10 }, (_, index) => ({ file: index + 1, records: 1000 }));

/** Which ISNs of a file are taken. The records have no content. */
export class DatabaseFile {
  topIsn: number;
  locked = false;
  readonly #loaded: number;
  readonly #changed = new Map<number, boolean>();

  constructor(records: number) {
    this.topIsn = this.#loaded = records;
  }

  has(isn: number): boolean {
    return this.#changed.get(isn) ?? (isn >= 1 && isn <= this.#loaded);
  }

  set(isn: number, exists: boolean): void {
    this.#changed.set(isn, exists);
    if (exists && isn > this.topIsn) this.topIsn = isn;
  }
}

export interface DibEntry {
  job: Job;
  kind: 'nucleus' | 'save' | 'exclusive';
  /** Simulated seconds. */
  since: number;
  running: boolean;
}

/** What a database keeps on disk from one job to the next. */
export class Database {
  /** The data integrity block: who is using the database, or was when it failed. */
  readonly dib = new Set<DibEntry>();
  /** The users whose transactions a failed session left open. Absent when no autorestart is pending. */
  pendingAutorestart: string[] | undefined;
  readonly files = new Map<number, DatabaseFile>();

  /** Loads the files that a starting nucleus brings and the database lacks. */
  load(job: Job): void {
    for (const { file, records } of job.spec.files ?? (this.files.size ? [] : DEFAULT_FILES)) {
      if (!this.files.has(file)) this.files.set(file, new DatabaseFile(records));
    }
    for (const file of this.files.values()) file.locked = false;
  }

  entries(...kinds: DibEntry['kind'][]): DibEntry[] {
    return [...this.dib].filter(({ kind }) => kinds.includes(kind));
  }

  register(job: Job, kind: DibEntry['kind']): DibEntry {
    const entry = { job, kind, since: job.world.seconds, running: true };
    this.dib.add(entry);
    return entry;
  }

  /** A job that fails leaves its entry behind. */
  leave(entry: DibEntry, orderly: boolean): void {
    entry.running = false;
    if (orderly) this.dib.delete(entry);
  }
}

export function describeEntry({ job, running }: DibEntry): string {
  return running ? `the entry of the running job ${job.name}` : `the entry that ${job.name} left when it failed`;
}

/** Jobs on one system with one DBID share a database, unless their `database` keys differ. */
export function databaseOf({ system, spec, checked }: Job): Database {
  const key = `${numberOf(checked.adarun, 'DBID')} ${spec.database ?? ''}`;
  const database = system.databases.get(key) ?? new Database();
  system.databases.set(key, database);
  return database;
}
