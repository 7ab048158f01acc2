import type { Database } from 'better-sqlite3'
import { emptyMatrix, type FitMatrix, type MatrixUpdate } from '../../domain/fit/matrix'
import type { Id, Inputs } from '../../domain/model'

const BLOCK = 512
const blockOf = (id: Id): number => Math.floor(id / BLOCK)

const rowsByBlock = ({ candidates }: Inputs): Map<number, number[]> =>
  Map.groupBy(candidates.keys(), (row) => blockOf(candidates[row]!.id))

/** The stored matrix, or undefined when strips are missing, as after a migration that empties the table. */
export function readMatrix(db: Database, inputs: Inputs): FitMatrix | undefined {
  const matrix = emptyMatrix(inputs)
  const blocks = rowsByBlock(inputs)
  const width = inputs.positions.length
  let strips = 0
  const stored = db.prepare<[], [number, Id, Buffer]>('SELECT block, position_id, cells FROM fit').raw()
  for (const [block, positionId, strip] of stored.iterate()) {
    const [rows, column] = [blocks.get(block), matrix.columnById.get(positionId)]
    if (!rows || column === undefined || strip.length !== 2 * BLOCK) continue
    for (const row of rows)
      matrix.cells[row * width + column] = strip.readUInt16LE(2 * (inputs.candidates[row]!.id % BLOCK))
    strips++
  }
  return strips === blocks.size * width ? matrix : undefined
}

/** Writes the strips that an update touched, or all if no `previous` matrix is stored. */
export function writeMatrix(
  db: Database,
  { matrix, changedRows, changedColumns }: MatrixUpdate,
  previous?: FitMatrix,
): void {
  const { candidates, positions } = matrix.inputs
  const changedBlocks = new Set(
    (previous ? changedRows : [...candidates.keys()]).map((row) => blockOf(candidates[row]!.id)),
  )
  if (previous?.rowById !== matrix.rowById) {
    for (const { id } of previous?.inputs.candidates ?? []) if (!matrix.rowById.has(id)) changedBlocks.add(blockOf(id))
  }
  const blocks = rowsByBlock(matrix.inputs)
  for (const block of changedBlocks) if (!blocks.has(block)) db.prepare('DELETE FROM fit WHERE block = ?').run(block)
  for (const { id } of previous?.inputs.positions ?? []) {
    if (!matrix.columnById.has(id)) db.prepare('DELETE FROM fit WHERE position_id = ?').run(id)
  }

  const upsert = db.prepare(
    'INSERT INTO fit (block, position_id, cells) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET cells = excluded.cells',
  )
  for (const [block, rows] of blocks) {
    const strip = new DataView(new ArrayBuffer(2 * BLOCK))
    const offsets = rows.map((row) => 2 * (candidates[row]!.id % BLOCK))
    for (const column of changedBlocks.has(block) ? positions.keys() : changedColumns) {
      for (let at = 0; at < rows.length; at++) {
        strip.setUint16(offsets[at]!, matrix.cells[rows[at]! * positions.length + column]!, true)
      }
      upsert.run(block, positions[column]!.id, Buffer.from(strip.buffer))
    }
  }
}

/** Sets a person's stored fits to 0. */
export function clearFits(db: Database, candidateId: Id): void {
  const [block, at] = [blockOf(candidateId), 2 * (candidateId % BLOCK)]
  const strips = db.prepare<[number], [Id, Buffer]>('SELECT position_id, cells FROM fit WHERE block = ?').raw()
  const update = db.prepare('UPDATE fit SET cells = ? WHERE block = ? AND position_id = ?')
  for (const [positionId, strip] of strips.all(block))
    update.run(strip.length === 2 * BLOCK ? strip.fill(0, at, at + 2) : Buffer.alloc(0), block, positionId)
}

export const readCheckpoint = (db: Database): string | undefined =>
  db.prepare<[], string>('SELECT data FROM checkpoint').pluck().get()

export function writeCheckpoint(db: Database, checkpoint: string): void {
  db.prepare('INSERT OR REPLACE INTO checkpoint VALUES (1, ?)').run(checkpoint)
}
