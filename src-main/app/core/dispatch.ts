import type { z } from 'zod'
import { Refusal, type Fault } from '../../domain/refusal'
import type { Command } from './command'
import { commands, hostCommands } from './command-map'
import { reportedFault } from './faults'
import type { Session } from '../session/session'
import { statusOf, type Status } from '../session/status'

type AllCommands = typeof commands & typeof hostCommands

export type CommandName = keyof typeof commands
export type AnyCommandName = keyof AllCommands
export type InputOf<Name extends AnyCommandName> = z.input<AllCommands[Name]['input']>
export type ResultOf<Name extends AnyCommandName> = Awaited<ReturnType<AllCommands[Name]['run']>>

export type Reply<Value = unknown> =
  { readonly ok: true; readonly value: Value; readonly status?: Status } | { readonly ok: false; readonly error: Fault }

export interface Request {
  readonly name: string
  readonly input?: unknown
  /** Set by a host for its own requests, never for a page's. */
  readonly fromHost?: boolean
}

const forPages: ReadonlyMap<string, Command> = new Map(Object.entries(commands))
const forHosts: ReadonlyMap<string, Command> = new Map([...forPages, ...Object.entries(hostCommands)])

/** The one way in for every host. It never throws: errors come back as data. */
export async function dispatch(session: Session, { name, input, fromHost }: Request): Promise<Reply> {
  try {
    const command = (fromHost ? forHosts : forPages).get(name)
    if (!command) throw new Refusal('error.badRequest', { detail: name })
    const given = command.input.parse(input ?? {})
    const refreshed = session.refresh()
    // Before, as the file may have changed, and after, whether or not the command succeeds.
    session.planning.follow()
    const value = (await command.run(session, given)) ?? null
    session.planning.follow()
    return command.query && !refreshed ? { ok: true, value } : { ok: true, value, status: statusOf(session) }
  } catch (error) {
    session.planning.follow()
    return { ok: false, error: reportedFault(session.home, name, error, session.current?.path) }
  }
}
