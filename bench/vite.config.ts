import { defineConfig } from 'vite'
import { alias } from '../vite.config.ts'

// Benchmarks run bundled, as the product does. `.bench` sits beside `dist`, at the project's root.
export default defineConfig({
  resolve: { alias },
  build: {
    ssr: 'bench/run.ts',
    outDir: '.bench',
    target: 'node22',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
})
