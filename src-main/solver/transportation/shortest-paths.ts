// The transportation problem by successive shortest paths with potentials.
//
// J. Edmonds and R. M. Karp, "Theoretical improvements in algorithmic efficiency for network flow problems", Journal of
// the ACM 19, 1972.
//
// This is the search of `place-row.ts` with quantities: a path carries as many units as its bottleneck allows. For n
// rows and m columns a path takes O(nm + m²). Each settles at least one unit, so there are at most as many paths as
// units of supply. Quantities are not scaled, so that bound is pseudo-polynomial.

import { FORBIDDEN, UNPLACED } from '../problem'
import type { TransportationSolution, TransportationProblem } from './problem'

/** Invariant: a row has units only where its profit is greatest, and only a full column is priced above the floor. */
export function solveByShortestPaths({
  rows,
  columns,
  scores,
  supply,
  seats,
  bonus,
}: TransportationProblem): TransportationSolution {
  const prices = new Float64Array(columns).fill(-bonus)
  const room = seats.slice()
  /** Units by row, for each column. */
  const held = Array.from({ length: columns }, () => new Map<number, number>())
  const distance = new Float64Array(columns)
  const closed = new Uint8Array(columns)
  const enteredBy = new Int32Array(columns)
  const leaves = new Int32Array(rows)

  function profitOf(row: number): number {
    let best = 0
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (scores[cell] !== FORBIDDEN) best = Math.max(best, scores[cell]! - prices[column]!)
    }
    return best
  }

  function relax(row: number, base: number): void {
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const reached = base - scores[cell]! + prices[column]!
      if (reached < distance[column]! && scores[cell] !== FORBIDDEN) {
        distance[column] = reached
        enteredBy[column] = row
      }
    }
  }

  /** The open column nearer than `length`, one with room if there is a choice. */
  function nearestWithin(length: number): number {
    let nearest = UNPLACED
    for (let column = 0, least = length; column < columns; column++) {
      const reached = distance[column]!
      if (closed[column] || reached > least) continue
      if (reached < least || (nearest !== UNPLACED && room[column]! > 0)) [nearest, least] = [column, reached]
    }
    return nearest
  }

  /**
   * Dijkstra's search, then the price update. The path ends with a row that takes a free seat or gives up its units.
   */
  function cheapestChain(start: number): { row: number; to: number } {
    distance.fill(Infinity)
    closed.fill(0)
    relax(start, 0)
    const seen = new Set([start])
    let length = 0
    let end = { row: start, to: UNPLACED }
    for (let column = nearestWithin(length); column !== UNPLACED; column = nearestWithin(length)) {
      closed[column] = 1
      if (room[column]! > 0) {
        length = distance[column]!
        end = { row: enteredBy[column]!, to: column }
        break
      }
      for (const row of held[column]!.keys()) {
        if (seen.has(row)) continue
        seen.add(row)
        leaves[row] = column
        const base = distance[column]! + scores[row * columns + column]! - prices[column]!
        if (base < length) [length, end] = [base, { row, to: UNPLACED }]
        relax(row, base)
      }
    }
    for (let column = 0; column < columns; column++) if (closed[column]) prices[column]! += length - distance[column]!
    return end
  }

  function add(row: number, column: number, count: number): void {
    if (column === UNPLACED) return
    const units = (held[column]!.get(row) ?? 0) + count
    if (units === 0) held[column]!.delete(row)
    else held[column]!.set(row, units)
    room[column]! -= count
  }

  // Strong rows go first, so that weak ones seldom displace anything.
  const strength = Array.from(supply, (_, row) => profitOf(row))
  for (const start of [...supply.keys()].sort((a, b) => strength[b]! - strength[a]!)) {
    for (let left = supply[start]!; left > 0;) {
      const end = cheapestChain(start)
      let count = Math.min(left, end.to === UNPLACED ? Infinity : room[end.to]!)
      for (let row = end.row; row !== start; row = enteredBy[leaves[row]!]!) {
        count = Math.min(count, held[leaves[row]!]!.get(row)!)
      }
      add(end.row, end.to, count)
      for (let row = end.row; row !== start; row = enteredBy[leaves[row]!]!) {
        add(row, leaves[row]!, -count)
        add(enteredBy[leaves[row]!]!, leaves[row]!, count)
      }
      left -= count
    }
  }

  return {
    shipments: held
      .flatMap((units, column) => Array.from(units, ([row, count]) => ({ row, column, count })))
      .sort((a, b) => a.row - b.row),
    rowPotentials: supply.map((_, row) => profitOf(row)),
    columnPotentials: prices.map((price) => price + bonus),
  }
}
