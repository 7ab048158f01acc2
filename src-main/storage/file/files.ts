import { closeSync, fsyncSync, openSync, readSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Refusal } from '../../domain/refusal'
import { withFile } from './file-faults'
import { APPLICATION_ID } from './migrations'

const MAGIC = 'SQLite format 3\0'
const HEADER = { bytes: 100, userVersion: 60, applicationId: 68 }

/**
 * Refuses a file that is not ours by its first bytes. SQLite must not see such a file: merely reading it could roll
 * back another program's journal or fold in its write-ahead log.
 */
export function checkHeader(path: string, newestFormat: number): void {
  const header = Buffer.alloc(HEADER.bytes)
  const length = withFile(path, 'read', () => {
    const stats = statSync(path)
    if (!stats.isFile()) throw new Refusal(stats.isDirectory() ? 'file.isFolder' : 'file.foreign', { path })
    const file = openSync(path, 'r')
    try {
      return readSync(file, header, 0, HEADER.bytes, 0)
    } finally {
      closeSync(file)
    }
  })
  if (length === 0) throw new Refusal('file.blank', { path })
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC) throw new Refusal('file.foreign', { path })
  if (length < HEADER.bytes) throw new Refusal('file.damaged', { path })
  if (header.readInt32BE(HEADER.applicationId) !== APPLICATION_ID) throw new Refusal('file.foreign', { path })
  if (header.readInt32BE(HEADER.userVersion) > newestFormat) throw new Refusal('file.newer', { path })
}

/** Whether a file is one of ours, of any format and however damaged past its header. */
export function isWorkspaceFile(path: string): boolean {
  try {
    checkHeader(path, Infinity)
    return true
  } catch {
    return false
  }
}

/** Asks by opening, since `access` does not know Windows' permissions. */
export function isWritable(path: string): boolean {
  try {
    closeSync(openSync(path, 'r+'))
    return true
  } catch {
    return false
  }
}

/** What tells that a file was changed, or that another has taken its name. */
export interface Stamp {
  readonly file: string
  readonly state: string
}

export function stampOf(path: string): Stamp | null {
  const stats = withFile(path, 'read', () => statSync(path, { bigint: true, throwIfNoEntry: false }))
  return stats ? { file: `${stats.dev} ${stats.ino}`, state: `${stats.size} ${stats.mtimeNs} ${stats.mode}` } : null
}

export const UNFINISHED = '.part'

/** Writes a database so that, whenever the power fails, its name holds either all of it or nothing. */
export function writeWhole(path: string, bytes: Uint8Array, check?: (written: string) => void): void {
  const unfinished = `${path}${UNFINISHED}`
  rmSync(unfinished, { force: true })
  try {
    writeFileSync(unfinished, bytes, { flag: 'wx', flush: true })
    check?.(unfinished)
    // A journal left by an earlier file of this name would be played into this one.
    rmSync(`${path}-journal`, { force: true })
    renameSync(unfinished, path)
  } finally {
    rmSync(unfinished, { force: true })
  }
  syncFolder(dirname(path))
}

function syncFolder(folder: string): void {
  let handle: number | undefined
  try {
    fsyncSync((handle = openSync(folder, 'r')))
  } catch {
    // Windows and some network shares cannot sync a folder.
  } finally {
    if (handle !== undefined) closeSync(handle)
  }
}
