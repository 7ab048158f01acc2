import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT, tempFolder } from './files'

export const BIN = join(ROOT, 'bin/rolecast.js')

export const classicFiles = (language = 'ru') =>
  ['traits', 'positions', 'candidates'].flatMap((kind) => [
    `--${kind}`,
    join(ROOT, 'examples/classic', language, `${kind}.csv`),
  ])

export const cliEnvironment = (home) => ({
  ...process.env,
  LC_ALL: 'en_GB.UTF-8',
  ROLECAST_HOME: home,
  // Spares each of the many runs from compiling the app again.
  NODE_COMPILE_CACHE: join(ROOT, 'node_modules/.cache/compiled'),
})

/** Runs the built command line. */
export function rolecast(...args) {
  const options = { encoding: 'utf8', env: cliEnvironment(tempFolder()), maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options)
  return { status, stdout, stderr, json: () => JSON.parse(stdout) }
}
