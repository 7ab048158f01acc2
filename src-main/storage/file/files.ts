import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { Refusal } from '../../domain/refusal'
import { isAgeFile } from './age'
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
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC)
    throw new Refusal(isAgeFile(path) ? 'protected.notEditable' : 'file.foreign', { path })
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
