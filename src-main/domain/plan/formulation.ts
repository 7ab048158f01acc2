import { FORBIDDEN, type Problem } from '../../solver/problem'
import { isAppointable, type FitMatrix } from '../matrix'
import { FULL_FIT } from '../model'
import { Refusal } from '../refusal'
import { tieOrder, type TieOrder } from './tie-order'

/** The staffing question as the solver's numbers. Its rows and columns are the matrix's, in tie order. */
export interface Formulation {
  readonly problem: Problem
  readonly rows: TieOrder
  readonly columns: TieOrder
  /** Matrix column by matrix row. Pinned people and their seats are kept out of the problem. */
  readonly pins: ReadonlyMap<number, number>
}

export function formulate(matrix: FitMatrix, previous?: Formulation): Formulation {
  const { candidates, positions, overrides, settings } = matrix.inputs
  const rows = tieOrder(candidates, previous?.rows)
  const columns = tieOrder(positions, previous?.columns)

  const pins = new Map<number, number>()
  const seats = columns.order.map((column) => positions[column]!.seats)
  for (const { kind, candidateId, positionId } of overrides) {
    if (kind !== 'pin') continue
    const column = matrix.columnOf.get(positionId)!
    pins.set(matrix.rowOf.get(candidateId)!, column)
    if (--seats[columns.placeOf[column]!]! < 0) {
      throw new Refusal('error.seatsPinned', { position: positions[column]!.name }, { field: 'seats' })
    }
  }

  // A chain of moves meets each position once, so no chain can gain as much as this.
  const fillBonus = 2 * FULL_FIT * (positions.length + 1)
  const bonus = Float64Array.from(columns.order, (column) =>
    settings.fillFirst || positions[column]!.mustFill ? fillBonus : 0,
  )
  const scores = scoresOf(matrix.cells, rows.order, columns.order)
  for (const row of pins.keys()) {
    scores.fill(FORBIDDEN, rows.placeOf[row]! * positions.length, (rows.placeOf[row]! + 1) * positions.length)
  }
  return { problem: { rows: candidates.length, columns: positions.length, scores, seats, bonus }, rows, columns, pins }
}

function scoresOf(cells: Uint16Array, rows: Int32Array, columns: Int32Array): Int32Array {
  const scores = new Int32Array(cells.length)
  const width = columns.length
  for (let row = 0, to = 0; row < rows.length; row++) {
    const from = rows[row]! * width
    for (let column = 0; column < width; column++) {
      const cell = cells[from + columns[column]!]!
      scores[to++] = isAppointable(cell) ? cell : FORBIDDEN
    }
  }
  return scores
}
