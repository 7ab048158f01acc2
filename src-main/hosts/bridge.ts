import type { Reply } from '../app/core/dispatch'
import type { AppEvent } from './worker/protocol'

/** All that a page has of its host. The desktop's preload exposes one as `window.rolecast`. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>
  subscribe(listener: (event: AppEvent) => void): void
}

/** What only the desktop can do, through its own file dialogs. Each result is false when the user cancels. */
export interface DesktopCommands {
  'desktop.openWorkspace': { input: Record<string, never>; result: boolean }
  'desktop.saveFile': { input: { name: string; bytes: Uint8Array }; result: boolean }
}
