import { FORBIDDEN, type Problem } from '../../../solver/problem'
import { cellAt, fitIn, type FitMatrix } from '../../fit/matrix'
import { fillsFirst, FULL_FIT, limitsMoves } from '../../model'
import { Refusal } from '../../refusal'
import { scoresOf, type Layout } from './scores'
import { tieOrder } from './tie-order'

/** More than the people that one chain can move, so that a unit for each of them never adds up to a unit of fit. */
const STAY_SCALE = 8192

/** The staffing question as the solver's numbers. Its rows and columns are the matrix's, in tie order. */
export interface Formulation extends Layout {
  readonly problem: Problem
  /** Matrix column by matrix row. Pinned people and their seats are kept out of the problem. */
  readonly pins: ReadonlyMap<number, number>
  /** The solver's score for a matrix cell, whether or not the pair may be appointed. */
  score(row: number, column: number): number
}

/** Matrix column by matrix row in the last approved plan, while the manager wants few moves from it. */
function approvedSeats({ inputs, rowById, columnById }: FitMatrix): Map<number, number> {
  const seats = new Map<number, number>()
  if (!limitsMoves(inputs)) return seats
  for (const [candidateId, positionId] of inputs.lastApproval!.appointments) {
    const [row, column] = [rowById.get(candidateId), columnById.get(positionId)]
    if (row !== undefined && column !== undefined) seats.set(row, column)
  }
  return seats
}

export function formulate(matrix: FitMatrix, previous?: Formulation): Formulation {
  const { candidates, positions, overrides, settings } = matrix.inputs
  const rows = tieOrder(candidates, previous?.rows)
  const columns = tieOrder(positions, previous?.columns)
  const width = positions.length

  const pins = new Map<number, number>()
  const seats = columns.order.map((column) => positions[column]!.seats)
  for (const { kind, candidateId, positionId } of overrides) {
    if (kind !== 'pin') continue
    const column = matrix.columnById.get(positionId)!
    pins.set(matrix.rowById.get(candidateId)!, column)
    if (--seats[columns.placeOf[column]!]! < 0) {
      throw new Refusal('error.seatsPinned', { position: positions[column]!.name }, { field: 'seats' })
    }
  }

  // Staying earns the threshold and one unit more, since a move must gain more than it and not just as much.
  const approved = approvedSeats(matrix)
  const scale = approved.size > 0 ? STAY_SCALE : 1
  const stayBonus = (settings.moveThreshold ?? 0) * scale + 1
  const score = (row: number, column: number): number =>
    fitIn(cellAt(matrix, row, column)) * scale + (approved.get(row) === column ? stayBonus : 0)

  const special = new Set([...approved.keys(), ...overrides.map(({ candidateId }) => matrix.rowById.get(candidateId)!)])
  const layout = { matrix, rows, columns, scale, special }
  const scores = scoresOf(layout, previous && { ...previous, scores: previous.problem.scores })
  for (const [row, column] of approved) {
    const cell = rows.placeOf[row]! * width + columns.placeOf[column]!
    if (scores[cell] !== FORBIDDEN) scores[cell] = score(row, column)
  }
  for (const row of pins.keys()) scores.fill(FORBIDDEN, rows.placeOf[row]! * width, (rows.placeOf[row]! + 1) * width)

  // A chain of moves meets each position once, so no chain can gain as much as this.
  const fillBonus = (2 * FULL_FIT + 1) * scale * (width + 1)
  const bonus = Float64Array.from(columns.order, (column) => (fillsFirst(matrix.inputs, column) ? fillBonus : 0))
  return { ...layout, problem: { rows: candidates.length, columns: width, scores, seats, bonus }, pins, score }
}
