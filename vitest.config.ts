import { defineConfig } from 'vitest/config'
import { alias } from './vite.config.ts'

// The packages' tests are slower and install from the registry, so `npm run test:packages` runs them apart.
const PACKAGES = 'test/packages/*.test.ts'

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    include: [mode === 'packages' ? PACKAGES : 'test/**/*.test.ts'],
    exclude: mode === 'packages' ? [] : [PACKAGES],
    globalSetup: ['test/support/chromium.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Packing may build again, under another test's feet.
    maxWorkers: mode === 'packages' ? 1 : 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}))
