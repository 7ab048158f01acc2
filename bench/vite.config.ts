import { defineConfig } from 'vite'
import { alias, SEARCH_WORKER } from '../vite.config.ts'

// Benchmarks run bundled, as the product does. `.bench` sits beside `dist`, at the project's root.
export default defineConfig({
  resolve: { alias },
  build: {
    ssr: true,
    outDir: '.bench',
    target: 'node22',
    rolldownOptions: {
      input: { run: 'bench/run.ts', 'search-worker': SEARCH_WORKER },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
})
