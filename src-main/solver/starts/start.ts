import { cutoffsFor, nextAbove } from '../cutoffs'
import { bonusOfRow, FORBIDDEN, UNPLACED, type Problem, type Solution } from '../problem'
import type { Reserves } from '../reserves'
import { Seating } from '../seating'
import { nextThrough, Sieve } from '../sieve'

/** Where the Hungarian steps begin. A start decides only how much work is left, never whether the result is right. */
export interface Start {
  readonly seating: Seating
  /** Every unplaced row that could make a profit, the greatest profit first. */
  readonly waiting: readonly Waiting[]
  readonly reserves?: Reserves
}

export interface Waiting {
  readonly row: number
  readonly profit: number
  readonly bestColumn: number
}

/**
 * Starts from a guess, or from floor prices without one. A row keeps its guessed seat only if no column gives it more
 * profit.
 */
export function startFrom(problem: Problem, guess?: Solution): Start {
  const { rows, columns, scores, seats } = problem
  const seating = new Seating(problem, guess?.prices)
  const { prices, freeSeats } = seating
  // A column without seats is priced beyond every score, so no search ever enters it.
  for (let column = 0; column < columns; column++)
    if (seats[column] === 0) prices[column] = prohibitivePrice(problem, column)

  const waiting: Waiting[] = []
  const cutoffs = cutoffsFor(prices, 0)
  const sieve = new Sieve(prices)
  for (let row = 0; row < rows; row++) {
    const first = row * columns
    const held = guess?.columnOf[row] ?? UNPLACED
    const bonus = bonusOfRow(problem, row)
    if (held === UNPLACED && bonus === 0 && nextAbove(cutoffs, scores, first, 0, columns) === columns) continue
    const score = held === UNPLACED ? FORBIDDEN : scores[first + held]!
    const canStay = score !== FORBIDDEN && score + bonus >= prices[held]! && freeSeats[held]! > 0
    const bestColumn = bestColumnOf(scores, first, prices, sieve, canStay ? score - prices[held]! : 0 - bonus)
    if (bestColumn !== UNPLACED) {
      waiting.push({ row, bestColumn, profit: scores[first + bestColumn]! + bonus - prices[bestColumn]! })
    } else if (canStay) seating.move(row, held)
  }
  // Strong rows go first, so that weak ones find prices already too high and need no search.
  return { seating, waiting: waiting.sort((a, b) => b.profit - a.profit) }
}

/** The column of a row's greatest profit, if that is more than `least`. */
function bestColumnOf(scores: Int32Array, first: number, prices: Float64Array, sieve: Sieve, least: number): number {
  let bestColumn = UNPLACED
  let best = least
  let level = sieve.levelFor(best)
  const { marks } = sieve
  for (let column = 0; (column = nextThrough(marks, level, scores, first, column)) < marks.length; column++) {
    const profit = scores[first + column]! - prices[column]!
    if (profit > best) {
      bestColumn = column
      best = profit
      level = sieve.levelFor(best)
    }
  }
  return bestColumn
}

/** The lowest price at which no row makes a profit in a column. */
function prohibitivePrice(problem: Problem, column: number): number {
  const { rows, columns, scores, bonus } = problem
  let price = 0 - bonus[column]!
  for (let row = 0; row < rows; row++) {
    const score = scores[row * columns + column]!
    if (score !== FORBIDDEN) price = Math.max(price, score + bonusOfRow(problem, row))
  }
  return price
}
