import { existsSync, rmSync } from 'node:fs'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import { ensure } from './damage'
import { asDamagedOnError, codeOf, asFileRefusal, withFile } from './file-faults'
import { formatVersionOf, migrate, type Migrations } from './migrations'
import { replaceFile } from './safe-write'

export const UNFINISHED = '.part'
/** SQLite cannot put 2 GB into one block of memory. */
const MOST_BYTES_IN_MEMORY = 1.9e9
/** A scratch copy moves from memory to a nameless temporary file beyond this size. */
const SCRATCH_CACHE_KB = 256 * 1024
const JOURNAL_KIND_BYTES = [18, 20] as const

/** Damage must be refused, not passed along to a copy that will be relied on. */
function ensureSound(db: Database, path: string): void {
  asDamagedOnError(path, () =>
    ensure(formatVersionOf(db) && db.pragma('quick_check(1)', { simple: true }) === 'ok', 'pages'),
  )
}

/**
 * Copies what the workspace at `path` has saved into the empty file `target`, a page at a time. A fault of the
 * workspace is thrown as a refusal, and one of the target as it is.
 */
export function copyInto(db: Database, path: string, target: string): void {
  // SQLite does not copy in a transaction, so another connection reads what was last committed.
  const source = db.inTransaction ? withFile(path, 'read', () => new Sqlite(db.name, { readonly: true })) : db
  const queryOnly = source.pragma('query_only', { simple: true })
  try {
    ensureSound(source, path)
    source.pragma('query_only = OFF')
    source.prepare('VACUUM INTO ?').run(target)
  } catch (error) {
    throw /^SQLITE_(BUSY|CORRUPT|NOTADB|IOERR_(SHORT_)?READ)/.test(codeOf(error))
      ? asFileRefusal(error, path, 'read')
      : error
  } finally {
    source.pragma(`query_only = ${queryOnly}`)
    if (source !== db) source.close()
  }
}

/** Writes a workspace file, so that its name holds either all of it or what it held before. */
export function writeDatabase(path: string, fill: (temporary: string) => void, mode?: number): void {
  const fillAndClear = (temporary: string): void => {
    fill(temporary)
    // A journal left by an earlier file of this name would be played into this one.
    rmSync(`${path}-journal`, { force: true })
  }
  replaceFile(path, fillAndClear, { temporary: `${path}${UNFINISHED}`, mode })
}

/** Like `writeDatabase`, but never in place of another file. */
export function createFile(path: string, fill: (temporary: string) => void): void {
  const refuseIfTaken = (): void => {
    if (existsSync(path)) throw new Refusal('file.exists', { path })
  }
  refuseIfTaken()
  writeDatabase(path, (temporary) => {
    fill(temporary)
    refuseIfTaken()
  })
}

/** The whole file in memory, for callers that can take nothing else. */
export function bytesOf(db: Database, path: string): Buffer {
  const read = db.transaction(() => {
    const [pages, pageSize] = ['page_count', 'page_size'].map((name) => db.pragma(name, { simple: true }) as number)
    if (pages! * pageSize! > MOST_BYTES_IN_MEMORY) throw new Refusal('file.tooLargeToSend', { path })
    ensureSound(db, path)
    return db.serialize()
  })
  // Another program may have switched the file to a write-ahead log, which a copy does not have.
  return withFile(path, 'read', read).fill(1, ...JOURNAL_KIND_BYTES)
}

/** A private copy of a sound file in an older format, which can be migrated without touching the original. */
export function scratchCopyOf(path: string, format: Migrations): Database {
  const copy = new Sqlite('')
  try {
    copy.pragma(`cache_size = -${SCRATCH_CACHE_KB}`)
    copy.pragma('trusted_schema = OFF')
    migrate(copy, format)
    copy.pragma('foreign_keys = OFF')
    copy.prepare('ATTACH ? AS original').run(path)
    // The table of counters comes last, as filling the others changes it.
    const tables = "SELECT name FROM main.sqlite_schema WHERE type = 'table' ORDER BY name = 'sqlite_sequence'"
    copy.transaction(() => {
      for (const table of copy.prepare<[], string>(tables).pluck().all())
        copy.exec(`DELETE FROM main.${table}; INSERT INTO main.${table} SELECT * FROM original.${table}`)
    })()
    return copy.exec('DETACH original')
  } catch (error) {
    copy.close()
    throw error
  }
}
