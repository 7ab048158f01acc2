import { isDeepStrictEqual } from 'node:util'
import { inputsOf, SETTINGS_ID, type Id, type Inputs } from '../../domain/model'
import { withDefaults, type Kind, type NewRecords, type Records, type RecordSource } from '../../domain/records/records'
import { Refusal } from '../../domain/refusal'
import type { Tables } from './record-table'

/** A record as it is on the other side of a change; undefined where it does not exist there. */
export interface RecordVersion {
  readonly kind: Kind
  readonly id: Id
  readonly record: Records[Kind] | undefined
}

/** Read access to a workspace's records. */
export class Reader implements RecordSource {
  constructor(protected readonly tables: Tables) {}

  all<K extends Kind>(kind: K): readonly Records[K][] {
    return this.tables[kind].all()
  }

  find<K extends Kind>(kind: K, id: Id): Records[K] | undefined {
    return this.tables[kind].get(id)
  }

  get<K extends Kind>(kind: K, id: Id): Records[K] {
    const record = this.find(kind, id)
    if (!record) throw new Refusal('error.gone')
    return record
  }

  get settings(): Records['settings'] {
    return this.get('settings', SETTINGS_ID)
  }

  get inputs(): Inputs {
    return inputsOf(this)
  }
}

/** The changes of one command. It remembers what it replaced, which is all that rollback and undo need. */
export class Draft extends Reader {
  private readonly replaced = new Map<string, RecordVersion>()

  add<K extends Kind>(kind: K, fields: NewRecords[K]): Records[K] {
    return this.put(kind, { ...withDefaults(kind, fields), id: this.nextId(kind) } as Records[K])
  }

  /** A number that no record of the kind has had, and that is higher than `above`. */
  nextId(kind: Kind, above?: Id): Id {
    return this.tables[kind].nextId(above)
  }

  put<K extends Kind>(kind: K, record: Records[K]): Records[K] {
    this.set(kind, record.id, record)
    return record
  }

  update<K extends Kind>(kind: K, id: Id, patch: Partial<Records[K]>): Records[K] {
    const given = Object.entries(patch).filter(([, value]) => value !== undefined)
    return this.put(kind, { ...this.get(kind, id), ...Object.fromEntries(given) })
  }

  /** What refers to the record is put right when the edit ends. */
  remove(kind: Kind, id: Id): void {
    this.set(kind, id, undefined)
  }

  restore(versions: readonly RecordVersion[]): void {
    for (const { kind, id, record } of versions) this.set(kind, id, record)
  }

  /** What the changed records were before. */
  get before(): RecordVersion[] {
    return [...this.replaced.values()]
  }

  /** A record as it was before this draft. */
  original<K extends Kind>(kind: K, id: Id): Records[K] | undefined {
    const replaced = this.replaced.get(`${kind} ${id}`)
    return replaced ? (replaced.record as Records[K] | undefined) : this.find(kind, id)
  }

  save(): void {
    for (const [kind, changed] of Map.groupBy(this.replaced.values(), ({ kind }) => kind))
      this.tables[kind].save(changed.map(({ id }) => id))
  }

  discard(): void {
    this.restore(this.before)
  }

  private set<K extends Kind>(kind: K, id: Id, record: Records[K] | undefined): void {
    const key = `${kind} ${id}`
    const first = this.replaced.get(key) ?? { kind, id, record: this.find(kind, id) }
    const unchanged = isDeepStrictEqual(first.record, record)
    if (unchanged && !this.replaced.delete(key)) return
    if (!unchanged) this.replaced.set(key, first)
    // Going back to the very same object keeps `===` meaning "unchanged".
    this.tables[kind].set(id, unchanged ? (first.record as Records[K] | undefined) : record)
  }
}
