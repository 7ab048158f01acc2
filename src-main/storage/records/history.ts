import { catalogue, translator, type Message } from '@locales'
import type { Database } from 'better-sqlite3'
import type { RecordVersion } from './draft'
import type { Kind } from './tables'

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

const english = { messages: catalogue('en'), words: translator('en') }

/** A label that this version cannot put into words must not stop its step from being undone. */
export function labelIn(stored: string): Message {
  try {
    const label = JSON.parse(stored) as Message
    if (Object.hasOwn(english.messages, label.code) && english.words.say(label)) return label
  } catch {
    // Named below.
  }
  return { code: 'did.something' }
}

export function recordStep(db: Database, label: Message, before: readonly RecordVersion[]): void {
  db.exec('DELETE FROM undo_step WHERE undone')
  const { lastInsertRowid } = db.prepare('INSERT INTO undo_step (label) VALUES (?)').run(JSON.stringify(label))
  writeImages(db, Number(lastInsertRowid), before)
  db.prepare('DELETE FROM undo_step WHERE id <= (SELECT id FROM undo_step ORDER BY id DESC LIMIT 1 OFFSET ?)').run(
    KEPT_STEPS,
  )
}

export function imagesOf(db: Database, step: Step): RecordVersion[] {
  return db
    .prepare<[number], { kind: Kind; id: number; image: string | null }>(
      'SELECT kind, record_id AS id, image FROM undo_image WHERE step_id = ?',
    )
    .all(step.id)
    .map(({ kind, id, image }) => ({
      kind,
      id,
      record: image === null ? undefined : (JSON.parse(image) as RecordVersion['record']),
    }))
}

/** Undo and redo are one operation: apply a step's images, and keep in their place what they replaced. */
export function flipStep(db: Database, step: Step, replaced: readonly RecordVersion[]): void {
  db.prepare('UPDATE undo_step SET undone = NOT undone WHERE id = ?').run(step.id)
  db.prepare('DELETE FROM undo_image WHERE step_id = ?').run(step.id)
  writeImages(db, step.id, replaced)
}

export function clearHistory(db: Database): void {
  db.exec('DELETE FROM undo_step')
}

function writeImages(db: Database, stepId: number, images: readonly RecordVersion[]): void {
  const insert = db.prepare('INSERT INTO undo_image (step_id, kind, record_id, image) VALUES (?, ?, ?, ?)')
  for (const { kind, id, record } of images) insert.run(stepId, kind, id, record ? JSON.stringify(record) : null)
}
