import type { Reply } from '../app/core/dispatch'
import type { AppEvent } from './worker/protocol'

/** All that a page has of its host. The desktop's preload exposes one as `window.rolecast`. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>
  subscribe(listener: (event: AppEvent) => void): void
  /** Only the desktop can tell where a dropped file is, and so open it in place. */
  openDropped?(file: File): Promise<Reply>
}

/** What only the desktop can do, through its own file dialogs. Each result is false when the user cancels. */
export interface DesktopCommands {
  'desktop.openWorkspace': { input: Record<string, never>; result: boolean }
  'desktop.saveFile': { input: { name: string; bytes: Uint8Array }; result: boolean }
  'desktop.saveCopy': { input: { password?: string }; result: boolean }
}

/** What only the browser host can do. */
export interface BrowserCommands {
  /** Opens a copy of a workspace or a protected copy. The file is sent as a stream, to `POST /api/open`. */
  'browser.openFile': { input: { file: File }; result: null }
  /** Makes a copy of the open workspace, to be downloaded once from `url`. */
  'browser.prepareCopy': { input: { password?: string }; result: { name: string; url: string } }
}
