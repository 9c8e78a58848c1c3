import preact from '@astrojs/preact';
import { defineConfig, passthroughImageService } from 'astro/config';
import { resolve } from 'node:path';
import { sourceBundle } from './scripts/source-bundle.ts';
import { offline } from './site/build/offline.ts';
import { workers } from './site/build/workers.ts';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

/** The code that draws the pages runs once and is thrown away, so it is not worth making small. */
const FOR_RENDERER = { treeshake: false };
/** A request costs a browser more than a few kilobytes of script that it has no use for. */
const FOR_BROWSER = {
  output: {
    experimentalMinChunkSize: 8000,
    // Apart, so that it is merged into nothing that a code's page loads.
    manualChunks: { preact: ['preact', 'preact/hooks', 'preact/jsx-runtime'] },
  },
};
const bundling = {
  name: 'bundling',
  config: (_config, { isSsrBuild }) => ({ build: { rollupOptions: isSsrBuild ? FOR_RENDERER : FOR_BROWSER } }),
};

export default defineConfig({
  srcDir: 'site',
  publicDir: 'site/public',
  outDir: 'dist/site',
  trailingSlash: 'always',
  // What Preact's plugin would give to Babel is left to esbuild, which is many times as fast.
  integrations: [preact({ exclude: /./ }), offline],
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  markdown: { syntaxHighlight: false },
  // The Content-Security-Policy refuses inline styles, inline scripts and data: URLs.
  build: { inlineStylesheets: 'never', assets: 'assets' },
  vite: {
    plugins: [workers, { ...sourceBundle(['site'], '.astro/source'), apply: 'build' }, bundling],
    esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
    build: { assetsInlineLimit: 0, target: 'es2022', reportCompressedSize: false },
    // For `astro dev`, where Vite serves the workers: the browser's build of this part of remark needs a document.
    resolve: {
      alias: {
        'decode-named-character-reference': resolve('node_modules/decode-named-character-reference/index.js'),
      },
    },
    // Scripts find each other by relative URLs. site/middleware.ts does the same for the pages.
    experimental: { renderBuiltUrl: (_file, { ssr }) => (ssr ? undefined : { relative: true }) },
  },
});
