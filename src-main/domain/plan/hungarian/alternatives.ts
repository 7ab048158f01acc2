import { exchanges } from '../../../solver/exchange'
import { bonusOfRow, type Solution } from '../../../solver/problem'
import { cellAt, isAppointable } from '../../fit/matrix'
import { alternativeOf, type Alternative, type Alternatives } from '../alternatives'
import { UNPLACED } from '../plan'
import type { Formulation } from './formulation'

/** Reads every "what if" off the optimal prices, without solving again. */
export function alternativesFromPrices(
  formulation: Formulation,
  solution: Solution,
  columnOf: Int32Array,
): Alternatives {
  const { matrix, objective, problem, rows, columns, score } = formulation
  const refillOf = exchanges(problem, solution)
  const inSolver = (column: number): number => (column === UNPLACED ? UNPLACED : columns.placeOf[column]!)
  const inMatrix = (column: number): number => (column === UNPLACED ? UNPLACED : columns.order[column]!)

  function moving(row: number, to: number): Alternative {
    const from = columnOf[row]!
    const chain = refillOf(inSolver(from))
      .steps(inSolver(to))
      .map((step) => ({ row: rows.order[step.row]!, from: inMatrix(step.from), to: inMatrix(step.to) }))
    return alternativeOf(objective, [{ row, from, to }, ...chain])
  }

  return {
    placing: (row, column) =>
      refillOf(inSolver(columnOf[row]!)).cost(inSolver(column)) < Infinity ? moving(row, column) : null,

    removing(row) {
      const from = columnOf[row]!
      const refill = refillOf(inSolver(from))
      const bonus = bonusOfRow(problem, rows.placeOf[row]!)
      let [best, least] = [UNPLACED, refill.cost(UNPLACED)]
      columns.order.forEach((column, place) => {
        if (column === from || !isAppointable(cellAt(matrix, row, column))) return
        const cost = solution.prices[place]! - score(row, column) - bonus + refill.cost(place)
        if (cost < least) [best, least] = [column, cost]
      })
      return moving(row, best)
    },
  }
}
