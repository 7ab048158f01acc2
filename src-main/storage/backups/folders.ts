import { createHash } from 'node:crypto'
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Database } from 'better-sqlite3'
import { UNFINISHED } from '../file/copy'
import { codeOf, withFile } from '../file/file-faults'

// Backups are ordinary workspaces, in HOME/backups/WORKSPACE_ID-PLACE/TIME-REASON.rolecast. The id is stored in the
// workspace, so it follows a file that is moved. The place stands for its path, so it finds the backups of a file
// that can no longer be read.

const REASONS = ['automatic', 'manual', 'import', 'restore', 'migration', 'replaced'] as const
export type Reason = (typeof REASONS)[number]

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

/** Whose backups are meant. */
export interface Owner {
  readonly workspaceId: string
  readonly path: string
}

/** An open workspace, as far as backups need it. */
export interface Source extends Owner {
  readonly db: Database
}

/** Its column has had two names, and backups of any format are looked up by it. */
export const workspaceIdOf = (db: Database): string =>
  db.prepare<[], [number, string]>('SELECT * FROM identity').raw().get()![1]

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16)
const placeOf = (path: string): string => digest(resolve(path))

export const backupRoot = (home: string): string => join(home, 'backups')
export const backupFolder = (home: string, { workspaceId, path }: Owner): string =>
  join(backupRoot(home), `${digest(workspaceId)}-${placeOf(path)}`)
export const backupFile = (home: string, owner: Owner, takenAt: string, reason: Reason): string =>
  join(backupFolder(home, owner), `${takenAt.replaceAll(':', '-')}-${reason}.rolecast`)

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

/** The backups of a workspace, and those of any other that were made at its path. Newest first. */
function find(home: string, path: string, workspaceId?: string): (Backup & { readonly own: boolean })[] {
  const [place, wanted] = [placeOf(path), workspaceId && digest(workspaceId)]
  const backups = namesIn(backupRoot(home)).flatMap((folder) => {
    const [own, here] = [folder.split('-')[0] === wanted, folder.endsWith(`-${place}`)]
    return (own || here ? namesIn(join(backupRoot(home), folder)) : []).flatMap((name) => {
      const [, hour, minute, second, reason] = FILE_NAME.exec(name) ?? []
      const takenAt = `${hour}:${minute}:${second}`
      if (Number.isNaN(Date.parse(takenAt))) return []
      const file = join(backupRoot(home), folder, name)
      return { id: `${folder}/${name}`, file, takenAt, reason: reason as Reason, elsewhere: !here, own }
    })
  })
  return backups.sort((a, b) => b.takenAt.localeCompare(a.takenAt))
}

/** A workspace's backups, and what another workspace held when it was replaced at this path. */
export const backupsOf = (home: string, { workspaceId, path }: Owner): Backup[] =>
  find(home, path, workspaceId).flatMap(({ own, ...backup }) => (own || backup.reason === 'replaced' ? backup : []))

/** Those of this workspace at this path. */
export const ownBackups = (home: string, { workspaceId, path }: Owner): Backup[] =>
  find(home, path, workspaceId).filter(({ own, elsewhere }) => own && !elsewhere)

/** The backups made at a path, and then those of `workspaceId` from elsewhere. */
export const backupsAt = (home: string, path: string, workspaceId?: string): Backup[] =>
  find(home, path, workspaceId).sort((a, b) => Number(a.elsewhere) - Number(b.elsewhere))

export const modifiedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? NaN

/** Removes what backups that were cut short left behind, at least `ageMs` ago. */
export function removeUnfinished(home: string, { workspaceId }: Owner, ageMs = -Infinity): void {
  for (const name of namesIn(backupRoot(home)).filter((name) => name.startsWith(digest(workspaceId)))) {
    const folder = join(backupRoot(home), name)
    const files = namesIn(folder).flatMap((file) => (file.includes(UNFINISHED) ? join(folder, file) : []))
    for (const file of files) if (Date.now() - modifiedAt(file) >= ageMs) rmSync(file, { force: true })
  }
}
