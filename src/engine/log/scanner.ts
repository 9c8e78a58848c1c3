import { concatBytes, CR, decodeUtf8OrWindows, LF } from '../input/bytes.ts';
import { skipToTrigger, type Triggers } from './triggers.ts';

/** A longer line is handed over in pieces, so memory does not depend on the length of a line. */
const PIECE = 1 << 13;
const OVERLAP = 1 << 9;
const CTRL_Z = 0x1a;

/** Of a piece of a long line, the characters that no other piece answers for. The rest is context. */
export interface Share {
  from: number;
  to: number;
}

export interface LineSink {
  /** Whether the sink has dealt with the line as bytes, so that it need not be decoded. */
  absorbs(bytes: Uint8Array, start: number, end: number, number: number): boolean;
  line(text: string, number: number, share?: Share): void;
  /** Whether the next line is wanted even without a trigger word, because it may continue this one. */
  readonly wantsNextLine: boolean;
}

/** Counts the lines of a stream of bytes, and hands over those that hold a trigger word. */
export class LineScanner {
  /** The number of the line being read. */
  #number = 1;
  #unfinished: Uint8Array = new Uint8Array();
  /** How many bytes at the start of the unfinished line an earlier piece has answered for. */
  #handedOver = 0;
  readonly #triggers: Triggers;
  readonly #sink: LineSink;

  constructor(triggers: Triggers, sink: LineSink) {
    this.#triggers = triggers;
    this.#sink = sink;
  }

  push(chunk: Uint8Array): void {
    // A plain view, since Node's Buffer is slower to slice.
    const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    const firstEnd = bytes.indexOf(LF);
    if (firstEnd < 0) return this.#holdBack(bytes);
    this.#finishHeldLine(bytes.subarray(0, firstEnd + 1));
    const lastEnd = bytes.lastIndexOf(LF);
    this.#scan(bytes.subarray(firstEnd + 1, lastEnd + 1));
    this.#holdBack(bytes.subarray(lastEnd + 1));
  }

  /** Returns the number of lines. */
  end(): number {
    if (this.#unfinished.some((byte) => byte !== CTRL_Z)) this.#finishHeldLine(Uint8Array.of(LF));
    return this.#number - 1;
  }

  #holdBack(bytes: Uint8Array): void {
    this.#unfinished = this.#handOverPieces(concatBytes([this.#unfinished, bytes]));
  }

  #finishHeldLine(rest: Uint8Array): void {
    const line = concatBytes([this.#unfinished, rest]);
    this.#unfinished = new Uint8Array();
    if (this.#handedOver > 0) this.#handOver(line, 0, line.length - 1);
    else this.#scan(line);
  }

  /** `bytes` holds whole lines. */
  #scan(bytes: Uint8Array): void {
    const view = viewOf(bytes);
    const position = { at: 0, lines: 0 };
    while (position.at < bytes.length) {
      if (!this.#sink.wantsNextLine) {
        position.lines = 0;
        skipToTrigger(this.#triggers, bytes, view, position);
        this.#number += position.lines;
        if (position.at >= bytes.length) return;
      }
      let start = position.at;
      let end = position.at;
      while (start > 0 && bytes[start - 1] !== LF) start--;
      while (bytes[end] !== LF) end++;
      const textEnd = bytes[end - 1] === CR ? end - 1 : end;
      if (this.#sink.absorbs(bytes, start, textEnd, this.#number)) this.#number++;
      else this.#handOver(bytes, start, end);
      position.at = end + 1;
    }
  }

  #handOver(bytes: Uint8Array, start: number, end: number): void {
    const line = bytes.subarray(start, end > start && bytes[end - 1] === CR ? end - 1 : end);
    if (this.#handedOver === 0 && line.length <= PIECE + OVERLAP) {
      this.#sink.line(decodeUtf8OrWindows(line), this.#number);
    } else {
      const rest = this.#handOverPieces(line);
      this.#handOverPiece(rest, rest.length);
      this.#handedOver = 0;
    }
    this.#number++;
  }

  /** Hands over the full pieces of a line, and returns what is left of it. */
  #handOverPieces(line: Uint8Array): Uint8Array {
    let rest = line;
    while (rest.length > PIECE + OVERLAP) {
      this.#handOverPiece(rest.subarray(0, PIECE + OVERLAP), PIECE);
      rest = rest.subarray(PIECE - OVERLAP);
      this.#handedOver = OVERLAP;
    }
    return rest;
  }

  #handOverPiece(piece: Uint8Array, to: number): void {
    const position = { at: 0, lines: 0 };
    skipToTrigger(this.#triggers, piece, viewOf(piece), position);
    if (position.at >= piece.length) return;
    const [before = '', own = '', after = ''] = [
      piece.subarray(0, this.#handedOver),
      piece.subarray(this.#handedOver, to),
      piece.subarray(to),
    ].map(decodeUtf8OrWindows);
    this.#sink.line(before + own + after, this.#number, { from: before.length, to: before.length + own.length });
  }
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
