import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
// So that Vite and Vitest never meet a stale kernel, however they are started.
import './scripts/build-kernel.js';
import { casePictures } from './scripts/case-pictures.ts';
import { licenses } from './scripts/licenses.ts';

// Plotly's registry imports the style sheet of its maps, which we never draw.
const withoutMapStyles: Plugin = {
  name: 'without-map-styles',
  enforce: 'pre',
  load: (id) => (id.endsWith('maplibre-gl.css') ? '' : undefined),
};

// Plotly's core registers controls that we never show, and does without any that is missing.
const UNUSED_COMPONENTS =
  /require\('\.\/components\/(annotations3d|images|updatemenus|sliders|rangeslider|rangeselector)'\),/g;
const withoutPlotlyControls: Plugin = {
  name: 'without-plotly-controls',
  transform: {
    filter: { id: /plotly\.js\/src\/core\.js$/ },
    handler: (code) => code.replace(UNUSED_COMPONENTS, ''),
  },
};

// Inline, and allowed by its hash: in a sandbox, WebKit's 'self' matches no file at all.
const preflight: Plugin = {
  name: 'preflight',
  transformIndexHtml(html) {
    const code = readFileSync('scripts/preflight.js', 'utf8').replaceAll('\r', '');
    const hash = createHash('sha256').update(code).digest('base64');
    return {
      html: html.replace("script-src 'self'", `$& 'sha256-${hash}'`),
      tags: [{ tag: 'script', children: code, injectTo: 'body' }],
    };
  },
};

const WORKBOX = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];
const siteLicenses = licenses(['vite', 'rolldown', ...WORKBOX]);
const nodeLicenses = licenses(['rolldown']);

// Writes sw.js, which src/ui/offline registers. It answers for the site's own files alone.
const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  // Listed apart, since with no file at all Workbox's complaint would hide why a build failed.
  includeAssets: ['icon.svg'],
  workbox: {
    globPatterns: ['**/*.{html,js,css,woff2,json,txt}'],
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    // This would also delete the cache of a second copy of the site in a folder below.
    cleanupOutdatedCaches: false,
  },
});

// Vite turns a module's constants into `var`, which V8 cannot fold into the solvers' hot loops.
const keepingConstants = { topLevelVar: false };
// Nor can it always fold a `const`, so the bundler writes their values in.
const optimization = { inlineConst: { mode: 'all', pass: 2 } } as const;

const site: ViteUserConfig = {
  base: './',
  plugins: [
    react(),
    preflight,
    casePictures,
    withoutMapStyles,
    withoutPlotlyControls,
    siteLicenses.collect(),
    siteLicenses.write,
    offline,
  ],
  // Plotly's sources expect Node's `global`.
  define: { global: 'globalThis' },
  worker: {
    format: 'es',
    plugins: () => [siteLicenses.collect()],
    rolldownOptions: {
      optimization,
      output: {
        ...keepingConstants,
        // WebKit runs a worker's entry again when a lazy chunk imports it, and the second copy
        // answers every call with nothing. So all that chunks share is kept out of the entry.
        codeSplitting: {
          groups: [{ name: 'core', test: (id) => !id.includes('.worker.ts'), tags: ['$initial'] }],
        },
      },
    },
  },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // A first build waits for the cases' pictures, which is no fault to warn of.
      checks: { bundlerTimings: false },
      output: {
        // Plotly's core outlives our releases in the cache. `$initial` leaves the heatmap lazy.
        codeSplitting: {
          groups: [
            { name: 'plotly', test: /node_modules[\\/]plotly\.js/, tags: ['$initial'] },
            // One file compresses better than the thirty that lazy chunks would split it into.
            { name: 'app', tags: ['$initial'] },
          ],
        },
      },
    },
  },
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    isolate: false,
  },
};

// The command line and the library, with their dependencies bundled in.
const node: ViteUserConfig = {
  plugins: [nodeLicenses.collect(), nodeLicenses.write],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    copyPublicDir: false,
    target: 'node20',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
      optimization,
      output: {
        ...keepingConstants,
        chunkFileNames: 'chunks/[name].js',
        // A call from one chunk to another is checked every time.
        codeSplitting: {
          groups: [{ name: 'numerics', test: /src[\\/]numerics/, tags: ['$initial'] }],
        },
      },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : site));
