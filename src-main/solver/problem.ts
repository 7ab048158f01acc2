// The assignment problem with capacities, and the terms that the rest of the solver uses.
//
// - A row (a person) takes at most one seat. A column (a position) has a number of seats.
// - A column's price is its dual variable, less its bonus. Its floor, the lowest price allowed, is minus its bonus.
// - A row's profit in a column is its score there, plus the row's own bonus, less the price. Its potential (its dual
//   variable) is its profit where it sits, or 0 if it is unplaced.
// - A move takes one row to another column. A chain is an augmenting path: each move makes room for another.
//
// A solution is optimal if every row has its greatest profit, no price is below its floor, and every column with a free
// seat is priced at its floor. These are the complementary slackness conditions; `check.ts` tests them.

/** Marks a pair that may not be assigned. */
export const FORBIDDEN = -(2 ** 31)
/** No score may be larger than this in size, so that the difference of two fits in 32 bits. */
export const SCORE_LIMIT = 2 ** 29
/** The column of a row that takes no seat. */
export const UNPLACED = -1

/**
 * Give each row at most one seat, so that the sum of `score + bonus + rowBonus` over the assigned pairs is greatest.
 *
 * Every number is whole, so all arithmetic is exact and no comparison needs a tolerance.
 */
export interface Problem {
  readonly rows: number
  readonly columns: number
  /** Row-major: the score of a pair is at `row * columns + column`. */
  readonly scores: Int32Array
  readonly seats: Int32Array
  /** Earned for each filled seat of a column. One larger than any rearrangement can gain means "fill this first". */
  readonly bonus: Float64Array
  /** Earned by each row that takes any seat, and never negative. A large one means "place this first". */
  readonly rowBonus?: Float64Array
}

/** An assignment, with the prices that prove it optimal. */
export interface Solution {
  readonly columnOf: Int32Array
  readonly prices: Float64Array
}

export interface SolveOptions {
  /** Any earlier solution of the same shape. The closer it is, the less work is left. */
  readonly start?: Solution
  /** Called now and then with the share done. It may throw to cancel. */
  readonly onProgress?: (done: number) => void
}

export const bonusOfRow = ({ rowBonus }: Problem, row: number): number => (rowBonus ? rowBonus[row]! : 0)

export function rowPotential(problem: Problem, { columnOf, prices }: Solution, row: number): number {
  const column = columnOf[row]!
  if (column === UNPLACED) return 0
  return problem.scores[row * problem.columns + column]! + bonusOfRow(problem, row) - prices[column]!
}

export function filledSeats(columns: number, columnOf: Int32Array): Int32Array {
  const filled = new Int32Array(columns)
  for (let row = 0; row < columnOf.length; row++) if (columnOf[row] !== UNPLACED) filled[columnOf[row]!]!++
  return filled
}
