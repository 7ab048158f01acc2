import { basename } from 'node:path'
import type { Message } from '@locales'
import Sqlite from 'better-sqlite3'
import { Refusal, type Fault } from '../../domain/refusal'
import { backupsAt, workspaceIdOf, type Backup } from '../../storage/backups/folders'
import { isRefusal } from '../../storage/file/file-faults'
import { tryToFinishErasure } from '../../storage/privacy/remnants'
import { Workspace, type WorkspaceOptions } from '../../storage/workspace'
import { EXTENSION, freeWorkspacePath } from '../core/home'
import { backingUpInto } from './backing-up'

/** A sound backup of the file at `path`, which cannot be used because of `fault`. */
export interface Rescue {
  readonly path: string
  readonly fault: Fault
  readonly backup: Backup
}

/** A default name, numbered if it is taken: an empty workspace under a familiar name looks like lost work. */
export const freeWorkspaceName = (home: string, name: string): string =>
  basename(freeWorkspacePath(home, name), EXTENSION)

/** Opens a workspace for editing. */
export function openWorkspace(path: string, options: WorkspaceOptions): Workspace {
  const workspace = Workspace.open(path, options)
  tryToFinishErasure(workspace)
  return workspace
}

/** For a host with no session: the workspace is backed up into `home` before it is migrated. */
export const openWithBackups = (home: string, path: string): Workspace => openWorkspace(path, backingUpInto(home, path))

/** A damaged file can often still say whose backups are its own, wherever they were made. */
function workspaceIdIn(path: string): string | undefined {
  let db: Sqlite.Database | undefined
  try {
    db = new Sqlite(path, { readonly: true, fileMustExist: true, timeout: 0 })
    // Otherwise a file that was cut short is not read at all. The connection cannot write.
    db.unsafeMode().pragma('writable_schema = ON')
    return db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'identity' AND type = 'table'").get()
      ? workspaceIdOf(db)
      : undefined
  } catch {
    return undefined
  } finally {
    db?.close()
  }
}

function isSound({ file }: Backup): boolean {
  try {
    Workspace.open(file, { readOnly: true }).close()
    return true
  } catch {
    return false
  }
}

/** The latest sound backup, if `error` says that the file is damaged or lost. */
export function rescueFor(home: string, path: string, error: unknown): Rescue | null {
  if (!isRefusal(error, 'file.damaged', 'file.blank', 'file.foreign', 'file.missing', 'file.gone')) return null
  try {
    const workspaceId = error.fault.code === 'file.damaged' ? workspaceIdIn(path) : undefined
    const backup = backupsAt(home, path, workspaceId).find(isSound)
    return backup ? { path, fault: error.fault, backup } : null
  } catch {
    return null
  }
}

/** The same offer in words, for the command line. */
export function backupAdvice(home: string, { code, params }: Fault): Message[] {
  const rescue = params?.path ? rescueFor(home, String(params.path), new Refusal(code, params)) : null
  return rescue ? [{ code: 'backup.advice', params: { file: rescue.backup.file } }] : []
}
