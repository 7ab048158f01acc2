import { createHash } from 'node:crypto'
import type { Database } from 'better-sqlite3'

// Format 2 keeps every record as JSON, alike in today's rows, in undo steps and in approved plans. Like every
// migration, this file imports nothing from the app, so that it does the same in every later release.

const SCHEMA = `
  CREATE TABLE record (
    kind TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    data TEXT NOT NULL,
    PRIMARY KEY (kind, record_id)
  ) STRICT;

  -- The last number given to a record of each kind. A deleted record's number is not given again, which undo relies on.
  CREATE TABLE record_number (kind TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT;

  -- "data" is the record on the other side of the step, or NULL where it does not exist there.
  ALTER TABLE undo_image RENAME TO undo_record;
  ALTER TABLE undo_record RENAME COLUMN image TO data;

  -- The records that approved plans were made from. Plans share the row of a record that did not change between them.
  CREATE TABLE approved_record (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    data TEXT NOT NULL
  ) STRICT;
  CREATE INDEX approved_record_by_number ON approved_record (kind, record_id);

  -- Fits that approved plans share. "axes" is JSON: the numbers of the people and positions. "cells" is row after row.
  CREATE TABLE approved_matrix (id INTEGER PRIMARY KEY AUTOINCREMENT, axes TEXT NOT NULL, cells BLOB NOT NULL) STRICT;

  -- "contents" is JSON: the plan's rows of approved_record, its appointments, ties and vacancies. "cells" is its own
  -- matrix, or where it differs from a shared one. Undo leaves this table alone: a plan outlives its deleted approval
  -- while undo can bring that back.
  CREATE TABLE approved_plan (
    approval_id INTEGER PRIMARY KEY,
    contents TEXT NOT NULL,
    matrix_id INTEGER REFERENCES approved_matrix,
    cells BLOB NOT NULL
  ) STRICT;

  -- What the planner needs to start from the stored plan.
  CREATE TABLE checkpoint (id INTEGER PRIMARY KEY CHECK (id = 1), data TEXT NOT NULL) STRICT;
  INSERT INTO checkpoint SELECT 1, json_group_array(json_array(position_id, price)) FROM price;

  -- How many edits each sitting has saved. Two copies of a file tell by this whether one has all the other's edits.
  CREATE TABLE writer (id TEXT PRIMARY KEY, edits INTEGER NOT NULL) STRICT, WITHOUT ROWID;

  ALTER TABLE identity RENAME COLUMN lineage TO workspace_id;`

const TABLES = {
  appointment: 'appointment',
  override: 'override',
  settings: 'settings',
  trait: 'trait',
  position: 'position',
  candidate: 'candidate',
  approval: 'approval',
  scoreTable: 'score_table',
}
const FLAGS = new Set(['count_negatives', 'fill_first', 'must_fill', 'available'])
const LISTS = /^(aliases|qualities|answers|ratios|negative_rules|levels|appointments|\w+_labels|cells|supply)$/

type Stored = Record<string, unknown> & { id: number }
type Person = Stored & { name: string; externalId: string }
type Pairs = [candidateId: number, positionId: number][]

const camelCase = (column: string): string => column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())

/** Returns a digest of the records, so that two copies of one file are given the same identifiers. */
function moveRows(db: Database): string {
  const digest = createHash('sha256')
  const insert = db.prepare('INSERT INTO record VALUES (?, ?, ?)')
  for (const [kind, table] of Object.entries(TABLES)) {
    for (const row of db.prepare<[], Stored>(`SELECT * FROM ${table} ORDER BY id`).all()) {
      const fields = Object.entries(row).map(([column, value]) => {
        const isList = LISTS.test(column) || (kind === 'scoreTable' && column === 'seats')
        return [camelCase(column), isList ? JSON.parse(value as string) : FLAGS.has(column) ? value === 1 : value]
      })
      const data = JSON.stringify(Object.fromEntries(fields))
      insert.run(kind, row.id, data)
      digest.update(data)
    }
    db.prepare('INSERT INTO record_number SELECT ?, seq FROM sqlite_sequence WHERE name = ?').run(kind, table)
  }
  for (const label of db.prepare<[], string>('SELECT id || label FROM undo_step').pluck().all()) digest.update(label)
  return digest.update(db.prepare<[], string>('SELECT workspace_id FROM identity').pluck().get()!).digest('hex')
}

