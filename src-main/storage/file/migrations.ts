import type { Database } from 'better-sqlite3'

const files = import.meta.glob<string>('../../../migrations/*.sql', { eager: true, query: '?raw', import: 'default' })

export type Migrations = readonly string[]

export const MIGRATIONS: Migrations = Object.keys(files)
  .sort()
  .map((name) => files[name]!)

export const FORMAT_VERSION = MIGRATIONS.length
/** "Role" in ASCII. */
export const APPLICATION_ID = 0x526f6c65

export const formatVersionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

/** Brings a file up to date. The schema and its version change together, and only if `verify` accepts the result. */
export function migrate(db: Database, migrations: Migrations = MIGRATIONS, verify?: () => void): void {
  // Otherwise a migration that rebuilds a table would delete the rows that refer to it.
  db.pragma('foreign_keys = OFF')
  try {
    db.transaction(() => {
      // Read under the write lock: another program may have just done it.
      const version = formatVersionOf(db)
      if (version >= migrations.length) return
      for (const sql of migrations.slice(version)) db.exec(sql)
      db.pragma(`application_id = ${APPLICATION_ID}`)
      db.pragma(`user_version = ${migrations.length}`)
      verify?.()
    }).immediate()
  } finally {
    db.pragma('foreign_keys = ON')
  }
}
