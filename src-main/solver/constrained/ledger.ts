import { FORBIDDEN, UNPLACED } from '../problem'
import { NO_GROUP, type Apart, type Ceiling, type ConstrainedProblem, type Together } from './problem'

/** Why a row cannot take a seat: it has one, the pair is forbidden, the column is full, or a constraint's index. */
export type Obstacle = 'seated' | 'forbidden' | 'full' | number

/** For `together`, a column in no group gets a number that no other column has. */
export const groupIn = ({ kind, groupOf }: Apart | Together, column: number): number =>
  kind === 'together' && groupOf[column] === NO_GROUP ? -2 - column : groupOf[column]!

/**
 * A plan that starts from the pins and grows only by rows that break nothing. Every plan is built on one.
 *
 * It subtracts from what is left and never sums, so it is exact for any safe integers.
 */
export class Ledger {
  readonly columnOf: Int32Array
  readonly freeSeats: Int32Array
  /** By constraint: what is left under a ceiling. */
  readonly room: Float64Array
  private readonly ceilingsOver: { at: number; ceiling: Ceiling }[][]
  private readonly setsWith: ({ at: number; set: Apart | Together; groups: Set<number> }[] | undefined)[]

  constructor(private readonly problem: ConstrainedProblem) {
    this.columnOf = new Int32Array(problem.rows).fill(UNPLACED)
    this.freeSeats = problem.seats.slice()
    this.room = new Float64Array(problem.constraints.length)
    this.ceilingsOver = Array.from({ length: problem.columns }, () => [])
    this.setsWith = Array.from({ length: problem.rows })
    problem.constraints.forEach((constraint, at) => {
      if (constraint.kind === 'ceiling') {
        this.room[at] = constraint.limit
        for (const column of constraint.columns) this.ceilingsOver[column]!.push({ at, ceiling: constraint })
      } else if (constraint.kind !== 'floor') {
        const entry = { at, set: constraint, groups: new Set<number>() }
        for (const row of constraint.rows) (this.setsWith[row] ??= []).push(entry)
      }
    })
    problem.pins?.forEach((column, row) => column !== UNPLACED && this.seat(row, column))
  }

  obstacle(row: number, column: number): Obstacle | null {
    if (this.columnOf[row] !== UNPLACED) return 'seated'
    if (this.problem.scores[row * this.problem.columns + column] === FORBIDDEN) return 'forbidden'
    if (this.freeSeats[column] === 0) return 'full'
    for (const { at, ceiling } of this.ceilingsOver[column]!) if (ceiling.amounts[row]! > this.room[at]!) return at
    const sets = this.setsWith[row]
    if (!sets) return null
    for (const { at, set, groups } of sets) {
      const met = groups.has(groupIn(set, column))
      if (set.kind === 'apart' ? met : groups.size > 0 && !met) return at
    }
    return null
  }

  /** Seats the row if nothing is in the way. */
  add(row: number, column: number): boolean {
    const free = this.obstacle(row, column) === null
    if (free) this.seat(row, column)
    return free
  }

  /** Seats as many as it can of these pairs, in order. A pair is its index in `scores`. */
  addPairs(pairs: Iterable<number>): this {
    const { columns } = this.problem
    for (const pair of pairs) this.add(Math.floor(pair / columns), pair % columns)
    return this
  }

  private seat(row: number, column: number): void {
    this.columnOf[row] = column
    this.freeSeats[column] = Math.max(0, this.freeSeats[column]! - 1)
    for (const { at, ceiling } of this.ceilingsOver[column]!) {
      this.room[at] = Math.max(0, this.room[at]! - ceiling.amounts[row]!)
    }
    for (const { set, groups } of this.setsWith[row] ?? []) {
      if (groupIn(set, column) !== NO_GROUP) groups.add(groupIn(set, column))
    }
  }
}

/** A plan's pairs, without the pinned rows. */
export function pairsOf({ columns, pins }: ConstrainedProblem, columnOf: Int32Array): number[] {
  const pairs: number[] = []
  columnOf.forEach((column, row) => {
    if (column !== UNPLACED && (pins?.[row] ?? UNPLACED) === UNPLACED) pairs.push(row * columns + column)
  })
  return pairs
}

/** The pins, and as much of `start` as is allowed. */
export const allowedPart = (problem: ConstrainedProblem, start?: Int32Array): Int32Array =>
  new Ledger(problem).addPairs(start ? pairsOf(problem, start) : []).columnOf
