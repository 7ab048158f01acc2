import { homeFolder } from '../../app/core/home'
import { Refusal } from '../../domain/refusal'
import { locale, print, warn } from '../cli/terminal'
import { Engine } from '../worker/engine'
import { startBrowserHost } from './server'

export interface ServeOptions {
  readonly port: number
  readonly open: boolean
}

/** Runs the app for a browser until the process is told to stop. */
export async function serve(path: string | undefined, { port, open }: ServeOptions): Promise<void> {
  const engine = new Engine({ home: homeFolder(), locale })
  try {
    const opened = await (path ? engine.call('host.open', { path }) : engine.call('host.reopenLast', {}))
    if (!opened.ok) throw new Refusal(opened.error.code, opened.error.params)
    const host = await startBrowserHost(engine, port).catch((error: NodeJS.ErrnoException) => {
      throw new Refusal(error.code === 'EADDRINUSE' ? 'cli.portBusy' : 'cli.portTaken', {
        port: String(port),
        cause: error.code ?? '',
      })
    })
    const stopped = new Promise((stop) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)))
    print(host.url)
    if (open) await openInBrowser(host.url)
    await stopped
    await host.close()
  } finally {
    await engine.close()
  }
}

async function openInBrowser(url: string): Promise<void> {
  try {
    await (await import('open')).default(url)
  } catch {
    warn({ code: 'cli.openByHand' })
  }
}
