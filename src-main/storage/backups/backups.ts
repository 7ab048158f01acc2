import { mkdirSync, utimesSync } from 'node:fs'
import { Refusal } from '../../domain/refusal'
import { copyInto, writeDatabase } from '../file/copy'
import { editCountsIn, sameEdits } from '../file/edit-counts'
import { codeOf, withFile } from '../file/file-faults'
import {
  backupFile,
  backupFolder,
  backupRoot,
  modifiedAt,
  ownBackups,
  removeUnfinished,
  type Backup,
  type Owner,
  type Reason,
  type Source,
} from './folders'
import { editsIn } from './inspect'
import { rotate } from './rotation'

/** Until then, another program may still be writing it. */
const ABANDONED_AFTER_MS = 10 * 60_000

/** A backup carries its workspace's time of change, which also shows what other programs have written. */
const isCurrent = (backup: Backup, { db, path }: Source): boolean =>
  Math.abs(modifiedAt(backup.file) - modifiedAt(path)) < 0.01 &&
  sameEdits(
    editsIn(backup),
    withFile(path, 'read', () => editCountsIn(db)),
  )

/** Whether the workspace has changed since its last backup, and that backup is at least `ageMs` old. */
export function isBackupDue(home: string, source: Source, ageMs: number): boolean {
  const [latest] = ownBackups(home, source)
  return !latest || (Math.abs(Date.now() - Date.parse(latest.takenAt)) >= ageMs && !isCurrent(latest, source))
}

/** Puts what goes wrong in the backups' folder down to that folder, and not to the workspace. */
export function inBackupFolder<T>(home: string, owner: Owner, work: () => T): T {
  try {
    return work()
  } catch (error) {
    const fault = error instanceof Refusal ? error.fault : undefined
    const cause = String(fault?.params?.cause ?? codeOf(error))
    if (!cause || fault?.params?.path === owner.path) throw error
    const code = /ENOSPC|EDQUOT|SQLITE_FULL/.test(cause) ? 'backup.diskFull' : 'backup.failed'
    throw new Refusal(code, { path: backupRoot(home), cause })
  }
}

/** Adds a backup, which `fill` writes into an empty file, and returns its path. */
export function addBackup(home: string, owner: Owner, reason: Reason, fill: (file: string) => void): string {
  return inBackupFolder(home, owner, () => {
    const [latest] = ownBackups(home, owner)
    // Later than the last one even if the clock was put back, or rotation would drop the newest.
    const takenAt = new Date(Math.max(Date.now(), latest ? Date.parse(latest.takenAt) + 1 : 0)).toISOString()
    const file = backupFile(home, owner, takenAt, reason)
    mkdirSync(backupFolder(home, owner), { recursive: true, mode: 0o700 })
    removeUnfinished(home, owner, ABANDONED_AFTER_MS)
    writeDatabase(file, fill, 0o600)
    rotate(ownBackups(home, owner))
    return file
  })
}

/** Backs up what the workspace's file holds. A draft's unsaved changes are not part of that. */
export function backUp(home: string, source: Source, reason: Reason): void {
  inBackupFolder(home, source, () => {
    const [modified, [latest]] = [modifiedAt(source.path), ownBackups(home, source)]
    // An import that is tried again and again must not push older backups out.
    if (reason !== 'manual' && latest?.reason === reason && isCurrent(latest, source)) return
    const file = addBackup(home, source, reason, (temporary) => copyInto(source.db, source.path, temporary))
    if (modified) utimesSync(file, new Date(), modified / 1000)
  })
}
