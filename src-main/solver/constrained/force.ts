import { FORBIDDEN, UNPLACED } from '../problem'
import { Ledger, type Obstacle } from './ledger'
import type { ConstrainedProblem } from './problem'

export type Forced = { readonly problem: ConstrainedProblem } | { readonly obstacle: Obstacle }

/**
 * The problem whose plans are those that seat this row in this column, or the reason that there are none.
 *
 * Unlike a pin, this may break nothing. Every free row may stay unplaced, so only pins can be in the way.
 */
export function forceInto(problem: ConstrainedProblem, row: number, column: number): Forced {
  const ledger = new Ledger(problem)
  if (ledger.columnOf[row] === column) return { problem }
  const obstacle = ledger.obstacle(row, column)
  return obstacle === null ? { problem: { ...problem, pins: ledger.columnOf.with(row, column) } } : { obstacle }
}

/** The problem whose plans are those that keep this row out of this column, or out of every column if none is given. */
export function forceOut(problem: ConstrainedProblem, row: number, column?: number): Forced {
  const pin = problem.pins?.[row] ?? UNPLACED
  if (pin !== UNPLACED && pin === (column ?? pin)) return { obstacle: 'seated' }
  const first = row * problem.columns + (column ?? 0)
  const scores = problem.scores.slice().fill(FORBIDDEN, first, first + (column === undefined ? problem.columns : 1))
  return { problem: { ...problem, scores } }
}
