import { UNPLACED, type Problem, type Solution } from './problem'

/**
 * The solver's working state.
 *
 * Invariant: no price is below its column's floor (minus its bonus), and every seated row sits where its score less
 * the price is greatest, and not negative.
 */
export interface Seating extends Solution {
  readonly problem: Problem
  readonly members: number[][]
}

export function emptySeating(problem: Problem, prices?: Float64Array): Seating {
  return {
    problem,
    columnOf: new Int32Array(problem.rows).fill(UNPLACED),
    prices: problem.bonus.map((bonus, column) => Math.max(-bonus, prices?.[column] ?? -Infinity)),
    members: Array.from({ length: problem.columns }, () => []),
  }
}

export const hasRoom = ({ members, problem }: Seating, column: number): boolean =>
  members[column]!.length < problem.seats[column]!

export function move({ columnOf, members }: Seating, row: number, to: number): void {
  const from = members[columnOf[row]!]
  from?.splice(from.indexOf(row), 1)
  members[to]?.push(row)
  columnOf[row] = to
}
