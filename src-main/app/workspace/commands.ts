import { resolve } from 'node:path'
import type { Message } from '@locales'
import { z } from 'zod'
import { Refusal } from '../../domain/refusal'
import { bytesOf, copyInto, writeDatabase } from '../../storage/file/copy'
import { writeBytes } from '../../storage/file/safe-write'
import { isSameFile } from '../../storage/file/same-file'
import { newScratchFile, removeScratchFile, sweepScratch } from '../../storage/file/scratch'
import type { Draft } from '../../storage/records/draft'
import { Workspace } from '../../storage/workspace'
import { action, query, type ExportedFile } from '../core/command'
import { EXAMPLES, fillWithExample } from './examples'
import { reportedFault } from '../core/faults'
import { safeFileName } from '../core/file-names'
import { EXTENSION, freeWorkspacePath } from '../core/home'
import { logError } from '../core/log'
import { bytes, name, nothing, password } from '../core/schemas'
import { freeWorkspaceName } from './opening'
import { saveProtectedCopy } from './protected-copies'
import { openPath, openUpload, unlock } from './received'
import type { Session } from '../session/session'

function create(session: Session, title: string, fill?: (draft: Draft) => Message): void {
  const path = freeWorkspacePath(session.home, title)
  session.use(Workspace.create(path, title, fill, session.openOptions(path)))
}

/** Nobody is waiting for this answer, so the welcome screen shows a failure. */
function reopen(session: Session, path: string | null | undefined): void {
  try {
    if (path) session.open(path)
  } catch (error) {
    session.startFault = reportedFault(session.home, 'reopen', error)
  }
}

export const workspaceCommands = {
  'workspace.create': action(z.object({ name: name.optional() }), (session, given) =>
    create(session, given.name ?? freeWorkspaceName(session.home, session.words.t('workspace.untitled'))),
  ),

  'workspace.openExample': action(z.object({ example: z.enum(EXAMPLES) }), (session, { example }) =>
    create(session, session.words.t(`example.${example}.name`), (draft) =>
      fillWithExample(draft, example, session.language),
    ),
  ),

  'workspace.openRecent': action(z.object({ path: z.string() }), (session, { path }) => {
    // A page may name only a path that the user chose before.
    if (!session.preferences.recent.includes(path)) throw new Refusal('error.gone')
    session.open(path)
  }),

  /** A browser gives a file's bytes but not its place, so it works on a copy in the data folder. */
  'workspace.openCopy': action(z.object({ name, bytes }), (session, file) => {
    const path = newScratchFile(session.home)
    try {
      writeBytes(path, file.bytes)
    } catch (error) {
      removeScratchFile(path)
      throw error
    }
    openUpload(session, path, file.name)
  }),

  'workspace.unlock': action(z.object({ password }), (session, given) => unlock(session, given.password)),

  'workspace.leaveLocked': action(nothing, (session) => session.awaitPassword(null)),

  'workspace.copy': query(nothing, ({ db, records, path }): ExportedFile => ({
    name: `${safeFileName(records.settings.name)}${EXTENSION}`,
    bytes: bytesOf(db, path),
    warnings: [],
  })),

  'workspace.close': action(nothing, (session) => session.use(null)),

  'app.logPageError': {
    ...action(z.object({ name: z.string(), message: z.string(), stack: z.string() }), ({ home }, error) =>
      logError(home, 'page', error),
    ),
    query: true,
  },
}

/** These take paths, so only a host may send them: from its own file dialog or its command line. */
export const hostCommands = {
  'host.open': action(z.object({ path: z.string() }), (session, { path }) => openPath(session, resolve(path))),

  'host.openUpload': action(z.object({ path: z.string(), name }), (session, file) =>
    openUpload(session, file.path, file.name),
  ),

  'host.saveProtectedCopy': query(z.object({ path: z.string(), password }), (workspace, given, session) =>
    saveProtectedCopy(workspace, resolve(given.path), () => given.password, session),
  ),

  /** Unlike `workspace.copy`, this does not hold the file in memory. */
  'host.saveCopy': query(z.object({ path: z.string() }), ({ db, path }, given) => {
    const target = resolve(given.path)
    if (isSameFile(target, path)) throw new Refusal('file.isOpen', { path: target })
    writeDatabase(target, (temporary) => copyInto(db, path, temporary))
  }),

  'host.reopenLast': action(nothing, (session) => reopen(session, session.preferences.open)),

  /** A new worker takes over from one that died. */
  'host.resume': action(z.object({ path: z.string().optional(), revision: z.number() }), (session, last) => {
    session.revision = Math.max(session.revision, last.revision + 1)
    session.startFault = { code: 'error.crashed' }
    sweepScratch(session.home, { own: true })
    reopen(session, last.path)
  }),
}
