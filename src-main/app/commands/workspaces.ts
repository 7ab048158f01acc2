import { rmSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { z } from 'zod'
import { Refusal } from '../../domain/refusal'
import { clearHistory } from '../../storage/history'
import { Workspace } from '../../storage/workspace'
import { action, query, type ExportedFile } from '../command'
import { EXAMPLES, fillWithExample } from '../examples'
import { faultOf } from '../faults'
import { safeFileName } from '../file-names'
import { EXTENSION, freeWorkspacePath } from '../home'
import { logError } from '../log'
import { bytes, name, nothing } from '../schemas'

export const workspaceCommands = {
  'workspace.create': action(z.object({ name: name.optional() }), (session, given) => {
    const title = given.name ?? session.words.t('workspace.untitled')
    session.use(Workspace.create(freeWorkspacePath(session.home, title), title))
  }),

  'workspace.openExample': action(z.object({ example: z.enum(EXAMPLES) }), (session, { example }) => {
    const title = session.words.t(`example.${example}.name`)
    const workspace = Workspace.create(freeWorkspacePath(session.home, title), title)
    workspace.edit((draft) => fillWithExample(draft, example, session.language))
    clearHistory(workspace.db)
    session.use(workspace)
  }),

  'workspace.openRecent': action(z.object({ path: z.string() }), (session, { path }) => {
    // A page may name only a path that the user chose before.
    if (!session.preferences.recent.includes(path)) throw new Refusal('error.gone')
    session.use(Workspace.open(path))
  }),

  /** A browser gives a file's bytes but not its place, so it works on a copy in the data folder. */
  'workspace.openCopy': action(z.object({ name, bytes }), (session, file) => {
    const path = freeWorkspacePath(session.home, basename(file.name, EXTENSION))
    writeFileSync(path, file.bytes, { flag: 'wx' })
    try {
      session.use(Workspace.open(path))
    } catch (error) {
      rmSync(path)
      throw error instanceof Refusal ? new Refusal(error.fault.code, { ...error.fault.params, path: file.name }) : error
    }
  }),

  'workspace.copy': query(nothing, (workspace): ExportedFile => ({
    name: `${safeFileName(workspace.records.settings.name)}${EXTENSION}`,
    bytes: workspace.db.serialize(),
    warnings: [],
  })),

  'app.logPageError': {
    ...action(z.object({ name: z.string(), message: z.string(), stack: z.string() }), ({ home }, error) =>
      logError(home, 'page', error),
    ),
    query: true,
  },

  'workspace.close': action(nothing, (session) => session.use(null)),
}

/** These take paths, so only a host may send them: from its own file dialog or its command line. */
export const hostCommands = {
  'host.open': action(z.object({ path: z.string() }), (session, { path }) =>
    session.use(Workspace.open(resolve(path))),
  ),

  /** A new worker takes over from one that died. */
  'host.resume': action(
    z.object({ path: z.string().optional(), revision: z.number() }),
    (session, { path, revision }) => {
      session.revision = Math.max(session.revision, revision + 1)
      session.startFault = { code: 'error.crashed' }
      try {
        if (path) session.use(Workspace.open(path))
      } catch (error) {
        session.startFault = faultOf(error)
      }
    },
  ),

  'host.reopenLast': action(nothing, (session) => {
    try {
      if (session.preferences.open) session.use(Workspace.open(session.preferences.open))
    } catch (error) {
      session.startFault = faultOf(error)
    }
  }),
}
