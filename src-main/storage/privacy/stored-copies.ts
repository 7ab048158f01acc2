import type { Database } from 'better-sqlite3'
import type { Progress } from '../../domain/progress'
import { backupsOf, type Backup, type Source } from '../backups/folders'
import { openDatabase, type OpenOptions } from '../file/database'
import { asDamagedOnError, isRefusal } from '../file/file-faults'

/** The workspace, as null, or one of its backups. */
export type StoredCopy = Backup | null

/** Everything the app keeps of a workspace: the file, then its backups from the newest. */
export const storedCopiesOf = (home: string, workspace: Source): StoredCopy[] => [null, ...backupsOf(home, workspace)]

/** Such a backup can be neither restored nor cleaned. */
export const isUnusable = (error: unknown): boolean =>
  isRefusal(error, 'file.damaged', 'file.blank', 'file.foreign', 'file.newer', 'file.missing')

// Each command lists the backups anew, so one is checked once in a command however often it is opened.
const sound = new WeakSet<Backup>()

export function openBackup(backup: Backup, options: OpenOptions): Database {
  const db = openDatabase(backup.file, { ...options, checked: sound.has(backup) })
  sound.add(backup)
  return db
}

/** Calls `read` with each copy that is `wanted` and usable, and with its place in the list. One is open at a time. */
export function readCopies(
  workspace: Source,
  copies: readonly StoredCopy[],
  progress: Progress,
  read: (db: Database, file: number) => void,
  wanted: (file: number) => boolean = () => true,
): void {
  copies.forEach((backup, file) => {
    if (!wanted(file)) return
    if (!backup) return asDamagedOnError(workspace.path, () => read(workspace.db, file))
    progress('progress.searching', file / copies.length)
    let db: Database | undefined
    try {
      db = openBackup(backup, { readOnly: true })
      asDamagedOnError(backup.file, () => read(db!, file))
    } catch (error) {
      if (!isUnusable(error)) throw error
    } finally {
      db?.close()
    }
  })
}
