import { FORBIDDEN } from './problem'

// All unplaced rows have the same profit, and most rows are unplaced. Comparing their scores with one 32-bit cutoff per
// column is faster than computing each profit in doubles.

/** A score makes more than `profit` exactly when it is above its column's cutoff. FORBIDDEN is above none. */
export const cutoffsFor = (prices: Float64Array, profit: number): Int32Array =>
  Int32Array.from(prices, (price) => Math.max(FORBIDDEN, Math.min(price + profit, 2 ** 31 - 1)))

/**
 * The first column in [from, end) whose score is above its cutoff, or `end`. `first` is the index of the row's first
 * score.
 */
export function nextAbove(cutoffs: Int32Array, scores: Int32Array, first: number, from: number, end: number): number {
  let column = from
  while (column < end && scores[(first + column) | 0]! <= cutoffs[column]!) column++
  return column
}
