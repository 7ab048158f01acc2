import { ipcMain } from 'electron'
import type { Reply } from '../../app/core/dispatch'
import { faultOf } from '../../app/core/faults'
import { Refusal } from '../../domain/refusal'
import { CALL_CHANNEL } from './channels'
import { tellPage, type Desktop } from './desktop'
import { dialogCommands } from './dialogs'
import { isOwnUrl } from './scheme'

const ownCommands = new Map(Object.entries(dialogCommands))

/** Sets up all IPC with the page. Errors are returned as data, since IPC keeps only a thrown error's message. */
export function connectPage(desktop: Desktop): void {
  desktop.engine.subscribe((event) => tellPage(desktop, event))

  ipcMain.handle(CALL_CHANNEL, async ({ senderFrame }, name: unknown, input: unknown): Promise<Reply> => {
    try {
      if (!isOwnUrl(senderFrame?.url)) throw new Refusal('error.badRequest', { detail: 'sender' })
      if (typeof name !== 'string') throw new Refusal('error.badRequest', { detail: 'name' })
      const own = ownCommands.get(name)
      return own ? { ok: true, value: await own(desktop, input) } : await desktop.engine.fromPage(name, input)
    } catch (error) {
      return { ok: false, error: faultOf(error) }
    }
  })
}
