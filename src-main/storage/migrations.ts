import type { Database } from 'better-sqlite3'

const files = import.meta.glob<string>('../../migrations/*.sql', { eager: true, query: '?raw', import: 'default' })

export const MIGRATIONS: readonly string[] = Object.keys(files)
  .sort()
  .map((name) => files[name]!)

export const FORMAT_VERSION = MIGRATIONS.length
/** "Role" in ASCII. */
export const APPLICATION_ID = 0x526f6c65

export const formatVersionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

/** Brings a file up to date. The schema and its version change together or not at all. */
export function migrate(db: Database): void {
  if (formatVersionOf(db) === FORMAT_VERSION) return
  db.transaction(() => {
    for (const sql of MIGRATIONS.slice(formatVersionOf(db))) db.exec(sql)
    db.pragma(`application_id = ${APPLICATION_ID}`)
    db.pragma(`user_version = ${FORMAT_VERSION}`)
  }).immediate()
}
