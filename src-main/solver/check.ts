// The optimality check, by linear programming duality. It takes O(nm) for n rows and m columns, and shares no search
// code with the solver, so that a bug there cannot hide itself.

import { cutoffsFor } from './cutoffs'
import { bonusOfRow, filledSeats, FORBIDDEN, rowPotential, UNPLACED, type Problem, type Solution } from './problem'

/**
 * Why a solution is not proved optimal, or null when it is.
 *
 * If no potential is negative, and a row's plus a column's is at least their score plus bonuses, then the potentials of
 * all rows and seats add up to an upper bound on any assignment. This one reaches the bound if every row and seat that
 * it leaves unused has potential 0.
 */
export function flawIn(problem: Problem, solution: Solution): string | null {
  const { rows, columns, scores, seats, bonus } = problem
  const { columnOf, prices } = solution
  if (columnOf.length !== rows || prices.length !== columns) return 'the solution has the wrong shape'
  if (columnOf.some((column) => column < UNPLACED || column >= columns)) return 'a row is in no known column'

  const filled = filledSeats(columns, columnOf)
  for (let column = 0; column < columns; column++) {
    const potential = prices[column]! + bonus[column]!
    if (!Number.isSafeInteger(potential) || potential < 0) return `column ${column} has an invalid potential`
    if (filled[column]! > seats[column]!) return `column ${column} has more rows than seats`
    if (filled[column]! < seats[column]! && potential > 0) return `column ${column} has a free seat worth filling`
  }
  for (let row = 0; row < rows; row++) {
    const held = columnOf[row]!
    if (held !== UNPLACED && scores[row * columns + held] === FORBIDDEN) return `row ${row} is in a forbidden column`
    if (!Number.isSafeInteger(rowPotential(problem, solution, row))) return `row ${row} has an invalid potential`
    if (rowPotential(problem, solution, row) < 0) return `row ${row} would be better unplaced`
  }
  // A row earns its bonus in every column, so its cells are compared without it.
  return flawInCells(problem, prices, (row) => rowPotential(problem, solution, row) - bonusOfRow(problem, row), 0)
}

/** Names a row that would make more than its profit in some column. `idleProfit` is that of a row with no seat. */
export function flawInCells(
  { rows, columns, scores }: Pick<Problem, 'rows' | 'columns' | 'scores'>,
  prices: Float64Array,
  profitOf: (row: number) => number,
  idleProfit: number,
): string | null {
  const cutoffs = cutoffsFor(prices, idleProfit)
  for (let row = 0; row < rows; row++) {
    const [first, profit] = [row * columns, profitOf(row)]
    const better =
      profit === idleProfit ? aboveCutoff(scores, first, cutoffs) : aboveProfit(scores, first, prices, profit)
    if (better !== UNPLACED) return `row ${row} would be better in column ${better}`
  }
  return null
}

function aboveCutoff(scores: Int32Array, first: number, cutoffs: Int32Array): number {
  for (let column = 0, columns = cutoffs.length | 0; column < columns; column++) {
    if (scores[(first + column) | 0]! > cutoffs[column]!) return column
  }
  return UNPLACED
}

function aboveProfit(scores: Int32Array, first: number, prices: Float64Array, profit: number): number {
  for (let column = 0, columns = prices.length | 0; column < columns; column++) {
    const score = scores[(first + column) | 0]!
    if (score - prices[column]! > profit && score !== FORBIDDEN) return column
  }
  return UNPLACED
}
