/** Gives the code that draws the pages `src/` as esbuild's bundles. Rollup would take seconds over its many files. */
import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

const FOLDER = resolve('.astro/engine');
/** As in `../../src/catalog/index.ts`. */
const INTO_SOURCE = /\.\.\/src\/([\w/-]+)\.ts/g;

const entriesIn = (text: string): string[] => [...text.matchAll(INTO_SOURCE)].map(([, entry = '']) => entry);

function entriesOfSite(): Set<string> {
  const files = readdirSync('site', { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(tsx?|astro)$/.test(path),
  );
  return new Set(files.flatMap((path) => entriesIn(readFileSync(join('site', path), 'utf8'))));
}

async function bundle(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  await build({
    entryPoints: [...entriesOfSite()].map((entry) => `src/${entry}.ts`),
    outbase: 'src',
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
}

let bundled: Promise<void> | undefined;

export const engineBundle: Plugin = {
  name: 'engine-bundle',
  apply: 'build',
  enforce: 'pre',
  async resolveId(source, _importer, { ssr }) {
    const [entry] = ssr ? entriesIn(source) : [];
    if (!entry) return undefined;
    await (bundled ??= bundle());
    return { id: pathToFileURL(join(FOLDER, `${entry}.js`)).href, external: true };
  },
};
