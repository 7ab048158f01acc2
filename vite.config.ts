import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }
import { declarations } from './scripts/declarations.ts'

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const SOLVER = inProject('src-main/solver/index.ts')
export const SEARCH_WORKER = inProject('src-main/engine/search-worker.ts')

export const alias = {
  '@main': inProject('src-main'),
  '@renderer': inProject('src-renderer'),
  '@locales': inProject('locales/index.ts'),
}

export default defineConfig({
  root: inProject('src-renderer'),
  base: './',
  plugins: [vue(), declarations(SOLVER, 'solver')],
  resolve: { alias },
  builder: {},
  environments: {
    client: {
      // The CSP allows no data: URLs, so nothing is inlined.
      build: {
        outDir: inProject('dist/renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        // The page comes from the same machine, where one large file loads sooner than many small ones.
        rolldownOptions: { output: { codeSplitting: false } },
        chunkSizeWarningLimit: 2000,
      },
    },
    ssr: {
      consumer: 'server',
      // `dependencies` holds the packages that read files of their own. The rest is bundled: less to ship and to load.
      resolve: { noExternal: true, external: Object.keys(manifest.dependencies) },
      build: {
        outDir: inProject('dist/main'),
        emptyOutDir: true,
        copyPublicDir: false,
        target: 'node22',
        rolldownOptions: {
          input: {
            cli: inProject('src-main/hosts/cli/main.ts'),
            electron: inProject('src-main/hosts/electron/main.ts'),
            worker: inProject('src-main/hosts/worker/worker.ts'),
            'search-worker': SEARCH_WORKER,
          },
          external: ['electron'],
          // One flat folder, so that any chunk finds the worker and the page by the same relative path.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
    solver: {
      consumer: 'server',
      build: {
        outDir: inProject('dist/solver'),
        emptyOutDir: true,
        copyPublicDir: false,
        emitAssets: true,
        target: 'node20',
        rolldownOptions: { input: SOLVER, output: { entryFileNames: 'index.js' } },
      },
    },
    preload: {
      consumer: 'server',
      build: {
        outDir: inProject('dist/preload'),
        emptyOutDir: true,
        copyPublicDir: false,
        rolldownOptions: {
          input: inProject('src-main/hosts/electron/preload.ts'),
          external: ['electron'],
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
})
