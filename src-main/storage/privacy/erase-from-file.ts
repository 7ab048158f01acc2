import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { afterErasure, mapTexts, redactLabel, type Erasure } from '../../domain/privacy/erase-record'
import {
  descriptionOf,
  KINDS,
  withDefaults,
  type Kind,
  type NewRecords,
  type Records,
} from '../../domain/records/records'
import { axesOf, snapshotIds, storedPlan, updateSnapshot } from '../records/approvals'
import { clearSharedRows, fitsReader, withRowsCleared } from '../records/approved-fits'
import { clearFits } from '../records/fits'
import { labelIn } from '../records/history'
import { rewriteRecords } from '../records/stored-records'
import { noteErasure } from './remnants'

/** Leaves of the person's fits only the one that each approved plan's total needs. */
function eraseFromSnapshots(db: Database, erasure: Erasure): void {
  const readFits = fitsReader(db)
  const numbered = db.prepare<[], [Id, Kind, Id]>('SELECT id, kind, record_id FROM approved_record')
  const recordAt = new Map(
    numbered
      .raw()
      .all()
      .map(([row, kind, id]) => [row, [[kind, { id }] as const]]),
  )
  for (const approvalId of snapshotIds(db)) {
    const { rows, fits, appointments, vacancies } = storedPlan(db, approvalId)!
    const [axes, held] = [axesOf(rows.flatMap((row) => recordAt.get(row) ?? [])), new Map(appointments)]
    const kept = new Map(
      [...erasure.numbers].map((number) => [
        axes.people.indexOf(number),
        axes.positions.indexOf(held.get(number) ?? 0),
      ]),
    )
    kept.delete(-1)
    const cells = kept.size > 0 ? withRowsCleared(fits, readFits(fits, axes), axes.positions.length, kept) : null
    // A vacancy's reason names positions and traits.
    const clean = vacancies.map(({ why, ...vacancy }) => ({
      ...vacancy,
      why: { ...why, params: mapTexts(why.params, (text) => redactLabel(erasure, text)) },
    }))
    if (cells || JSON.stringify(clean) !== JSON.stringify(vacancies))
      updateSnapshot(db, approvalId, { vacancies: clean }, cells)
  }
  clearSharedRows(db, erasure.numbers)
}

/** Their fits are about them too. A missing matrix is worked out again when the file is read. */
function eraseFromMatrix(db: Database, { numbers }: Erasure): void {
  if (numbers.size === 0) return
  // Through a rater's leniency or the text of a rule, one person can bear on the others' cells.
  const bearsOnOthers = db.prepare("SELECT 1 FROM record WHERE kind IN ('rater', 'rule')").get()
  if (bearsOnOthers) db.exec('DELETE FROM fit')
  else for (const number of numbers) clearFits(db, number)
  db.exec('DELETE FROM checkpoint')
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
  eraseFromMatrix(db, erasure)
  for (const kind of KINDS) {
    rewriteRecords(db, kind, (stored, part) => {
      const record = withDefaults(kind, stored as unknown as NewRecords[Kind]) as Records[Kind]
      const clean = afterErasure(kind, record, erasure, part === 'approval')
      return clean === record ? stored : clean
    })
  }
  dropEmptySteps(db)
  eraseFromLabels(db, theirs, names, erasure)
}
