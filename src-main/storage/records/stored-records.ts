import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import {
  fieldsOf,
  KINDS,
  withDefaults,
  type AnyRecord,
  type Kind,
  type NewRecords,
  type Records,
} from '../../domain/records/records'
import { ensure, parseStored } from '../file/damage'

// A record is stored as JSON in three tables, each with the columns kind, record_id and data.

export const PARTS = { current: 'record', history: 'undo_record', approval: 'approved_record' } as const
export type Part = keyof typeof PARTS

const BATCH = 1000

const SPARSE = new Map(KINDS.map((kind) => [kind, fieldsOf(kind).filter(([, { sparse }]) => sparse)]))

const isDefault = (value: unknown, initial: unknown): boolean =>
  value === initial || (typeof value === 'object' && JSON.stringify(value) === JSON.stringify(initial))

/** Sparse fields are left out while they have their defaults. */
export function encodeRecord(kind: Kind, record: AnyRecord): string {
  const sparse = SPARSE.get(kind)!
  const stored: Record<string, unknown> = sparse.length === 0 ? record : { ...record }
  for (const [name, field] of sparse) if (isDefault(stored[name], field.initial!())) stored[name] = undefined
  return JSON.stringify(stored)
}

/** Fields that were left out, or added since it was stored, get their defaults. */
export function decodeRecord<K extends Kind>(kind: K, id: Id, data: string): Records[K] {
  const stored = parseStored(data, kind) as AnyRecord | null
  ensure(stored?.id === id, kind)
  return withDefaults(kind, stored as unknown as NewRecords[K]) as Records[K]
}

/** Returns the record itself to leave it, a changed copy, or undefined to drop it. */
export type Rewrite = (record: AnyRecord, part: Part) => AnyRecord | undefined

/** Passes every stored version of a kind through `change`, as it is stored and a batch at a time. */
export function rewriteRecords(db: Database, kind: string, change: Rewrite): void {
  for (const [part, table] of Object.entries(PARTS) as [Part, string][]) {
    const next = db.prepare<[string, number], [number, string]>(
      `SELECT rowid, data FROM ${table} WHERE +kind = ? AND rowid > ? AND data NOT NULL ORDER BY rowid LIMIT ${BATCH}`,
    )
    const update = db.prepare(`UPDATE ${table} SET data = ? WHERE rowid = ?`)
    // An undo step keeps its row, to say that the record did not exist then.
    const drop = db.prepare(
      `${part === 'history' ? `UPDATE ${table} SET data = NULL` : `DELETE FROM ${table}`} WHERE rowid = ?`,
    )
    for (let rows = next.raw().all(kind, 0); rows.length > 0; rows = next.all(kind, rows.at(-1)![0])) {
      for (const [row, data] of rows) {
        const record = parseStored(data, kind) as AnyRecord
        const changed = change(record, part)
        if (!changed) drop.run(row)
        else if (changed !== record) update.run(JSON.stringify(changed), row)
      }
    }
  }
}

/** The versions of a kind in one part, newest first. With `where`, only those whose field has one of the values. */
export function versionsIn<K extends Kind>(
  db: Database,
  part: Part,
  kind: K,
  where?: { readonly field: string; readonly values: readonly Id[] },
): Records[K][] {
  const column = where?.field === 'id' ? 'record_id' : `data ->> '${where?.field}'`
  const filter = where ? `AND ${column} IN (${where.values.join()})` : ''
  const order = part === 'history' ? 'step_id DESC, rowid' : 'rowid DESC'
  return db
    .prepare<[Kind], [Id, string]>(
      `SELECT record_id, data FROM ${PARTS[part]} WHERE kind = ? AND data NOT NULL ${filter} ORDER BY ${order}`,
    )
    .raw()
    .all(kind)
    .map(([id, data]) => decodeRecord(kind, id, data))
}
