import { bonusOfRow, FORBIDDEN, UNPLACED } from './problem'
import type { Reserves } from './reserves'
import type { Seating } from './seating'

/**
 * Settles one free seat that is priced above its floor. Prices fall until an unplaced row is seated, or until the
 * vacancy has passed to a column priced at its floor.
 *
 * This is the search of `place-row.ts` run backwards, from the seat. Each round closes one column. Prices only fall,
 * and no row is unseated.
 */
export function seatFiller(seating: Seating, reserves: Reserves): (column: number) => void {
  const { problem, prices, members } = seating
  const { columns, scores, bonus } = problem
  const distance = new Float64Array(columns)
  const leavesFor = new Int32Array(columns)
  /** The occupied columns not yet closed are the first `openCount` of these. */
  const open = new Int32Array(columns)
  let openCount = 0

  /**
   * Relaxes the edge from every open column to `to`. Closes and returns the nearest, or UNPLACED if none is nearer than
   * `length`.
   */
  function relax(to: number, length: number): number {
    const base = distance[to]! + prices[to]!
    let nearest = -1
    let least = length
    for (let at = 0; at < openCount; at++) {
      const from = open[at]!
      const { values, offset } = seating.bestMovesOf(from)
      const offered = base - values[to]! + offset - prices[from]!
      if (offered < distance[from]! && values[to] !== FORBIDDEN) {
        distance[from] = offered
        leavesFor[from] = to
      }
      if (distance[from]! < least) {
        nearest = at
        least = distance[from]!
      }
    }
    if (nearest === -1) return UNPLACED
    const column = open[nearest]!
    open[nearest] = open[--openCount]!
    return column
  }

  return (start) => {
    const closed: number[] = []
    let length = Infinity
    let last = start
    let newcomer = UNPLACED

    openCount = 0
    for (let column = 0; column < columns; column++) {
      if (column !== start && members[column]!.length > 0) open[openCount++] = column
    }
    distance.fill(Infinity)
    distance[start] = 0
    for (let column = start; column !== UNPLACED; column = relax(column, length)) {
      closed.push(column)
      // The path can end here, once the price has fallen to the best unplaced row's score or to the floor.
      const reserve = reserves.best(column)
      const offer =
        reserve === UNPLACED ? -Infinity : scores[reserve * columns + column]! + bonusOfRow(problem, reserve)
      const reached = distance[column]! + prices[column]! - Math.max(offer, -bonus[column]!)
      if (reached < length) {
        length = reached
        last = column
        newcomer = offer > -bonus[column]! ? reserve : UNPLACED
      }
      if (length === distance[column]) break
    }

    // Update the duals: after these cuts no move on the path loses profit, and no other move gains any.
    for (const column of closed) prices[column]! -= length - distance[column]!
    // Apply the moves starting at the free seat, so that each makes room for the next.
    const chain: number[] = []
    for (let column = last; column !== start; column = leavesFor[column]!) chain.push(column)
    for (const from of chain.reverse())
      seating.move(seating.bestMovesOf(from).moverTo(leavesFor[from]!), leavesFor[from]!)
    if (newcomer !== UNPLACED) seating.move(newcomer, last)
  }
}
