import { flawIn } from '../../solver/check'
import { rowPotential, UNPLACED, type Solution } from '../../solver/problem'
import { solve } from '../../solver/solve'
import { cellAt, fitIn, updateMatrix, type FitMatrix } from '../fit/matrix'
import type { Id, Inputs } from '../model'
import { noProgress, type Progress } from '../progress'
import { formulate, type Formulation } from './hungarian/formulation'

export { UNPLACED }

/** Position by candidate. */
export type Appointments = ReadonlyMap<Id, Id>

/** A plan that has been proved optimal for its matrix. */
export interface Plan {
  readonly matrix: FitMatrix
  readonly formulation: Formulation
  readonly solution: Solution
  /** The matrix column of each matrix row, or UNPLACED. */
  readonly columnOf: Int32Array
  readonly appointments: Appointments
  /** The solver's price by position: the proof, and the next solve's starting point. */
  readonly prices: ReadonlyMap<Id, number>
  readonly total: number
}

export type StoredPlan = Pick<Plan, 'appointments' | 'prices'> & { readonly formulation?: Formulation }

/** The best plan. If the stored one is still among the best, nobody moves. */
export function planFor(matrix: FitMatrix, stored?: StoredPlan, progress: Progress = noProgress): Plan {
  const formulation = formulate(matrix, stored?.formulation)
  const { problem } = formulation
  const start = stored?.appointments.size ? asSolution(matrix, formulation, stored) : undefined
  const solved = solve(problem, { start, onProgress: (done) => progress('progress.planning', done) })

  // Optimal prices prove every optimal plan, so the checker also tells whether the stored one can stay.
  // That needs every row to profit as much as in the new one, which is quicker to see.
  const unmoved = start && { columnOf: start.columnOf, prices: solved.prices }
  const mayStay = unmoved?.columnOf.every(
    (_, row) => rowPotential(problem, unmoved, row) === rowPotential(problem, solved, row),
  )
  if (unmoved && mayStay && flawIn(problem, unmoved) === null) return asPlan(matrix, formulation, unmoved)
  const flaw = flawIn(problem, solved)
  if (flaw !== null) throw new Error(`The plan failed its proof: ${flaw}`)
  return asPlan(matrix, formulation, solved)
}

/** The plan for other inputs, starting from this one. Stores nothing. */
export const replan = (plan: Plan, inputs: Inputs, progress?: Progress): Plan =>
  planFor(updateMatrix(inputs, plan.matrix, progress).matrix, plan, progress)

function asSolution(matrix: FitMatrix, { rows, columns, pins }: Formulation, stored: StoredPlan): Solution {
  const columnOf = new Int32Array(rows.order.length).fill(UNPLACED)
  for (const [candidateId, positionId] of stored.appointments) {
    const [row, column] = [matrix.rowById.get(candidateId), matrix.columnById.get(positionId)]
    if (row !== undefined && column !== undefined && !pins.has(row))
      columnOf[rows.placeOf[row]!] = columns.placeOf[column]!
  }
  const { positions } = matrix.inputs
  return {
    columnOf,
    prices: Float64Array.from(columns.order, (column) => stored.prices.get(positions[column]!.id) ?? 0),
  }
}

function asPlan(matrix: FitMatrix, formulation: Formulation, solution: Solution): Plan {
  const { rows, columns, pins } = formulation
  const { candidates, positions } = matrix.inputs
  const columnOf = rows.placeOf.map((place) => {
    const held = solution.columnOf[place]!
    return held === UNPLACED ? UNPLACED : columns.order[held]!
  })
  for (const [row, column] of pins) columnOf[row] = column

  const appointments = new Map<Id, Id>()
  let total = 0
  columnOf.forEach((column, row) => {
    if (column === UNPLACED) return
    appointments.set(candidates[row]!.id, positions[column]!.id)
    total += fitIn(cellAt(matrix, row, column))
  })
  const prices = new Map(positions.map(({ id }, column) => [id, solution.prices[columns.placeOf[column]!]!]))
  return { matrix, formulation, solution, columnOf, appointments, prices, total }
}
