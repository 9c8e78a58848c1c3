/** Lets code that runs in Node under Vite load `src/` as esbuild's bundles. Vite takes seconds over its many files. */
import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

/** As in `from '../../src/catalog/index.ts'`. */
const INTO_SOURCE = /\.\.\/src\/([\w/-]+)\.ts/g;

const entriesIn = (text: string): string[] => [...text.matchAll(INTO_SOURCE)].map(([, entry = '']) => entry);

function entriesUsedIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(tsx?|astro)$/.test(path))
    .flatMap((path) => entriesIn(readFileSync(join(folder, path), 'utf8')));
}

async function bundle(users: string[], outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: [...new Set(users.flatMap(entriesUsedIn))].map((entry) => `src/${entry}.ts`),
    outbase: 'src',
    outdir,
    bundle: true,
    splitting: true,
    sourcemap: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
}

/** `users` are the folders whose files import from `src/`. */
export function sourceBundle(users: string[], outdir: string): Plugin {
  let bundled: Promise<void> | undefined;
  return {
    name: 'source-bundle',
    enforce: 'pre',
    // A test that Vitest has kept from an earlier run resolves nothing, and must not find that run's bundles.
    configureServer: () => (bundled ??= bundle(users, outdir)),
    async resolveId(source, _importer, { ssr }) {
      const [entry] = ssr ? entriesIn(source) : [];
      if (!entry) return undefined;
      await (bundled ??= bundle(users, outdir));
      return { id: pathToFileURL(resolve(outdir, `${entry}.js`)).href, external: true };
    },
  };
}
