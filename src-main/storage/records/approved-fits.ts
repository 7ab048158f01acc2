import type { Database } from 'better-sqlite3'
import { z } from 'zod'
import type { Id } from '../../domain/model'
import { idSchema } from '../../domain/records/description'
import { ensure, parseStored } from '../file/damage'

// Approved plans share a stored matrix, and each keeps only the cells in which it differs from that one.
// A plan from format 1 has no shared matrix, and keeps all its cells.

/** The people and positions of a matrix, in order. */
export interface Axes {
  readonly people: readonly Id[]
  readonly positions: readonly Id[]
}

export interface Fits extends Axes {
  readonly cells: Uint16Array
}

/** As in a row of approved_plan. With a shared matrix, `cells` holds pairs of a cell's index and its value. */
export interface StoredFits {
  readonly matrixId: Id | null
  readonly cells: Buffer
}

/** A pair takes four times the room of a cell, so past this share the differences are half the size of a new matrix. */
const MOST_CHANGED = 1 / 8

const axesSchema = z.object({ people: z.array(idSchema), positions: z.array(idSchema) })

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength)

/** Copied, since a Buffer need not start at an address that suits wider numbers. */
function aligned(bytes: Buffer, width: number): ArrayBuffer {
  ensure(bytes.length % width === 0, 'approved plan')
  return new Uint8Array(bytes).buffer
}

function readMatrix(db: Database, id: Id): Fits {
  const row = db.prepare<[Id], { axes: string; cells: Buffer }>('SELECT * FROM approved_matrix WHERE id = ?').get(id)
  const axes = row && axesSchema.safeParse(parseStored(row.axes, 'approved plan')).data
  ensure(axes && row.cells.length === 2 * axes.people.length * axes.positions.length, 'approved plan')
  return { ...axes, cells: new Uint16Array(aligned(row.cells, 2)) }
}

/** The shared matrix's cells for other people and positions, with 0 where it has none. */
function rearranged(shared: Fits, { people, positions }: Axes): Uint16Array {
  const placesIn = (from: readonly Id[], ids: readonly Id[]): number[] => {
    const places = new Map(from.map((id, at) => [id, at]))
    return ids.map((id) => places.get(id) ?? -1)
  }
  const [rows, columns] = [placesIn(shared.people, people), placesIn(shared.positions, positions)]
  const sameColumns = columns.every((column, at) => column === at)
  const cells = new Uint16Array(rows.length * columns.length)
  rows.forEach((row, at) => {
    if (row < 0) return
    const [from, to] = [row * shared.positions.length, at * columns.length]
    if (sameColumns) return cells.set(shared.cells.subarray(from, from + columns.length), to)
    columns.forEach((column, place) => column >= 0 && (cells[to + place] = shared.cells[from + column]!))
  })
  return cells
}

/** Null if there are too many. */
function differences(cells: Uint16Array, shared: Uint16Array): number[] | null {
  const pairs: number[] = []
  for (let at = 0, most = 2 * cells.length * MOST_CHANGED; at < cells.length; at++)
    if (cells[at] !== shared[at] && pairs.push(at, cells[at]!) > most) return null
  return pairs
}

export function storeFits(db: Database, { cells, ...axes }: Fits): StoredFits {
  const latest = db.prepare<[], Id | null>('SELECT max(id) FROM approved_matrix').pluck().get()
  const pairs = latest ? differences(cells, rearranged(readMatrix(db, latest), axes)) : null
  if (pairs) return { matrixId: latest!, cells: bytesOf(Uint32Array.from(pairs)) }
  const insert = db.prepare('INSERT INTO approved_matrix (axes, cells) VALUES (?, ?)')
  return { matrixId: Number(insert.run(JSON.stringify(axes), bytesOf(cells)).lastInsertRowid), cells: Buffer.alloc(0) }
}

/** Reads any number of plans' cells, keeping the last shared matrix at hand. */
export function fitsReader(db: Database): (stored: StoredFits, axes: Axes) => Uint16Array {
  let last: { id: Id; matrix: Fits } | undefined
  return ({ matrixId: id, cells: bytes }, axes) => {
    if (id === null) return new Uint16Array(aligned(bytes, 2))
    if (last?.id !== id) last = { id, matrix: readMatrix(db, id) }
    const [cells, pairs] = [rearranged(last.matrix, axes), new Uint32Array(aligned(bytes, 8))]
    for (let at = 0; at < pairs.length; at += 2) cells[pairs[at]!] = pairs[at + 1]!
    return cells
  }
}

/**
 * A plan's cells as they must be stored once `clearSharedRows` has cleared these rows: all 0, but for the given column
 * of each, or -1.
 */
export function withRowsCleared(
  stored: StoredFits,
  cells: Uint16Array,
  width: number,
  kept: ReadonlyMap<number, number>,
): Buffer {
  const keptPairs = [...kept].flatMap(([row, column]) =>
    column < 0 ? [] : [[row * width + column, cells[row * width + column]!] as const],
  )
  if (stored.matrixId === null) {
    for (const row of kept.keys()) cells.fill(0, row * width, (row + 1) * width)
    for (const [at, value] of keptPairs) cells[at] = value
    return bytesOf(cells)
  }
  const pairs = new Uint32Array(aligned(stored.cells, 8))
  const others = pairs.filter((_, at) => !kept.has(Math.floor(pairs[at & ~1]! / width)))
  return Buffer.concat([bytesOf(others), bytesOf(Uint32Array.from(keptPairs.flat()))])
}

export function clearSharedRows(db: Database, people: ReadonlySet<Id>): void {
  for (const id of db.prepare<[], Id>('SELECT id FROM approved_matrix').pluck().all()) {
    const matrix = readMatrix(db, id)
    const width = matrix.positions.length
    const rows = [...people].map((person) => matrix.people.indexOf(person)).filter((row) => row >= 0)
    for (const row of rows) matrix.cells.fill(0, row * width, (row + 1) * width)
    if (rows.length > 0) db.prepare('UPDATE approved_matrix SET cells = ? WHERE id = ?').run(bytesOf(matrix.cells), id)
  }
}
