import { isDeepStrictEqual } from 'node:util'
import type { Id, Inputs } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import type { Kind, Records, Tables } from './tables'

/** A record as it is on the other side of a change; undefined where it does not exist there. */
export interface RecordVersion {
  readonly kind: Kind
  readonly id: Id
  readonly record: Records[Kind] | undefined
}

/** Read access to a workspace's records. */
export class Reader {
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
    return this.get('settings', 1)
  }

  get inputs(): Inputs {
    return {
      settings: this.settings,
      traits: this.all('trait'),
      positions: this.all('position'),
      candidates: this.all('candidate'),
      overrides: this.all('override'),
      lastApproval: this.all('approval').at(-1),
    }
  }
}

/** The changes of one command. It remembers what it replaced, which is all that rollback and undo need. */
export class Draft extends Reader {
  private readonly replaced = new Map<string, RecordVersion>()

  add<K extends Kind>(kind: K, fields: Omit<Records[K], 'id'>): Records[K] {
    return this.put(kind, { ...fields, id: this.tables[kind].nextId() } as Records[K])
  }

  put<K extends Kind>(kind: K, record: Records[K]): Records[K] {
    this.set(kind, record.id, record)
    return record
  }

  update<K extends Kind>(kind: K, id: Id, patch: Partial<Records[K]>): Records[K] {
    const given = Object.entries(patch).filter(([, value]) => value !== undefined)
    return this.put(kind, { ...this.get(kind, id), ...Object.fromEntries(given) })
  }

  remove(kind: Kind, id: Id): void {
    this.set(kind, id, undefined)
  }

  restore(images: readonly RecordVersion[]): void {
    for (const { kind, id, record } of images) this.set(kind, id, record)
  }

  /** What the changed records were before. */
  get before(): RecordVersion[] {
    return [...this.replaced.values()]
  }

  save(): void {
    for (const { kind, id } of this.replaced.values()) this.tables[kind].save(id)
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
