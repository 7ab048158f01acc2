import Sqlite, { type Database } from 'better-sqlite3'
import { editCountsIn, type EditCounts } from '../file/edit-counts'
import { formatVersionOf } from '../file/migrations'

/** A quick look into a backup, without the checks of opening it. Null if it cannot be read. */
export function inspect<T>(file: string, read: (db: Database) => T): T | null {
  let db: Database | undefined
  try {
    return read((db = new Sqlite(file, { readonly: true })))
  } catch {
    return null
  } finally {
    db?.close()
  }
}

/** A backup that cannot be read holds no edits. */
export const editsIn = ({ file }: { readonly file: string }): EditCounts => inspect(file, editCountsIn) ?? new Map()

/** What helps to tell one backup from another. */
export const countsIn = (file: string): { candidates: number; positions: number } | null =>
  inspect(file, (db) => {
    const rows = (kind: string): string => (formatVersionOf(db) === 1 ? kind : `record WHERE kind = '${kind}'`)
    const count = (kind: string): number =>
      db
        .prepare<[], number>(`SELECT count(*) FROM ${rows(kind)}`)
        .pluck()
        .get()!
    return { candidates: count('candidate'), positions: count('position') }
  })
