import { z } from 'zod'
import { Refusal } from '../../domain/refusal'
import { backUp } from '../../storage/backups/backups'
import { backupFolder, backupsOf, type Backup } from '../../storage/backups/folders'
import { countsIn } from '../../storage/backups/inspect'
import { isRefusal } from '../../storage/file/file-faults'
import { restoreInto } from '../../storage/backups/restore'
import { Workspace } from '../../storage/workspace'
import { action, edit, query } from '../core/command'
import { freeWorkspacePath } from '../core/home'
import { logFile } from '../core/log'
import { nothing } from '../core/schemas'
import { previewRestore } from './restore-preview'

/** The page's id is only ever compared, never made into a path. */
function backupWith(id: string, home: string, workspace: Workspace): Backup {
  const found = backupsOf(home, workspace).find((backup) => backup.id === id)
  if (!found) throw new Refusal('backup.gone')
  return found
}

/** Opening a backup checks all of it, as for any workspace. */
function withBackup<T>({ file }: Backup, work: (backup: Workspace) => T): T {
  let backup: Workspace
  try {
    backup = Workspace.open(file, { readOnly: true })
  } catch (error) {
    throw isRefusal(error, 'file.damaged', 'file.blank', 'file.foreign') ? new Refusal('backup.damaged') : error
  }
  try {
    return work(backup)
  } finally {
    backup.close()
  }
}

export const backupCommands = {
  'backups.list': query(nothing, (workspace, _, { home }) =>
    backupsOf(home, workspace).map(({ file, ...backup }) => ({ ...backup, counts: countsIn(file) })),
  ),

  'backups.places': query(nothing, (workspace, _, { home }) => ({
    workspace: workspace.path,
    backups: backupFolder(home, workspace),
    log: logFile(home),
  })),

  'backups.make': action(nothing, (session) => {
    backUp(session.home, session.workspace, 'manual')
    session.revision++
  }),

  'backups.preview': query(z.object({ id: z.string() }), (workspace, { id }, { home }) =>
    withBackup(backupWith(id, home, workspace), (backup) => previewRestore(workspace, backup)),
  ),

  /** Returns whether the backup differed from the workspace. */
  'backups.restore': edit(z.object({ id: z.string() }), (draft, { id }, session) => {
    const { home, workspace } = session
    withBackup(backupWith(id, home, workspace), (backup) => {
      backUp(home, workspace, 'restore')
      restoreInto(draft, workspace.db, backup)
    })
    session.dismissReplaced()
    return { code: 'did.restore', result: draft.before.length > 0 }
  }),

  /** Opens the backup on offer as a new workspace, so that the file it stands in for stays as it is. */
  'backups.rescue': action(nothing, (session) => {
    if (!session.rescue) throw new Refusal('backup.gone')
    const path = withBackup(session.rescue.backup, (backup) => {
      const name = session.words.t('backup.recoveredName', { name: backup.records.settings.name })
      const free = freeWorkspacePath(session.home, name)
      backup.saveAs(free)
      return free
    })
    session.open(path)
    return path
  }),

  /** The user has looked at the backups that a warning pointed to. */
  'backups.seen': action(nothing, (session) => session.dismissReplaced()),

  'backups.decline': action(nothing, (session) => session.offer(null)),
}
