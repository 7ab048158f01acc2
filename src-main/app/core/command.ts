import type { Message } from '@locales'
import type { z } from 'zod'
import type { Draft } from '../../storage/records/draft'
import type { Workspace } from '../../storage/workspace'
import type { Session } from '../session/session'

export interface Command<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly input: Schema
  /** A query leaves the status alone, so screens have nothing to fetch again after it. */
  readonly query: boolean
  run(session: Session, input: z.output<Schema>): Result | Promise<Result>
}

/** Reads the open workspace. */
export function query<Schema extends z.ZodType, Result>(
  input: Schema,
  run: (workspace: Workspace, input: z.output<Schema>, session: Session) => Result | Promise<Result>,
): Command<Schema, Result> {
  return { input, query: true, run: (session, given) => run(session.workspace, given, session) }
}

/** Changes the open workspace: one transaction, one new plan, one undo step. Returns the step's label and a result. */
export function edit<Schema extends z.ZodType, Result = null>(
  input: Schema,
  run: (draft: Draft, input: z.output<Schema>, session: Session) => Message & { readonly result?: Result },
): Command<Schema, Result> {
  return action(input, (session, given) => {
    let outcome: Result | undefined
    session.changed(
      session.workspace.edit((draft) => {
        const { result, ...label } = run(draft, given, session)
        outcome = result
        return label
      }, session.progress),
    )
    return (outcome ?? null) as Result
  })
}

/** Anything else that may change the status, such as opening a workspace. */
export function action<Schema extends z.ZodType, Result>(
  input: Schema,
  run: (session: Session, input: z.output<Schema>) => Result | Promise<Result>,
): Command<Schema, Result> {
  return { input, query: false, run }
}

/** A file for the host to save where the user says. Commands never write to a path that a page gave them. */
export interface ExportedFile {
  readonly name: string
  readonly bytes: Uint8Array
  readonly warnings: readonly Message[]
}
