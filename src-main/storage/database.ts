import { existsSync } from 'node:fs'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '../domain/refusal'
import { APPLICATION_ID, FORMAT_VERSION, formatVersionOf, migrate } from './migrations'

export const IN_MEMORY = ':memory:'

function configure(db: Database): void {
  // The rollback journal, not WAL: a workspace stays one file and works on a network share.
  db.pragma('synchronous = EXTRA')
  db.pragma('foreign_keys = ON')
  db.pragma('trusted_schema = OFF')
}

export function createDatabase(path: string, name: string): Database {
  if (path !== IN_MEMORY && existsSync(path)) throw new Refusal('file.exists', { path })
  const db = new Sqlite(path)
  configure(db)
  db.transaction(() => {
    migrate(db)
    db.prepare('INSERT INTO settings (id, name) VALUES (1, ?)').run(name)
  })()
  return db
}

export function openDatabase(path: string): Database {
  if (!existsSync(path)) throw new Refusal('file.missing', { path })
  let db: Database | undefined
  try {
    db = new Sqlite(path, { fileMustExist: true })
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw new Refusal('file.foreign', { path })
    if (formatVersionOf(db) > FORMAT_VERSION) throw new Refusal('file.newer', { path })
    configure(db)
    migrate(db)
    return db
  } catch (error) {
    db?.close()
    throw error instanceof Sqlite.SqliteError ? new Refusal('file.foreign', { path }) : error
  }
}
