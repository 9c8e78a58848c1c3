/** The one way in for users' files: logs, decks, scenarios, manuals and catalogs, in Node and in the browser. */
import { InputError } from '../../catalog/errors.ts';
import { type Chunks, concatBytes, decodeCodePage, decodeUtf8OrWindows, peek, startsWith } from './bytes.ts';
import { type Encoding, guessEncoding, isEbcdic, namedEncoding } from './encoding.ts';
import { type Gunzip, unpack } from './gzip.ts';
import { endsLinesWithBareNel, unifyLineEnds } from './line-ends.ts';
import { describeFormat, looksBinary } from './not-text.ts';
import { guessRecordLength, recordSplitter } from './records.ts';

export { ENCODINGS } from './encoding.ts';

const MAX_LOG_BYTES = 2 ** 31;
const MAX_TEXT_BYTES = 2 ** 26;
const SAMPLE_BYTES = 1 << 14;

export interface InputFile {
  name: string;
  /** The producer may reuse a chunk's memory once the next one is asked for. */
  chunks: Chunks;
  size?: number | undefined;
  /** Found in a folder rather than named by the user, so it may be passed over if it is no text. */
  incidental?: boolean;
  /** Replaces the web's DecompressionStream. */
  gunzip?: Gunzip;
}

export interface DecodeOptions {
  /** Overrides the guess. */
  encoding?: string | undefined;
  /** The limit after unpacking. */
  maxBytes?: number;
}

/** The file is empty or holds no text. */
export class NoTextError extends InputError {
  readonly empty: boolean;

  constructor(name: string, what: string) {
    super(`${name} is ${what}.`);
    this.empty = what === 'empty';
  }
}

export function fileFromText(name: string, text: string): InputFile {
  return fileFromBytes(name, new TextEncoder().encode(text));
}

export function fileFromBytes(name: string, bytes: Uint8Array): InputFile {
  return { name, chunks: [bytes], size: bytes.length };
}

/** A file that a browser's user picked or dropped. `onRead` hears the length of each piece read. */
export function fileFromBlob(name: string, blob: Blob, onRead?: (bytes: number) => void): InputFile {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < blob.size; at += 1 << 20) {
      const chunk = new Uint8Array(await blob.slice(at, at + (1 << 20)).arrayBuffer());
      onRead?.(chunk.length);
      yield chunk;
    }
  }
  return { name, chunks: chunks(), size: blob.size };
}

/** The file as bytes for `decodeUtf8OrWindows`, with lines that end in LF or CRLF. ASCII passes through untouched. */
export async function* readNormalised(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<Uint8Array> {
  const named = options.encoding === undefined ? undefined : namedEncoding(options.encoding);
  const { head, all, size } = await openUnpacked(file, options.maxBytes ?? MAX_LOG_BYTES);
  const format = describeFormat(head);
  if (format) throw new NoTextError(file.name, format);
  const encoding = named ?? guessEncoding(head);
  const sample = encoding === 'utf-8' ? decodeUtf8OrWindows(head) : decoderFor(encoding)(head);
  if (head.length === size && !withoutPadding(sample).trim()) throw new NoTextError(file.name, 'empty');
  if (looksBinary(sample)) {
    const advice = named ? `Is it really ${named}?` : 'If it is a dump, give the job log instead.';
    throw new NoTextError(
      file.name,
      `binary data, not text. ${advice} Text from the host is best transferred in text mode`,
    );
  }
  const bareNel = encoding === 'utf-8' && endsLinesWithBareNel(head);
  const recordLength = bareNel ? undefined : guessRecordLength(sample, size, isEbcdic(encoding));
  yield* unifyLineEnds(transcode(all, encoding, recordLength), bareNel);
}

/** The whole file as text with LF line ends, without byte-order mark, form feeds or a closing Ctrl-Z. */
export async function decodeText(file: InputFile, options: DecodeOptions = {}): Promise<string> {
  const parts: Uint8Array[] = [];
  for await (const chunk of readNormalised(file, { maxBytes: MAX_TEXT_BYTES, ...options })) {
    parts.push(new Uint8Array(chunk));
  }
  return withoutPadding(decodeUtf8OrWindows(concatBytes(parts))).replaceAll('\r\n', '\n');
}

function withoutPadding(text: string): string {
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  return text.replace(/^\ufeff|[\f\0\x1a]/g, '');
}

async function openUnpacked(
  file: InputFile,
  maxBytes: number,
): Promise<{ head: Uint8Array; all: Chunks; size: number | undefined }> {
  const refusePast = (bytes: number): void => {
    if (bytes <= maxBytes) return;
    const limit = maxBytes >= 2 ** 30 ? `${maxBytes / 2 ** 30} GB` : `${maxBytes / 2 ** 20} MB`;
    throw new InputError(`${file.name} holds more than ${limit}, which is the limit. Give only the part that matters.`);
  };
  async function* limited(chunks: Chunks): AsyncGenerator<Uint8Array> {
    let total = 0;
    for await (const chunk of chunks) {
      refusePast((total += chunk.length));
      yield chunk;
    }
  }
  refusePast(file.size ?? 0);
  let opened = await peek(limited(file.chunks), SAMPLE_BYTES);
  const packed = startsWith(opened.head, '\x1f\x8b');
  if (packed)
    opened = await peek(limited(unpack({ ...file, chunks: opened.all }, refusePast, file.gunzip)), SAMPLE_BYTES);
  const size = opened.whole ? opened.head.length : packed ? undefined : file.size;
  return { head: opened.head.subarray(0, SAMPLE_BYTES), all: opened.all, size };
}

function decoderFor(encoding: Encoding): (bytes: Uint8Array) => string {
  if (encoding !== 'utf-8' && encoding !== 'utf-16le' && encoding !== 'utf-16be') {
    return (bytes) => decodeCodePage(bytes, encoding);
  }
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: true });
}

async function* transcode(chunks: Chunks, encoding: Encoding, recordLength?: number): AsyncGenerator<Uint8Array> {
  if (encoding === 'utf-8' && !recordLength) return yield* chunks;
  // Fixed records count bytes, so they are read as one byte a character.
  const decode = decoderFor(encoding === 'utf-8' ? 'windows-1252' : encoding);
  const split = recordLength ? recordSplitter(recordLength) : (text: string): string => text;
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(split(decode(chunk), false));
  yield encoder.encode(split('', true));
}
