/** What a run reports. All of it is plain data, and all times are simulated seconds. */

export interface LogLine {
  time: number;
  system: string;
  job: string;
  /** The catalog id; null for an echoed card or command. */
  id: string | null;
  /** The whole line, with the id as it is spelled on a console. */
  text: string;
}

/** Where a failure arose. `job` and `node` are null where the system runs none that is involved. */
export interface Place {
  system: string;
  job: string | null;
  node: string | null;
}

export interface CallResult {
  /** Null while the call waits. */
  response: number | null;
  subcode: number;
  /** The nodes that the request passed; empty for a call that stayed on its router. */
  path: string[];
  finished: number | null;
  issued: number;
  from: string;
  dbid: number;
  user?: string;
  command?: string;
  /** Why it failed, in plain words. */
  reason?: string;
  fault?: Place;
}

export type JobState = 'active' | 'ended' | 'abended';

export interface JobResult {
  name: string;
  state: JobState;
  /** The user abend code; null also for a crash, which has none. */
  abend: number | null;
  system: string;
  program: string;
  returnCode: number | null;
}

export interface TraceEvent extends Place {
  time: number;
  id: string;
  reason: string;
  subcode?: number;
  /** The catalog id of the parameter that set the limit, such as ADARUN.NC. */
  parameter?: string;
  /** An index into `calls`. */
  call?: number;
}

export interface SimulationResult {
  log: LogLine[];
  calls: CallResult[];
  /** The jobs that were started, each as its last run left it. */
  jobs: JobResult[];
  trace: TraceEvent[];
  /** A call failed, or a job abended or ended with a condition code, even one that was started again. */
  failed: boolean;
  time: number;
}

export interface Usage {
  used: number;
  /** The most that was ever used at once. */
  peak: number;
  size: number;
}

export interface LinkSnapshot {
  name: string;
  driver: string;
  state: 'disconnected' | 'connecting' | 'connected';
  /** The system at the other end, where it is known. */
  partnerSystem: string | null;
  partnerNode: string | null;
  weight: number;
  dynamic: boolean;
  client: boolean;
  disabled: boolean;
  suspended: boolean;
  sent: number;
  received: number;
  /** Why it is down. */
  trouble: string | null;
}

export interface RouteSnapshot {
  node: string;
  /** The link that leads there. */
  link: string;
  weight: number;
  path: string[];
  /** The node's own target id and its databases. */
  targets: number[];
}

export interface NodeSnapshot {
  name: string;
  drivers: { name: string; type: string; open: boolean; port: number | null }[];
  links: LinkSnapshot[];
  routes: RouteSnapshot[];
}

export interface JobSnapshot extends Omit<JobResult, 'state'> {
  state: JobState | 'waiting';
  kind: 'nucleus' | 'network' | 'utility' | 'other';
  targetId: number | null;
  /** Queues and pools of an active job, by name: commandQueue, attachedBuffers, threads, userQueue and so on. */
  usage: Record<string, Usage>;
  node: NodeSnapshot | null;
}

export interface SystemSnapshot {
  name: string;
  os: string;
  idTableSize: number;
  /** The ID table. An entry that is not active was left by a crash. */
  targets: { id: number; job: string; active: boolean; communicator: boolean }[];
  jobs: JobSnapshot[];
}

export type CallStage = 'connecting' | 'sent' | 'queued' | 'served' | 'blocked' | 'returning' | 'stranded' | 'ready';

export interface CallSnapshot {
  /** An index into `calls`. */
  call: number;
  from: string;
  dbid: number;
  stage: CallStage;
  /** The job that had it last. */
  at: string | null;
  path: string[];
}

export interface Snapshot {
  time: number;
  done: boolean;
  systems: SystemSnapshot[];
  cuts: [string, string][];
  inFlight: CallSnapshot[];
  counts: { log: number; trace: number; calls: number; failedCalls: number };
}
