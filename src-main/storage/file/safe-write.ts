import { randomBytes } from 'node:crypto'
import {
  chmodSync,
  chownSync,
  closeSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { MessageKey } from '@locales'
import { Refusal } from '../../domain/refusal'
import { codeOf, withFile } from './file-faults'

export interface WriteOptions {
  /** The temporary file's path, on the target's disk. A file left there is removed. By default, a random name. */
  readonly temporary?: string
  /** The permissions of a new file. A replaced file keeps its own. */
  readonly mode?: number
}

export interface FileBytes extends WriteOptions {
  readonly path: string
  readonly bytes: Uint8Array | string
}

/** A file that is written whole and has yet to take its name. */
interface Staged {
  finish(): void
  discard(): void
}

/** What Windows answers while an antivirus, an indexer or a sync client looks at a file. */
const BUSY = /^(EPERM|EBUSY|EACCES)$/
const WAITS_MS = [10, 20, 40, 80, 150, 300, 600, 800]

/** Runs a file operation, and tries again for two seconds while the file is busy. */
export function retryWhileBusy<T>(work: () => T): T {
  for (const wait of WAITS_MS) {
    try {
      return work()
    } catch (error) {
      if (!BUSY.test(codeOf(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
  return work()
}

/** Like `retryWhileBusy`, with the refusal to give when access is still denied at the end. */
function insist(path: string, denied: MessageKey, work: () => void): void {
  try {
    retryWhileBusy(work)
  } catch (error) {
    const cause = codeOf(error)
    throw cause === 'EPERM' || cause === 'EACCES' ? new Refusal(denied, { path, cause }) : error
  }
}

/** For steps that some file systems do not offer, and whose failure must not fail the write. */
function ifPossible(work: () => void): void {
  try {
    work()
  } catch {
    // The file's contents do not depend on it.
  }
}

function flush(path: string, flags: string): void {
  const handle = openSync(path, flags)
  try {
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
}

/** Where a path leads, even through a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

function keepAccess(path: string, { uid, gid, mode }: Stats): void {
  ifPossible(() => chownSync(path, -1, gid))
  ifPossible(() => chownSync(path, uid, -1))
  ifPossible(() => chmodSync(path, mode))
}

function stage(path: string, fill: (temporary: string) => void, options: WriteOptions): Staged {
  const old = statSync(path, { throwIfNoEntry: false })
  if (old && !old.isFile())
    throw new Refusal('file.unwritable', { path, cause: old.isDirectory() ? 'EISDIR' : 'EINVAL' })
  // A rename would ignore that the target is read-only, and find out late that it is locked.
  if (old) insist(path, 'file.protected', () => closeSync(openSync(path, 'r+')))
  const target = followLinks(path)
  const temporary = options.temporary ?? join(dirname(target), `.rolecast-${randomBytes(6).toString('hex')}.tmp`)
  const remove = (): void => retryWhileBusy(() => rmSync(temporary, { force: true }))
  const discard = (): void => ifPossible(remove)
  if (options.temporary) remove()
  closeSync(openSync(temporary, 'wx', old ? 0o600 : options.mode))
  try {
    fill(temporary)
    retryWhileBusy(() => flush(temporary, 'r+'))
    if (old) keepAccess(temporary, old)
  } catch (error) {
    discard()
    throw error
  }
  function finish(): void {
    insist(path, 'file.locked', () => renameSync(temporary, target))
    ifPossible(() => flush(dirname(target), 'r'))
  }
  return { finish, discard }
}

/**
 * Writes a file so that, whenever the power fails, its name holds either all of the old file or all of the new.
 *
 * `fill` writes to a temporary file, which exists and is empty; if it throws, nothing is replaced. A replaced file
 * keeps its permissions and the symbolic links that lead to it. File errors become refusals that name the cause.
 */
export function replaceFile(path: string, fill: (temporary: string) => void, options: WriteOptions = {}): void {
  withFile(path, 'write', () => {
    const staged = stage(path, fill, options)
    try {
      staged.finish()
    } catch (error) {
      staged.discard()
      throw error
    }
  })
}

function stageBytes({ path, bytes, ...options }: FileBytes): Staged {
  const old = statSync(path, { throwIfNoEntry: false })
  // A pipe or a device cannot be replaced by a rename, so it is written directly.
  if (old && !old.isDirectory() && (!old.isFile() || /^\/dev\/(std|fd\/)/.test(path)))
    return { finish: () => writeFileSync(path, bytes), discard: () => {} }
  return stage(path, (temporary) => retryWhileBusy(() => writeFileSync(temporary, bytes)), options)
}

/** Like `replaceFile`, for contents that are in memory. No file is replaced until all have been written whole. */
export function writeFiles(files: readonly FileBytes[]): void {
  const staged: Staged[] = []
  try {
    for (const file of files) staged.push(withFile(file.path, 'write', () => stageBytes(file)))
    files.forEach(({ path }, at) => withFile(path, 'write', staged[at]!.finish))
  } catch (error) {
    for (const file of staged) file.discard()
    throw error
  }
}

export const writeBytes = (path: string, bytes: FileBytes['bytes'], options?: WriteOptions): void =>
  writeFiles([{ path, bytes, ...options }])
