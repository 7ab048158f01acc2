import { spawn, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { Refusal } from '../../../domain/refusal'
import { serve } from '../../browser/serve'
import { warn, words } from '../terminal'

const RUNTIME_DOWNLOAD_MS = 300_000

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** Requiring `electron` downloads its runtime on first use, so that happens in a child that may fail or time out. */
function electronRuntime(): string | undefined {
  let entry: string
  try {
    entry = createRequire(import.meta.url).resolve('electron')
  } catch {
    return undefined
  }
  const { stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: RUNTIME_DOWNLOAD_MS,
  })
  const path = stdout.trim().split('\n').at(-1)
  return path && existsSync(path) ? path : undefined
}

/** Resolves to whether the window ran and closed normally. */
function runDesktop(runtime: string, workspace: string | undefined): Promise<boolean> {
  const child = spawn(runtime, [resolve(import.meta.dirname, '../..'), ...(workspace ? [resolve(workspace)] : [])], {
    stdio: 'inherit',
    // An editor's terminal may set this, and Electron would then run as plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  return new Promise((done) => child.on('error', () => done(false)).on('exit', (code) => done(code === 0)))
}

export function register(program: Command): void {
  program
    .command('open [workspace]', { isDefault: true })
    .description(words.t('cli.open'))
    .action(async (path: string | undefined) => {
      if (path && !existsSync(path)) throw new Refusal('file.missing', { path })
      const runtime = hasDisplay() ? electronRuntime() : undefined
      if (runtime && (await runDesktop(runtime, path))) return
      warn({ code: hasDisplay() ? 'cli.noRuntime' : 'cli.noDisplay' })
      await serve(path, { port: 0, open: hasDisplay() })
    })
}
