import { resolve } from 'node:path';
import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

/** commander loads child_process for subcommands that are programs of their own. We have none, and it is slow to load. */
const withoutChildProcesses = {
  name: 'without-child-processes',
  transform: {
    filter: { id: /commander/ },
    handler: (code: string) => code.replace("require('node:child_process')", '{}'),
  },
};

const library = {
  entry: ['src/index.ts', 'src/browser.ts'],
  outDir: 'dist/lib',
  fixedExtension: false,
  // package.json leads to the catalog.
  deps: { neverBundle: ['#catalog'], alwaysBundle: ['yaml'], onlyBundle: ['yaml'] },
  // yaml's build for Node calls require(), which fails once a user bundles it as a module. Its portable build does not.
  alias: { yaml: resolve('node_modules/yaml/browser/index.js') },
  outputOptions: { comments: false },
  checks: { pluginTimings: false },
};

export default defineConfig([
  {
    name: 'cli',
    entry: { adadiag: 'src/cli/launch.ts', main: 'src/cli/main.ts' },
    outDir: 'dist/bin',
    // CommonJS with its libraries inside starts markedly faster than modules resolved file by file.
    format: 'cjs',
    deps: { alwaysBundle: [/./], onlyBundle: false },
    // The bundler loses the defaults that vfile re-exports from Node's modules; its portable stand-ins serve as well.
    alias: {
      '#minpath': resolve('node_modules/vfile/lib/minpath.browser.js'),
      '#minproc': resolve('node_modules/vfile/lib/minproc.browser.js'),
    },
    // No module is imported for its effects. Knowing that, the bundler leaves yaml out of what a diagnosis loads.
    treeshake: { moduleSideEffects: [{ test: /[\\/](?:src|yaml)[\\/]/, sideEffects: false }] },
    outputOptions: { comments: false },
    plugins: [withoutChildProcesses, license({ thirdParty: { output: 'dist/bin/third-party-licenses.txt' } })],
    // unpdf asks import.meta for the fonts of a package that we do not install, and goes on without them.
    checks: { legacyCjs: false, pluginTimings: false, emptyImportMeta: false },
    dts: false,
  },
  {
    ...library,
    name: 'library',
    plugins: [license({ thirdParty: { output: 'dist/lib/third-party-licenses.txt' } })],
    dts: false,
  },
  { ...library, name: 'types', clean: false, dts: { emitDtsOnly: true } },
]);
