import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import type { Id } from '../model'
import { UNPLACED, type Appointments, type Placement } from './plan'

/** Column by row, for the pairs whose person and position are both still in the matrix. */
export function cellsOf(
  { rowById, columnById }: FitMatrix,
  pairs: Iterable<readonly [candidateId: Id, positionId: Id]>,
): Map<number, number> {
  const cells = new Map<number, number>()
  for (const [candidateId, positionId] of pairs) {
    const [row, column] = [rowById.get(candidateId), columnById.get(positionId)]
    if (row !== undefined && column !== undefined) cells.set(row, column)
  }
  return cells
}

export const pinsIn = (matrix: FitMatrix): Map<number, number> =>
  cellsOf(
    matrix,
    matrix.inputs.overrides.filter(({ kind }) => kind === 'pin').map((pin) => [pin.candidateId, pin.positionId]),
  )

export function columnsOf(matrix: FitMatrix, appointments: Appointments): Int32Array {
  const columnOf = new Int32Array(matrix.profiles.length).fill(UNPLACED)
  for (const [row, column] of cellsOf(matrix, appointments)) columnOf[row] = column
  return columnOf
}

export function placementOf(
  matrix: FitMatrix,
  columnOf: Int32Array,
  pins: Placement['pins'] = pinsIn(matrix),
): Placement {
  const { candidates, positions } = matrix.inputs
  const appointments = new Map<Id, Id>()
  let total = 0
  columnOf.forEach((column, row) => {
    if (column === UNPLACED) return
    appointments.set(candidates[row]!.id, positions[column]!.id)
    total += fitIn(cellAt(matrix, row, column))
  })
  return { matrix, columnOf, appointments, pins, total }
}

/** How many of each position's seats are taken. */
export function filledSeats({ matrix, columnOf }: Placement): Int32Array {
  const filled = new Int32Array(matrix.demands.length)
  for (const column of columnOf) if (column !== UNPLACED) filled[column]!++
  return filled
}

/** Each position's seats, less those that pins hold. */
export function unpinnedSeats({ matrix, pins }: Pick<Placement, 'matrix' | 'pins'>): Int32Array {
  const seats = Int32Array.from(matrix.inputs.positions, (position) => position.seats)
  for (const column of pins.values()) seats[column]!--
  return seats
}
