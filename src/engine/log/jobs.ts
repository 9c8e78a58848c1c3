/** Which job a line belongs to, and what the log shows about that job. */
import type { Unwrapped } from './wrappers.ts';

export interface Card {
  file: string;
  line: number;
  /** Without the wrapper. */
  text: string;
}

export interface Job {
  /** The job id, task or partition. Empty for lines that show none; those may belong to any job. */
  id: string;
  name?: string;
  /** The job printed something that only Adabas or Entire Net-Work prints. */
  adabas: boolean;
  /** The utility that is running. */
  utility?: string | undefined;
  /** The programs named by title lines, cards and PROG=. */
  programs: Set<string>;
  cards: Card[];
}

const MAX_JOBS = 4096;
const NOT_UTILITIES = new Set([
  'ADARUN',
  'ADANUC',
  'ADABAS',
  'ADACOM',
  'ADAREV',
  'ADASIP',
  'ADASIR',
  'ADAMPM',
  'ADAIOR',
  'ADALNK',
]);
const SPOOL_HEADER = /J ?E ?S ?[23] +J ?O ?B +L ?O ?G/i;
const NAMES_THE_JOB = /^\W?(?:\$HASP3(?:73|95)|IEF(?:142|450|472)I) +([A-Z$#@][A-Z0-9$#@]{0,7})\b/i;
const JOB_ID_IN_PATH = /(?<![A-Z0-9])(?:(?:JOB|STC|TSU)\d{5}|[JST]\d{7})(?!\d)/gi;

const newJob = (id: string): Job => ({ id, adabas: false, programs: new Set(), cards: [] });

export const isUtility = (program: string): boolean => /^ADA[A-Z]{3}$/.test(program) && !NOT_UTILITIES.has(program);

/** A job id of JES shows that the system is z/OS. */
export const isJesJob = ({ id }: Job): boolean => id.search(JOB_ID_IN_PATH) === 0;

export function mayBeSameJob(a: Job, b: Job): boolean {
  return a.id === b.id || !a.id || !b.id;
}

export function noteProgram(job: Job, name: string): void {
  const program = name.toUpperCase();
  job.adabas = true;
  if (job.programs.size < 64) job.programs.add(program);
  if (program !== 'ADARUN') job.utility = isUtility(program) ? program : undefined;
}

export class Jobs {
  readonly unassigned = newJob('');
  readonly #byId = new Map<string, Job>();
  readonly #byName = new Map<string, Job>();
  readonly #byConnector = new Map<string, Job>();
  /** The job whose spool this is. Its data sets, such as DDPRINT, carry no job id. */
  #owner = this.unassigned;
  #headerSeen = false;

  startFile(path: string): void {
    const id = path.match(JOB_ID_IN_PATH)?.at(-1);
    this.#owner = id ? this.#withId(id.toUpperCase()) : this.unassigned;
    this.#owner.utility = undefined;
    this.#headerSeen = false;
  }

  /** Whether the line opens a job's spool; the next job id then says whose. */
  noteHeader(body: string): boolean {
    if (!SPOOL_HEADER.test(body)) return false;
    this.#headerSeen = true;
    return true;
  }

  get awaitsOwner(): boolean {
    return this.#headerSeen;
  }

  jobOf({ job: id, named, connector }: Unwrapped): Job {
    if (!id) return (connector === undefined ? undefined : this.#byConnector.get(connector)) ?? this.#owner;
    const job = this.#withId(id);
    if (named) job.name = id;
    if (this.#headerSeen) [this.#owner, this.#headerSeen] = [job, false];
    return job;
  }

  /** Learns a job's name from JES, and finds the job by that name where the line has no job id. */
  byNameIn({ body, job: id }: Unwrapped, job: Job): Job {
    const connector = / (\d{3}) *$/.exec(body)?.[1];
    if (connector && id) this.#byConnector.set(connector, job);
    const name = NAMES_THE_JOB.exec(body)?.[1]?.toUpperCase();
    if (!name) return job;
    if (!id) return job.name === name ? job : (this.#byName.get(name) ?? job);
    job.name = name;
    remember(this.#byName, name, job);
    return job;
  }

  #withId(id: string): Job {
    return this.#byId.get(id) ?? remember(this.#byId, id, newJob(id));
  }
}

/** Forgets the older half when full, so that a SYSLOG of a million jobs takes no more memory than one of a thousand. */
function remember(jobs: Map<string, Job>, key: string, job: Job): Job {
  if (jobs.size >= MAX_JOBS) for (const old of [...jobs.keys()].slice(0, MAX_JOBS / 2)) jobs.delete(old);
  jobs.set(key, job);
  return job;
}
