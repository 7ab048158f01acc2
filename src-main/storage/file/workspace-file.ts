import { randomUUID } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import { IN_MEMORY, LOCK_WAIT_MS, openDatabase, orClose, type OpenOptions } from './database'
import { addEditCounts, editCountsIn, holdsAll, type EditCounts } from './edit-counts'
import { codeOf, asFileRefusal, isRefusal, withFile } from './file-faults'
import { sameStamp, stampOf, type Stamp } from './stamp'

/** A look at the file between commands gives way at once to a program that is writing it. */
const GLANCE_MS = 20

const dataVersionOf = (db: Database): unknown => db.pragma('data_version', { simple: true })
const changesIn = (db: Database): unknown => db.prepare('SELECT total_changes()').pluck().get()

export interface FileHandlers<State> {
  read(db: Database, previous: State | undefined): State
  /** The file no longer has what was last read or written, so that must be backed up. Throwing keeps it in memory. */
  lost(): void
  /** A file that lacks some of the earlier edits is now in use. */
  replaced(): void
}

/** A connection and what was read through it, kept in step with a file that others may change, replace or delete. */
export class WorkspaceFile<State> {
  db!: Database
  state!: State
  counts: EditCounts = new Map()
  private writer = randomUUID()
  private stamp: Stamp | null = null
  private dataVersion: unknown
  /** Why the file as it now stands cannot be used, so that it is not read again until it changes. */
  private refused: { readonly stamp: Stamp; readonly error: Refusal } | undefined
  /** The state that was last handed to `lost`. */
  private kept: EditCounts | undefined

  constructor(
    readonly path: string,
    private readonly options: OpenOptions,
    private readonly handlers: FileHandlers<State>,
    inMemory?: Database,
  ) {
    if (inMemory) this.load(inMemory)
    else this.reopen(stampOf(path), options.lockWaitMs)
  }

  /** Whether anything was saved through this object. */
  get edited(): boolean {
    return this.counts.has(this.writer)
  }

  /** Takes in what another program has done to the file. Returns whether there was anything. */
  refresh(): boolean {
    try {
      return this.follow(GLANCE_MS) || this.orKeep(() => this.briefly(() => this.catchUp()), 'file.locked')
    } catch (error) {
      if (isRefusal(error, 'file.locked')) return false
      throw error
    }
  }

  /** Runs `work` in a transaction, on the file's latest state. */
  write<T>(work: () => T): T {
    this.follow(this.options.lockWaitMs)
    const transaction = this.db.transaction(() => {
      // Under the write lock, so that another program's edit cannot be overwritten.
      this.catchUp()
      const before = changesIn(this.db)
      const result = work()
      if (changesIn(this.db) === before) return { result, counts: this.counts }
      addEditCounts(this.db, [[this.writer, (this.counts.get(this.writer) ?? 0) + 1]])
      return { result, counts: editCountsIn(this.db) }
    })
    const { result, counts } = this.changing(() => transaction.immediate())
    this.counts = counts
    return result
  }

  /** Runs `work`, which writes to the file, without mistaking its one commit for another program's doing. */
  changing<T>(work: () => T): T {
    try {
      const result = work()
      const [before, after] = [this.stamp, this.stamp && stampOf(this.path)]
      if (after && after.inode === before!.inode && after.commits === before!.commits + 1) this.stamp = after
      return result
    } catch (error) {
      // After a failed write only the file can say what it holds.
      if (this.stamp && codeOf(error).startsWith('SQLITE_IOERR')) this.stamp = { ...this.stamp, state: '' }
      throw asFileRefusal(error, this.path, 'write')
    }
  }

  /** Runs `work` without the usual wait for another program's lock. */
  briefly<T>(work: () => T): T {
    this.db.pragma(`busy_timeout = ${GLANCE_MS}`)
    try {
      return withFile(this.path, 'read', work)
    } finally {
      this.db.pragma(`busy_timeout = ${this.options.lockWaitMs ?? LOCK_WAIT_MS}`)
    }
  }

  private catchUp(): boolean {
    if (dataVersionOf(this.db) === this.dataVersion) return false
    this.load(this.db)
    return true
  }

  /** Opens the file anew if it changed. SQLite alone would miss one that was replaced or copied over. */
  private follow(lockWaitMs: number | undefined): boolean {
    if (this.path === IN_MEMORY) return false
    return this.orKeep(() => {
      const stamp = stampOf(this.path)
      if (!stamp) throw new Refusal('file.gone', { path: this.path })
      if (sameStamp(stamp, this.stamp)) return false
      if (this.refused && sameStamp(stamp, this.refused.stamp)) throw this.refused.error
      try {
        this.reopen(stamp, lockWaitMs)
      } catch (error) {
        if (isRefusal(error, 'file.damaged')) this.refused = { stamp, error }
        throw error
      }
      return true
    })
  }

  /** A file that cannot be read may have lost the edits. */
  private orKeep<T>(work: () => T, harmless?: 'file.locked'): T {
    try {
      return work()
    } catch (error) {
      if (!harmless || !isRefusal(error, harmless)) this.keep()
      throw error
    }
  }

  private keep(): void {
    if (this.kept === this.counts) return
    this.handlers.lost()
    this.kept = this.counts
  }

  private reopen(stamp: Stamp | null, lockWaitMs: number | undefined): void {
    const previous = this.db as Database | undefined
    const db = openDatabase(this.path, { ...this.options, lockWaitMs })
    orClose(db, () => this.load(db))
    db.pragma(`busy_timeout = ${this.options.lockWaitMs ?? LOCK_WAIT_MS}`)
    previous?.close()
    this.stamp = stamp
    this.refused = undefined
  }

  private load(db: Database): void {
    const readAll = db.transaction(
      () => [this.handlers.read(db, this.state), editCountsIn(db), dataVersionOf(db)] as const,
    )
    const [state, counts, dataVersion] = withFile(this.path, 'read', readAll)
    const behind = !holdsAll(counts, this.counts)
    if (behind) {
      this.keep()
      // Counting on under the old name would make new edits pass for the lost ones.
      this.writer = randomUUID()
    }
    Object.assign(this, { db, state, counts, dataVersion })
    if (behind) this.handlers.replaced()
  }
}
