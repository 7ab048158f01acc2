import { FORBIDDEN, SCORE_LIMIT } from './problem'

/** A mark plus a level then fits in 32 bits, and the lowest level lets even the difference of two scores through. */
const MOST_MARK = 2 * SCORE_LIMIT - 1

/**
 * The prices as 32-bit marks, with which a scan passes over most cells faster than in doubles.
 *
 * A score, or a difference of two, makes more than `profit` in a column only if it is above the column's mark plus
 * `levelFor(profit)`. FORBIDDEN never is. Marks and levels that do not fit are cut so as to lose no such cell, so one
 * that passes must still be compared in doubles.
 */
export class Sieve {
  readonly marks: Int32Array
  private readonly prices: Float64Array
  private leastPrice = 0

  constructor(prices: Float64Array) {
    this.prices = prices
    this.marks = new Int32Array(prices.length)
    this.markAll()
  }

  levelFor(profit: number): number {
    return Math.max(FORBIDDEN, Math.min(profit + this.leastPrice, MOST_MARK)) | 0
  }

  /** Catches up with the prices of these columns, which have risen. */
  follow(columns: Int32Array, count: number): void {
    for (let at = 0; at < count; at++) {
      const mark = this.prices[columns[at]!]! - this.leastPrice
      // The least price may have risen as well, which would make room.
      if (mark > MOST_MARK) return this.markAll()
      this.marks[columns[at]!] = mark
    }
  }

  private markAll(): void {
    const { prices, marks } = this
    let least = Infinity
    for (let column = 0; column < prices.length; column++) if (prices[column]! < least) least = prices[column]!
    for (let column = 0; column < prices.length; column++) marks[column] = Math.min(prices[column]! - least, MOST_MARK)
    this.leastPrice = least
  }
}

/**
 * The first column from `from` on whose value passes the sieve, or the number of columns. `first` is the index of the
 * row's first value. This loop is kept apart from the work on the cells that pass, because it then compiles far better.
 */
export function nextThrough(marks: Int32Array, level: number, values: Int32Array, first: number, from: number): number {
  const columns = marks.length | 0
  let column = from | 0
  while (column < columns && values[(first + column) | 0]! <= ((marks[column]! + level) | 0)) column = (column + 1) | 0
  return column
}
