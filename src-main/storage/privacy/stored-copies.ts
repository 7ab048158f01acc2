import type { Database } from 'better-sqlite3'
import type { Inputs } from '../../domain/model'
import type { Progress } from '../../domain/progress'
import { backupsOf, type Backup, type Source } from '../backups/backups'
import { openDatabase } from '../file/database'
import { Reader } from '../records/draft'
import { asDamagedOnError, isRefusal } from '../file/file-faults'
import { loadTables, type Kind, type Records } from '../records/tables'

/** Records about people as one part of a file holds them. In the history, a record may come in several versions. */
export interface StoredCopy extends Pick<Inputs, 'candidates' | 'overrides' | 'traits' | 'positions'> {
  readonly part: 'current' | 'history' | 'approval'
}

/** The workspace or one of its backups. */
export interface Store {
  readonly backup: Backup | null
  readonly holdings: readonly StoredCopy[]
}

/** The records of a kind that undo or redo can bring back, newest first. */
export const pastRecords = <K extends Kind>(db: Database, kind: K): Records[K][] =>
  db
    .prepare<[string], string>('SELECT image FROM undo_image WHERE kind = ? AND image NOT NULL ORDER BY step_id DESC')
    .pluck()
    .all(kind)
    .map((image) => JSON.parse(image) as Records[K])

function holdingsIn(db: Database): StoredCopy[] {
  const approved = db
    .prepare<[], string>("SELECT contents -> 'inputs' FROM approval_snapshot ORDER BY approval_id DESC")
    .pluck()
    .all()
    .map((json): StoredCopy => {
      const inputs = JSON.parse(json) as Inputs
      const erased = new Set(inputs.erasedIds)
      return { ...inputs, part: 'approval', candidates: inputs.candidates.filter(({ id }) => !erased.has(id)) }
    })
  const history: StoredCopy = {
    part: 'history',
    candidates: pastRecords(db, 'candidate'),
    overrides: pastRecords(db, 'override'),
    traits: pastRecords(db, 'trait'),
    positions: pastRecords(db, 'position'),
  }
  return [{ ...new Reader(loadTables(db)).inputs, part: 'current' }, history, ...approved]
}

/** Such a backup can be neither restored nor cleaned. */
export const isUnusable = (error: unknown): boolean =>
  isRefusal(error, 'file.damaged', 'file.blank', 'file.foreign', 'file.newer', 'file.missing')

function holdingsOf({ file }: Backup): StoredCopy[] {
  let db: Database | undefined
  try {
    db = openDatabase(file, { readOnly: true })
    return asDamagedOnError(file, () => holdingsIn(db!))
  } catch (error) {
    if (isUnusable(error)) return []
    throw error
  } finally {
    db?.close()
  }
}

/** Everything the app keeps of a workspace: the file, then its backups from the newest. One is in memory at a time. */
export function* storesOf(home: string, workspace: Source, progress: Progress): Generator<Store> {
  yield { backup: null, holdings: asDamagedOnError(workspace.path, () => holdingsIn(workspace.db)) }
  const backups = backupsOf(home, workspace)
  for (const [at, backup] of backups.entries()) {
    progress('progress.searching', at / backups.length)
    yield { backup, holdings: holdingsOf(backup) }
  }
}
