import type { Database } from 'better-sqlite3'
import type { Approval, Id } from '../../domain/model'
import { snapshotReader, type Snapshot } from '../records/approvals'

const MOST_BYTES = 256 * 2 ** 20

/** The plans approved in this sitting. Were the file overwritten before the next backup, only memory would have them. */
export class RecentApprovals {
  private readonly held = new Map<Id, Snapshot>()
  private read: ReturnType<typeof snapshotReader> | undefined

  /** Those of `previous` are read again, as an erasure may have changed them. */
  constructor(
    private readonly db: Database,
    previous?: RecentApprovals,
  ) {
    for (const id of previous?.held.keys() ?? []) this.hold(id)
  }

  hold(id: Id): void {
    const snapshot = (this.read ??= snapshotReader(this.db))(id)
    if (snapshot) this.held.set(id, snapshot)
    let bytes = 0
    for (const [other, { cells }] of [...this.held].reverse())
      if ((bytes += cells.byteLength) > MOST_BYTES) this.held.delete(other)
  }

  /** Call after a rollback, which frees the numbers of rows that the reader has cached. */
  dropCache(): void {
    this.read = undefined
  }

  find({ id }: Approval): Snapshot | undefined {
    return this.held.get(id)
  }
}
