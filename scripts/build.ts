// Builds dist/: the catalog, the command line, the library and the site.
//   --if-stale   if no input has changed, build only what an earlier build left out
//   --shipped    leave out the user's manuals, whatever ADADIAG_CATALOG says
//   --no-site    leave out the site
//   --no-types   leave out the library's type declarations, which only the package needs
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expandFolders, overlayFiles } from '../src/node/index.ts';
import { buildIfMissing, buildPart, type LatePart } from './build-part.ts';

const INPUTS = [
  'corpus',
  'docs/guide.md',
  'docs/pictures',
  'examples',
  'src',
  'site',
  'scripts',
  'package-lock.json',
  'astro.config.mjs',
  'tsdown.config.ts',
];
const STAMP = 'dist/.inputs';

if (process.argv.includes('--shipped')) delete process.env.ADADIAG_CATALOG;
delete process.env.ADADIAG_ONLY_CODES;

function fingerprint(): string {
  const hash = createHash('sha256');
  const overlays = overlayFiles();
  for (const path of expandFolders([...INPUTS, ...overlays].filter(existsSync)))
    hash.update(path).update(readFileSync(path));
  return hash.update(overlays.join()).digest('hex');
}

async function buildUnlessLeftOut(part: LatePart): Promise<void> {
  if (!process.argv.includes(`--no-${part}`)) await buildIfMissing(part);
}

const inputs = fingerprint();
if (!(process.argv.includes('--if-stale') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs)) {
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([buildPart('catalog'), buildPart('cli')]);
  // V8 takes bytecode only from a process with the same flags as the user's.
  await buildPart('bytecode', process.env);
  writeFileSync(STAMP, inputs);
}
await Promise.all([buildUnlessLeftOut('site'), buildUnlessLeftOut('types')]);