const key = (text: string): string => text.normalize('NFKC').trim().toLowerCase()
const looksLike = (a: Person, b: Person): boolean =>
  a.externalId && b.externalId ? key(a.externalId) === key(b.externalId) : key(a.name) === key(b.name)

/** One of the people who have had the same number. */
interface Holder {
  number: number
  readonly versions: Person[]
}

interface Image {
  readonly step: number
  readonly undone: number
  readonly restores: number
  readonly data: string | null
}

/**
 * In format 1, restoring a backup of a copy could put one person under another's number. This tells them apart in the
 * history of one number, gives all but the latest a new one, and returns them.
 */
function separateHolders(db: Database, number: number): Holder[] {
  const images = db
    .prepare<[number], Image>(
      `SELECT step_id AS step, undone, label LIKE '%"did.restore"%' AS restores, data
      FROM undo_record JOIN undo_step ON id = step_id WHERE kind = 'candidate' AND record_id = ? ORDER BY step_id`,
    )
    .all(number)
  const today = db.prepare("SELECT data FROM record WHERE kind = 'candidate' AND record_id = ?").pluck().get(number)
  // State N is the record after N of these steps. A done step holds the state before it, an undone one the state after.
  const now = images.filter(({ undone }) => !undone).length
  const states = [...images.map(({ data }) => data).toSpliced(now, 0, (today as string | undefined) ?? null)]

  const runs: number[][] = [[0]]
  images.forEach(({ restores }, at) => (restores ? runs.push([at + 1]) : runs.at(-1)!.push(at + 1)))
  const holders: Holder[] = []
  const holderAt: (Holder | undefined)[] = []
  for (const run of runs.toSorted((a, b) => Number(b.includes(now)) - Number(a.includes(now)) || b[0]! - a[0]!)) {
    const versions = run.flatMap((at) => (states[at] ? (JSON.parse(states[at]) as Person) : []))
    if (versions.length === 0) continue
    const known = holders.find((other) => other.versions.some((a) => versions.some((b) => looksLike(a, b))))
    if (known) known.versions.push(...versions)
    else holders.push({ number, versions })
    for (const at of run) holderAt[at] = known ?? holders.at(-1)
  }
  if (holders.length < 2) return []
  const next = db.prepare<[], number>(
    "UPDATE record_number SET last = last + 1 WHERE kind = 'candidate' RETURNING last",
  )
  for (const holder of holders.slice(1)) holder.number = next.pluck().get()!

  const inState = `WHERE step_id IN (SELECT id FROM undo_step
    WHERE iif(undone, id >= @from AND id < @to, id > @from AND id <= @to))`
  const renumber = [
    `UPDATE undo_record SET record_id = @given, data = json_set(data, '$.id', CAST(@given AS INTEGER)) ${inState}
      AND kind IN ('candidate', 'appointment') AND record_id = @number`,
    `UPDATE undo_record SET data = json_set(data, '$.candidateId', CAST(@given AS INTEGER)) ${inState}
      AND kind = 'override' AND data ->> 'candidateId' = @number`,
  ].map((sql) => db.prepare(sql))
  holderAt.forEach((holder, at) => {
    const steps = { from: images[at - 1]?.step ?? 0, to: images[at]?.step ?? Number.MAX_SAFE_INTEGER }
    if (holder) for (const statement of renumber) statement.run({ ...steps, number, given: holder.number })
  })
  // A restore that swapped two people must now also take away the one whom it replaces.
  const absent = db.prepare("INSERT OR IGNORE INTO undo_record VALUES (?, 'candidate', ?, NULL)")
  images.forEach(({ step, undone }, at) => {
    const replaced = holderAt[undone ? at : at + 1]
    if (replaced) absent.run(step, replaced.number)
  })
  return holders
}

interface Snapshot {
  readonly inputs: Record<'traits' | 'positions' | 'overrides', Stored[]> & {
    readonly settings: Stored
    readonly candidates: Person[]
    readonly lastApproval?: Stored & { appointments: Pairs }
    readonly erasedIds?: number[]
  }
  readonly appointments: Pairs
}

