import { LIMITS } from '../limits'
import type { ScoreTable } from '../model'
import { Refusal } from '../refusal'

/** A score table that need not be stored. */
export type Scores = Omit<ScoreTable, 'id'>

/** Each undo step keeps a copy of the table, so a stored one is far smaller than one that is only solved. */
export const MAX_CELLS = { stored: 250_000, solved: LIMITS.pairs } as const

export function checkTableSize(rows: number, columns: number, limit: number = MAX_CELLS.stored): void {
  if (rows * columns <= limit) return
  throw new Refusal(limit === MAX_CELLS.stored ? 'scores.tooLargeToStore' : 'scores.tooLarge', { rows, columns, limit })
}

export const isQuantity = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= LIMITS.seats
