import { closeSync, openSync, readSync, statSync, type BigIntStats } from 'node:fs'
import { editCountsIn, sameEdits, type EditCounts } from './edit-counts'
import { withFile } from './file-faults'
import { inspect } from './inspect'

const CHANGE_COUNTER_AT = 24

/** What tells that a file was changed, or that another has taken its name. */
export interface Stamp {
  /** Empty on drives whose inode numbers mean nothing. */
  readonly inode: string
  readonly state: string
  /** SQLite adds one at each commit. */
  readonly commits: number
  /** Read only where there is no inode: two copies can agree in size, commits and, on a coarse clock, times. */
  readonly edits: EditCounts | null
}

const statOf = (path: string): BigIntStats | undefined => statSync(path, { bigint: true, throwIfNoEntry: false })

function commitsIn(path: string): number {
  const counter = Buffer.alloc(4)
  let file: number | undefined
  try {
    readSync((file = openSync(path, 'r')), counter, 0, counter.length, CHANGE_COUNTER_AT)
  } catch {
    // Opening the workspace will name the cause.
  } finally {
    if (file !== undefined) closeSync(file)
  }
  return counter.readUInt32BE()
}

/** Null if there is no file. Do not call it in a transaction: on Unix, closing a file drops the process's locks on it. */
export function stampOf(path: string): Stamp | null {
  const [stats, again] = withFile(path, 'read', () => [statOf(path), statOf(path)])
  if (!stats) return null
  // Some network drives give every file the number 0, and some give a new one at each look.
  const inode = stats.ino !== 0n && stats.ino === again?.ino ? `${stats.dev} ${stats.ino}` : ''
  // The time of the last status change also moves when a sync client marks the file, so it is only the fallback.
  const state = [stats.size, stats.mtimeNs, stats.mode, inode ? '' : stats.ctimeNs].join()
  if (!stats.isFile()) return { inode, state, commits: 0, edits: null }
  // A locked file is not waited for: its edits are then unknown.
  return { inode, state, commits: commitsIn(path), edits: inode ? null : inspect(path, editCountsIn, { timeout: 0 }) }
}

export const sameStamp = (a: Stamp, b: Stamp | null): boolean =>
  a.inode === b?.inode &&
  a.state === b.state &&
  a.commits === b.commits &&
  (!a.edits || !b.edits || sameEdits(a.edits, b.edits))
