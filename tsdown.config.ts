import { defineConfig } from 'tsdown';

export default defineConfig([
  { entry: { adadiag: 'src/cli/main.ts' }, outDir: 'dist/bin', fixedExtension: false, clean: false, dts: false },
]);
