import Sqlite, { type Database } from 'better-sqlite3'
import { newSettings, SETTINGS_ID } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import { scratchCopyOf } from './copy'
import { asDamagedOnError, withFile } from './file-faults'
import { checkHeader, isWritable } from './files'
import { checkStructure } from './structure'
import { formatVersionOf, migrate, MIGRATIONS, type Migrations } from './migrations'
import { finishUpgrade } from '../records/upgrade'

export const IN_MEMORY = ':memory:'
/** How long to wait for another program to finish with the file. */
export const LOCK_WAIT_MS = 3000

export interface OpenOptions {
  /** Leaves no trace: a file of an older format is brought up to date in a private copy. */
  readonly readOnly?: boolean
  /** Makes a backup. */
  readonly beforeMigration?: (db: Database) => void
  readonly migrations?: Migrations
  readonly lockWaitMs?: number
  /** The same command has already found the file sound. */
  readonly checked?: boolean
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

export function blankDatabase(name: string): Database {
  const db = configure(new Sqlite(IN_MEMORY))
  migrate(db)
  // Gives back the pages of the tables that the migrations dropped.
  db.exec('VACUUM')
  db.prepare("INSERT INTO record VALUES ('settings', ?, ?)").run(SETTINGS_ID, JSON.stringify(newSettings(name)))
  return db
}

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
function connect(path: string, { migrations = MIGRATIONS, lockWaitMs, checked }: OpenOptions = {}): Database {
  checkHeader(path, migrations.length)
  return asDamagedOnError(path, () => {
    const db = new Sqlite(path, { fileMustExist: true, timeout: lockWaitMs ?? LOCK_WAIT_MS })
    return orClose(db, () => {
      configure(db).transaction(() => {
        if (formatVersionOf(db) > migrations.length) throw new Refusal('file.newer', { path })
        if (!checked) checkStructure(db, migrations)
      })()
      return db
    })
  })
}

/** A connection to the file in the current format. */
export function openDatabase(path: string, options: OpenOptions = {}): Database {
  const { migrations = MIGRATIONS, beforeMigration } = options
  let db = connect(path, options)
  const readOnly = options.readOnly || !isWritable(path)
  const version = orClose(db, () => withFile(path, 'read', () => formatVersionOf(db)))
  const outdated = version < migrations.length

  if (outdated && readOnly) {
    db.close()
    db = configure(withFile(path, 'read', () => scratchCopyOf(path, migrations.slice(0, version))))
  }
  return orClose(db, () => {
    if (outdated && !readOnly) beforeMigration?.(db)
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
