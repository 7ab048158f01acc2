import { KINDS } from '../../domain/records/records'
import { backUp } from '../../storage/backups/backups'
import { workspaceIdOf } from '../../storage/backups/folders'
import { keepState } from '../../storage/backups/lost-edits'
import type { Reader } from '../../storage/records/draft'
import type { Workspace, WorkspaceOptions } from '../../storage/workspace'

export const isEmpty = (records: Reader): boolean =>
  KINDS.every((kind) => kind === 'settings' || records.all(kind).length === 0)

/** What opening a file needs so that it is backed up before it is migrated or lost. */
export const backingUpInto = (home: string, path: string): WorkspaceOptions => ({
  beforeMigration: (db) => backUp(home, { db, path, workspaceId: workspaceIdOf(db) }, 'migration'),
  onLost: (state) => keepState(home, state, 'replaced'),
})

/** Call before an import changes anything. If the backup cannot be made, the import is refused. */
export function backUpBeforeImport(home: string, workspace: Workspace): void {
  if (!isEmpty(workspace.records)) backUp(home, workspace, 'import')
}
