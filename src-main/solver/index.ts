import { transport, type Goal, type Potentials, type Scores } from './transport'

export * from './transport'

export interface AssignOptions {
  /** `max` by default. */
  readonly goal?: Goal
  /** How many rows each column takes; 1 by default. */
  readonly seats?: ArrayLike<number>
}

export interface Assignment extends Potentials {
  readonly total: number
  /** The column of each row, or null where the row takes no seat. */
  readonly columnOf: (number | null)[]
}

/**
 * Gives each row at most one seat: the most pairs first, then the best total.
 *
 * The result is exact for any finite cells and is checked against its potentials. Bad input throws a `TableError`.
 */
export function assign(scores: Scores, { goal, seats }: AssignOptions = {}): Assignment {
  const { total, shipments, rowPotentials, columnPotentials } = transport(scores, { goal, seats })
  const columnOf = new Array<number | null>(scores.length).fill(null)
  for (const { row, column } of shipments) columnOf[row] = column
  return { total, columnOf, rowPotentials, columnPotentials }
}
