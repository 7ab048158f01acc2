import { exchanges, type Step } from '../../solver/exchange'
import { cellAt, fitIn, isAppointable, isEligible } from '../fit/matrix'
import { fillsFirst } from '../model'
import { UNPLACED, type Plan } from '../plan/plan'

/** The best plan with one thing forced, as it differs from today's. Rows and columns are the matrix's. */
export interface Alternative {
  /** The person asked about first, then the chain that follows. */
  readonly steps: readonly Step[]
  /** Today's total less the alternative's. */
  readonly loss: number
  readonly seatsLost: number
  /** Of those, the seats that must be filled first. */
  readonly mustFillLost: number
  /** What the solver loses, must-fill seats and moves from an approved plan included. 0 is a tie. */
  readonly cost: number
}

/** In each of these the person's own pin is lifted. */
export interface Alternatives {
  /** The person takes this position, or UNPLACED, whatever the rules say. Null when pins hold all its seats. */
  placing(row: number, column: number): Alternative | null
  /** The person goes anywhere but where they are. */
  removing(row: number): Alternative
}

export function alternativesOf(plan: Plan): Alternatives {
  const { matrix, formulation, solution, columnOf } = plan
  const { problem, rows, columns, score } = formulation
  const refillOf = exchanges(problem, solution)
  const inSolver = (column: number): number => (column === UNPLACED ? UNPLACED : columns.placeOf[column]!)
  const inMatrix = (column: number): number => (column === UNPLACED ? UNPLACED : columns.order[column]!)

  function describe(row: number, to: number): Alternative {
    const from = columnOf[row]!
    const chain = refillOf(inSolver(from))
      .steps(inSolver(to))
      .map((step) => ({ row: rows.order[step.row]!, from: inMatrix(step.from), to: inMatrix(step.to) }))
    const steps = [{ row, from, to }, ...chain]
    const fall = (worth: (row: number, column: number) => number): number => {
      const at = (row: number, column: number): number => (column === UNPLACED ? 0 : worth(row, column))
      return steps.reduce((sum, step) => sum + at(step.row, step.from) - at(step.row, step.to), 0)
    }
    return {
      steps,
      loss: fall((row, column) => fitIn(cellAt(matrix, row, column))),
      seatsLost: fall(() => 1),
      mustFillLost: fall((_, column) => Number(fillsFirst(matrix.inputs, column))),
      cost: fall((row, column) => score(row, column) + problem.bonus[inSolver(column)]!),
    }
  }

  return {
    placing: (row, column) =>
      refillOf(inSolver(columnOf[row]!)).cost(inSolver(column)) < Infinity ? describe(row, column) : null,

    removing(row) {
      const from = columnOf[row]!
      const refill = refillOf(inSolver(from))
      let [best, least] = [UNPLACED, refill.cost(UNPLACED)]
      columns.order.forEach((column, place) => {
        if (column === from || !isAppointable(cellAt(matrix, row, column))) return
        const cost = solution.prices[place]! - score(row, column) + refill.cost(place)
        if (cost < least) [best, least] = [column, cost]
      })
      return describe(row, best)
    },
  }
}

/** What `rolecast explain` compares today's plan with. Null where the pair is not eligible or pins hold every seat. */
export function otherwise(plan: Plan, alternatives: Alternatives, row: number, column: number): Alternative | null {
  if (!isEligible(cellAt(plan.matrix, row, column))) return null
  return plan.columnOf[row] === column ? alternatives.removing(row) : alternatives.placing(row, column)
}
