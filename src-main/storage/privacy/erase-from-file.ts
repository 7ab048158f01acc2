import type { Database } from 'better-sqlite3'
import { afterErasure, mapTexts, redactLabel, type Erasure } from '../../domain/privacy/erase-record'
import {
  descriptionOf,
  KINDS,
  withDefaults,
  type Kind,
  type NewRecords,
  type Records,
} from '../../domain/records/records'
import { snapshotIds, snapshotReader, updateSnapshot } from '../records/approvals'
import { labelIn } from '../records/history'
import { rewriteRecords } from '../records/stored-records'
import { noteErasure } from './remnants'

/** Leaves of the person's fits only the one that each approved plan's total needs. */
function eraseFromSnapshots(db: Database, erasure: Erasure): void {
  const read = snapshotReader(db)
  for (const approvalId of snapshotIds(db)) {
    const { records, cells, appointments, vacancies } = read(approvalId)!
    const idsOf = (wanted: Kind): number[] => records.flatMap(([kind, { id }]) => (kind === wanted ? id : []))
    const [people, positions, held] = [idsOf('candidate'), idsOf('position'), new Map(appointments)]
    const rows = [...erasure.numbers].map((number) => people.indexOf(number)).filter((row) => row >= 0)
    for (const row of rows) {
      positions.forEach((positionId, column) => {
        if (positionId !== held.get(people[row]!)) cells[row * positions.length + column] = 0
      })
    }
    // A vacancy's reason names positions and traits.
    const clean = vacancies.map(({ why, ...vacancy }) => ({
      ...vacancy,
      why: { ...why, params: mapTexts(why.params, (text) => redactLabel(erasure, text)) },
    }))
    if (rows.length > 0 || JSON.stringify(clean) !== JSON.stringify(vacancies))
      updateSnapshot(db, approvalId, { vacancies: clean, cells: rows.length > 0 ? cells : undefined })
  }
}

/** The undo steps that changed the person's own records. */
function stepsAbout(db: Database, { numbers }: Erasure): Set<number> {
  const steps = KINDS.flatMap((kind) => {
    const { owner } = descriptionOf(kind)
    if (owner === undefined || kind === 'appointment') return []
    const theirs = `kind = @kind AND data ->> '${owner}' IN (${[...numbers].join()})`
    return db
      .prepare<{ kind: Kind }, number>(
        `SELECT step_id FROM undo_record WHERE kind = @kind AND record_id IN (
          SELECT record_id FROM record WHERE ${theirs} UNION SELECT record_id FROM undo_record WHERE ${theirs})`,
      )
      .pluck()
      .all({ kind })
  })
  return new Set(steps)
}

/** Drops what would now undo nothing. Appointments are only where the search for the best plan starts. */
function dropEmptySteps(db: Database): void {
  db.exec(`DELETE FROM undo_record WHERE data IS NULL AND (kind, record_id) NOT IN (
      SELECT kind, record_id FROM record UNION SELECT kind, record_id FROM undo_record WHERE data NOT NULL);
    DELETE FROM undo_step WHERE id NOT IN (SELECT step_id FROM undo_record WHERE kind NOT IN ('appointment', 'search'))`)
}

function eraseFromLabels(db: Database, theirs: ReadonlySet<number>, names: readonly string[], erasure: Erasure): void {
  for (const [step, stored] of db.prepare<[], [number, string]>('SELECT id, label FROM undo_step').raw().all()) {
    const { code, params } = labelIn(stored)
    // In a step of their own, even a name that they share with someone is theirs.
    const redact = (text: string): string =>
      theirs.has(step) && names.includes(text) ? erasure.standIn : redactLabel(erasure, text)
    const clean = JSON.stringify({ code, params: mapTexts(params, redact) })
    if (clean !== stored) db.prepare('UPDATE undo_step SET label = ? WHERE id = ?').run(clean, step)
  }
}

/** Leaves a workspace or backup, with its history, as if the person had never been entered. Call it in a transaction. */
export function eraseFromFile(db: Database, names: readonly string[], erasure: Erasure): void {
  noteErasure(db)
  const theirs = stepsAbout(db, erasure)
  eraseFromSnapshots(db, erasure)
  for (const kind of KINDS) {
    rewriteRecords(db, kind, (stored, part) => {
      const record = withDefaults(kind, stored as unknown as NewRecords[Kind]) as Records[Kind]
      const clean = afterErasure(kind, record, erasure, part === 'approval')
      return clean === record ? stored : clean
    })
  }
  dropEmptySteps(db)
  eraseFromLabels(db, theirs, names, erasure)
  // Their fits are about them too. A missing matrix is worked out again when the file is read.
  if (erasure.numbers.size > 0) db.exec('DELETE FROM fit; DELETE FROM checkpoint')
}
