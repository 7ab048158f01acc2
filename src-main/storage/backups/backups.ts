import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join, resolve } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import { soundBytesOf } from '../file/database'
import { codeOf, withFile } from '../file/file-faults'
import { UNFINISHED, writeWhole } from '../file/files'
import { formatVersionOf } from '../file/migrations'

// Backups are ordinary workspaces, in HOME/backups/WORKSPACE_ID-PLACE/TIME-REASON.rolecast. The id is stored in the
// workspace, so it follows a file that is moved. The place stands for its path, so it finds the backups of a file
// that can no longer be read.

const REASONS = ['automatic', 'manual', 'import', 'restore', 'migration', 'replaced'] as const
export type Reason = (typeof REASONS)[number]

const KEPT_OF_EACH_REASON = 5
const DAYS_KEPT = 10
/** Until then, another program may still be writing it. */
const ABANDONED_AFTER_MS = 10 * 60_000
const FILE_NAME = new RegExp(
  `^(\\d{4}-\\d\\d-\\d\\dT\\d\\d)-(\\d\\d)-(\\d\\d\\.\\d{3}Z)-(${REASONS.join('|')})\\.rolecast$`,
)

export interface Backup {
  readonly id: string
  readonly file: string
  readonly takenAt: string
  readonly reason: Reason
  /** Made of the file at another path: before it was moved, or of a copy. */
  readonly elsewhere: boolean
}

/** An open workspace, as far as backups need it. */
export interface Source {
  readonly db: Database
  readonly path: string
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16)
const placeOf = (path: string): string => digest(resolve(path))
/** Its column has had two names, and backups of any format are looked up by it. */
export const workspaceIdOf = (db: Database): string =>
  digest(db.prepare<[], [number, string]>('SELECT * FROM identity').raw().get()![1])

const backupRoot = (home: string): string => join(home, 'backups')
export const backupFolder = (home: string, { db, path }: Source): string =>
  join(backupRoot(home), `${workspaceIdOf(db)}-${placeOf(path)}`)

function namesIn(folder: string): string[] {
  return withFile(folder, 'read', () => {
    try {
      return readdirSync(folder)
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return []
      throw error
    }
  })
}

/** Newest first. */
function find(home: string, path: string, wanted: (workspaceId: string, here: boolean) => boolean): Backup[] {
  const place = placeOf(path)
  const backups = namesIn(backupRoot(home)).flatMap((folder) => {
    const here = folder.endsWith(`-${place}`)
    if (!wanted(folder.split('-')[0]!, here)) return []
    return namesIn(join(backupRoot(home), folder)).flatMap((name): Backup[] => {
      const [, hour, minute, second, reason] = FILE_NAME.exec(name) ?? []
      const takenAt = `${hour}:${minute}:${second}`
      if (Number.isNaN(Date.parse(takenAt))) return []
      const file = join(backupRoot(home), folder, name)
      return [{ id: `${folder}/${name}`, file, takenAt, reason: reason as Reason, elsewhere: !here }]
    })
  })
  return backups.sort((a, b) => b.takenAt.localeCompare(a.takenAt))
}

export function backupsOf(home: string, { db, path }: Source): Backup[] {
  const own = workspaceIdOf(db)
  return find(home, path, (workspaceId) => workspaceId === own)
}

/** The backups made at a path, and then those of `workspaceId` from elsewhere. */
export const backupsAt = (home: string, path: string, workspaceId?: string): Backup[] => [
  ...find(home, path, (_, here) => here),
  ...find(home, path, (other, here) => !here && other === workspaceId),
]

const ownBackups = (home: string, source: Source): Backup[] =>
  backupsOf(home, source).filter(({ elsewhere }) => !elsewhere)

