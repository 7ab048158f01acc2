import { app } from 'electron'
import { logError } from '../../app/core/log'
import { showFault, type Desktop } from './desktop'
import { PAGE_URL } from './scheme'

const CRASHES_BORNE = 3
const WITHIN_MS = 60_000

/** Loads the page again after a crash. Nothing is lost, since the page holds no data of its own. */
export function recoverFromCrashes(desktop: Desktop): void {
  const { window } = desktop
  let crashes: number[] = []

  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return
    logError(desktop.home, `page ${reason}`, null)
    crashes = [...crashes.filter((time) => Date.now() - time < WITHIN_MS), Date.now()]
    if (crashes.length > CRASHES_BORNE) {
      return void showFault(desktop, { code: 'desktop.crashed', params: { reason } }).then(() => app.quit())
    }
    // Deferred, because navigating inside this event can crash the main process.
    // It loads the start screen, in case the current screen caused the crash.
    setTimeout(() => window.isDestroyed() || loadPage(desktop))
  })
}

export function loadPage({ window }: Desktop): void {
  // It rejects when the page crashes or the window closes while loading, and both are handled by their events.
  window.loadURL(PAGE_URL).catch(() => {})
}
