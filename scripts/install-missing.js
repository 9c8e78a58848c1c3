// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const lacksBuildTools = changedAt('node_modules/tsx') === 0;

if (lacksBuildTools || changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(install, { stdio: 'inherit', shell: true }).status ?? 1;
}
