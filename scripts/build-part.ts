import { exec } from 'node:child_process';
import { existsSync } from 'node:fs';
import { briefRunEnv } from './brief-run.js';

/** The parts that a build may leave for later, each with the file that it writes last. */
const LAST_FILES = { site: 'dist/site/offline/latest.json', types: 'dist/lib/index.d.ts' };
export type LatePart = keyof typeof LAST_FILES;

export const isBuilt = (part: LatePart): boolean => existsSync(LAST_FILES[part]);

/** Progress goes to stderr, since `npm pack --json` owns stdout. A step's thousands of lines matter only if it fails. */
export function buildPart(part: string, env: NodeJS.ProcessEnv = briefRunEnv()): Promise<void> {
  console.error(`Building the ${part} ...`);
  return new Promise((resolve) => {
    exec(`npm run --silent build:${part}`, { maxBuffer: 1 << 26, env }, (error, stdout, stderr) => {
      if (!error) return resolve();
      console.error(stdout + stderr);
      process.exit(1);
    });
  });
}

export async function buildIfMissing(part: LatePart, env?: NodeJS.ProcessEnv): Promise<void> {
  if (!isBuilt(part)) await buildPart(part, env);
}
