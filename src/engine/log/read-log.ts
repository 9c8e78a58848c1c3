import { type Catalog, InputError, remembered } from '../../catalog/index.ts';
import { type DecodeOptions, type InputFile, type NamedText, NoTextError, textsIn } from '../input/index.ts';
import { type LinesRead, LogReader } from './reader.ts';
import { LineScanner } from './scanner.ts';
import { triggerWords } from './trigger-words.ts';
import { Triggers } from './triggers.ts';

const MAX_REASONS = 10;

export interface ReadLogOptions extends DecodeOptions {
  /** How many of a finding's lines are kept, beside its last. Default 3. */
  maxEvidence?: number;
  /** Hears the number of bytes read so far, after decoding. */
  onProgress?: (bytes: number) => void;
  signal?: AbortSignal;
}

/** All that a log shows, before any judgement. */
export interface LogReading extends LinesRead {
  files: { name: string; lines: number }[];
  /** Why a file, or the rest of one, was passed over. What could not be read comes before what is no text. */
  skipped: string[];
  /** Something that may be part of the log could not be read, so a failure may have been missed. */
  incomplete: boolean;
}

/** How far a text was read, and what stopped that. */
interface TextRead {
  name: string;
  lines: number;
  fault?: InputError;
}

/** Their tables take longer to build than a short log takes to read. */
const triggersOf = remembered((catalog: Catalog) => new Triggers(triggerWords(catalog)));

export async function readLog(
  catalog: Catalog,
  inputs: InputFile[],
  options: ReadLogOptions = {},
): Promise<LogReading> {
  const triggers = triggersOf(catalog);
  const reader = new LogReader(catalog, options.maxEvidence ?? 3);
  let bytes = 0;
  let lastSpool: string | undefined;

  async function read({ name, chunks, incidental, spool }: NamedText): Promise<TextRead> {
    const scanner = new LineScanner(triggers, reader);
    reader.startFile(name, spool !== undefined && spool === lastSpool);
    lastSpool = spool;
    try {
      for await (const chunk of chunks) {
        options.signal?.throwIfAborted();
        scanner.push(chunk);
        options.onProgress?.((bytes += chunk.length));
      }
      return { name, lines: scanner.end() };
    } catch (error) {
      // A job's spool often has empty data sets, and a folder may hold anything.
      if (!(error instanceof InputError && (incidental || isEmpty(error)))) throw error;
      return { name, lines: scanner.breakOff(), fault: error };
    } finally {
      reader.endFile();
    }
  }

  const texts: TextRead[] = [];
  for (const input of inputs) {
    const own: TextRead[] = [];
    for await (const text of textsIn(input, options)) own.push(await read(text));
    if (!input.incidental) refuseIfNoneIsWhole(own);
    for (const text of own) texts.push(text);
  }
  const files = texts.filter(({ lines, fault }) => lines > 0 || !fault).map(({ name, lines }) => ({ name, lines }));
  const unread = texts.filter(({ fault }) => fault && !(fault instanceof NoTextError));
  const noText = texts.filter(({ fault }) => fault instanceof NoTextError);
  const skipped = [...new Set([...unread, ...noText].map(reasonOf))];
  if (files.length === 0) throw new InputError(skipped.slice(0, MAX_REASONS).join('\n') || 'no log was given.');
  return { files, skipped, incomplete: unread.length > 0, ...reader.finish() };
}

const isEmpty = (error: InputError): boolean => error instanceof NoTextError && error.empty;

/** An archive that the user named is refused as a file is, unless some member of it is sound. */
function refuseIfNoneIsWhole(texts: TextRead[]): void {
  const reasons = texts.flatMap(({ fault }) => (fault && !isEmpty(fault) ? fault.message : []));
  if (reasons.length > 0 && texts.every(({ fault }) => fault))
    throw new InputError(reasons.slice(0, MAX_REASONS).join('\n'));
}

function reasonOf({ name, lines, fault }: TextRead): string {
  const reason = fault?.message ?? '';
  return lines > 0
    ? `the rest of ${name}, after line ${lines}. The lines up to there were read, and count. ${reason}`
    : reason;
}
