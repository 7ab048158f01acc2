import type { Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import { IN_MEMORY, LOCK_WAIT_MS, openDatabase, orClose, type OpenOptions } from './database'
import { codeOf, asFileRefusal, isRefusal, withFile } from './file-faults'
import { stampOf, type Stamp } from './files'

/** A look at the file between commands gives way at once to a program that is writing it. */
const GLANCE_MS = 20

const dataVersionOf = (db: Database): unknown => db.pragma('data_version', { simple: true })

/** A connection and what was read through it, kept in step with a file that others may change, replace or delete. */
export class WorkspaceFile<State> {
  db!: Database
  state!: State
  private stamp: Stamp | null = null
  private dataVersion: unknown
  /** Why the file as it now stands cannot be used, so that it is not read again until it changes. */
  private refused: { readonly stamp: string; readonly error: Refusal } | undefined
  private keptLostFile = false

  constructor(
    readonly path: string,
    private readonly options: OpenOptions,
    private readonly read: (db: Database) => State,
    inMemory?: Database,
  ) {
    if (inMemory) this.load(inMemory)
    else this.reopen(options.lockWaitMs)
  }

  /** Takes in what another program has done to the file. Returns whether there was anything. */
  refresh(): boolean {
    try {
      return this.follow(GLANCE_MS) || withFile(this.path, 'read', () => this.waiting(GLANCE_MS, () => this.catchUp()))
    } catch (error) {
      if (isRefusal(error, 'file.locked')) return false
      throw error
    }
  }

  /** Runs `work` in a transaction, on the file's latest state. */
  write<T>(work: () => T): T {
    this.follow(this.options.lockWaitMs)
    return this.changing(() =>
      this.db
        .transaction(() => {
          // Under the write lock, so that another program's edit cannot be overwritten.
          this.catchUp()
          return work()
        })
        .immediate(),
    )
  }

  /** Runs `work`, which writes to the file, without mistaking that for another program's doing. */
  changing<T>(work: () => T): T {
    try {
      const result = work()
      const stamp = this.stamp && stampOf(this.path)
      if (stamp?.file === this.stamp?.file) this.stamp = stamp
      return result
    } catch (error) {
      // After a failed write only the file can say what it holds.
      if (this.stamp && codeOf(error).startsWith('SQLITE_IOERR')) this.stamp = { ...this.stamp, state: '' }
      throw asFileRefusal(error, this.path, 'write')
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
    const stamp = stampOf(this.path)
    const sameFile = stamp?.file === this.stamp?.file
    if (sameFile && stamp?.state === this.stamp?.state) return false
    if (!sameFile && !this.keptLostFile) {
      // The connection is now the only way to what the old file held.
      this.options.keep?.(this.db, 'replaced')
      this.keptLostFile = true
    }
    if (!stamp) throw new Refusal('file.gone', { path: this.path })
    if (this.refused?.stamp === JSON.stringify(stamp)) throw this.refused.error
    try {
      this.reopen(lockWaitMs)
    } catch (error) {
      if (isRefusal(error, 'file.damaged')) this.refused = { stamp: JSON.stringify(stamp), error }
      throw error
    }
    return true
  }

  private reopen(lockWaitMs: number | undefined): void {
    const [stamp, previous] = [stampOf(this.path), this.db as Database | undefined]
    const db = openDatabase(this.path, { ...this.options, lockWaitMs })
    orClose(db, () => this.load(db))
    db.pragma(`busy_timeout = ${this.options.lockWaitMs ?? LOCK_WAIT_MS}`)
    previous?.close()
    this.stamp = stamp
    this.keptLostFile = false
  }

  private load(db: Database): void {
    const readAll = db.transaction(() => [this.read(db), dataVersionOf(db)] as const)
    ;[this.state, this.dataVersion] = withFile(this.path, 'read', readAll)
    this.db = db
  }

  private waiting<T>(ms: number, work: () => T): T {
    this.db.pragma(`busy_timeout = ${ms}`)
    try {
      return work()
    } finally {
      this.db.pragma(`busy_timeout = ${this.options.lockWaitMs ?? LOCK_WAIT_MS}`)
    }
  }
}
