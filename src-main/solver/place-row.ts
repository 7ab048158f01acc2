import { bonusOfRow, UNPLACED } from './problem'
import type { Seating } from './seating'
import { nextThrough, Sieve } from './sieve'

/**
 * Seats one row along the shortest augmenting path, or leaves it unplaced if no path pays.
 *
 * This is Dijkstra's search over columns, where distance is profit given up. A column is closed once its distance is
 * final, and each round closes one. Prices only rise, and a seat that was taken stays taken.
 */
export class RowPlacer {
  private readonly seating: Seating
  private readonly sieve: Sieve
  /** Infinity between searches. */
  private readonly distance: Float64Array
  private readonly enteredFrom: Int32Array
  /** The full columns reached so far; the first `closedCount` of them are closed. */
  private readonly reached: Int32Array
  private reachedCount = 0
  private closedCount = 0
  /**
   * The shortest path so far. It ends at a free seat in `vacancy` or, if that is UNPLACED, by unseating the row
   * `dropped`.
   */
  private length = 0
  private vacancy = UNPLACED
  private dropped = UNPLACED

  constructor(seating: Seating) {
    const { columns } = seating.problem
    this.seating = seating
    this.sieve = new Sieve(seating.prices)
    this.distance = new Float64Array(columns).fill(Infinity)
    this.enteredFrom = new Int32Array(columns)
    this.reached = new Int32Array(columns)
  }

  place(start: number): void {
    const { seating, distance, reached } = this
    const { problem, prices, heldScore } = seating
    this.reachedCount = this.closedCount = 0
    this.endWith(bonusOfRow(problem, start), UNPLACED, start)

    this.relax(problem.scores.subarray(start * problem.columns, (start + 1) * problem.columns), 0, UNPLACED)
    for (let column = this.closeNearest(); column !== UNPLACED; column = this.closeNearest()) {
      const base = distance[column]! - prices[column]!
      const { values, offset, weakest } = seating.bestMovesOf(column)
      const dropping = base + heldScore[weakest]! + bonusOfRow(problem, weakest)
      if (dropping < this.length) this.endWith(dropping, UNPLACED, weakest)
      this.relax(values, base + offset, column)
    }

    // Update the duals: after these rises no move on the path loses profit, and no other move gains any.
    for (let at = 0; at < this.closedCount; at++) prices[reached[at]!]! += this.length - distance[reached[at]!]!
    this.sieve.follow(reached, this.closedCount)
    for (let at = 0; at < this.reachedCount; at++) distance[reached[at]!] = Infinity

    let to = this.vacancy
    if (to === UNPLACED) {
      to = seating.columnOf[this.dropped]!
      seating.move(this.dropped, UNPLACED)
    }
    while (to !== UNPLACED) {
      const from = this.enteredFrom[to]!
      seating.move(from === UNPLACED ? start : seating.bestMovesOf(from).moverTo(to), to)
      to = from
    }
  }

  private endWith(length: number, vacancy: number, dropped: number): void {
    this.length = length
    this.vacancy = vacancy
    this.dropped = dropped
  }

  /**
   * Relaxes the edges from `from` to every column. Most cannot beat the shortest path so far, and cost one comparison.
   */
  private relax(values: Int32Array, base: number, from: number): void {
    const { distance, enteredFrom, sieve } = this
    const { marks } = sieve
    const { prices, freeSeats } = this.seating
    let { length } = this
    let level = sieve.levelFor(base - length)
    for (let column = 0; (column = nextThrough(marks, level, values, 0, column)) < marks.length; column++) {
      const offered = base - values[column]! + prices[column]!
      if (offered >= length || offered >= distance[column]!) continue
      enteredFrom[column] = from
      if (freeSeats[column]! > 0) {
        this.endWith((length = offered), column, UNPLACED)
        level = sieve.levelFor(base - length)
      } else {
        if (distance[column] === Infinity) this.reached[this.reachedCount++] = column
        distance[column] = offered
      }
    }
  }

  /**
   * Closes and returns the nearest open column, or UNPLACED if none is nearer than the end of the shortest path so far.
   */
  private closeNearest(): number {
    const { distance, reached, reachedCount, closedCount } = this
    // No open column is nearer than the last that was closed, and many are just as near.
    const last = closedCount > 0 ? distance[reached[closedCount - 1]!]! : -Infinity
    let nearest = -1
    for (let at = closedCount, least = this.length; at < reachedCount; at++) {
      if (distance[reached[at]!]! >= least) continue
      least = distance[reached[at]!]!
      nearest = at
      if (least === last) break
    }
    if (nearest === -1) return UNPLACED
    const column = reached[nearest]!
    reached[nearest] = reached[closedCount]!
    reached[this.closedCount++] = column
    return column
  }
}
