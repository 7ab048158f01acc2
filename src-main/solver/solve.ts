// The Hungarian method, in its shortest augmenting path form. `problem.ts` defines the terms.
//
// - H. W. Kuhn, "The Hungarian method for the assignment problem", Naval Research Logistics Quarterly 2, 1955.
// - R. Jonker and A. Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems",
//   Computing 38, 1987.
//
// As in Jonker and Volgenant, a cheap start seats most rows and Dijkstra's search places the rest. Our starts differ
// from theirs (`starts/`). Columns also have several seats, rows may stay unplaced, and a second search, from a free
// seat, lowers prices that a start left too high.
//
// Complexity, for n rows, m columns and k = min(n, m): a search takes O(km). With one seat per column there are at most
// n + m searches, so a square table takes O(n³). With up to c seats per column there are at most n + cm searches, and
// each row that is moved adds O(cm), amortised, to keep `BestMoves` up to date.

import { seatFiller } from './fill-seat'
import { RowPlacer } from './place-row'
import type { Problem, Solution, SolveOptions } from './problem'
import { Reserves } from './reserves'
import { auction } from './starts/auction'
import { startFromTopRows } from './starts/top-rows'
import { startFrom, type Start } from './starts/start'
import { warmStart } from './starts/warm'

const STEPS_PER_REPORT = 32

/**
 * Chooses a start, then runs one search for each waiting row and one for each free seat that is priced above its floor.
 *
 * Each search settles its row or seat and unsettles no other, so both loops end.
 */
export function solve(problem: Problem, { start, onProgress = () => {} }: SolveOptions = {}): Solution {
  let startShare = 0
  const { seating, waiting, reserves } = chooseStart(problem, start, (done) => onProgress((startShare = done / 2)))
  const steps = waiting.length + seating.allOverpricedSeats()
  let done = 0
  const report = (): void => {
    if (done++ % STEPS_PER_REPORT === 0) onProgress(startShare + (1 - startShare) * Math.min(1, done / steps))
  }

  const placer = new RowPlacer(seating)
  const startPrices = seating.prices.slice()
  const allRoseBy = (rise: number): boolean =>
    seating.prices.every((price, column) => price - startPrices[column]! >= rise || problem.seats[column] === 0)
  for (const { row, profit } of waiting) {
    // Once every price has risen by this row's profit, neither it nor any weaker row has anything to gain.
    if (allRoseBy(profit)) break
    report()
    placer.place(row)
  }

  const overpriced = seating.allOverpricedSeats()
  if (overpriced > 0) {
    const fill = seatFiller(seating, reserves ?? new Reserves(seating, overpriced))
    for (let column = 0; column < problem.columns; column++) {
      while (seating.overpricedSeats(column) > 0) {
        report()
        fill(column)
      }
    }
  }
  return { columnOf: seating.columnOf, prices: seating.prices }
}

/** The thresholds come from the benchmark. They change the speed, and which of several optima is found. */
function chooseStart(problem: Problem, earlier: Solution | undefined, onProgress: (done: number) => void): Start {
  const { rows, seats } = problem
  const seatCount = seats.reduce((sum, count) => sum + Math.min(count, rows), 0)
  const warm = earlier && warmStart(problem, earlier, 32 + Math.min(rows, seatCount) / 10)
  if (warm) return warm

  onProgress(0)
  if (rows >= 200 && rows >= 0.9 * seatCount && rows <= 1.01 * seatCount) {
    return startFrom(problem, auction(problem, onProgress))
  }
  return (rows >= 2 * seatCount ? startFromTopRows(problem, seatCount) : undefined) ?? startFrom(problem)
}
