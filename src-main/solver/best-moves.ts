import { GainBlock } from './gain-block'
import { FORBIDDEN, UNPLACED, type Problem } from './problem'

/**
 * The cheapest ways out of an occupied column.
 *
 * All its rows pay the same price, so which of them is best moved to another column does not depend on prices. Keeping that
 * on hand makes a search cost the same however many seats a column has.
 */
export class BestMoves {
  /** The best move to column `to` gains `values[to] - less` in score. There is none where the value is FORBIDDEN. */
  readonly values: Int32Array
  readonly offset: number = 0
  /** The row with the lowest score here, which loses least by going unplaced. */
  weakest: number
  private readonly movers: Int32Array | undefined
  private readonly seats: number
  /** Made when a row leaves, and dropped when the column outgrows it. */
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
      // There is nothing to choose, so the row's own scores serve without a copy.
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

  add(row: number): void {
    const { values, heldScore } = this
    const { scores, columns } = this.problem
    const held = heldScore[row]!
    if (this.block && !this.block.add(row, held)) this.block = undefined
    if (held < heldScore[this.weakest]!) this.weakest = row
    for (let to = 0, first = row * columns; to < columns; to++) {
      const score = scores[first + to]!
      if (score - held <= values[to]! || score === FORBIDDEN) continue
      values[to] = score - held
      this.movers![to] = row
    }
  }

  /** Only the moves that the leaving row was best at need another look. `rest` is not empty. */
  remove(leaver: number, rest: readonly number[]): void {
    const { values, heldScore } = this
    const movers = this.movers!
    if (leaver === this.weakest) this.weakest = rest.reduce((a, b) => (heldScore[b]! < heldScore[a]! ? b : a))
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
