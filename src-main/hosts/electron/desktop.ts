import { describeFault, translator, type Translator } from '@locales'
import { dialog, type BrowserWindow } from 'electron'
import type { Status } from '../../app/session/status'
import type { Fault } from '../../domain/refusal'
import type { Engine } from '../worker/engine'
import type { AppEvent } from '../worker/protocol'
import { EVENT_CHANNEL } from './channels'

/** The running desktop app, as the shell's modules share it. */
export interface Desktop {
  readonly home: string
  readonly engine: Engine
  readonly window: BrowserWindow
  /** The latest that the engine gave. */
  status: Status
}

export const wordsOf = ({ status }: Desktop): Translator => translator(status.language)

export function tellPage({ window }: Desktop, event: AppEvent): void {
  if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event)
}

/** For what the page did not ask for, and so would not report. */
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
