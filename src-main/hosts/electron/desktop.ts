import { describeFault, translator, type Translator } from '@locales'
import { dialog, type BrowserWindow } from 'electron'
import type { Status } from '../../app/session/status'
import type { Fault } from '../../domain/refusal'
import type { Engine } from '../worker/engine'
import type { AppEvent } from '../worker/protocol'
import { EVENT_CHANNEL } from './channels'

/** The state that the Electron modules share. */
export interface Desktop {
  readonly home: string
  readonly engine: Engine
  readonly window: BrowserWindow
  /** The latest status from the worker. */
  status: Status
}

export const wordsOf = ({ status }: Desktop): Translator => translator(status.language)

export function tellPage({ window }: Desktop, event: AppEvent): void {
  if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event)
}

/** Shows an error in a native dialog. For work that the page did not start, and so cannot report. */
export async function showFault(desktop: Desktop, fault: Fault): Promise<void> {
  if (desktop.window.isDestroyed()) return
  const message = describeFault(wordsOf(desktop), fault)
  await dialog.showMessageBox(desktop.window, { type: 'error', title: 'Rolecast', message })
}

/** Opens a workspace that the user chose outside the app, as by a double click. */
export async function openWorkspace(desktop: Desktop, path: string): Promise<void> {
  if (path === desktop.status.workspace?.path) return
  const reply = await desktop.engine.call('host.open', { path })
  if (reply.ok) tellPage(desktop, { type: 'menu', action: 'plan' })
  else await showFault(desktop, reply.error)
}
