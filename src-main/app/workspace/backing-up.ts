import { KINDS } from '../../domain/records/records'
import { backUp } from '../../storage/backups/backups'
import type { Reader } from '../../storage/records/draft'
import type { Workspace } from '../../storage/workspace'

export const isEmpty = (records: Reader): boolean =>
  KINDS.every((kind) => kind === 'settings' || records.all(kind).length === 0)

/** Call before an import changes anything. If the backup cannot be made, the import is refused. */
export function backUpBeforeImport(home: string, workspace: Workspace): void {
  if (!isEmpty(workspace.records)) backUp(home, workspace, 'import')
}
