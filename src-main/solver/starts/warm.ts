import { bonusOfRow, FORBIDDEN, UNPLACED, type Problem, type Solution } from '../problem'
import { startFrom, type Start, type Waiting } from './start'

/** Starts from an earlier solution. Returns undefined if more than `maxSteps` searches would be left to do. */
export function warmStart(problem: Problem, earlier: Solution, maxSteps: number): Start | undefined {
  let start = startFrom(problem, earlier)
  const prices = repriced(start, earlier)
  if (prices) start = startFrom(problem, { columnOf: earlier.columnOf, prices })

  return start.waiting.length + start.seating.allOverpricedSeats() <= maxSteps ? start : undefined
}

/**
 * A new or changed column can be so cheap that nearly every row prefers it. This raises its price until only as many
 * rows prefer it as it has seats. Returns undefined if no column needs that.
 */
function repriced({ seating, waiting }: Start, earlier: Solution): Float64Array | undefined {
  const { columns, scores, seats } = seating.problem
  const rises = Array.from(seats, (): number[] => [])
  // How far the price of a row's best column can rise before the row would rather stay where it was.
  const rise = ({ row, profit }: Waiting): number => {
    const held = earlier.columnOf[row] ?? UNPLACED
    const score = held === UNPLACED ? FORBIDDEN : scores[row * columns + held]!
    if (score === FORBIDDEN) return profit
    return profit - Math.max(0, score + bonusOfRow(seating.problem, row) - seating.prices[held]!)
  }
  for (const waitingRow of waiting) rises[waitingRow.bestColumn]!.push(rise(waitingRow))

  let prices: Float64Array | undefined
  rises.forEach((columnRises, column) => {
    if (columnRises.length <= 2 * seats[column]! + 8) return
    prices ??= seating.prices.slice()
    prices[column]! += new Float64Array(columnRises).sort().at(-1 - seats[column]!)!
  })
  return prices
}
