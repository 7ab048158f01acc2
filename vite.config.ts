import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export const alias = {
  '@main': inProject('src-main'),
  '@renderer': inProject('src-renderer'),
  '@locales': inProject('locales/index.ts'),
}

export default defineConfig({
  root: inProject('src-renderer'),
  base: './',
  plugins: [vue()],
  resolve: { alias },
  builder: {},
  environments: {
    client: {
      // The CSP allows no data: URLs, so nothing is inlined.
      build: {
        outDir: inProject('dist/renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 1000,
      },
    },
    ssr: {
      consumer: 'server',
      build: {
        outDir: inProject('dist/main'),
        emptyOutDir: true,
        copyPublicDir: false,
        target: 'node22',
        rolldownOptions: {
          input: {
            cli: inProject('src-main/hosts/cli/main.ts'),
            electron: inProject('src-main/hosts/electron/main.ts'),
            worker: inProject('src-main/hosts/engine/worker.ts'),
          },
          external: ['electron'],
          // One flat folder, so that any chunk finds the worker and the page by the same relative path.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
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
