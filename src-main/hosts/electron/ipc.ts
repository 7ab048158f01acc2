import { ipcMain } from 'electron'
import type { Reply } from '../../app/core/dispatch'
import { faultOf } from '../../app/core/faults'
import { Refusal } from '../../domain/refusal'
import { CALL_CHANNEL, DROP_CHANNEL } from './channels'
import { openWorkspace, tellPage, type Desktop } from './desktop'
import { dialogCommands } from './dialogs'
import { isOwnUrl } from './scheme'

const ownCommands = new Map(Object.entries(dialogCommands))

/** Answers the app's own page. Errors are returned as data, since IPC keeps only a thrown error's message. */
function answer(channel: string, handler: (...args: unknown[]) => Promise<Reply>): void {
  ipcMain.handle(channel, async ({ senderFrame }, ...args: unknown[]): Promise<Reply> => {
    try {
      if (!isOwnUrl(senderFrame?.url)) throw new Refusal('error.badRequest', { detail: 'sender' })
      return await handler(...args)
    } catch (error) {
      return { ok: false, error: faultOf(error) }
    }
  })
}

/** Sets up all IPC with the page. */
export function connectPage(desktop: Desktop): void {
  desktop.engine.subscribe((event) => tellPage(desktop, event))

  answer(CALL_CHANNEL, async (name, input) => {
    if (typeof name !== 'string') throw new Refusal('error.badRequest', { detail: 'name' })
    const own = ownCommands.get(name)
    return own ? { ok: true, value: await own(desktop, input) } : desktop.engine.fromPage(name, input)
  })

  answer(DROP_CHANNEL, async (path) => {
    // A file that is dragged out of a mail or an archive may have no path.
    if (typeof path !== 'string' || path === '') throw new Refusal('drop.notOnDisk')
    await openWorkspace(desktop, path)
    return { ok: true, value: null }
  })
}
