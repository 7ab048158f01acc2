import { FORBIDDEN, type Problem } from '../../../solver/problem'
import type { FitMatrix } from '../../fit/matrix'
import { FULL_FIT } from '../../model'
import { objectiveOf } from '../objective'
import { pinsIn, unpinnedSeats } from '../placement'
import { scoresOf, type Layout } from './scores'
import { tieOrder } from '../tie-order'

/** Scores are multiplied by this, so that the +1 for each person who stays never outweighs 0.01% of fit. */
const STAY_SCALE = 8192

/** The objective as one assignment problem. Its rows and columns are the matrix's, in tie order. */
export interface Formulation extends Layout {
  readonly problem: Problem
  /** Matrix column by matrix row. Pinned people and their seats are kept out of the problem. */
  readonly pins: Map<number, number>
  /** The solver's score for a matrix cell, whether or not the pair may be appointed. */
  score(row: number, column: number): number
}

export function formulate(matrix: FitMatrix, previous?: Formulation): Formulation {
  const { candidates, positions, overrides } = matrix.inputs
  const objective = objectiveOf(matrix)
  const rows = tieOrder(candidates, previous?.rows)
  const columns = tieOrder(positions, previous?.columns)
  const width = positions.length
  const pins = pinsIn(matrix)
  const free = unpinnedSeats({ matrix, pins })
  const seats = columns.order.map((column) => free[column]!)

  const scale = objective.homes.size > 0 ? STAY_SCALE : 1
  const score = (row: number, column: number): number =>
    objective.score(row, column) * scale + Number(objective.homes.get(row) === column)

  const special = new Set(overrides.map(({ candidateId }) => matrix.rowById.get(candidateId)!))
  const layout = { matrix, objective, rows, columns, scale, special }
  const scores = scoresOf(layout, previous && { ...previous, scores: previous.problem.scores })
  for (const row of pins.keys()) scores.fill(FORBIDDEN, rows.placeOf[row]! * width, (rows.placeOf[row]! + 1) * width)

  // A chain of moves meets each position once, and no term exceeds a full fit, so no chain can gain this much.
  const beyondScore = (objective.terms.length * FULL_FIT + 1) * scale * (width + 1)
  const rowBonus = candidates.some((_, row) => objective.mustPlace(row))
    ? new Float64Array(candidates.length)
    : undefined
  if (rowBonus) rows.placeOf.forEach((place, row) => (rowBonus[place] = objective.mustPlace(row) ? beyondScore : 0))
  // A chain brings in at most one person, so twice as much outweighs a must-place person as well.
  const fillBonus = rowBonus ? 2 * beyondScore : beyondScore
  const bonus = Float64Array.from(columns.order, (column) => (objective.mustFill(column) ? fillBonus : 0))
  const problem = { rows: candidates.length, columns: width, scores, seats, bonus, rowBonus }
  return { ...layout, problem, pins, score }
}
