// The assignment problem with side constraints. `../problem.ts` defines rows, columns, FORBIDDEN and UNPLACED, and
// docs/team-rules-engine.md describes the method. Every number is whole, and everything survives `structuredClone`.
// Constraints may share their arrays, which saves memory when a rule holds in each column.

/** In a `groupOf`, marks a column that belongs to no group. */
export const NO_GROUP = -1

/** The amounts of the rows that sit in these columns add up to at most `limit`. */
export interface Ceiling {
  readonly kind: 'ceiling'
  /** One for each row: a safe integer, 0 or more. Give 0 or 1 to count rows. */
  readonly amounts: Float64Array
  readonly columns: Int32Array
  /** If pins alone pass it, only rows whose amount is 0 are added. */
  readonly limit: number
}

/** At least `least` of these rows sit in these columns, or as many as can. */
export interface Floor {
  readonly kind: 'floor'
  readonly rows: Int32Array
  readonly columns: Int32Array
  readonly least: number
}

/** No two of these rows sit in one group, pins aside. A column in no group takes any number of them. */
export interface Apart {
  readonly kind: 'apart'
  readonly rows: Int32Array
  /** For each column, its group's number (0 or more) or NO_GROUP. */
  readonly groupOf: Int32Array
}

/**
 * Those of these rows that are placed sit in one group. A column in no group counts as a group of its own, so it cannot
 * be used to split them. If pins already split them, the others may join any group that holds one of those pins.
 */
export interface Together {
  readonly kind: 'together'
  readonly rows: Int32Array
  /** For each column, its group's number (0 or more) or NO_GROUP. */
  readonly groupOf: Int32Array
}

export type Constraint = Ceiling | Floor | Apart | Together

/** Among the plans that keep the seats, the pins and every constraint but the floors, find the best by `Worth`. */
export interface ConstrainedProblem {
  readonly rows: number
  readonly columns: number
  /** Row-major, within SCORE_LIMIT, or FORBIDDEN. A pin on a FORBIDDEN pair stands, and scores 0. */
  readonly scores: Int32Array
  /** Pinned rows take seats like any other. */
  readonly seats: Int32Array
  readonly constraints: readonly Constraint[]
  /** For each row, the column that it takes whatever that breaks, or UNPLACED if it is free. */
  readonly pins?: Int32Array
  /** 1 or 0 for each column. */
  readonly mustFill?: Uint8Array
  /** 1 or 0 for each row. */
  readonly mustPlace?: Uint8Array
  /** For each row, the column where it would be staying, or UNPLACED. Points for staying belong in `scores`. */
  readonly homes?: Int32Array
}

/** What a plan achieves, pins included. Each counts only among plans that are equal on all before it. */
export interface Worth {
  /** Rows missing from floors, summed. Less is better; for the rest, more is. */
  readonly shortfall: number
  /** Seats filled in must-fill columns. */
  readonly filled: number
  /** Must-place rows placed. */
  readonly placed: number
  readonly score: number
  /** Rows that sit at home. */
  readonly stayed: number
}

/** A plan that keeps every constraint but the floors, in exact arithmetic, and what is known of it. */
export interface Outcome {
  readonly columnOf: Int32Array
  readonly worth: Worth
  readonly status: 'optimal' | 'within'
  /**
   * No plan that is as good on shortfall, filled and placed scores more than this higher; null while those three are
   * unsettled. It is 0 if `optimal`, and also `within` when only `stayed` is unsettled.
   */
  readonly gap: number | null
}

export interface SearchOptions {
  /** No limit by default. */
  readonly timeLimitSeconds?: number
  /** The column of each row in an earlier plan. It is returned unchanged unless it is not allowed or another is better. */
  readonly start?: Int32Array
  /** Called with each better plan or smaller gap. */
  readonly onProgress?: (best: Outcome) => void
}
