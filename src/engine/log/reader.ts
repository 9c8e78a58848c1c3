/** Reads the lines of a log in order, and hands each to the part that understands it. */
import type { Catalog } from '../../catalog/index.ts';
import { cleanedLines, NEEDS_CLEANING } from './cleaning.ts';
import { LogClock } from './clock.ts';
import { codesInLine, type PrintedCode } from './codes-in-line.ts';
import { type Evidence, quotable } from './evidence.ts';
import { isJcl, JclLines } from './jcl-lines.ts';
import { type LoggedJob, usesAdabas } from './job.ts';
import { JobCourse } from './job-course.ts';
import { ONLY_A_JOB_LINE, ONLY_A_STEP_LINE, stepTableColumn } from './job-lines.ts';
import { Jobs } from './jobs.ts';
import { LineContents } from './line-contents.ts';
import { isCommentary, MAX_PRINT_LINE, OTHER_PLATFORM } from './line-kinds.ts';
import type { RawLine } from './line-shape.ts';
import { closeReading, type LinesRead } from './lines-read.ts';
import { isOfNucleus, markIn, noteSignOfLife } from './nucleus-lines.ts';
import { PassingJobs } from './passing-jobs.ts';
import { placed, type PlacedLine } from './placed-line.ts';
import { Recorder } from './recorder.ts';
import { type Routine, RoutineLines } from './routine-lines.ts';
import type { LineSink, Share } from './scanner.ts';
import type { LineSetAside } from './set-aside.ts';
import { unwrap } from './wrappers.ts';

export type { LinesRead };

export class LogReader implements LineSink {
  readonly #catalog: Catalog;
  readonly #jobs = new Jobs();
  readonly #clock = new LogClock();
  readonly #course = new JobCourse(this.#jobs);
  readonly #jcl = new JclLines();
  readonly #routine = new RoutineLines((routine, at) => this.#noteLastRepeat(routine, at));
  readonly #passing = new PassingJobs(this.#jobs, this.#clock);
  readonly #recorder: Recorder;
  readonly #contents: LineContents;
  #file = '';
  #jobEchoingCards: LoggedJob | undefined;
  #otherPlatform: Evidence | undefined;

  constructor(catalog: Catalog, maxEvidence: number) {
    this.#catalog = catalog;
    this.#recorder = new Recorder(catalog, this.#jobs, maxEvidence);
    this.#contents = new LineContents(catalog, this.#jobs, this.#recorder);
  }

  get wantsNextLine(): boolean {
    const isInList = this.#jobEchoingCards !== undefined || this.#jcl.waiting || this.#course.waiting;
    return this.#contents.isInMessage || isInList || this.#jobs.awaitsOwner;
  }

  /** `continues`: the file is a further data set of the spool that the last file was part of. */
  startFile(name: string, continues = false): void {
    this.#file = name;
    this.#jobs.startFile(name, continues);
    if (!continues) this.#clock.restart();
    this.#passing.restart(name);
    this.#follow(this.#jobs.spoolId);
  }

  endFile(): void {
    this.#contents.closeMessages();
    this.#routine.flush();
    this.#passing.settle();
    this.#course.endFile();
    this.#jobEchoingCards = undefined;
  }