/** Format 1 stored no ties or vacancies. The app adds them as soon as the last migration has run. */
function moveApprovals(db: Database, shared: ReadonlyMap<number, Holder[]>, uidOf: (number: number) => string): void {
  const find = db.prepare('SELECT id FROM approved_record WHERE kind = ? AND record_id = ? AND data = ?').pluck()
  const insert = db.prepare('INSERT INTO approved_record (kind, record_id, data) VALUES (?, ?, ?) RETURNING id').pluck()
  const rowOf = (kind: string, record: Stored): unknown => {
    const row = [kind, record.id, JSON.stringify(record)]
    return find.get(row) ?? insert.get(row)
  }
  for (const id of db.prepare<[], number>('SELECT approval_id FROM approval_snapshot').pluck().all()) {
    const stored = db.prepare<[number], string>('SELECT contents FROM approval_snapshot WHERE approval_id = ?')
    const { inputs, appointments } = JSON.parse(stored.pluck().get(id)!) as Snapshot
    const numbers = new Map<number, number>()
    for (const person of inputs.candidates) {
      const holder = shared.get(person.id)?.find(({ versions }) => versions.some((one) => looksLike(one, person)))
      if (holder) numbers.set(person.id, holder.number)
    }
    const numberOf = (old: unknown): number => numbers.get(old as number) ?? (old as number)
    const renumbered = (pairs: Pairs): Pairs => pairs.map(([person, position]) => [numberOf(person), position])
    const [erased, last] = [new Set(inputs.erasedIds), inputs.lastApproval]
    const rows = [
      rowOf('settings', inputs.settings),
      ...inputs.traits.map((trait) => rowOf('trait', trait)),
      ...inputs.positions.map((position) => rowOf('position', position)),
      ...inputs.candidates.map((one) =>
        rowOf('candidate', { ...one, id: numberOf(one.id), uid: erased.has(one.id) ? '' : uidOf(numberOf(one.id)) }),
      ),
      ...inputs.overrides.map((one) => rowOf('override', { ...one, candidateId: numberOf(one.candidateId) })),
      ...(last ? [rowOf('approval', { ...last, appointments: renumbered(last.appointments) })] : []),
    ]
    const pairs = renumbered(appointments)
    db.prepare(
      'INSERT INTO approved_plan SELECT approval_id, ?, NULL, cells FROM approval_snapshot WHERE approval_id = ?',
    ).run(JSON.stringify({ rows, appointments: pairs }), id)
    // One at a time, so that the file reuses the space instead of doubling.
    db.prepare('DELETE FROM approval_snapshot WHERE approval_id = ?').run(id)
    for (const table of numbers.size > 0 ? ['record', 'undo_record'] : []) {
      db.prepare(
        `UPDATE ${table} SET data = json_set(data, '$.appointments', json(?)) WHERE kind = 'approval' AND record_id = ?`,
      ).run(JSON.stringify(pairs), id)
    }
  }
}

export default function migrate(db: Database): void {
  db.exec(SCHEMA)
  const digest = moveRows(db).slice(0, 24)
  db.prepare('INSERT INTO writer VALUES (?, 1)').run(digest)

  const restored = db.prepare<[], number>(`SELECT DISTINCT record_id FROM undo_record JOIN undo_step ON id = step_id
    WHERE kind = 'candidate' AND label LIKE '%"did.restore"%'`)
  const shared = new Map(
    restored
      .pluck()
      .all()
      .map((number) => [number, separateHolders(db, number)]),
  )

  // The number that a person had in format 1 is part of their uid: it is all that links them to its backups.
  const formerly = new Map([...shared].flatMap(([old, holders]) => holders.map(({ number }) => [number, old])))
  const uidOf = (number: number): string => `f1-${formerly.get(number) ?? number}-${digest}-${number}`
  db.function('uid_of', uidOf)
  for (const table of ['record', 'undo_record'])
    db.exec(`UPDATE ${table} SET data = json_set(data, '$.uid', uid_of(record_id)) WHERE kind = 'candidate'`)
  moveApprovals(db, shared, uidOf)

  for (const table of [...Object.values(TABLES), 'price', 'approval_snapshot']) db.exec(`DROP TABLE ${table}`)
  // Fits are stored by number, and are worked out again when missing.
  if (formerly.size > 0) db.exec('DELETE FROM fit')
}
