import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../catalog/errors.ts';
import { type DecodeOptions, decodeText, type InputFile } from '../engine/input/index.ts';
import { describeFileError } from './file-errors.ts';

export type ReadOptions = DecodeOptions;

const CHUNK_BYTES = 1 << 18;
const MAX_FILES = 10_000;

function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${describeFileError(error)}`);
  }
}

const statOf = (path: string): Stats => attempt(path, () => statSync(path));

function* chunksOf(path: string): Generator<Uint8Array> {
  const descriptor = attempt(path, () => openSync(path, 'r'));
  try {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (let length; (length = attempt(path, () => readSync(descriptor, buffer))) > 0;)
      yield buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

// Node's own DecompressionStream reads far ahead, which would hold a large file in memory.
async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  yield* pipeline(packed, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
}

/** A file, or standard input for `-`. Nothing is read until its chunks are. */
function openFile(path: string): InputFile {
  if (path === '-') return { name: 'standard input', chunks: process.stdin, gunzip };
  const stats = statOf(path);
  return { name: path, chunks: chunksOf(path), size: stats.isFile() ? stats.size : undefined, gunzip };
}

/** Files and the files in folders. */
export function openFiles(paths: string[]): InputFile[] {
  const named = new Set(paths);
  return expandFolders(paths).map((path) => ({ ...openFile(path), incidental: !named.has(path) }));
}

export async function readText(path: string, options: ReadOptions = {}): Promise<{ name: string; text: string }> {
  const file = openFile(path);
  return { name: file.name, text: await decodeText(file, options) };
}

/** Replaces each folder by the files in it and below it, in a fixed order. Hidden files are left out. */
export function expandFolders(paths: string[]): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const walk = (folder: string): void => {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of attempt(folder, () => readdirSync(folder)).sort()) {
      if (name.startsWith('.')) continue;
      const path = join(folder, name);
      const stats = statOf(path);
      if (stats.isDirectory()) walk(path);
      else if (stats.isFile() && files.push(path) > MAX_FILES) {
        throw new InputError(`more than ${MAX_FILES} files, which is the limit. Give the folder of one job.`);
      }
    }
  };
  for (const path of paths) {
    if (path !== '-' && statOf(path).isDirectory()) walk(path);
    else files.push(path);
  }
  if (files.length === 0 && paths.length > 0) throw new InputError(`${paths.join(', ')}: the folder holds no file.`);
  return files;
}
