import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

export default defineConfig([
  {
    entry: { adadiag: 'src/cli/main.ts' },
    outDir: 'dist/bin',
    // CommonJS with its libraries inside starts markedly faster than modules resolved file by file.
    format: 'cjs',
    deps: { alwaysBundle: [/./], onlyBundle: false },
    plugins: [license({ thirdParty: { output: 'dist/bin/third-party-licenses.txt' } })],
    checks: { legacyCjs: false, pluginTimings: false },
    dts: false,
  },
  { entry: 'src/index.ts', outDir: 'dist/lib', fixedExtension: false, checks: { pluginTimings: false }, dts: true },
]);
