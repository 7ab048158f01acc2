import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '../../domain/refusal'
import { Reader } from '../records/draft'
import { checkRecords } from '../records/integrity'
import { finishUpgrade } from '../records/upgrade'
import { Damage } from './damage'
import { asFileRefusal, codeOf, isRefusal } from './file-faults'
import { checkStructure } from './structure'
import { APPLICATION_ID, FORMAT_VERSION, formatVersionOf, migrate, MIGRATIONS } from './migrations'
import { loadTables } from '../records/record-table'

/** Reads the records in a workspace file's bytes. All of it happens in memory, so nothing on disk is made or changed. */
export function peek<T>({ name, bytes }: { name: string; bytes: Uint8Array }, read: (records: Reader) => T): T {
  let db: Database | undefined
  try {
    db = new Sqlite(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))
    db.pragma('trusted_schema = OFF')
    const ours = db.pragma('application_id', { simple: true }) === APPLICATION_ID
    if (!ours) throw new Refusal('file.foreign', { path: name })
    if (formatVersionOf(db) > FORMAT_VERSION) throw new Refusal('file.newer', { path: name })
    checkStructure(db, MIGRATIONS)
    migrate(db, MIGRATIONS, () => finishUpgrade(db!))
    const records = new Reader(loadTables(db))
    checkRecords(records)
    return read(records)
  } catch (error) {
    if (codeOf(error) === 'SQLITE_NOTADB') throw new Refusal('file.foreign', { path: name })
    const refusal = asFileRefusal(error, name, 'read')
    const damaged = error instanceof Damage || isRefusal(refusal, 'file.damaged', 'error.gone')
    throw damaged ? new Refusal('positions.copy.damaged', { path: name }) : refusal
  } finally {
    db?.close()
  }
}
