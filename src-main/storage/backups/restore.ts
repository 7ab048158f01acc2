import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import type { Draft } from '../records/draft'
import { KINDS, type Kind } from '../records/tables'
import type { Workspace } from '../workspace'

interface Snapshot {
  readonly contents: string
  readonly cells: Buffer
}

const snapshotIn = (db: Database, approvalId: Id): Snapshot | undefined =>
  db.prepare<[Id], Snapshot>('SELECT contents, cells FROM approval_snapshot WHERE approval_id = ?').get(approvalId)

/** Snapshots are outside undo, so one is never overwritten: undoing the restore may need it. */
function restoreApprovals(draft: Draft, db: Database, backup: Workspace): void {
  for (const { id } of draft.all('approval')) draft.remove('approval', id)
  const insert = db.prepare('INSERT OR IGNORE INTO approval_snapshot (approval_id, contents, cells) VALUES (?, ?, ?)')
  let renumbering = false
  for (const approval of backup.records.all('approval')) {
    const [theirs, ours] = [snapshotIn(backup.db, approval.id)!, snapshotIn(db, approval.id)]
    // A copy of the workspace may have given the number to another plan. Later ones follow, to keep their order.
    renumbering ||= ours !== undefined && (ours.contents !== theirs.contents || !ours.cells.equals(theirs.cells))
    const { id } = renumbering ? draft.add('approval', approval) : draft.put('approval', approval)
    insert.run(id, theirs.contents, theirs.cells)
  }
}

/** Makes the draft hold what the backup holds. As an ordinary edit, it is one transaction and can be undone. */
export function restoreInto(draft: Draft, db: Database, backup: Workspace): void {
  const { records } = backup
  const restore = <K extends Kind>(kind: K): void => {
    for (const { id } of draft.all(kind)) if (!records.find(kind, id)) draft.remove(kind, id)
    for (const record of records.all(kind)) draft.put(kind, record)
  }
  for (const kind of KINDS) if (kind !== 'approval') restore(kind)
  restoreApprovals(draft, db, backup)
}
