import type { Database } from 'better-sqlite3'
import { rewriteRecords, type Rewrite } from '../records/stored-records'

/** Changes each record of a kind, in today's rows, undo steps and approved plans together. Undefined drops one. */
export type RewriteKind = (kind: string, change: Rewrite) => void

/** SQL, or a function for what SQL cannot do. */
export type Migration = string | ((db: Database, rewrite: RewriteKind) => void)
export type Migrations = readonly Migration[]

const files: Record<string, Migration> = {
  ...import.meta.glob<string>('../../../migrations/*.sql', { eager: true, query: '?raw', import: 'default' }),
  ...import.meta.glob<Migration>('../../../migrations/*.ts', { eager: true, import: 'default' }),
}

export const MIGRATIONS: Migrations = Object.keys(files)
  .sort()
  .map((name) => files[name]!)

export const FORMAT_VERSION = MIGRATIONS.length
/** "Role" in ASCII. */
export const APPLICATION_ID = 0x526f6c65

export const formatVersionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

/** Brings a file up to date. The schema and its version change together, and only if `finish` accepts the result. */
export function migrate(db: Database, migrations: Migrations = MIGRATIONS, finish?: () => void): void {
  // Otherwise a migration that rebuilds a table would delete the rows that refer to it.
  db.pragma('foreign_keys = OFF')
  try {
    db.transaction(() => {
      // Read under the write lock: another program may have just done it.
      const version = formatVersionOf(db)
      if (version >= migrations.length) return
      for (const migration of migrations.slice(version)) {
        if (typeof migration === 'string') db.exec(migration)
        else migration(db, (kind, change) => rewriteRecords(db, kind, change))
      }
      db.pragma(`application_id = ${APPLICATION_ID}`)
      db.pragma(`user_version = ${migrations.length}`)
      finish?.()
    }).immediate()
  } finally {
    db.pragma('foreign_keys = ON')
  }
}
