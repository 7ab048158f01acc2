#!/usr/bin/env node
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const program = new URL('../dist/main/cli.js', import.meta.url)
const [major, minor] = process.versions.node.split('.').map(Number)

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

// better-sqlite3 crashes older runtimes, so the program restarts on the Node that is installed with it.
if (major > 22 || (major === 22 && minor >= 14)) {
  await import(program.href)
} else {
  const node = bundledNode()
  if (!node) stop('Rolecast needs Node 22.14 or later, or its optional `node` package. Run `npm install`.')
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => process.exit(code ?? 1))
}
