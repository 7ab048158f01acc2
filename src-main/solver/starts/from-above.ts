import { UNPLACED, type Problem } from '../problem'
import { Reserves } from '../reserves'
import { Seating } from '../seating'
import type { Start } from './start'

/** Fewer different rows than this on the columns' lists of reserves means that they compete too much. */
const LEAST_WANTED_PER_SEAT = 1.2

/**
 * For many more rows than seats: price each column at its best score, and let the seats choose.
 *
 * Most seats then take their favourite at once, and weak rows are never looked at again. It does not pay when all columns
 * want the same few rows; there is no start then.
 */
export function startFromAbove(problem: Problem, seatCount: number): Start | undefined {
  const { columns, scores } = problem
  const seating = new Seating(problem)
  const reserves = new Reserves(seating)

  const wanted = new Uint8Array(problem.rows)
  for (const list of reserves.lists) for (const row of list) wanted[row] = 1
  if (wanted.reduce((count, flag) => count + flag, 0) < LEAST_WANTED_PER_SEAT * seatCount) return undefined

  for (let column = 0; column < columns; column++) {
    const row = reserves.best(column)
    if (row !== UNPLACED) seating.prices[column] = Math.max(seating.prices[column]!, scores[row * columns + column]!)
  }
  return { seating, waiting: [], reserves }
}
