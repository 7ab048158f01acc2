import { NO_GROUP, type ConstrainedProblem, type Constraint } from '../../../solver/constrained/problem'
import { FORBIDDEN } from '../../../solver/problem'
import { isAppointable, type FitMatrix } from '../../fit/matrix'
import type { Rule } from '../../model'
import { factsAt } from '../../rules/check'
import { decimalPlaces, inUnits } from '../../rules/decimal'
import { amountOf, constraintsIn, passes } from '../../rules/person'
import { areasOf } from '../../rules/scope'
import { UNPLACED, type Plan } from '../plan'

// The objective and the team rules as numbers for the engine.

/** Which way to round amounts that have more digits than the engine holds. `down` loses no plan; `up` admits no bad one. */
export type Rounding = 'down' | 'up'

/** The matrix row at each of the problem's rows, and the inverse. Columns are the matrix's. */
export interface RowOrder {
  readonly order: Int32Array
  readonly placeOf: Int32Array
}

const MOST_UNITS = 10n ** 15n

/** Amounts and their limit as whole numbers of one unit. */
function inWholeUnits(amounts: readonly number[], limit: number, rounding: Rounding): [Float64Array, number] {
  let places = amounts.reduce((most, amount) => Math.max(most, decimalPlaces(amount)), 0)
  while (inUnits(limit, places) > MOST_UNITS) places--
  const most = Number(inUnits(limit, places))
  const units = (amount: number): number => (amount > limit ? most + 1 : Number(inUnits(amount, places, rounding)))
  return [Float64Array.from(amounts, units), most]
}

function constraintsOf(rule: Rule, matrix: FitMatrix, { order, placeOf }: RowOrder, rounding: Rounding): Constraint[] {
  const { candidates, positions } = matrix.inputs
  const areas = areasOf(rule, positions).map((columns) => Int32Array.from(columns))
  const ceilings = (amounts: Float64Array, limit: number): Constraint[] =>
    areas.map((columns) => ({ kind: 'ceiling', amounts, columns, limit }))
  const passesAt = (place: number): boolean => passes(rule, factsAt(matrix, order[place]!))

  if (rule.kind === 'apart' || rule.kind === 'together') {
    const groupOf = new Int32Array(positions.length).fill(NO_GROUP)
    areas.forEach((columns, group) => columns.forEach((column) => (groupOf[column] = group)))
    return [{ kind: rule.kind, groupOf, rows: Int32Array.from(rule.people, (id) => placeOf[matrix.rowById.get(id)!]!) }]
  }
  if (rule.kind === 'total') {
    const amounts = Array.from(order, (row) => amountOf(rule, candidates[row]!) ?? 0)
    return ceilings(...inWholeUnits(amounts, rule.limit!, rounding))
  }
  if (rule.kind === 'atMost')
    return ceilings(
      Float64Array.from(order, (_, place) => Number(passesAt(place))),
      rule.limit!,
    )
  const rows = Int32Array.from(order.keys()).filter(passesAt)
  return areas.map((columns) => ({ kind: 'floor', rows, columns, least: rule.limit! }))
}

export function problemOf(
  { matrix, objective, pins }: Pick<Plan, 'matrix' | 'objective' | 'pins'>,
  rows: RowOrder,
  rounding: Rounding = 'down',
): ConstrainedProblem {
  const { cells, inputs } = matrix
  const { order, placeOf } = rows
  const width = inputs.positions.length
  const scores = new Int32Array(cells.length)
  for (let place = 0; place < order.length; place++) {
    for (let column = 0, from = order[place]! * width; column < width; column++) {
      const cell = cells[from + column]!
      scores[place * width + column] = isAppointable(cell) ? cell : FORBIDDEN
    }
  }
  for (const bonus of objective.bonuses) {
    bonus.forEach((row, column, points) => {
      const at = placeOf[row]! * width + column
      if (scores[at] !== FORBIDDEN) scores[at]! += points
    })
  }
  return {
    rows: order.length,
    columns: width,
    scores,
    seats: Int32Array.from(inputs.positions, ({ seats }) => seats),
    constraints: constraintsIn(inputs.rules).flatMap((rule) => constraintsOf(rule, matrix, rows, rounding)),
    pins: order.map((row) => pins.get(row) ?? UNPLACED),
    mustFill: Uint8Array.from(inputs.positions, (_, column) => Number(objective.mustFill(column))),
    mustPlace: Uint8Array.from(order, (row) => Number(objective.mustPlace(row))),
    homes: order.map((row) => objective.homes.get(row) ?? UNPLACED),
  }
}
