import { spawn, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Message } from '@locales'

type Tell = (message: Message) => void

const DOWNLOAD_MINUTES = 5
const KEPT_OUTPUT = 1 << 16
/** What Chromium prints where a program that was not installed may not make a sandbox, as on Ubuntu 24.04. */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox/

/** The folder of the `electron` package. Only a clone has it. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron'))
  } catch {
    return undefined
  }
}

const reasonIn = (output: string): string =>
  (/^.*Error\b.*$/m.exec(output)?.[0] ?? output.trim().split('\n')[0]!).trim()

/** The path of Electron's program, which is downloaded on first use. If it cannot be had, `tell` hears why. */
export function electronRuntime(folder: string, tell: Tell, minutes = DOWNLOAD_MINUTES): string | undefined {
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    if (!['path.txt', 'dist'].every((name) => existsSync(join(folder, name)))) tell({ code: 'desktop.downloading' })
    // Requiring the package would run this too, with no time limit. It does nothing if the program is there.
    const { status, stderr, error } = spawnSync(process.execPath, [join(folder, 'install.js')], {
      encoding: 'utf8',
      timeout: minutes * 60_000,
    })
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT')
      return void tell({ code: 'desktop.downloadTooSlow', params: { minutes } })
    if (status !== 0)
      return void tell({ code: 'desktop.downloadFailed', params: { reason: error?.message ?? reasonIn(stderr) } })
  }
  return createRequire(import.meta.url)(folder) as string
}

const shellQuoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`

/** Resolves to whether the window ran and closed normally. If it did not, `tell` hears why. */
export function runDesktop(runtime: string, args: readonly string[], tell: Tell): Promise<boolean> {
  const child = spawn(runtime, args, {
    stdio: ['inherit', 'inherit', 'pipe'],
    // An editor's terminal may set this, and Electron would then run as plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  let output = ''
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    process.stderr.write(text)
    output = (output + text).slice(-KEPT_OUTPUT)
  })

  return new Promise((done) => {
    function fail(reason: string): void {
      const helper = shellQuoted(join(dirname(runtime), 'chrome-sandbox'))
      const cure = `sudo chown root ${helper} && sudo chmod 4755 ${helper}`
      tell(
        NO_SANDBOX.test(output)
          ? { code: 'desktop.noSandbox', params: { cure } }
          : { code: 'desktop.windowFailed', params: { reason } },
      )
      done(false)
    }
    child.on('error', ({ message }) => fail(message))
    child.on('exit', (code, signal) => {
      // A program that the app started, such as a file manager, may hold the pipe open long after the app has gone.
      const finish = (): void => {
        clearTimeout(patience)
        child.stderr.off('close', finish).destroy()
        if (code === 0) done(true)
        else fail(String(signal ?? code))
      }
      const patience = setTimeout(finish, 500)
      if (child.stderr.closed) finish()
      else child.stderr.on('close', finish)
    })
  })
}
