import { BestMoves } from './best-moves'
import { UNPLACED, type Problem, type Solution } from './problem'

/**
 * The solver's working state.
 *
 * Invariant: no price is below its column's floor (minus its bonus), and every seated row sits where its profit, the score
 * less the price, is greatest and not negative. Two things can still be wrong, and each has its Hungarian step: an
 * unplaced row could make a profit (`place-row.ts`), or a free seat is priced above the floor (`fill-seat.ts`).
 */
export class Seating implements Solution {
  readonly problem: Problem
  readonly prices: Float64Array
  readonly columnOf: Int32Array
  /** The rows seated in each column. */
  readonly members: number[][]
  readonly freeSeats: Int32Array
  /** Each seated row's score where it sits. */
  readonly heldScore: Int32Array
  private readonly bestMoves: (BestMoves | undefined)[]

  /** Starts with nobody seated. A price that is missing, not a safe integer or below the floor is set to the floor. */
  constructor(problem: Problem, prices?: Float64Array) {
    this.problem = problem
    this.prices = problem.bonus.map((bonus, column) =>
      Number.isSafeInteger(prices?.[column]) ? Math.max(0 - bonus, prices![column]!) : 0 - bonus,
    )
    this.columnOf = new Int32Array(problem.rows).fill(UNPLACED)
    this.members = Array.from(problem.seats, () => [])
    this.freeSeats = problem.seats.slice()
    this.heldScore = new Int32Array(problem.rows)
    this.bestMoves = this.members.map(() => undefined)
  }

  /** The free seats of a column that are priced above the floor. */
  overpricedSeats(column: number): number {
    return this.prices[column]! > -this.problem.bonus[column]! ? this.freeSeats[column]! : 0
  }

  allOverpricedSeats(): number {
    return this.freeSeats.reduce((sum, _, column) => sum + this.overpricedSeats(column), 0)
  }

  /** The column that the row goes to must have a free seat. */
  move(row: number, to: number): void {
    const { problem, columnOf, members, bestMoves } = this
    const from = columnOf[row]!
    if (from !== UNPLACED) {
      const rest = members[from]!
      rest[rest.indexOf(row)] = rest.at(-1)!
      rest.pop()
      this.freeSeats[from]!++
      if (rest.length === 0) bestMoves[from] = undefined
      else bestMoves[from]?.remove(row, rest)
    }
    columnOf[row] = to
    if (to === UNPLACED) return
    members[to]!.push(row)
    this.freeSeats[to]!--
    this.heldScore[row] = problem.scores[row * problem.columns + to]!
    bestMoves[to]?.add(row)
  }

  /** Worked out on first use, then kept up to date by `move`. */
  bestMovesOf(column: number): BestMoves {
    return (this.bestMoves[column] ??= new BestMoves(this.problem, this.heldScore, column, this.members[column]!))
  }
}
