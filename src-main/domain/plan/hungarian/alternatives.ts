import { exchanges, type Exchanges, type Step } from '../../../solver/exchange'
import { bonusOfRow, rowPotential, type Solution } from '../../../solver/problem'
import { cellAt, isAppointable } from '../../fit/matrix'
import { alternativeOf, type Alternatives } from '../alternatives'
import { UNPLACED } from '../plan'
import type { Formulation } from './formulation'
import type { Removals } from './removals'

/** Reads every "what if" off the optimal prices, without solving again. */
export function alternativesFromPrices(
  { matrix, objective, problem, rows, columns, scale, score }: Formulation,
  solution: Solution,
  columnOf: Int32Array,
  removals: () => Removals,
): Alternatives {
  let built: Exchanges | undefined
  const graph = (): Exchanges => (built ??= exchanges(problem, solution))
  const inSolver = (column: number): number => (column === UNPLACED ? UNPLACED : columns.placeOf[column]!)
  const inMatrix = (column: number): number => (column === UNPLACED ? UNPLACED : columns.order[column]!)
  const ofMatrix = (steps: readonly Step[]): Step[] =>
    steps.map(({ row, from, to }) => ({ row: rows.order[row]!, from: inMatrix(from), to: inMatrix(to) }))

  function ownCosts(row: number): Float64Array {
    const [from, bonus] = [columnOf[row]!, bonusOfRow(problem, rows.placeOf[row]!)]
    const own = new Float64Array(columns.order.length).fill(Infinity)
    columns.order.forEach((column, place) => {
      if (column !== from && isAppointable(cellAt(matrix, row, column)))
        own[place] = solution.prices[place]! - score(row, column) - bonus
    })
    return own
  }

  function wayOut(row: number): Step[] {
    const from = columnOf[row]!
    const { to, steps } = graph().wayOut(inSolver(from), ownCosts(row))
    return [{ row, from, to: inMatrix(to) }, ...ofMatrix(steps)]
  }

  return {
    placing(row, to) {
      const from = columnOf[row]!
      const refill = graph().leaving(inSolver(from))
      if (refill.cost(inSolver(to)) === Infinity) return null
      return alternativeOf(objective, [{ row, from, to }, ...ofMatrix(refill.steps(inSolver(to)))])
    },

    losesLessThan(row, points) {
      const [{ below }, key, place] = [removals(), `${row} ${points}`, rows.placeOf[row]!]
      const limit = points * scale - rowPotential(problem, solution, place)
      if (!below.has(key)) below.set(key, graph().hasWayOutBelow(solution.columnOf[place]!, ownCosts(row), limit))
      return below.get(key)!
    },

    removing(row) {
      const { byRow } = removals()
      if (!byRow.has(row)) byRow.set(row, wayOut(row))
      return alternativeOf(objective, byRow.get(row)!)
    },
  }
}
