// Stores the sample workspace for the current format: node test/formats/write.js [--replace]
import { join } from 'node:path'
import { createServer } from 'vite'

const root = join(import.meta.dirname, '../..')
const server = { middlewareMode: true, ws: false, watch: null }
const vite = await createServer({
  root,
  configFile: join(root, 'vitest.config.ts'),
  server,
  optimizeDeps: { noDiscovery: true },
})
try {
  const { writeSample } = await vite.ssrLoadModule('/test/formats/sample.ts')
  console.log(writeSample(process.argv.includes('--replace')))
} finally {
  await vite.close()
}
