import { crc32 } from 'node:zlib'
import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { format1Number, type Identity } from '../../domain/privacy/identity'
import { ERASED_UID } from '../../domain/records/kinds/candidate'
import { fieldsOf } from '../../domain/records/records'
import { ensure } from '../file/damage'
import { PARTS, type Part } from '../records/stored-records'

/** An identity, and the parts of the workspace itself that hold it. */
export interface StoredIdentity extends Identity {
  readonly parts: Set<Part>
}

const pathsOf = (wanted: 'name' | 'id'): string[] =>
  fieldsOf('candidate').flatMap(([name, { privacy }]) =>
    typeof privacy === 'object' && privacy.text === wanted ? `'$.${name}'` : [],
  )
const [NAME_PATHS, ID_PATHS] = [pathsOf('name'), pathsOf('id')]

/** For each number, a bit for each state of the list of candidates that has it. */
function momentsIn(db: Database): Map<Id, bigint> {
  const steps = db.prepare<[], [Id, number]>('SELECT id, undone FROM undo_step ORDER BY id').raw().all()
  const stepAt = new Map(steps.map(([id], at) => [id, at]))
  // State N is the list after N steps. A done step holds the state before it, and an undone one the state after.
  const today = steps.filter(([, undone]) => !undone).length
  const upTo = (state: number): bigint => (2n << BigInt(state)) - 1n
  const every = upTo(steps.length)

  const present = db.prepare<[], Id>("SELECT record_id FROM record WHERE kind = 'candidate'").pluck().all()
  const moments = new Map(present.map((id) => [id, every]))
  const changes = db.prepare<[], [Id, Id, number]>(
    `SELECT step_id, record_id, data NOT NULL FROM undo_record JOIN undo_step ON id = step_id
    WHERE kind = 'candidate' ORDER BY iif(undone, step_id, -step_id)`,
  )
  for (const [step, id, exists] of changes.raw().iterate()) {
    const at = stepAt.get(step)!
    const beyond = at < today ? upTo(at) : every & ~upTo(at)
    moments.set(id, exists ? (moments.get(id) ?? 0n) | beyond : (moments.get(id) ?? 0n) & ~beyond)
  }

  const numbers = db.prepare<[], [Id, Id]>("SELECT id, record_id FROM approved_record WHERE kind = 'candidate'")
  const numberOf = new Map(numbers.raw().all())
  let bit = every + 1n
  for (const rows of db.prepare<[], string>("SELECT contents -> 'rows' FROM approved_plan").pluck().iterate()) {
    for (const row of JSON.parse(rows) as Id[]) {
      const id = numberOf.get(row)
      if (id !== undefined) moments.set(id, (moments.get(id) ?? 0n) | bit)
    }
    bit <<= 1n
  }
  return moments
}

/** Adds everyone in one file to `known`, by uid. Give the newest file first: the first record seen is the latest. */
export function collectIdentities(db: Database, file: number, known: Map<string, StoredIdentity>): void {
  const moments = momentsIn(db)
  const entered = db.prepare<[], Id>("SELECT record_id FROM undo_record WHERE kind = 'candidate' AND data IS NULL")
  const wasAbsent = new Set(entered.pluck().all())
  for (const [part, table] of Object.entries(PARTS) as [Part, string][]) {
    const rows = db.prepare<[], [Id, string, number]>(
      `SELECT record_id, json_extract(data, '$.uid', ${[...NAME_PATHS, ...ID_PATHS].join()}), rowid FROM ${table}
      WHERE +kind = 'candidate' AND data NOT NULL ORDER BY ${part === 'history' ? 'step_id' : 'rowid'} DESC`,
    )
    const cluesAt = db.prepare<[number], (string | null)[]>(
      `SELECT nullif(data ->> 'notes', ''), nullif(data -> 'levels', '{}') FROM ${table} WHERE rowid = ?`,
    )
    for (const [id, json, row] of rows.raw().all()) {
      const [uid, ...texts] = JSON.parse(json) as unknown[]
      ensure(typeof uid === 'string', 'candidate')
      if (uid === ERASED_UID) continue
      const [names, ids] = [texts.slice(0, NAME_PATHS.length), texts.slice(NAME_PATHS.length)].map((some) =>
        some.filter(Boolean).map(String),
      )
      const one = known.get(uid) ?? known.set(uid, unseen(uid, id, names![0] ?? '', ids![0] ?? '')).get(uid)!
      for (const name of names!) if (!one.names.includes(name)) one.names.push(name)
      for (const text of ids!) if (!one.ids.includes(text)) one.ids.push(text)
      if (!one.sightings.has(file)) one.sightings.set(file, { number: id, moments: moments.get(id) ?? 0n })
      if (file === 0) one.parts.add(part)
      one.present ||= file === 0 && part === 'current'
      one.seenEntered ||= wasAbsent.has(id)
      if (format1Number(uid)) for (const clue of cluesAt.raw().get(row)!) if (clue) one.clues.add(crc32(clue))
    }
  }
}

const unseen = (uid: string, id: Id, name: string, externalId: string): StoredIdentity => ({
  uid,
  latest: { id, name, externalId },
  names: [],
  ids: [],
  sightings: new Map(),
  parts: new Set(),
  present: false,
  seenEntered: false,
  clues: new Set(),
})
