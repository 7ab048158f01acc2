import { FORBIDDEN } from '../problem'
import { extraGain } from './model'
import type { Program } from './program'

/**
 * A Lagrangian bound. It holds for any prices of 0 or more and covers every pair, so it does not rest on the engine.
 *
 * A plan's value is at most `bound`, less the losses of its pairs, less the profit of each row that it leaves unplaced,
 * less the price of each seat that it leaves empty.
 */
export interface Pricing {
  readonly bound: number
  /** By line of the program. A row's own price is its greatest profit, or 0. */
  readonly prices: Float64Array
  /** By pair: how far its profit is below its row's price. Infinite where forbidden. */
  readonly losses: Float64Array
}

/** Far more than doubles can lose, relative to the size of what is added up. */
const ROUNDING = 1e-11

/** The rows' prices in `given` are ignored. `losses` is an array to reuse. */
export function priceAll(program: Program, given: Float64Array, losses: Float64Array): Pricing {
  const { model, step, firstSide, firstHeld, limits } = program
  const { problem, scores, sides, extras, held, gains } = model
  const { rows, columns } = problem
  const prices = given.slice()

  for (let row = 0, pair = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, pair++) {
      const score = scores[pair]!
      losses[pair] = score === FORBIDDEN ? Infinity : prices[rows + column]! - (step === 'score' ? score : 0)
    }
  }
  const weighted = held.map(({ step }, at) => ({ step, weight: prices[firstHeld + at]! }))
  for (const { step: counted, weight } of [...weighted, { step, weight: step === 'score' ? 0 : 1 }]) {
    if (weight === 0 || counted === 'shortfall') continue
    const gain = gains[counted]
    for (let row = 0, pair = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) losses[pair++]! -= weight * gain(row, column)
    }
  }
  sides.forEach((side, at) => {
    const price = prices[firstSide + at]!
    if (price === 0) return
    side.amounts.forEach((amount, row) => {
      for (const column of side.columns) losses[row * columns + column]! += price * amount
    })
  })
  for (let row = 0; row < rows; row++) {
    const [first, end] = [row * columns, (row + 1) * columns]
    let profit = 0
    for (let pair = first; pair < end; pair++) if (-losses[pair]! > profit) profit = -losses[pair]!
    for (let pair = first; pair < end; pair++) losses[pair]! += profit
    prices[row] = profit
  }

  const terms = Array.from(prices, (price, line) => price * limits[line]!)
  for (const extra of extras) {
    let profit = extraGain(step, extra)
    for (const { step, weight } of weighted) profit += weight * extraGain(step, extra)
    for (const [side, amount] of extra.terms) profit -= prices[firstSide + side]! * amount
    terms.push(Math.max(0, profit) * extra.most)
  }
  const bound = terms.reduce((sum, term) => sum + term + ROUNDING * Math.abs(term), 1e-6)
  return { bound, prices, losses }
}

/** A fixed number from 0 to 1e-7 for each pair. Added to a key, it spreads a choice among ties over rows and columns. */
export function jitter(pair: number): number {
  const mixed = Math.imul(pair ^ (pair >>> 15), 0x85ebca6b)
  return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) * 2e-17
}

/**
 * The pairs with the lowest keys below `below`, lowest first: a few for each column, and the best of each row.
 * A pair's key is its loss plus its row's shift.
 */
export function promising({ model }: Program, losses: Float64Array, shifts: Float64Array, below: number): number[] {
  const { rows, columns } = model.problem
  type Keyed = { pair: number; key: number }
  const lowest = (list: Keyed[], count: number): Keyed[] => list.sort((a, b) => a.key - b.key).slice(0, count)
  const wanted = model.seats.map((seats) => seats + 2)
  const ofColumns = Array.from(wanted, (): Keyed[] => [])
  const cutoffs = new Float64Array(columns).fill(below)
  const ofRows: Keyed[] = []
  for (let row = 0, pair = 0; row < rows; row++) {
    let [bestPair, bestKey] = [-1, below]
    for (let column = 0; column < columns; column++, pair++) {
      const plain = losses[pair]! + shifts[row]!
      if (plain >= below) continue
      const key = plain + jitter(pair)
      if (key < bestKey) [bestPair, bestKey] = [pair, key]
      if (key < cutoffs[column]! && ofColumns[column]!.push({ pair, key }) >= 2 * wanted[column]!) {
        ofColumns[column] = lowest(ofColumns[column]!, wanted[column]!)
        cutoffs[column] = ofColumns[column]!.at(-1)!.key
      }
    }
    if (bestPair >= 0) ofRows.push({ pair: bestPair, key: bestKey })
  }
  const found = [
    ...lowest(ofRows, 2 * wanted.reduce((sum, count) => sum + count, 0)),
    ...ofColumns.flatMap((list, column) => lowest(list, wanted[column]!)),
  ]
  return [...new Set(lowest(found, Infinity).map(({ pair }) => pair))]
}
