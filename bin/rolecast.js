#!/usr/bin/env node
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isNodeRecent } from './node-version.js'

const program = new URL('../dist/main/cli.js', import.meta.url)

/** @returns {string | undefined} */
function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find(existsSync)
  } catch {
    return undefined
  }
}

/** @param {string} message */
function stop(message) {
  console.error(message)
  process.exit(1)
}

if (!existsSync(program)) stop('Rolecast is not built yet. Run `npm run build`.')

if (isNodeRecent) {
  await import(program.href)
} else {
  const node = bundledNode()
  if (!node) stop('Rolecast needs Node 22.14 or later, or its `node` package. Run `npm install && npm rebuild node`.')
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => process.exit(code ?? 1))
}
