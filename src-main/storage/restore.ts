import type { Draft } from './draft'
import { KINDS, type Kind } from './tables'
import type { Workspace } from './workspace'

/** Makes the draft hold what the backup holds. As an ordinary edit, it is one transaction and can be undone. */
export function restoreInto(draft: Draft, backup: Workspace): void {
  const { records } = backup
  const restore = <K extends Kind>(kind: K): void => {
    for (const { id } of draft.all(kind)) if (!records.find(kind, id)) draft.remove(kind, id)
    for (const record of records.all(kind)) draft.put(kind, record)
  }
  KINDS.forEach(restore)
}