/** The newest few of each reason stay, and so does the last automatic one of each of the latest days of work. */
export function surplus<T extends Pick<Backup, 'reason' | 'takenAt'>>(newestFirst: readonly T[]): T[] {
  const byReason = Map.groupBy(newestFirst, ({ reason }) => reason)
  const byDay = Map.groupBy(byReason.get('automatic') ?? [], ({ takenAt }) => new Date(takenAt).toDateString())
  const kept = new Set([
    ...[...byReason.values()].flatMap((backups) => backups.slice(0, KEPT_OF_EACH_REASON)),
    ...[...byDay.values()].slice(0, DAYS_KEPT).map(([last]) => last),
  ])
  return newestFirst.filter((backup) => !kept.has(backup))
}

const modifiedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? NaN

/** Removes what backups that were cut short left behind, at least `ageMs` ago. */
export function removeUnfinished(home: string, { db }: Source, ageMs = -Infinity): void {
  const workspaceId = workspaceIdOf(db)
  for (const name of namesIn(backupRoot(home)).filter((name) => name.startsWith(workspaceId))) {
    const folder = join(backupRoot(home), name)
    const files = namesIn(folder).flatMap((file) => (file.endsWith(UNFINISHED) ? join(folder, file) : []))
    for (const file of files) if (Date.now() - modifiedAt(file) >= ageMs) rmSync(file, { force: true })
  }
}

/** A backup carries its workspace's time of change, so equal times mean that nothing has happened since. */
const isCurrent = (backup: Backup | undefined, path: string): boolean =>
  backup !== undefined && Math.abs(modifiedAt(backup.file) - modifiedAt(path)) < 0.01

/** Whether the workspace has changed since its last backup, and that backup is at least `ageMs` old. */
export function isBackupDue(home: string, source: Source, ageMs: number): boolean {
  const [latest] = ownBackups(home, source)
  return !latest || (!isCurrent(latest, source.path) && Math.abs(Date.now() - Date.parse(latest.takenAt)) >= ageMs)
}

/** Backs up what the workspace's file holds. A draft's unsaved changes are not part of that. */
export function backUp(home: string, source: Source, reason: Reason): void {
  const { db, path } = source
  const modified = modifiedAt(path)
  // A damaged workspace must not push its sound backups out.
  const bytes = soundBytesOf(db, path)
  const folder = withFile(path, 'read', () => backupFolder(home, source))
  try {
    const [latest] = ownBackups(home, source)
    // An import that is tried again and again must not push older backups out.
    if (reason !== 'manual' && latest?.reason === reason && isCurrent(latest, path)) return
    // Later than the last one even if the clock was put back, or rotation would drop the newest.
    const takenAt = new Date(Math.max(Date.now(), latest ? Date.parse(latest.takenAt) + 1 : 0)).toISOString()
    const file = join(folder, `${takenAt.replaceAll(':', '-')}-${reason}.rolecast`)
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    removeUnfinished(home, source, ABANDONED_AFTER_MS)
    writeWhole(file, bytes)
    if (reason !== 'replaced' && modified) utimesSync(file, new Date(), modified / 1000)
    for (const old of surplus(ownBackups(home, source))) rmSync(old.file, { force: true })
  } catch (error) {
    const cause = codeOf(error)
    if (!cause) throw error
    throw new Refusal(/ENOSPC|EDQUOT/.test(cause) ? 'backup.diskFull' : 'backup.failed', {
      path: backupRoot(home),
      cause,
    })
  }
}

/** What helps to tell one backup from another, or null if it cannot be read. */
export function countsIn(file: string): { candidates: number; positions: number } | null {
  let db: Database | undefined
  try {
    db = new Sqlite(file, { readonly: true })
    const rows = (kind: string): string => (formatVersionOf(db!) === 1 ? kind : `record WHERE kind = '${kind}'`)
    const count = (kind: string): number =>
      db!
        .prepare<[], number>(`SELECT count(*) FROM ${rows(kind)}`)
        .pluck()
        .get()!
    return { candidates: count('candidate'), positions: count('position') }
  } catch {
    return null
  } finally {
    db?.close()
  }
}
