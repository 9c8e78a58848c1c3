// Builds dist/: the catalog, the command line, the library and the site.
//   --if-stale   do nothing if no input has changed
//   --shipped    leave out the user's manuals, whatever ADADIAG_CATALOG says
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expandFolders } from '../src/node/read-input.ts';

const INPUTS = ['corpus', 'src', 'site', 'scripts', 'package-lock.json', 'astro.config.mjs', 'tsdown.config.ts'];
const STAMP = 'dist/.inputs';

if (process.argv.includes('--shipped')) delete process.env.ADADIAG_CATALOG;

function fingerprint(): string {
  const hash = createHash('sha256');
  const vendorCatalog = process.env.ADADIAG_CATALOG ?? '';
  for (const path of expandFolders([...INPUTS, vendorCatalog].filter(existsSync)))
    hash.update(path).update(readFileSync(path));
  return hash.update(vendorCatalog).digest('hex');
}

const inputs = fingerprint();
if (!(process.argv.includes('--if-stale') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs)) {
  rmSync('dist', { recursive: true, force: true });
  for (const step of ['catalog', 'cli', 'site']) {
    // Progress goes to stderr, since `npm pack --json` owns stdout. A step's thousands of lines matter only if it fails.
    console.error(`Building the ${step} ...`);
    const options = { encoding: 'utf8', maxBuffer: 1 << 26, shell: true } as const;
    const { status, stdout, stderr } = spawnSync(`npm run --silent build:${step}`, options);
    if (status !== 0) {
      console.error(stdout + stderr);
      process.exit(status ?? 1);
    }
  }
  writeFileSync(STAMP, inputs);
}
