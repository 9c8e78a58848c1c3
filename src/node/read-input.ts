import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface ReadOptions {
  encoding?: string;
}

export async function readText(path: string, options: ReadOptions = {}): Promise<{ name: string; text: string }> {
  return { name: path, text: new TextDecoder(options.encoding).decode(readFileSync(path === '-' ? 0 : path)) };
}

/** Replaces each folder by the files in it, in a fixed order. */
export function expandFolders(paths: string[]): string[] {
  return paths.flatMap((path) =>
    path !== '-' && statSync(path).isDirectory()
      ? expandFolders(
          readdirSync(path)
            .sort()
            .map((name) => join(path, name)),
        )
      : [path],
  );
}
