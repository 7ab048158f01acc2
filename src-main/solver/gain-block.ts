import { FORBIDDEN, UNPLACED, type Problem } from './problem'

/**
 * What each row of one column gains by each move, laid out so that the gains for one destination lie side by side.
 *
 * The same numbers could be read from the table, but there each would be a cache miss.
 */
export class GainBlock {
  readonly rowAt: Int32Array
  private readonly gains: Int32Array
  private readonly problem: Problem

  constructor(problem: Problem, slots: number) {
    this.problem = problem
    this.rowAt = new Int32Array(slots).fill(UNPLACED)
    this.gains = new Int32Array(slots * problem.columns)
  }

  /** Returns false when every slot is taken. `held` is the score of the row where it sits. */
  add(row: number, held: number): boolean {
    const { rowAt, gains } = this
    const { scores, columns } = this.problem
    const slot = rowAt.indexOf(UNPLACED)
    if (slot === -1) return false
    rowAt[slot] = row
    for (let to = 0, first = row * columns; to < columns; to++) {
      const score = scores[first + to]!
      gains[to * rowAt.length + slot] = score === FORBIDDEN ? FORBIDDEN : score - held
    }
    return true
  }

  remove(row: number): void {
    this.rowAt[this.rowAt.indexOf(row)] = UNPLACED
  }

  gainAt(slot: number, to: number): number {
    return this.gains[to * this.rowAt.length + slot]!
  }

  /** The slot of the row that gains most by moving to `to`, or -1 if no row may go there. */
  bestSlot(to: number): number {
    const { rowAt, gains } = this
    let best = -1
    for (let slot = 0, first = to * rowAt.length, most = FORBIDDEN; slot < rowAt.length; slot++) {
      if (gains[first + slot]! <= most || rowAt[slot] === UNPLACED) continue
      most = gains[first + slot]!
      best = slot
    }
    return best
  }
}