  finish(): LinesRead {
    for (const line of this.#passing.earlierRuns()) this.#readSetAside(line);
    return closeReading({
      jobs: this.#jobs,
      recorder: this.#recorder,
      displays: this.#contents.displays,
      jobsWithCards: this.#contents.programs.jobsWithCards,
      otherPlatform: this.#otherPlatform,
    });
  }

  absorbs(line: RawLine): boolean {
    return this.#passing.absorb(line) || this.#routine.absorb(line);
  }

  leaveBuffer(): void {
    this.#routine.leaveBuffer();
  }

  line(text: string, number: number, share?: Share): void {
    this.#passing.settle();
    if (share) return this.#contents.readPiece(text, this.#file, number, share);
    if (NEEDS_CLEANING.test(text)) {
      for (const part of cleanedLines(text)) this.#readCleanLine(part, number);
    } else {
      const routine = this.#readCleanLine(text, number);
      if (routine && this.#recorder.tally.hasAllEvidence(routine.group))
        this.#routine.learn(routine, routine.group.last);
    }
  }

  /** Returns the line's group if any repeat of the line would only add to that group's count. */
  #readCleanLine(text: string, number: number): Routine | undefined {
    const unwrapped = unwrap(text);
    const at = { file: this.#file, line: number, text };
    if (OTHER_PLATFORM.test(unwrapped.body)) return void (this.#otherPlatform ??= quotable(at));
    this.#follow(unwrapped.job);
    const job = this.#jobs.jobOf(unwrapped);
    const isHeader = this.#jobs.noteHeader(unwrapped.body);
    if (isHeader) this.#startSpool();
    const point = { file: at.file, line: number, when: this.#clock.read(unwrapped) };
    const line = placed(unwrapped, at, point);
    const afterCard = this.#jobEchoingCards === job;
    this.#jobEchoingCards = undefined;
    return this.#read(line, job, isHeader, afterCard);
  }

  /** From a spool's header on, lines without a job id are another job's. */
  #startSpool(): void {
    this.#routine.flush();
    this.#clock.restart();
    this.#passing.restart(this.#file);
  }

  #follow(id: string | undefined): void {
    if (id) for (const line of this.#passing.follow(id)) this.#readSetAside(line);
  }

  /** A job's start, step or end that is read late, and so must not disturb the reading of the present line. */
  #readSetAside({ file, line, text, near }: LineSetAside): void {
    const unwrapped = unwrap(text);
    const at = { file, line, text };
    const point = { file, line, when: this.#clock.recall(unwrapped, near) };
    const { job, said } = this.#course.read(unwrapped, this.#jobs.withId(unwrapped.job ?? ''), point);
    if (said) this.#contents.readSystem(placed(unwrapped, at, point), job, said);
  }

  #read(line: PlacedLine, current: LoggedJob, isHeader: boolean, afterCard: boolean): Routine | undefined {
    const { body, at, point } = line;
    const isJobLine = ONLY_A_JOB_LINE.test(body);
    const isFurniture = isHeader || (!isJobLine && isJcl(body));
    const holdsNoCode = isJobLine || isCommentary(body, afterCard) || (isFurniture && body.length <= MAX_PRINT_LINE);
    const codes = holdsNoCode ? [] : codesInLine(this.#catalog, body, line.wrapped);
    if (this.#contents.continueMessage(line, current, codes)) return undefined;
    if (isFurniture || this.#jcl.waiting) this.#jcl.read(body, current, at);
    if (holdsNoCode && isFurniture) return void this.#recorder.notice(current);

    const course = this.#course.read(line, current, point);
    const job = isJobLine
      ? course.job
      : this.#contents.noteTitle(body, this.#sessionOf(codes, course.job, line), point);
    const isOfSystem = (isJobLine || !holdsNoCode) && this.#contents.readSystem(line, job, course.said);
    if (codes.length === 0 && !isFurniture && !isOfSystem && !course.said)
      this.#jobEchoingCards = this.#contents.readPlainLine(line, job, afterCard);
    const routines = codes.map((code) =>
      this.#contents.readCode(code, line, job, code === codes.at(-1), course.said?.step),
    );
    this.#recorder.notice(job);
    const isStepLine = codes.length === 0 && ONLY_A_STEP_LINE.test(body);
    if (usesAdabas(job)) this.#passing.followName(job);
    else if (isJobLine || isStepLine || stepTableColumn(body)) this.#passing.learn(at, line.head);
    return routines.length === 1 && !isOfSystem && !course.said ? routines[0] : undefined;
  }

  #sessionOf(codes: PrintedCode[], job: LoggedJob, line: PlacedLine): LoggedJob {
    const [first] = codes;
    if (!first?.dbid || !isOfNucleus(first)) return job;
    this.#clock.compareStamp(line, first.dbid);
    const session = this.#jobs.nucleus(job, first.dbid, markIn(first)?.kind, line.point.when);
    // The lines that were learnt so far would count for the session before.
    if (session !== job) this.#routine.flush();
    return session;
  }

  #noteLastRepeat({ group, job }: Routine, at: Evidence): void {
    const { file, line, text } = at;
    const when = this.#clock.recall(unwrap(text));
    if (group.last === at) group.lastWhen = when;
    noteSignOfLife(job, { id: group.meaning.id, text, file, line, when });
  }
}
