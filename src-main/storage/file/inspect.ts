import Sqlite, { type Database, type Options } from 'better-sqlite3'

/** A quick look into a workspace or backup, without the checks of opening it. Null if it cannot be read. */
export function inspect<T>(file: string, read: (db: Database) => T, options: Pick<Options, 'timeout'> = {}): T | null {
  let db: Database | undefined
  try {
    return read((db = new Sqlite(file, { ...options, readonly: true })))
  } catch {
    return null
  } finally {
    db?.close()
  }
}
