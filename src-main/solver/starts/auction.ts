// A start for tables with about as many rows as seats, where the last searches would each cross the whole table.
//
// D. P. Bertsekas, "The auction algorithm: a distributed relaxation method for the assignment problem", Annals of
// Operations Research 14, 1988.
//
// An unplaced row bids for its best column, raising the price by that column's lead over its second best, plus epsilon.
// Each phase repeats the auction with a smaller epsilon (epsilon-scaling). Unlike the paper's, this auction stops
// early, so its result is only a guess. That caps it at MAX_PHASES × MAX_BIDS_PER_ROW bids per row, each of which scans
// the row once.

import { MinHeap } from '../min-heap'
import { FORBIDDEN, SCORE_LIMIT, UNPLACED, type Problem, type Solution } from '../problem'
import { nextThrough } from '../sieve'

/** The first epsilon is the range of the scores divided by this. Each phase then divides it by `EPSILON_RATIO`. */
const FIRST_EPSILON_DIVISOR = 24
const EPSILON_RATIO = 8
const LAST_EPSILON = 3
/**
 * Prices are cut by this many epsilons between phases. A larger cut helps a little when the same rows are best
 * everywhere, but is much slower on Machol-Wien tables (cost = row × column).
 */
const PRICE_CUT_EPSILONS = 2
const MAX_PHASES = 7
/**
 * A phase ends with this share of the rows unplaced: the last few take the most bids, so the exact search places them.
 */
const UNPLACED_SHARE = 0.01
/** Stops rows from outbidding each other for a very long time when there are too few seats. */
const MAX_BIDS_PER_ROW = 16
/** Keeps a price plus a profit within 32 bits, where arithmetic is fastest. */
const MAX_PRICE = 2 * SCORE_LIMIT

/** Prices and a seating that are close to optimal, with no guarantee. */
export function auction(problem: Problem, onProgress: (done: number) => void): Solution {
  const { low, range } = sampleScores(problem.scores)
  // A large bonus would take many bids to use up. Nearly every seat will be taken, so bonuses hardly affect who sits
  // where. They are left out, and a low profit for being unplaced keeps rows bidding instead.
  const minBonus = problem.bonus.reduce((least, bonus) => Math.min(least, bonus))
  const prices = new Int32Array(problem.columns)
  const market = { problem, prices, unplacedProfit: Math.max(-minBonus, low - 2 * range, -MAX_PRICE) }

  const epsilons = [Math.ceil(range / FIRST_EPSILON_DIVISOR)]
  while (epsilons.at(-1)! > LAST_EPSILON && epsilons.length < MAX_PHASES)
    epsilons.push(Math.ceil(epsilons.at(-1)! / EPSILON_RATIO))
  const columnOf = new Int32Array(problem.rows)
  epsilons.forEach((epsilon, phase) => {
    const surplusPrice = runPhase(market, epsilon, columnOf, () => onProgress(phase / epsilons.length))
    // Bids overshoot and can only raise a price, so cut prices after each phase. After the last, too low is better than
    // too high: `place-row.ts` reads the table by rows, which is much faster than `fill-seat.ts` reading it by columns.
    const cut = surplusPrice + PRICE_CUT_EPSILONS * epsilon
    prices.forEach((price, column) => (prices[column] = Math.max(0, price - cut)))
  })
  return { columnOf, prices: Float64Array.from(prices, (price) => price - minBonus) }
}

interface Market {
  readonly problem: Problem
  readonly prices: Int32Array
  readonly unplacedProfit: number
}

/**
 * Runs one phase. Returns the highest price among the free seats that the remaining bidders are too few to fill. At the
 * optimum it would be 0.
 */
function runPhase(market: Market, epsilon: number, columnOf: Int32Array, onProgress: () => void): number {
  const { problem, prices, unplacedProfit } = market
  const { rows, columns, scores, seats } = problem
  const bids = Array.from(seats, () => new MinHeap())
  const choice = { column: UNPLACED, margin: 0 }
  const queue = Array.from(columnOf.fill(UNPLACED).keys())
  for (let column = 0; column < columns; column++) if (seats[column] === 0) prices[column] = MAX_PRICE

  let bidCount = 0
  for (; queue.length - bidCount > UNPLACED_SHARE * rows && bidCount < MAX_BIDS_PER_ROW * rows; bidCount++) {
    if (bidCount % 256 === 0) onProgress()
    const row = queue[bidCount]!
    choose(choice, scores, row * columns, prices, unplacedProfit)
    const { column, margin } = choice
    if (column === UNPLACED || seats[column] === 0) continue
    const bid = Math.min(prices[column]! + margin + epsilon, MAX_PRICE)
    const accepted = bids[column]!
    columnOf[row] = column
    if (accepted.size < seats[column]!) accepted.push(bid, row)
    else {
      const outbid = accepted.replaceMin(bid, row)
      columnOf[outbid] = UNPLACED
      queue.push(outbid)
    }
    if (accepted.size === seats[column]) prices[column] = accepted.minKey
  }

  const unsold = bids.flatMap(({ size }, column) =>
    new Array<number>(Math.min(seats[column]!, rows) - size).fill(prices[column]!),
  )
  return unsold.sort((a, b) => b - a)[queue.length - bidCount] ?? 0
}

/** A row's best column, if any beats staying unplaced, and its lead over the next choice. */
function choose(
  choice: { column: number; margin: number },
  scores: Int32Array,
  first: number,
  prices: Int32Array,
  least: number,
): void {
  let best = least | 0
  let second = best
  let bestColumn = UNPLACED
  // These prices are small enough to be their own marks.
  for (let column = 0; (column = nextThrough(prices, second, scores, first, column)) < prices.length; column++) {
    const profit = (scores[(first + column) | 0]! - prices[column]!) | 0
    if (profit > best) {
      second = best
      best = profit
      bestColumn = column
    } else second = profit
  }
  choice.column = bestColumn
  choice.margin = best - second
}

/** Estimates the range from a sample. The stride is prime, so that the sample seldom falls in only a few columns. */
function sampleScores(scores: Int32Array): { low: number; range: number } {
  let [low, high] = [Infinity, -Infinity]
  for (let cell = 0; cell < scores.length; cell += 61) {
    if (scores[cell] === FORBIDDEN) continue
    low = Math.min(low, scores[cell]!)
    high = Math.max(high, scores[cell]!)
  }
  return low > high ? { low: 0, range: 1 } : { low, range: high - low + 1 }
}
