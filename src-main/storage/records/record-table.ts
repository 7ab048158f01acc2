import type { Database, Statement } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { KINDS, type Kind, type Records } from '../../domain/records/records'
import { decodeRecord, encodeRecord } from './stored-records'

/** Today's records of one kind, held in memory. They are replaced and never changed. */
export class RecordTable<K extends Kind> {
  private readonly records = new Map<Id, Records[K]>()
  private readonly upsert: Statement
  private readonly remove: Statement
  private readonly raiseNumber: Statement
  private list: readonly Records[K][] | undefined
  private lastId: Id

  constructor(
    db: Database,
    private readonly kind: K,
  ) {
    this.upsert = db.prepare('INSERT INTO record VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET data = excluded.data')
    this.remove = db.prepare('DELETE FROM record WHERE kind = ? AND record_id = ?')
    this.raiseNumber = db.prepare(
      'INSERT INTO record_number VALUES (?, ?) ON CONFLICT DO UPDATE SET last = excluded.last WHERE last < excluded.last',
    )
    this.lastId = db.prepare<[Kind], Id>('SELECT last FROM record_number WHERE kind = ?').pluck().get(kind) ?? 0
    const rows = db.prepare<[Kind], [Id, string]>('SELECT record_id, data FROM record WHERE kind = ?')
    for (const [id, data] of rows.raw().iterate(kind)) this.set(id, decodeRecord(kind, id, data))
  }

  get(id: Id): Records[K] | undefined {
    return this.records.get(id)
  }

  /** In the order of entry. The same array is returned until a record changes. */
  all(): readonly Records[K][] {
    return (this.list ??= [...this.records.values()].sort((a, b) => a.id - b.id))
  }

  /** A number that no record has had, and that is higher than `above`. */
  nextId(above = 0): Id {
    return (this.lastId = Math.max(this.lastId, above) + 1)
  }

  /** Changes memory only; `save` makes the file agree. */
  set(id: Id, record: Records[K] | undefined): void {
    if (record) this.records.set(id, record)
    else this.records.delete(id)
    // A restored record may come from a copy of the file that has counted further.
    if (record && id > this.lastId) this.lastId = id
    this.list = undefined
  }

  save(ids: readonly Id[]): void {
    for (const id of ids) {
      const record = this.records.get(id)
      if (record) this.upsert.run(this.kind, id, encodeRecord(this.kind, record))
      else this.remove.run(this.kind, id)
    }
    this.raiseNumber.run(this.kind, this.lastId)
  }
}

export type Tables = { readonly [K in Kind]: RecordTable<K> }

export const loadTables = (db: Database): Tables =>
  Object.fromEntries(KINDS.map((kind) => [kind, new RecordTable(db, kind)])) as Tables
