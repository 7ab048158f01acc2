import type { Database, Statement } from 'better-sqlite3'
import type { Id } from '../../domain/model'

export interface Identified {
  readonly id: Id
}

type Form = 'plain' | 'flag' | 'json'

/** How each field of a record is stored. Tables and columns take the names of kinds and fields, in snake case. */
export type Fields<T> = Readonly<Record<keyof T, Form>>

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)

/** One SQL table, held in memory as records that are replaced and never changed. */
export class Table<T extends Identified> {
  private readonly records = new Map<Id, T>()
  private readonly fields: [keyof T & string, Form][]
  private readonly upsert: Statement
  private readonly remove: Statement
  private list: readonly T[] | undefined
  private lastId: Id

  constructor(db: Database, kind: string, fields: Fields<T>) {
    const table = snakeCase(kind)
    this.fields = Object.entries(fields) as typeof this.fields
    const columns = this.fields.map(([field]) => snakeCase(field))
    const updates = columns.filter((column) => column !== 'id').map((column) => `${column} = excluded.${column}`)
    this.upsert = db.prepare(
      `INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => '?')}) ON CONFLICT (id) DO UPDATE SET ${updates}`,
    )
    this.remove = db.prepare(`DELETE FROM ${table} WHERE id = ?`)
    this.lastId = db.prepare<[string], Id>('SELECT seq FROM sqlite_sequence WHERE name = ?').pluck().get(table) ?? 0
    for (const row of db.prepare<[], unknown[]>(`SELECT ${columns} FROM ${table} ORDER BY id`).raw().iterate()) {
      const record = this.decode(row)
      this.records.set(record.id, record)
    }
  }

  get(id: Id): T | undefined {
    return this.records.get(id)
  }

  /** In the order of entry. The same array is returned until a record changes. */
  all(): readonly T[] {
    return (this.list ??= [...this.records.values()].sort((a, b) => a.id - b.id))
  }

  nextId(): Id {
    return ++this.lastId
  }

  /** Changes memory only; `save` makes the file agree. */
  set(id: Id, record: T | undefined): void {
    if (record) this.records.set(id, record)
    else this.records.delete(id)
    // A restored record may come from a copy of the file that has counted further.
    if (record && id > this.lastId) this.lastId = id
    this.list = undefined
  }

  save(id: Id): void {
    const record = this.records.get(id)
    if (!record) return void this.remove.run(id)
    this.upsert.run(
      this.fields.map(([field, form]) => {
        const value = record[field]
        return form === 'json' ? JSON.stringify(value) : form === 'flag' ? Number(value) : value
      }),
    )
  }

  private decode(row: unknown[]): T {
    const record: Record<string, unknown> = {}
    this.fields.forEach(([field, form], at) => {
      record[field] = form === 'json' ? JSON.parse(row[at] as string) : form === 'flag' ? row[at] === 1 : row[at]
    })
    return record as T
  }
}
