import { rmSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Database } from 'better-sqlite3'
import { redactor } from '../../domain/names/mentions'
import type { Id, Inputs } from '../../domain/model'
import type { Progress } from '../../domain/progress'
import { anonymiseApprovals } from '../records/approvals'
import { removeUnfinished } from '../backups/backups'
import { openDatabase } from '../file/database'
import { Draft } from '../records/draft'
import { asDamagedOnError, withFile } from '../file/file-faults'
import { labelIn } from '../records/history'
import { isUnusable } from './stored-copies'
import { finishErasure, noteErasure, tryToFinishErasure } from './remnants'
import { loadTables, type Kind, type Records } from '../records/tables'
import { findPerson, type Person, type PersonHits } from './find-person'
import type { Workspace } from '../workspace'

type Redact = (text: string) => string

interface Erasure {
  readonly names: readonly string[]
  readonly standIn: string
  readonly redact: Redact
}

/** Text that may mention a person. Positions and traits are not here: their names are what an import matches by. */
const FREE_TEXT: { readonly [K in Kind]?: readonly (keyof Records[K] & string)[] } = {
  settings: ['name'],
  candidate: ['notes'],
  override: ['reason'],
  approval: ['name'],
  scoreTable: ['name', 'rowLabels', 'columnLabels'],
}
const KINDS_WITH_TEXT = Object.keys(FREE_TEXT) as readonly Kind[]

/** The same object if it mentions nobody. */
function redacted<K extends Kind>(kind: K, record: Records[K], redact: Redact): Records[K] {
  let result = record
  for (const field of FREE_TEXT[kind] ?? []) {
    const text = record[field] as string | readonly string[]
    const clean = typeof text === 'string' ? redact(text) : text.map(redact)
    if (!isDeepStrictEqual(clean, text)) result = { ...result, [field]: clean }
  }
  return result
}

function eraseFromRecords(db: Database, ids: readonly Id[], { redact }: Erasure): void {
  const draft = new Draft(loadTables(db))
  for (const { id, candidateId } of draft.all('override')) if (ids.includes(candidateId)) draft.remove('override', id)
  for (const id of ids) for (const kind of ['appointment', 'candidate'] as const) draft.remove(kind, id)
  for (const kind of KINDS_WITH_TEXT) {
    for (const record of draft.all(kind)) {
      const clean = redacted(kind, record, redact)
      if (clean !== record) draft.put(kind, clean)
    }
  }
  draft.save()
  // Their fits are about them too. A missing matrix is worked out again when the file is read.
  if (ids.length > 0) db.exec('DELETE FROM fit')
}

/**
 * Leaves the history as if the person had never been entered. That is sound because nothing else refers to them but
 * their overrides, which go too, and appointments, which are only where the search for the best plan starts.
 */
function eraseFromHistory(db: Database, ids: readonly Id[], { names, standIn, redact }: Erasure): void {
  const touched = db
    .prepare<{ ids: string }, { step: number; kind: Kind }>(
      `WITH person AS (SELECT value FROM json_each(@ids))
      DELETE FROM undo_image
      WHERE kind IN ('candidate', 'appointment') AND record_id IN person
        OR kind = 'override' AND record_id IN (
          SELECT id FROM override WHERE candidate_id IN person
          UNION SELECT record_id FROM undo_image WHERE kind = 'override' AND image ->> 'candidateId' IN person)
      RETURNING step_id AS step, kind`,
    )
    .all({ ids: JSON.stringify(ids) })
  const theirs = new Set(touched.filter(({ kind }) => kind !== 'appointment').map(({ step }) => step))
  db.exec("DELETE FROM undo_step WHERE id NOT IN (SELECT step_id FROM undo_image WHERE kind != 'appointment')")

  for (const [step, stored] of db.prepare<[], [number, string]>('SELECT id, label FROM undo_step').raw().all()) {
    const clean = JSON.stringify(labelIn(stored), (key, value: unknown) => {
      if (typeof value !== 'string' || key === 'code') return value
      return theirs.has(step) && names.includes(value) ? standIn : redact(value)
    })
    if (clean !== stored) db.prepare('UPDATE undo_step SET label = ? WHERE id = ?').run(clean, step)
  }

  const images = db.prepare<[Kind], [number, string]>(
    'SELECT rowid, image FROM undo_image WHERE kind = ? AND image NOT NULL',
  )
  for (const kind of KINDS_WITH_TEXT) {
    for (const [row, image] of images.raw().all(kind)) {
      const record = JSON.parse(image) as Records[Kind]
      const clean = redacted(kind, record, redact)
      if (clean !== record)
        db.prepare('UPDATE undo_image SET image = ? WHERE rowid = ?').run(JSON.stringify(clean), row)
    }
  }
}

