import { FORBIDDEN } from './problem'

// Most rows are unplaced and so make the same profit. Their scores can be held against one 32-bit cutoff for each column,
// which is twice as quick as working out profits in doubles.

/** A score makes more than `profit` exactly when it is above its column's cutoff. FORBIDDEN is above none. */
export const cutoffsFor = (prices: Float64Array, profit: number): Int32Array =>
  Int32Array.from(prices, (price) => Math.max(FORBIDDEN, Math.min(price + profit, 2 ** 31 - 1)))

/** The first column from `from` where the row that starts at `first` is above the cutoff, or `end`. */
export function nextAbove(cutoffs: Int32Array, scores: Int32Array, first: number, from: number, end: number): number {
  let column = from
  while (column < end && scores[(first + column) | 0]! <= cutoffs[column]!) column++
  return column
}
