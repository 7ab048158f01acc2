import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describeFault, languageOf, translator } from '@locales'
import { app, dialog, Menu, nativeTheme } from 'electron'
import { faultOf } from '../../app/core/faults'
import { homeFolder } from '../../app/core/home'
import { logError } from '../../app/core/log'
import type { Status } from '../../app/session/status'
import { Refusal } from '../../domain/refusal'
import { Engine } from '../worker/engine'
import { openWorkspace, showFault, type Desktop } from './desktop'
import { connectPage } from './ipc'
import { claimLaunches, type Launches } from './launch'
import { offerContextMenu, showMenu } from './menu'
import { denyEverything } from './permissions'
import { loadPage, recoverFromCrashes } from './recovery'
import { registerScheme, servePage } from './scheme'
import { bringForward, createWindow } from './window'

/** How long quitting waits for a busy worker. Unfinished work is rolled back. */
const QUIT_WAIT_MS = 5000

const systemLocale = (): string | undefined => app.getPreferredSystemLanguages()[0]

/** Gives Chromium a subfolder of the data folder, so that its clean-ups cannot delete our files. */
function keepChromiumIn(home: string): void {
  const folder = join(home, 'desktop')
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
  } catch (error) {
    throw new Refusal('file.unwritable', { path: home, cause: (error as NodeJS.ErrnoException).code ?? '' })
  }
  app.setPath('userData', folder)
  app.setPath('sessionData', folder)
}

function closeOnQuit(engine: Engine): void {
  app.once('will-quit', (event) => {
    event.preventDefault()
    const patience = new Promise((done) => setTimeout(done, QUIT_WAIT_MS).unref())
    void Promise.race([engine.close(), patience]).finally(() => app.exit(0))
  })
}

function follow(desktop: Desktop, status: Status): void {
  const before = desktop.status
  desktop.status = status
  if (status.theme !== before.theme) nativeTheme.themeSource = status.theme
  if (status.language !== before.language || status.workspace?.path !== before.workspace?.path) showMenu(desktop)
}

async function start(home: string, launches: Launches): Promise<void> {
  denyEverything()
  servePage()
  const engine = new Engine({ home, locale: systemLocale() })
  closeOnQuit(engine)

  const path = launches.first()
  const opened = await (path ? engine.call('host.open', { path }) : engine.call('host.reopenLast', {}))
  const current = await engine.call('app.status', {})
  if (!current.ok) throw new Refusal(current.error.code, current.error.params)
  const status = current.status!

  nativeTheme.themeSource = status.theme
  const desktop: Desktop = { home, engine, status, window: createWindow() }
  engine.subscribe((event) => event.type === 'status' && follow(desktop, event.status))
  showMenu(desktop)
  offerContextMenu(desktop)
  connectPage(desktop)
  recoverFromCrashes(desktop)
  loadPage(desktop)
  launches.onNext((next) => {
    if (desktop.window.isDestroyed()) return
    bringForward(desktop.window)
    if (next) void openWorkspace(desktop, next)
  })
  if (!opened.ok) await showFault(desktop, opened.error)
}

function giveUp(error: unknown): void {
  logError(homeFolder(), 'start', error)
  const words = translator(languageOf(systemLocale()))
  dialog.showErrorBox(words.t('desktop.cannotStart'), describeFault(words, faultOf(error)))
  app.exit(1)
}

function main(): void {
  const home = homeFolder()
  // This comes first, because the single-instance lock is kept in Chromium's folder.
  keepChromiumIn(home)
  const launches = claimLaunches()
  if (!launches) return app.quit()

  registerScheme()
  Menu.setApplicationMenu(null)
  // Quit on macOS too: the app has one window and nothing to do without it.
  app.on('window-all-closed', () => app.quit())
  // Never awaited at the top level: Electron turns ready only after this module has loaded.
  app
    .whenReady()
    .then(() => start(home, launches))
    .catch(giveUp)
}

try {
  main()
} catch (error) {
  giveUp(error)
}
