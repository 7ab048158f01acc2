import { existsSync } from 'node:fs'
import Sqlite, { type Database } from 'better-sqlite3'
import { newSettings, SETTINGS_ID } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import { asDamagedOnError, withFile } from './file-faults'
import { checkHeader, isWritable, writeWhole } from './files'
import { checkStructure } from './structure'
import { formatVersionOf, migrate, MIGRATIONS, type Migrations } from './migrations'
import { finishUpgrade } from '../records/upgrade'

export const IN_MEMORY = ':memory:'
/** How long to wait for another program to finish with the file. */
export const LOCK_WAIT_MS = 3000
const JOURNAL_KIND_BYTES = [18, 20] as const

export interface OpenOptions {
  /** Leaves no trace: a file of an older format is brought up to date in memory only. */
  readonly readOnly?: boolean
  /** Makes a backup of a state that is about to be lost. */
  readonly keep?: (db: Database, reason: 'migration' | 'replaced') => void
  readonly migrations?: Migrations
  readonly lockWaitMs?: number
}

function configure(db: Database): Database {
  // The rollback journal, not WAL: a workspace stays one file and works on a network share.
  db.pragma('synchronous = EXTRA')
  // On macOS a plain sync leaves data in the drive's cache.
  db.pragma('fullfsync = ON')
  db.pragma('foreign_keys = ON')
  db.pragma('trusted_schema = OFF')
  db.pragma('cell_size_check = ON')
  // What is deleted is overwritten, and nothing is spilt into the system's temporary folder.
  db.pragma('secure_delete = ON')
  db.pragma('temp_store = MEMORY')
  return db
}

export const inMemory = (bytes: Buffer): Database => configure(new Sqlite(bytes))

export function blankDatabase(name: string): Database {
  const db = configure(new Sqlite(IN_MEMORY))
  migrate(db)
  // Gives back the pages of the tables that the migrations dropped.
  db.exec('VACUUM')
  db.prepare("INSERT INTO record VALUES ('settings', ?, ?)").run(SETTINGS_ID, JSON.stringify(newSettings(name)))
  return db
}

/** Stores `bytes` as a new file, never in place of another. */
export function createFile(path: string, bytes: Uint8Array): void {
  const refuseIfTaken = (): void => {
    if (existsSync(path)) throw new Refusal('file.exists', { path })
  }
  refuseIfTaken()
  withFile(path, 'write', () => writeWhole(path, bytes, refuseIfTaken))
}

/** The file's bytes as of one moment. */
export function bytesOf(db: Database): Buffer {
  const bytes = db.transaction(() => {
    // Takes the lock, and reports a failure to do so by its cause, which `serialize` does not.
    formatVersionOf(db)
    return db.serialize()
  })()
  // Another program may have switched the file to a write-ahead log, which a copy does not have.
  return bytes.fill(1, ...JOURNAL_KIND_BYTES)
}

/** The same for a copy that will be relied on: damage is refused rather than passed along. */
export const soundBytesOf = (db: Database, path: string): Buffer =>
  asDamagedOnError(path, () => {
    const bytes = bytesOf(db)
    const copy = new Sqlite(bytes, { readonly: true })
    try {
      if (!formatVersionOf(copy) || copy.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Error('Unsound')
      return bytes
    } finally {
      copy.close()
    }
  })

/** Runs `work` on a connection, and closes the connection if it fails. */
export function orClose<T>(db: Database, work: () => T): T {
  try {
    return work()
  } catch (error) {
    db.close()
    throw error
  }
}

/** A connection to a file of ours whose pages and tables are sound, in whatever format it has. */
function connect(path: string, { migrations = MIGRATIONS, lockWaitMs }: OpenOptions = {}): Database {
  checkHeader(path, migrations.length)
  return asDamagedOnError(path, () => {
    const db = new Sqlite(path, { fileMustExist: true, timeout: lockWaitMs ?? LOCK_WAIT_MS })
    return orClose(db, () => {
      configure(db).transaction(() => {
        if (formatVersionOf(db) > migrations.length) throw new Refusal('file.newer', { path })
        checkStructure(db, migrations)
      })()
      return db
    })
  })
}

/** A connection to the file in the current format. */
export function openDatabase(path: string, options: OpenOptions = {}): Database {
  const { migrations = MIGRATIONS, keep } = options
  let db = connect(path, options)
  const readOnly = options.readOnly || !isWritable(path)
  const outdated = orClose(db, () => withFile(path, 'read', () => formatVersionOf(db) < migrations.length))

  if (outdated && readOnly) {
    const bytes = orClose(db, () => withFile(path, 'read', () => bytesOf(db)))
    db.close()
    db = inMemory(bytes)
  }
  return orClose(db, () => {
    if (outdated && !readOnly) keep?.(db, 'migration')
    const verify = (): void =>
      asDamagedOnError(path, () => {
        checkStructure(db, migrations)
        finishUpgrade(db)
      })
    if (outdated) withFile(path, 'write', () => migrate(db, migrations, verify))
    if (readOnly) db.pragma('query_only = ON')
    return db
  })
}
