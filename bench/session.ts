import { join } from 'node:path'
import { dispatch, type AnyCommandName, type InputOf } from '@main/app/core/dispatch'
import { Session } from '@main/app/session/session'
import type { Inputs } from '@main/domain/model'
import { inTempFolder } from './command-line'
import { storePool } from './pools'

export type Send = <Name extends AnyCommandName>(name: Name, input: InputOf<Name>) => Promise<unknown>

/** Runs `work` on a workspace file that holds the pool, in a folder that is removed afterwards. */
export const withStored = <T>(inputs: Inputs, work: (path: string, home: string) => Promise<T>): Promise<T> =>
  inTempFolder((home) => {
    const path = join(home, 'pool.rolecast')
    storePool(path, inputs)
    return work(path, home)
  })

/** The app with the pool open, taking the commands that a page sends. */
export const withSession = <T>(inputs: Inputs, work: (send: Send, session: Session) => Promise<T>): Promise<T> =>
  withStored(inputs, async (path, home) => {
    const session = new Session({ home })
    const send: Send = async (name, input) => {
      const reply = await dispatch(session, { name, input, fromHost: true })
      if (!reply.ok) throw new Error(`${name}: ${JSON.stringify(reply.error)}`)
      return reply.value
    }
    await send('host.open', { path })
    try {
      return await work(send, session)
    } finally {
      session.close()
    }
  })
