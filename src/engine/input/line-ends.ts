import { concatBytes, CR, LF } from './bytes.ts';

const NEL = 0x85;
const NEL_LEAD = 0xc2;

/** EBCDIC that was converted to Latin-1 ends its lines with the single byte 0x85, which is else an ellipsis. */
export function endsLinesWithBareNel(head: Uint8Array): boolean {
  const isBareNel = (byte: number, at: number): boolean => byte === NEL && (head[at - 1] ?? 0) < 0x80;
  return !head.includes(LF) && !head.includes(CR) && head.some(isBareNel);
}

/** Makes every line end in LF or CRLF, whether it ended in CR or in NEL. */
export async function* unifyLineEnds(chunks: AsyncIterable<Uint8Array>, bareNel: boolean): AsyncGenerator<Uint8Array> {
  let held: Uint8Array | undefined;
  for await (const chunk of chunks) {
    const bytes = held ? concatBytes([held, chunk]) : chunk;
    // What the last byte means may depend on the next one.
    const last = bytes.at(-1);
    held = last === CR || last === NEL_LEAD ? Uint8Array.of(last) : undefined;
    yield rewritten(bytes, bareNel).subarray(0, held ? -1 : undefined);
  }
  if (held) yield rewritten(held, bareNel);
}

function rewritten(bytes: Uint8Array, bareNel: boolean): Uint8Array {
  let copy: Uint8Array | undefined;
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if (bytes[at + 1] !== LF) (copy ??= new Uint8Array(bytes))[at] = LF;
  }
  for (let at = bytes.indexOf(NEL); at >= 0; at = bytes.indexOf(NEL, at + 1)) {
    if (bytes[at - 1] === NEL_LEAD) (copy ??= new Uint8Array(bytes)).set([CR, LF], at - 1);
    else if (bareNel) (copy ??= new Uint8Array(bytes))[at] = LF;
  }
  return copy ?? bytes;
}
