// Lets `npm start` and `npm test` work in a fresh clone. Runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { isNodeRecent } from '../bin/node-version.js'

const root = new URL('..', import.meta.url)
const stamp = new URL('node_modules/.rolecast-installed', root)
const wanted = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex')

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', process.stderr, process.stderr] })
  if (status !== 0) process.exit(status ?? 1)
}

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.error('Installing packages…')
  // Not `npm ci`: it empties node_modules, where the Node that runs this script may live.
  // No scripts: npm 10 would run node-gyp for better-sqlite3, which needs Python and make and builds nothing.
  run('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --loglevel=error')
  writeFileSync(stamp, wanted)
}

// The `node` package is not from Node's makers, so its program is fetched only for a machine whose own is too old.
// If this script runs on that program, an upgrade above may have just removed it.
if (!isNodeRecent || !existsSync(process.execPath)) run('npm rebuild node --loglevel=error')
