import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { Refusal } from '../../../domain/refusal'
import { serve } from '../../browser/serve'
import { electronPackage, electronRuntime, runDesktop } from '../desktop-runtime'
import { warn, words } from '../terminal'

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

export function register(program: Command): void {
  program
    .command('open [workspace]', { isDefault: true })
    .description(words.t('cli.open'))
    .action(async (path: string | undefined) => {
      if (path && !existsSync(path)) throw new Refusal('file.missing', { path })
      const folder = hasDisplay() ? electronPackage() : undefined
      const runtime = folder && electronRuntime(folder, warn)
      const args = [resolve(import.meta.dirname, '../..'), ...(path ? [resolve(path)] : [])]
      if (runtime && (await runDesktop(runtime, args, warn))) return
      warn({ code: hasDisplay() ? 'cli.noRuntime' : 'cli.noDisplay' })
      await serve(path, { port: 0, open: hasDisplay() })
    })
}
