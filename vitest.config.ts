import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type ProjectConfig, type TestSpecification } from 'vitest/node';
import { BRIEF_RUN } from './scripts/brief-run.js';
import { sourceBundle } from './scripts/source-bundle.ts';

/** Words in the names of files that each take several seconds: on random input, all recipes or many pages. */
const LONG = [
  ...['properties', 'round-trip', 'live-owner', 'from-code', 'capacity', 'reproduce/status', 'simulate-replay'],
  ...['accounting', 'extract/forms', 'extract/manuals', 'printed-lines', 'queries', 'prepared-catalog', 'test/lint'],
  ...['site/firefox', 'site/offline', 'site/reference', 'site/simulate.', 'site/diagnose.', 'site/vendor-build'],
];
const USES_SITE = /\/support\/(browser|firefox)\.ts'|\['serve'/;
const USES_MOCK = /\bvi\.(mock|doMock)\(/;
const STARTS_PROCESSES = /\badadiag\(|node:child_process/;

const MAX_WORKERS = 4;
const WORKERS = Math.min(availableParallelism(), MAX_WORKERS);
/** A browser test often waits for its page, so a core can take two. */
const BROWSER_WORKERS = Math.min(2 * availableParallelism(), MAX_WORKERS);

/** Tests make much short-lived data. With room for it, V8 collects far less often. */
const YOUNG_HEAP = ['--min-semi-space-size=32', '--max-semi-space-size=64'];

function testFile(path: string) {
  const source = readFileSync(path, 'utf8');
  const isLong = LONG.some((word) => path.includes(word)) || STARTS_PROCESSES.test(source);
  return { path, isLong, usesSite: USES_SITE.test(source), hasMock: USES_MOCK.test(source) };
}

const FILES = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => testFile(`test/${name.replaceAll('\\', '/')}`));
/** These need only the catalog. `--mode unit` runs no others. */
const UNIT_FILES = FILES.filter(({ usesSite, isLong }) => !usesSite && !isLong);

/** So that no worker is left with a slow file when the others have finished. */
class SlowestFirst extends BaseSequencer {
  override async sort(specifications: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(specifications);
    const long = sorted.filter(({ moduleId }) => FILES.some(({ path, isLong }) => isLong && moduleId.endsWith(path)));
    return [...new Set([...long, ...sorted])];
  }
}

const IN_BROWSER: ProjectConfig = {
  globalSetup: 'test/support/start-site-build.ts',
  setupFiles: 'test/support/wait-for-site.ts',
  maxWorkers: BROWSER_WORKERS,
  sequence: { groupOrder: 1 },
  retry: Number(process.env.ADADIAG_BROWSER_RETRIES ?? 0),
};

const BUNDLES = '.cache/source';
/** Bundles would hide a changed file from watch mode, and a mocked one from its test. */
const BUNDLED = process.argv.includes('run') ? [sourceBundle(['test', 'site', 'scripts'], BUNDLES)] : [];

const project = (name: string, files: typeof FILES, options: ProjectConfig = {}) => ({
  // Libraries run as users get them, and not in their slower builds for development.
  ssr: { resolve: { conditions: ['node'] } },
  plugins: options.isolate ? [] : BUNDLED,
  test: {
    name,
    include: files.map(({ path }) => path),
    // Files that share a worker share its modules, its catalog and its browser.
    isolate: false,
    maxWorkers: WORKERS,
    execArgv: [...YOUNG_HEAP, BRIEF_RUN],
    experimental: { fsModuleCache: true },
    server: { deps: { external: [new RegExp(BUNDLES)] } },
    restoreMocks: true,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    ...options,
  },
});

export default defineConfig(({ mode }) => {
  const files = mode === 'unit' ? UNIT_FILES : FILES;
  const ofSite = files.filter(({ usesSite }) => usesSite);
  const withMocks = files.filter(({ hasMock }) => hasMock);
  const others = files.filter(({ usesSite, hasMock }) => !usesSite && !hasMock);
  return {
    test: {
      globalSetup: 'test/support/temporary-folder.ts',
      sequence: { sequencer: SlowestFirst },
      projects: [
        // A worker that has driven a browser runs other tests more slowly.
        project('built-site', ofSite, IN_BROWSER),
        project('engine', others),
        // A mock would outlast its file.
        project('with-mocks', withMocks, { isolate: true }),
      ].filter(({ test }) => test.include.length > 0),
    },
  };
});
