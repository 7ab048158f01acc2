import { rowPotential, UNPLACED, type Problem } from '../problem'
import { solve } from '../solve'
import { solveByShortestPaths } from './shortest-paths'
import type { Shipment, TransportationSolution, TransportationProblem } from './problem'

/** The best shipments. With one unit in each row this is an assignment, for which there is a faster way. */
export const solveTransportation = (problem: TransportationProblem): TransportationSolution =>
  problem.supply.every((units) => units === 1) ? solveAsAssignment(problem) : solveByShortestPaths(problem)

function solveAsAssignment({ rows, columns, scores, seats, bonus }: TransportationProblem): TransportationSolution {
  const problem: Problem = {
    rows,
    columns,
    scores,
    // One seat more than there are rows stays free, as any larger number would.
    seats: Int32Array.from(seats, (count) => Math.min(count, rows + 1)),
    bonus: new Float64Array(columns).fill(bonus),
  }
  const solution = solve(problem)
  const shipments: Shipment[] = []
  const rowPotentials = new Float64Array(rows)
  solution.columnOf.forEach((column, row) => {
    if (column === UNPLACED) return
    shipments.push({ row, column, count: 1 })
    rowPotentials[row] = rowPotential(problem, solution, row)
  })
  return { shipments, rowPotentials, columnPotentials: solution.prices.map((price) => price + bonus) }
}
