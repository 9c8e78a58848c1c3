// Builds dist/: the catalog, the command line, the library and the site.
//   --if-stale   do nothing if no input has changed
//   --shipped    leave out the user's manuals, whatever ADADIAG_CATALOG says
//   --no-types   leave out the library's type declarations, which only the package needs
import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expandFolders, overlayFiles } from '../src/node/index.ts';
import { briefRunEnv } from './brief-run.js';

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
const DECLARATIONS = 'dist/lib/index.d.ts';

if (process.argv.includes('--shipped')) delete process.env.ADADIAG_CATALOG;
delete process.env.ADADIAG_ONLY_CODES;

function fingerprint(): string {
  const hash = createHash('sha256');
  const overlays = overlayFiles();
  for (const path of expandFolders([...INPUTS, ...overlays].filter(existsSync)))
    hash.update(path).update(readFileSync(path));
  return hash.update(overlays.join()).digest('hex');
}

/** Progress goes to stderr, since `npm pack --json` owns stdout. A step's thousands of lines matter only if it fails. */
function build(part: string, env = briefRunEnv()): Promise<void> {
  console.error(`Building the ${part} ...`);
  return new Promise((resolve) => {
    exec(`npm run --silent build:${part}`, { maxBuffer: 1 << 26, env }, (error, stdout, stderr) => {
      if (!error) return resolve();
      console.error(stdout + stderr);
      process.exit(1);
    });
  });
}

async function buildMissingTypes(): Promise<void> {
  if (!process.argv.includes('--no-types') && !existsSync(DECLARATIONS)) await build('types');
}

async function buildCode(): Promise<void> {
  await build('cli');
  // V8 takes bytecode only from a process with the same flags as the user's.
  await build('bytecode', process.env);
  await buildMissingTypes();
}

const inputs = fingerprint();
if (process.argv.includes('--if-stale') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs) {
  await buildMissingTypes();
} else {
  rmSync('dist', { recursive: true, force: true });
  // The site takes longest, so nothing competes with the catalog that it waits for.
  await build('catalog');
  await Promise.all([build('site'), buildCode()]);
  writeFileSync(STAMP, inputs);
}
