/** Marks a pair that may not be assigned. */
export const FORBIDDEN = -(2 ** 31)
/** No score may be larger than this in size, so that the difference of two fits in 32 bits. */
export const SCORE_LIMIT = 2 ** 29
/** The column of a row that takes no seat. */
export const UNPLACED = -1

/**
 * Give each row at most one seat, so that the sum of `score + bonus` over the assigned pairs is greatest.
 *
 * Every number is whole, so all arithmetic is exact and no comparison needs a tolerance.
 */
export interface Problem {
  readonly rows: number
  readonly columns: number
  /** Row after row. */
  readonly scores: Int32Array
  readonly seats: Int32Array
  /** Earned for each filled seat of a column. One larger than any rearrangement can gain means "fill this first". */
  readonly bonus: Float64Array
}

/**
 * An assignment with its proof.
 *
 * A price is a column's potential less its bonus. A row's potential follows from the prices: its score less the price
 * where it sits, or 0 when unplaced.
 */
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

export function rowPotential({ columns, scores }: Problem, { columnOf, prices }: Solution, row: number): number {
  const column = columnOf[row]!
  return column === UNPLACED ? 0 : scores[row * columns + column]! - prices[column]!
}

export function filledSeats(columns: number, columnOf: Int32Array): Int32Array {
  const filled = new Int32Array(columns)
  for (let row = 0; row < columnOf.length; row++) if (columnOf[row] !== UNPLACED) filled[columnOf[row]!]!++
  return filled
}
