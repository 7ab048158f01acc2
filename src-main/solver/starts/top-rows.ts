import { bonusOfRow, type Problem } from '../problem'
import { Reserves } from '../reserves'
import { Seating } from '../seating'
import type { Start } from './start'

/**
 * With fewer distinct rows per seat on the columns' shortlists, the columns want the same rows and this start does not
 * pay.
 */
const MIN_DISTINCT_ROWS_PER_SEAT = 1.2

/**
 * A start for many more rows than seats: price each column so that only its top rows, one per seat, make a profit
 * there.
 *
 * A row that is at the top of several columns takes the most profitable, and `fill-seat.ts` fills the seats that it
 * turns down. Returns undefined if the columns mostly want the same rows.
 */
export function startFromTopRows(problem: Problem, seatCount: number): Start | undefined {
  const { columns, scores, seats } = problem
  const seating = new Seating(problem)
  const reserves = new Reserves(seating)

  const wanted = new Uint8Array(problem.rows)
  for (const list of reserves.lists) for (const row of list) wanted[row] = 1
  if (wanted.reduce((count, flag) => count + flag, 0) < MIN_DISTINCT_ROWS_PER_SEAT * seatCount) return undefined

  const { prices } = seating
  const choices = new Map<number, { column: number; profit: number }>()
  reserves.lists.forEach((list, column) => {
    const scoreOf = (row: number): number => scores[row * columns + column]! + bonusOfRow(problem, row)
    const firstLeftOut = list.at(-1 - seats[column]!)
    if (firstLeftOut !== undefined) prices[column] = Math.max(prices[column]!, scoreOf(firstLeftOut))
    for (const row of list.slice(Math.max(0, list.length - seats[column]!))) {
      const profit = scoreOf(row) - prices[column]!
      if (profit > (choices.get(row)?.profit ?? 0)) choices.set(row, { column, profit })
    }
  })
  choices.forEach(({ column }, row) => seating.move(row, column))
  return { seating, waiting: [], reserves }
}
