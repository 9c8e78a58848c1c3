import { isOn, type Settings } from '../../deck/index.ts';
import { type Call, hexUserId, refusal, type Reply, USER_JOB } from '../call.ts';
import { ADABAS_UNIT } from '../clock.ts';
import { ABEND, type Job, type Program } from '../job.ts';
import { CommandQueue } from '../router/command-queue.ts';
import type { Target } from '../router/target.ts';
import { required } from '../settings.ts';
import type { Usage } from '../types.ts';
import { type Database, databaseOf, type DibEntry } from './database.ts';
import { checkAccess } from './execute.ts';
import { runOperatorCommand } from './operator.ts';
import { Sessions } from './sessions.ts';
import { Threads } from './threads.ts';

/** One session of an Adabas nucleus. */
export class Nucleus implements Target, Program {
  readonly isCommunicator = false;
  readonly stopCommand = 'ADAEND';
  readonly job: Job;
  readonly id: number;
  readonly order: number;
  readonly startedAt: number;
  readonly isLocal: boolean;
  /** The ADARUN parameters, as operator commands have left them. */
  readonly settings: Settings;
  readonly database: Database;
  readonly queue: CommandQueue;
  readonly sessions: Sessions;
  readonly threads: Threads;
  active = true;
  readOnly: boolean;
  utilityOnly: boolean;
  /** ADAEND is under way. */
  ending = false;
  #dibEntry: DibEntry | undefined;

  constructor(job: Job) {
    this.job = job;
    this.settings = { ...job.checked.adarun };
    this.id = required(this.settings, 'DBID');
    this.order = job.order;
    this.startedAt = job.world.clock.now;
    this.isLocal = isOn(this.settings, 'LOCAL');
    this.readOnly = isOn(this.settings, 'READONLY');
    this.utilityOnly = isOn(this.settings, 'UTIONLY');
    this.database = databaseOf(job);
    this.queue = new CommandQueue(this.settings, 'nucleus');
    this.sessions = new Sessions(job, this.settings, () => {
      if (this.ending) job.world.clock.after(0, () => this.endIfQuiet());
    });
    this.threads = new Threads(this);
  }

  /** The running utility that has the database to itself. */
  get exclusiveUtility(): Job | undefined {
    for (const { kind, running, job } of this.database.dib) if (kind === 'exclusive' && running) return job;
    return undefined;
  }

  open(): void {
    this.database.load(this.job);
    this.job.program = this;
    this.enterDib();
  }

  /** Only a nucleus that may update has an entry. */
  enterDib(): void {
    if (!this.readOnly) this.#dibEntry ??= this.database.register(this.job, 'nucleus');
  }

  accept(call: Call, reply: Reply): void {
    const refused = checkAccess(this, call);
    if (refused) reply(this.job.failure(refused));
    else this.threads.add({ call, reply });
  }

  collectLimit(): ReturnType<Target['collectLimit']> {
    const limit = required(this.settings, 'CT');
    return { time: this.job.world.clock.now + limit * ADABAS_UNIT, parameter: 'ADARUN.CT', setting: `CT=${limit}` };
  }

  userGone(call: Call): void {
    const { parameter, setting } = this.collectLimit();
    const values = { target: this.job.dbid, job: USER_JOB, user: hexUserId(call.user ?? USER_JOB) };
    this.job.report('ADAM93', `a user did not collect its result in time, ${setting}`, values, parameter);
    const user = this.sessions.find(call);
    if (user) this.sessions.rollBack(user);
  }

  command(text: string): void {
    runOperatorCommand(this, text);
  }

  /** ADAEND: new work is turned away, and open transactions may finish. The run waits for that. */
  beginEnd(): void {
    if (this.ending) return;
    this.ending = true;
    this.job.world.clock.hold();
    this.endIfQuiet();
  }

  endIfQuiet(): void {
    if (this.ending && this.active && !this.threads.commands.size && !this.sessions.inTransaction.size) this.job.end();
  }

  endInConflict(reason: string): void {
    this.job.report('ADAN47', reason, { node: this.job.dbid }, 'ADARUN.DBID', { like: 'conflict' });
    this.job.abend(null, 'Net-Work ended the nucleus, since its id is not unique', true);
  }

  overflow(reason: string): void {
    this.job.report('ADAN04', reason, {}, 'ADARUN.LP');
    this.job.abend(ABEND.workOverflow, 'Work part 1 overflowed');
  }

  stop(orderly: boolean, cause: string): void {
    const { job, database } = this;
    this.active = false;
    if (this.ending) job.world.clock.release();
    const unfinished = this.sessions.closeAll();
    if (this.#dibEntry) {
      database.leave(this.#dibEntry, orderly);
      if (!orderly) database.pendingAutorestart = unfinished;
    }
    job.system.idTable.leave(this, orderly);
    this.threads.failAll(job.failure(refusal(148, 0, `database ${this.id} stopped while it had the call: ${cause}`)));
  }

  usage(): Record<string, Usage> {
    const { gauge, holds, work } = this.sessions;
    return {
      ...this.queue.usage(),
      threads: this.threads.gauge.usage(),
      userQueue: gauge.usage(),
      holdQueue: holds.gauge.usage(),
      work: work.usage(),
    };
  }
}
