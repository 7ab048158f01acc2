import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'vite'
import { defineConfig } from 'vitest/config'
import { alias, SEARCH_WORKER } from './vite.config.ts'

// The packages' tests are slower and install from the registry, so `npm run test:packages` runs them apart.
const PACKAGES = 'test/packages/*.test.ts'

/** A thread cannot load our TypeScript, so the engine's worker is bundled when a test first imports its path. */
const searchWorker: Plugin = {
  name: 'search-worker',
  async load(id) {
    if (!id.endsWith('/src-main/engine/script.ts')) return null
    const outDir = join(import.meta.dirname, 'node_modules/.cache/rolecast')
    const output = { entryFileNames: 'search-worker.mjs' }
    await build({
      configFile: false,
      logLevel: 'warn',
      resolve: { alias },
      build: { ssr: SEARCH_WORKER, outDir, emptyOutDir: false, rolldownOptions: { output } },
    })
    return `export const SEARCH_SCRIPT = ${JSON.stringify(join(outDir, output.entryFileNames))}`
  },
}

// Loading the app anew for each file takes longer than most tests, so only those that replace a module get their own.
const replacesModules = (file: string): boolean => /vi\.(mock|doMock|resetModules)\(/.test(readFileSync(file, 'utf8'))
const ISOLATED = [
  'test/desktop/*.test.ts',
  ...globSync('test/**/*.test.ts', { cwd: import.meta.dirname })
    .filter((file) => replacesModules(join(import.meta.dirname, file)))
    .map((file) => file.replaceAll('\\', '/')),
]

export default defineConfig(({ mode }) => ({
  plugins: [searchWorker],
  resolve: { alias },
  test: {
    projects:
      mode === 'packages'
        ? [{ extends: true, test: { name: 'packages', include: [PACKAGES] } }]
        : [
            {
              extends: true,
              test: {
                name: 'shared',
                include: ['test/**/*.test.ts'],
                exclude: [PACKAGES, ...ISOLATED],
                isolate: false,
              },
            },
            { extends: true, test: { name: 'isolated', include: ISOLATED, exclude: [PACKAGES] } },
          ],
    globalSetup: ['test/support/chromium.ts'],
    setupFiles: ['test/support/setup.ts'],
    restoreMocks: true,
    unstubEnvs: true,
    // Packing may build again, under another test's feet.
    maxWorkers: mode === 'packages' ? 1 : 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}))
