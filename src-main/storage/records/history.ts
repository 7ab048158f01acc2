import type { Message } from '@locales'
import type { Database } from 'better-sqlite3'
import { KINDS, type Kind } from '../../domain/records/records'
import { ensure } from '../file/damage'
import type { RecordVersion } from './draft'
import { isMessage } from './messages'
import { decodeRecord, encodeRecord } from './stored-records'

const KEPT_STEPS = 200

export type Direction = 'undo' | 'redo'

export interface Step {
  readonly id: number
  readonly label: Message
}

/** The step that undo or redo would take next. */
export function nextStep(db: Database, direction: Direction): Step | undefined {
  const which = direction === 'undo' ? 'NOT undone ORDER BY id DESC' : 'undone ORDER BY id'
  const step = db
    .prepare<[], { id: number; label: string }>(`SELECT id, label FROM undo_step WHERE ${which} LIMIT 1`)
    .get()
  return step && { id: step.id, label: labelIn(step.label) }
}

/** A label that this version cannot put into words must not stop its step from being undone. */
export function labelIn(stored: string): Message {
  try {
    const label = JSON.parse(stored) as unknown
    if (isMessage(label)) return label
  } catch {
    // Named below.
  }
  return { code: 'did.something' }
}

export function recordStep(db: Database, label: Message, before: readonly RecordVersion[]): void {
  db.exec('DELETE FROM undo_step WHERE undone')
  const { lastInsertRowid } = db.prepare('INSERT INTO undo_step (label) VALUES (?)').run(JSON.stringify(label))
  writeVersions(db, Number(lastInsertRowid), before)
  db.prepare('DELETE FROM undo_step WHERE id <= (SELECT id FROM undo_step ORDER BY id DESC LIMIT 1 OFFSET ?)').run(
    KEPT_STEPS,
  )
}

export function versionsOf(db: Database, step: Step): RecordVersion[] {
  return db
    .prepare<[number], { kind: Kind; id: number; data: string | null }>(
      'SELECT kind, record_id AS id, data FROM undo_record WHERE step_id = ?',
    )
    .all(step.id)
    .map(({ kind, id, data }) => {
      ensure(KINDS.includes(kind), 'history')
      return { kind, id, record: data === null ? undefined : decodeRecord(kind, id, data) }
    })
}

/** Undo and redo are one operation: apply a step's versions, and keep in their place what they replaced. */
export function flipStep(db: Database, step: Step, replaced: readonly RecordVersion[]): void {
  db.prepare('UPDATE undo_step SET undone = NOT undone WHERE id = ?').run(step.id)
  db.prepare('DELETE FROM undo_record WHERE step_id = ?').run(step.id)
  writeVersions(db, step.id, replaced)
}

/**
 * For a change that belongs to the present state and is no step of its own, as when a search ends after its edit. The
 * steps on either side take the versions that it replaced, unless they have their own.
 */
export function amendSteps(db: Database, replaced: readonly RecordVersion[]): void {
  for (const step of [nextStep(db, 'undo'), nextStep(db, 'redo')]) if (step) writeVersions(db, step.id, replaced)
}

export function clearHistory(db: Database): void {
  db.exec('DELETE FROM undo_step')
}

function writeVersions(db: Database, stepId: number, versions: readonly RecordVersion[]): void {
  const insert = db.prepare('INSERT OR IGNORE INTO undo_record (step_id, kind, record_id, data) VALUES (?, ?, ?, ?)')
  for (const { kind, id, record } of versions) insert.run(stepId, kind, id, record ? encodeRecord(kind, record) : null)
}
