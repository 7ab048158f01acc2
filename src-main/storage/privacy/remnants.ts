import type { Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import type { Workspace } from '../workspace'

// Deleted rows are overwritten, but SQLite also leaves stale copies behind when it moves rows between pages. Only
// rebuilding the file removes those, and that cannot be part of a transaction. So the erasure notes it as due.

export const noteErasure = (db: Database): void => void db.exec('UPDATE identity SET vacuum_due = 1')

/** Rebuilds the file if an erasure has asked for it. */
export function finishErasure(db: Database): void {
  if (!db.prepare('SELECT vacuum_due FROM identity').pluck().get()) return
  // Another program may have switched to a write-ahead log, which would keep the old pages.
  db.pragma('journal_mode = DELETE')
  db.exec('VACUUM')
  db.exec('UPDATE identity SET vacuum_due = 0')
}

/** Returns false if the file is read-only or busy, or the disk is full. The next opening tries again. */
export function tryToFinishErasure(workspace: Workspace): boolean {
  try {
    workspace.maintain(finishErasure)
    return true
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}
