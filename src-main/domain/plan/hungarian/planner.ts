import { z } from 'zod'
import { flawIn } from '../../../solver/check'
import { rowPotential, type Solution } from '../../../solver/problem'
import { solve } from '../../../solver/solve'
import { tiedRows } from '../../../solver/ties'
import type { Id } from '../../model'
import { standingsOf, type Standing } from '../../rules/check'
import type { Alternatives } from '../alternatives'
import { cellsOf, placementOf } from '../placement'
import { UNPLACED, type Plan, type Planner, type PlanStart } from '../plan'
import { vacanciesOf, type Vacancy } from '../vacancies'
import { alternativesFromPrices } from './alternatives'
import { formulate, type Formulation } from './formulation'
import { removalsFor, type Removals } from './removals'

/** Sums of prices below this are still exact. */
const HIGHEST_PRICE = 2 ** 48
/** A checkpoint is the price of each position. */
const checkpointSchema = z.array(z.tuple([z.int(), z.int().gt(-HIGHEST_PRICE).lt(HIGHEST_PRICE)]))

/** What a plan hands on, so that the next converts only the rows and columns that changed, and searches less. */
interface Legacy {
  readonly formulation: Formulation
  removals: Removals | undefined
}
const legacies = new WeakMap<Plan, Legacy>()

/** Solves the objective as one assignment problem, and proves the result before returning it. */
export const hungarianPlanner: Planner = (matrix, from, progress) => {
  const earlier = from?.previous && legacies.get(from.previous)
  const formulation = formulate(matrix, earlier?.formulation)
  const legacy = { formulation, removals: earlier?.removals }
  const { problem } = formulation
  const start = from?.appointments.size ? asSolution(formulation, from) : undefined
  const solved = solve(problem, { start, onProgress: (done) => progress('progress.planning', done) })

  // Optimal prices prove every optimal plan, so the checker also tells whether the starting one can stay.
  // Comparing the rows' potentials first is a quick way to rule that out.
  const unmoved = start && { columnOf: start.columnOf, prices: solved.prices }
  const mayStay = unmoved?.columnOf.every(
    (_, row) => rowPotential(problem, unmoved, row) === rowPotential(problem, solved, row),
  )
  if (unmoved && mayStay && flawIn(problem, unmoved) === null) return asPlan(legacy, unmoved)
  const flaw = flawIn(problem, solved)
  if (flaw !== null) throw new Error(`The plan failed its proof: ${flaw}`)
  return asPlan(legacy, solved)
}

/** A checkpoint only saves time, so one that cannot be read is done without. */
function pricesIn(checkpoint: string | undefined): ReadonlyMap<Id, number> {
  try {
    return new Map(checkpointSchema.parse(JSON.parse(checkpoint ?? '[]')))
  } catch {
    return new Map()
  }
}

function asSolution({ matrix, rows, columns, pins }: Formulation, start: PlanStart): Solution {
  const columnOf = new Int32Array(rows.order.length).fill(UNPLACED)
  for (const [row, column] of cellsOf(matrix, start.appointments))
    if (!pins.has(row)) columnOf[rows.placeOf[row]!] = columns.placeOf[column]!
  const { positions } = matrix.inputs
  const prices = pricesIn(start.previous?.checkpoint ?? start.checkpoint)
  return { columnOf, prices: Float64Array.from(columns.order, (column) => prices.get(positions[column]!.id) ?? 0) }
}

function asPlan(legacy: Legacy, solution: Solution): Plan {
  const { formulation } = legacy
  const { matrix, objective, problem, rows, columns, pins } = formulation
  const columnOf = rows.placeOf.map((place) => {
    const held = solution.columnOf[place]!
    return held === UNPLACED ? UNPLACED : columns.order[held]!
  })
  for (const [row, column] of pins) columnOf[row] = column
  const prices = matrix.inputs.positions.map(({ id }, column) => [id, solution.prices[columns.placeOf[column]!]!])

  // These are worked out on first use, as most plans are replaced before anyone asks.
  let alternatives: Alternatives | undefined
  let removals: Removals | undefined
  let tied: Set<number> | undefined
  let vacancies: Vacancy[] | undefined
  let standings: Standing[] | undefined
  const plan: Plan = {
    ...placementOf(matrix, columnOf, pins),
    status: 'proved',
    gap: 0,
    objective,
    checkpoint: JSON.stringify(prices),
    get alternatives() {
      return (alternatives ??= alternativesFromPrices(
        formulation,
        solution,
        columnOf,
        () => (removals ??= legacy.removals = removalsFor(formulation, columnOf, legacy.removals)),
      ))
    },
    get vacancies() {
      return (vacancies ??= vacanciesOf(plan))
    },
    get standings() {
      return (standings ??= standingsOf(plan))
    },
    get tied() {
      return (tied ??= new Set(tiedRows(problem, solution).map((place) => rows.order[place]!)))
    },
  }
  legacies.set(plan, legacy)
  return plan
}
