import type { MessageKey } from '@locales'
import type { Reply, Request } from '../../app/core/dispatch'
import type { Status } from '../../app/session/status'

export type MenuAction =
  | 'new'
  | 'open'
  | 'openRecent'
  | 'saveCopy'
  | 'saveProtectedCopy'
  | 'close'
  | 'import'
  | 'export'
  | 'undo'
  | 'redo'
  | 'search'
  | 'plan'

/** Events that a host pushes to its page. */
export type AppEvent =
  | { readonly type: 'progress'; readonly stage: MessageKey; readonly done: number }
  | { readonly type: 'status'; readonly status: Status }
  | { readonly type: 'menu'; readonly action: MenuAction; readonly path?: string }
  | { readonly type: 'stopped'; readonly code: 'error.offline' | 'browser.noAccess' }

export interface WorkerOptions {
  readonly home: string
  readonly locale?: string
  /** Holds the id of the last request to cancel. Shared memory, because a busy worker reads no messages. */
  readonly cancelled: Int32Array
}

export type ToWorker = { readonly id: number; readonly request: Request } | 'close'
export type FromWorker = { readonly id: number; readonly reply: Reply } | { readonly event: AppEvent }
