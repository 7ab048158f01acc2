import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { movesBetween, type Move } from '../../domain/plan/moves'
import type { Plan } from '../../domain/plan/plan'
import { isFreeText, isLabel, textsIn, type Erasure } from '../../domain/privacy/erase-record'
import { mentionsOf } from '../../domain/privacy/mentions'
import type { Progress } from '../../domain/progress'
import type { Field } from '../../domain/records/description'
import { KINDS, type RecordSource } from '../../domain/records/records'
import { removeUnfinished, type Backup } from '../backups/folders'
import { asDamagedOnError, withFile } from '../file/file-faults'
import type { Workspace } from '../workspace'
import { eraseFromFile } from './erase-from-file'
import { findPerson } from './find-person'
import { finishErasure, tryToFinishErasure } from './remnants'
import { isUnusable, openBackup, type StoredCopy } from './stored-copies'

export interface Erased {
  readonly backupsDeleted: number
  /** The names of positions, departments, traits and the file itself that mention the person. They are not changed. */
  readonly stillNamedIn: readonly string[]
  /** Notes and other texts that have part of their name, or a name that they shared with someone else. */
  readonly mayBeNamedIn: readonly string[]
  /** False if the file could not be rebuilt yet, so that remnants may be left in its unused space. */
  readonly rebuilt: boolean
  /** Nothing of the above is left to do. */
  readonly complete: boolean
  /** Who else changes places in today's plan. Empty if `updating`, as that is not known until a search has ended. */
  readonly moves: readonly Move[]
  readonly updating: boolean
  /** How many team rules named the person, and have changed or gone. */
  readonly rulesChanged: number
}

export const textsOf = (records: RecordSource, test: (field: Field) => boolean): Set<string> =>
  new Set(KINDS.flatMap((kind) => records.all(kind).flatMap((record) => textsIn(kind, record, test))))

/** Returns false if the backup cannot be cleaned. One of an older format is migrated first. */
function eraseFromBackup(backup: Backup, clean: (db: Database) => void): boolean {
  const { file } = backup
  let db: Database | undefined
  try {
    let migrated = false
    const opened = (db = openBackup(backup, { beforeMigration: () => (migrated = true) }))
    // A migration counts as an edit, which the workspace would then seem to have lost.
    if (migrated) withFile(file, 'write', () => opened.exec('DELETE FROM writer'))
    const erase = opened.transaction(() => clean(opened))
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
export function eraseFromBackups(
  home: string,
  workspace: Workspace,
  copies: readonly StoredCopy[],
  clean: (db: Database, file: number) => void,
  progress: Progress,
): number {
  withFile(home, 'write', () => removeUnfinished(home, workspace))
  let deleted = 0
  for (const [at, backup] of copies.entries()) {
    if (!backup) continue
    try {
      progress('progress.erasing', at / copies.length)
    } catch {
      // Too late to cancel: backups may have been changed.
    }
    if (eraseFromBackup(backup, (db) => clean(db, at))) continue
    for (const path of [backup.file, `${backup.file}-journal`])
      withFile(path, 'write', () => rmSync(path, { force: true }))
    deleted++
  }
  return deleted
}

/** Removes a person for good. The workspace lets go of them last, so that an erasure cut short can be done again. */
export function erase(
  home: string,
  workspace: Workspace,
  handle: Id,
  standInFor: (number: Id) => string,
  progress: Progress,
): Erased {
  const done = workspace.rewrite((db) => {
    // Under the write lock, so that no import can make a backup that this misses.
    const person = findPerson(home, workspace, handle, progress)
    const standIn = standInFor(person.latest.id)
    const erasure: Erasure = {
      standIn,
      numbers: person.numbers[0]!,
      mentions: mentionsOf(person, person.others, standIn),
      labelsInUse: textsOf(workspace.records, isLabel),
    }
    const before = workspace.plan
    const clean = (copy: Database, file: number): void =>
      eraseFromFile(copy, person.names, { ...erasure, numbers: person.numbers[file]! })
    clean(db, 0)
    return () => ({
      erasure,
      before,
      backupsDeleted: eraseFromBackups(home, workspace, person.copies, clean, progress),
    })
  }, progress)
  return finishErasing(workspace, done)
}

/** Rebuilds the file, and says what is left to do. `before` is the plan as it stood. */
export function finishErasing(
  workspace: Workspace,
  { erasure, before, backupsDeleted }: { erasure: Erasure; before: Plan; backupsDeleted: number },
): Erased {
  const { mentions, labelsInUse, numbers } = erasure
  const stillNamedIn = [...labelsInUse, basename(workspace.path)].filter((text) => mentions.redact(text) !== text)
  const mayBeNamedIn = [...textsOf(workspace.records, isFreeText)].filter(mentions.mayRemainIn)
  const updating = (before.updating ?? workspace.plan.updating) !== undefined
  const rebuilt = tryToFinishErasure(workspace)
  return {
    backupsDeleted,
    stillNamedIn,
    mayBeNamedIn,
    rebuilt,
    complete: rebuilt && stillNamedIn.length + mayBeNamedIn.length === 0,
    moves: updating ? [] : movesBetween(before, workspace.plan).filter(({ candidateId }) => !numbers.has(candidateId)),
    updating,
    rulesChanged: before.matrix.inputs.rules.filter(({ people }) => people.some((id) => numbers.has(id))).length,
  }
}