function eraseFromApprovals(db: Database, ids: readonly Id[], { standIn, redact }: Erasure): void {
  for (const id of ids) anonymiseApprovals(db, id, standIn)
  const read = db.prepare<[Id], string>('SELECT contents FROM approval_snapshot WHERE approval_id = ?').pluck()
  for (const id of db.prepare<[], Id>('SELECT approval_id FROM approval_snapshot').pluck().all()) {
    const stored = read.get(id)!
    const contents = JSON.parse(stored) as { inputs: Inputs }
    const { settings, candidates, overrides, lastApproval } = contents.inputs
    const inputs: Inputs = {
      ...contents.inputs,
      settings: redacted('settings', settings, redact),
      candidates: candidates.map((candidate) => redacted('candidate', candidate, redact)),
      overrides: overrides.map((override) => redacted('override', override, redact)),
      lastApproval: lastApproval && redacted('approval', lastApproval, redact),
    }
    const clean = JSON.stringify({ ...contents, inputs })
    if (clean !== stored) db.prepare('UPDATE approval_snapshot SET contents = ? WHERE approval_id = ?').run(clean, id)
  }
}

function eraseFrom(db: Database, ids: readonly Id[], erasure: Erasure): void {
  noteErasure(db)
  // First, while the records still tell which overrides are theirs.
  eraseFromHistory(db, ids, erasure)
  eraseFromRecords(db, ids, erasure)
  eraseFromApprovals(db, ids, erasure)
}

/** Returns false if the backup cannot be cleaned. One of an older format is migrated first. */
function eraseFromBackup(file: string, ids: readonly Id[], erasure: Erasure): boolean {
  let db: Database | undefined
  try {
    const opened = (db = openDatabase(file))
    const erase = opened.transaction(() => eraseFrom(opened, ids, erasure))
    asDamagedOnError(file, () => withFile(file, 'write', () => erase.immediate()))
    withFile(file, 'write', () => finishErasure(opened))
    return true
  } catch (error) {
    if (isUnusable(error)) return false
    throw error
  } finally {
    db?.close()
  }
}

/** Returns how many backups were deleted, as they could not be read and so could not be cleaned. */
function eraseFromBackups(traces: readonly PersonHits[], erasure: Erasure, progress: Progress): number {
  let deleted = 0
  for (const [at, { backup, ids, holdings }] of traces.entries()) {
    if (!backup) continue
    try {
      progress('progress.erasing', at / traces.length)
    } catch {
      // Too late to cancel: backups may have been changed.
    }
    if (holdings.length > 0 && eraseFromBackup(backup.file, ids, erasure)) continue
    for (const path of [backup.file, `${backup.file}-journal`])
      withFile(path, 'write', () => rmSync(path, { force: true }))
    deleted++
  }
  return deleted
}

export const redactorFor = (workspace: Workspace, { names, traces }: Person, standIn: string): Redact =>
  redactor(
    names,
    workspace.records.all('candidate').flatMap(({ id, name }) => (traces[0]!.ids.includes(id) ? [] : name)),
    standIn,
  )

export interface Erased {
  readonly backupsDeleted: number
  /** Positions and traits whose own names mention the person. */
  readonly stillNamedIn: readonly string[]
  /** False if the file could not be rebuilt yet, so that remnants may be left in its unused space. */
  readonly complete: boolean
}

/** Removes a person for good. The workspace lets go of them last, so that an erasure cut short can be done again. */
export function erase(
  home: string,
  workspace: Workspace,
  candidateId: Id,
  standIn: string,
  progress: Progress,
): Erased {
  const { backupsDeleted, redact } = workspace.rewrite((db) => {
    // Under the write lock, so that no import can make a backup that this misses.
    const person = findPerson(home, workspace, candidateId, progress)
    const erasure = { names: person.names, standIn, redact: redactorFor(workspace, person, standIn) }
    eraseFrom(db, person.traces[0]!.ids, erasure)
    return () => {
      withFile(home, 'write', () => removeUnfinished(home, workspace))
      return { ...erasure, backupsDeleted: eraseFromBackups(person.traces, erasure, progress) }
    }
  }, progress)

  const { positions, traits } = workspace.records.inputs
  const named = new Set([
    ...positions.flatMap(({ name, department }) => [name, department]),
    ...traits.flatMap(({ name, aliases }) => [name, ...aliases]),
  ])
  const stillNamedIn = [...named].filter((text) => redact(text) !== text)
  return { backupsDeleted, stillNamedIn, complete: tryToFinishErasure(workspace) }
}
