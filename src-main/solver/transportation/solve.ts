import { rowPotential, UNPLACED, type Problem } from '../problem'
import { solve } from '../solve'
import { solveByShortestPaths } from './shortest-paths'
import type { Shipment, TransportationSolution, TransportationProblem } from './problem'

/** With one unit in every row the problem is an assignment, which has a faster solver. */
export const solveTransportation = (problem: TransportationProblem): TransportationSolution =>
  problem.supply.every((units) => units === 1) ? solveAsAssignment(problem) : solveByShortestPaths(problem)

function solveAsAssignment({ rows, columns, scores, seats, bonus }: TransportationProblem): TransportationSolution {
  const problem: Problem = {
    rows,
    columns,
    scores,
    // Capped to fit in 32 bits. With rows + 1 seats one always stays free, so the result is the same.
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
