import { FORBIDDEN, UNPLACED } from './problem'
import type { Seating } from './seating'

/** A closed column's distance: every comparison with it fails, so the inner loop needs no test of its own. */
const CLOSED = NaN

/**
 * The Hungarian step from a row: seat it along the cheapest chain of displacements, or leave it unplaced.
 *
 * This is Dijkstra's search over columns, where distance is profit given up. Each round closes one column, which bounds
 * the loop. Prices only rise, and no seat is left free that was taken before.
 */
export function rowPlacer(seating: Seating): (row: number) => void {
  const { problem, prices, heldScore, freeSeats } = seating
  const { columns, scores } = problem
  const search = { prices, freeSeats, distance: new Float64Array(columns), enteredFrom: new Int32Array(columns) }
  const { distance, enteredFrom } = search

  return (start) => {
    const closed: { column: number; reached: number }[] = []
    // The chain can always end with somebody unplaced; at first that is the row itself.
    let length = 0
    let dropped = start
    let vacancy = UNPLACED

    // Distances count from staying unplaced, so only those below 0 are of interest.
    distance.fill(0)
    let column = relax(search, scores.subarray(start * columns, (start + 1) * columns), 0, UNPLACED)
    while (column !== UNPLACED && distance[column]! < length) {
      const reached = distance[column]!
      if (freeSeats[column]! > 0) {
        length = reached
        vacancy = column
        break
      }
      closed.push({ column, reached })
      distance[column] = CLOSED
      const base = reached - prices[column]!
      const { values, less, weakest } = seating.exitsOf(column)
      if (base + heldScore[weakest]! < length) {
        length = base + heldScore[weakest]!
        dropped = weakest
      }
      column = relax(search, values, base + less, column)
    }

    // These rises make every move of the chain free, and no other move profitable.
    for (const { column, reached } of closed) prices[column]! += length - reached
    if (vacancy === UNPLACED) {
      vacancy = seating.columnOf[dropped]!
      seating.move(dropped, UNPLACED)
    }
    while (vacancy !== UNPLACED) {
      const from = enteredFrom[vacancy]!
      seating.move(from === UNPLACED ? start : seating.exitsOf(from).moverTo(vacancy), vacancy)
      vacancy = from
    }
  }
}

interface Search {
  readonly prices: Float64Array
  readonly freeSeats: Int32Array
  readonly distance: Float64Array
  readonly enteredFrom: Int32Array
}

/** Offers a move to every column. Returns the nearest open one; among equals, one with a free seat ends the search. */
function relax(
  { prices, freeSeats, distance, enteredFrom }: Search,
  values: Int32Array,
  base: number,
  from: number,
): number {
  let nearest = UNPLACED
  let least = -1
  for (let column = 0, columns = values.length | 0; column < columns; column++) {
    const value = values[column]!
    const offered = base - value + prices[column]!
    let reached = distance[column]!
    if (offered < reached && value !== FORBIDDEN) {
      distance[column] = reached = offered
      enteredFrom[column] = from
    }
    if (reached <= least && (reached < least || nearest === UNPLACED || freeSeats[column]! > 0)) {
      nearest = column
      least = reached
    }
  }
  return nearest
}
