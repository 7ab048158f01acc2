import { GainBlock } from './gain-block'
import { bonusOfRow, FORBIDDEN, UNPLACED, type Problem } from './problem'

/**
 * For one occupied column, the best row to move to each other column.
 *
 * All its rows pay the same price, so the answer does not depend on prices and can be cached. A search then visits a
 * column once, however many seats it has.
 */
export class BestMoves {
  /**
   * The best move to column `to` gains `values[to] - offset` in score. FORBIDDEN means that no row here may go there.
   */
  readonly values: Int32Array
  readonly offset: number = 0
  /** The row with the lowest score and bonus here, which loses least by going unplaced. */
  weakest: number
  private readonly movers: Int32Array | undefined
  private readonly seats: number
  /**
   * Speeds up `remove`. Built when a row first leaves, and discarded when the column has more rows than it has slots.
   */
  private block: GainBlock | undefined
  private readonly problem: Problem
  private readonly heldScore: Int32Array

  constructor(problem: Problem, heldScore: Int32Array, column: number, rows: readonly number[]) {
    const { scores, columns, seats } = problem
    this.seats = seats[column]!
    this.problem = problem
    this.heldScore = heldScore
    this.weakest = rows[0]!
    if (seats[column] === 1) {
      // The only row is the best for every move, so a view of its scores will do.
      this.values = scores.subarray(this.weakest * columns, (this.weakest + 1) * columns)
      this.offset = heldScore[this.weakest]!
    } else {
      this.values = new Int32Array(columns).fill(FORBIDDEN)
      this.movers = new Int32Array(columns).fill(UNPLACED)
      for (const row of rows) this.add(row)
    }
  }

  moverTo(column: number): number {
    return this.movers?.[column] ?? this.weakest
  }

  private worthOf(row: number): number {
    return this.heldScore[row]! + bonusOfRow(this.problem, row)
  }

  add(row: number): void {
    const { values, heldScore } = this
    const { scores, columns } = this.problem
    const held = heldScore[row]!
    if (this.block && !this.block.add(row, held)) this.block = undefined
    if (this.worthOf(row) < this.worthOf(this.weakest)) this.weakest = row
    for (let to = 0, first = row * columns; to < columns; to++) {
      const score = scores[first + to]!
      if (score - held <= values[to]! || score === FORBIDDEN) continue
      values[to] = score - held
      this.movers![to] = row
    }
  }

  /** Recomputes only the moves for which `leaver` was the best row. `rest`, the rows that stay, must not be empty. */
  remove(leaver: number, rest: readonly number[]): void {
    const { values, heldScore } = this
    const movers = this.movers!
    if (leaver === this.weakest) this.weakest = rest.reduce((a, b) => (this.worthOf(b) < this.worthOf(a) ? b : a))
    if (this.block) this.block.remove(leaver)
    else {
      this.block = new GainBlock(this.problem, Math.min(this.seats, 2 * rest.length))
      for (const row of rest) this.block.add(row, heldScore[row]!)
    }
    for (let to = movers.indexOf(leaver); to !== -1; to = movers.indexOf(leaver, to + 1)) {
      const slot = this.block.bestSlot(to)
      values[to] = slot === -1 ? FORBIDDEN : this.block.gainAt(slot, to)
      movers[to] = slot === -1 ? UNPLACED : this.block.rowAt[slot]!
    }
  }
}
