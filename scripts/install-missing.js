// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { briefRunEnv } from './brief-run.js';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const lacksBuildTools = changedAt('node_modules/tsx') === 0;

function install(options) {
  const command = `npm ci --include=dev --ignore-scripts --no-audit --no-fund ${options}`;
  return spawnSync(command, { stdio: 'inherit', shell: true, env: briefRunEnv() }).status ?? 1;
}

if (lacksBuildTools || changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing the packages ...');
  // npm's cache may be older than a package of the lock file. Then the registry is asked.
  process.exitCode = install('--prefer-offline --loglevel=silent') && install('');
}
