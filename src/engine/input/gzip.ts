import { InputError } from '../../catalog/errors.ts';
import type { Chunks } from './bytes.ts';

export type Gunzip = (packed: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

const SLICE = 1 << 14;

async function* webGunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const source = packed[Symbol.asyncIterator]();
  const reader = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await source.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value as Uint8Array<ArrayBuffer>);
    },
  })
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

interface Packed {
  name: string;
  chunks: Chunks;
  size?: number | undefined;
}

/** Unpacks a gzip stream. `onGrowth` hears the size that the whole is heading for, and may refuse it by throwing. */
export async function* unpack(
  { name, chunks, size = 0 }: Packed,
  onGrowth: (expectedBytes: number) => void,
  gunzip: Gunzip = webGunzip,
): AsyncGenerator<Uint8Array> {
  let taken = 0;
  let given = 0;
  async function* slices(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += SLICE) {
        const slice = new Uint8Array(chunk.subarray(at, at + SLICE));
        taken += slice.length;
        yield slice;
      }
    }
  }
  try {
    for await (const chunk of gunzip(slices())) {
      given += chunk.length;
      // Halved, and only after a fair sample, because the rest may be packed less tightly than the start.
      if (given > 1 << 25) onGrowth((given / taken) * size * 0.5);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is a damaged or incomplete gzip file. Transfer it again, in binary mode.`);
  }
}
