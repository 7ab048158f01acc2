import { existsSync, renameSync, truncateSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import Sqlite from 'better-sqlite3'
import type { Approval } from '../../domain/model'
import { KINDS, type RecordSource } from '../../domain/records/records'
import { copyInto } from '../file/copy'
import { addEditCounts, editCountsIn, holdsAll, sameEdits, type EditCounts } from '../file/edit-counts'
import { inspect } from '../file/inspect'
import { migrate } from '../file/migrations'
import { retryWhileBusy } from '../file/safe-write'
import { saveSnapshot, snapshotReader, type Snapshot } from '../records/approvals'
import { encodeRecord, versionsIn } from '../records/stored-records'
import { addBackup, inBackupFolder } from './backups'
import { backupFile, backupsOf, ownBackups, type Backup, type Owner, type Reason, type Source } from './folders'
import { editsIn } from './inspect'
import type { RecentApprovals } from './recent-approvals'

// A sync client can replace or overwrite a workspace at any time. The edits that its file then lacks go into a backup.

/** A workspace as it was last read or written. By now its connection may show something else, or nothing. */
export interface KnownState extends Source {
  readonly counts: EditCounts
  readonly records: RecordSource
  readonly approvals: RecentApprovals
}

/** A replaced or deleted file can still be read through its connection, with all its history. An overwritten one cannot. */
function tryToCopy({ db, path, counts, records }: KnownState, target: string): boolean {
  // SQLite would take the journal of the file that is there now for the old file's own.
  if (db.inTransaction || existsSync(`${path}-journal`)) return false
  try {
    db.pragma('shrink_memory')
    copyInto(db, path, target)
  } catch {
    return false
  }
  const matches = inspect(target, (copy) => {
    const stored = KINDS.map((kind) => versionsIn(copy, 'current', kind).sort((a, b) => a.id - b.id))
    const known: unknown = JSON.parse(JSON.stringify(KINDS.map((kind) => records.all(kind))))
    return sameEdits(editCountsIn(copy), counts) && isDeepStrictEqual(stored, known)
  })
  return matches === true
}

function snapshotIn(file: string, { id, approvedAt }: Approval): Snapshot | null | undefined {
  const approvedThen = "SELECT 1 FROM record WHERE kind = 'approval' AND record_id = ? AND data ->> 'approvedAt' = ?"
  return inspect(file, (db) => (db.prepare(approvedThen).get(id, approvedAt) ? snapshotReader(db)(id) : null))
}

/** Writes the records that memory holds, with no undo history. Older approved plans are taken from `files`. */
function rebuild({ workspaceId, counts, records, approvals }: KnownState, target: string, files: string[]): void {
  const db = new Sqlite(target)
  try {
    migrate(db)
    db.transaction(() => {
      db.prepare('UPDATE identity SET workspace_id = ?').run(workspaceId)
      db.exec('DELETE FROM writer')
      addEditCounts(db, counts)
      const insert = db.prepare('INSERT INTO record VALUES (?, ?, ?)')
      for (const kind of KINDS.filter((kind) => kind !== 'approval'))
        for (const record of records.all(kind)) insert.run(kind, record.id, encodeRecord(kind, record))
      for (const approval of records.all('approval')) {
        let snapshot: Snapshot | null | undefined = approvals.find(approval)
        for (const file of files) snapshot ??= snapshotIn(file, approval)
        if (!snapshot) continue
        insert.run('approval', approval.id, encodeRecord('approval', approval))
        saveSnapshot(db, approval.id, snapshot)
      }
      db.exec(`INSERT OR REPLACE INTO record_number SELECT kind, max(record_id)
        FROM (SELECT kind, record_id FROM record UNION SELECT kind, record_id FROM approved_record) GROUP BY kind`)
    })()
  } finally {
    db.close()
  }
}

const markAsReplaced = (home: string, owner: Owner, { file, takenAt }: Backup): void =>
  inBackupFolder(home, owner, () =>
    retryWhileBusy(() => renameSync(file, backupFile(home, owner, takenAt, 'replaced'))),
  )

/** Makes sure that a backup holds this state, without relying on the file. */
export function keepState(home: string, state: KnownState, reason: Extract<Reason, 'replaced' | 'automatic'>): void {
  const same = ownBackups(home, state).filter((backup) => sameEdits(editsIn(backup), state.counts))
  // With no counts to compare, equal ones prove nothing.
  if (same.length > 0 && state.counts.size > 0) {
    if (reason === 'replaced' && !same.some((backup) => backup.reason === reason)) markAsReplaced(home, state, same[0]!)
    return
  }
  const files = [...backupsOf(home, state).map(({ file }) => file), state.path]
  addBackup(home, state, reason, (target) => {
    if (tryToCopy(state, target)) return
    truncateSync(target)
    rebuild(state, target, files)
  })
}

/** Marks the backups with edits that a file lost while it was closed. Returns whether any is news. */
export function markLostEdits(home: string, state: Owner & Pick<KnownState, 'counts'>): boolean {
  const backups = inBackupFolder(home, state, () => ownBackups(home, state))
  const known = [state.counts, ...backups.filter(({ reason }) => reason === 'replaced').map(editsIn)]
  const before = known.length
  for (const backup of backups) {
    const edits = editsIn(backup)
    if (known.some((other) => holdsAll(other, edits))) continue
    markAsReplaced(home, state, backup)
    known.push(edits)
  }
  return known.length > before
}
