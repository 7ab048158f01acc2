import { unusedUnits } from './transportation/check'
import type { Shipment } from './transportation/problem'
import { digitsOf } from './exact/digits'
import { TableError } from './exact/errors'
import { exactSum, toDouble } from './exact/doubles'
import { solveByScaling } from './exact/scaling'
import { tableOf, type Scores, type TableOptions } from './exact/input'

export { TableError, type TableErrorCode } from './exact/errors'
export type { Goal, Scores } from './exact/input'
export type { Shipment, TableOptions as TransportOptions }

/**
 * The proof that no other choice of as many pairs has a better total.
 *
 * For `max`, a row's potential plus a column's is at least their cell, and equals it where they are paired. Rows with
 * something left over share the least row potential, and columns with a free seat the least column potential. For `min`,
 * read "at most" and "greatest". The values are found and checked exactly, then rounded to doubles.
 */
export interface Potentials {
  readonly rowPotentials: number[]
  readonly columnPotentials: number[]
}

export interface Transport extends Potentials {
  readonly total: number
  /** By row, then by column. */
  readonly shipments: Shipment[]
}

/** Sends as many units as possible from rows to columns and, among such plans, the one with the best total. */
export function transport(scores: Scores, options: TableOptions = {}): Transport {
  const table = tableOf(scores, options)
  const digits = digitsOf(table)
  const { shipments, rowPotentials, columnPotentials, bonus, exponent } = solveByScaling(table, digits)

  const values = new Float64Array(shipments.map(({ row, column }) => scores[row]![column]!))
  const total = exactSum(
    values,
    shipments.map(({ count }) => count),
  )
  if (!Number.isFinite(total)) {
    const largest = values.reduce(
      (most, value, at) => (value * Math.sign(total) > values[most]! * Math.sign(total) ? at : most),
      0,
    )
    const { row, column } = shipments[largest]!
    const message = `The best total is too large for a number; its largest cell is in row ${row}, column ${column}`
    throw new TableError('overflow', message, { row, column })
  }

  // Each unit earned a bonus, so that the most units came first. Subtract it from the potentials, split between rows
  // and columns so that those with something left over get potential 0.
  const rowsAreUsed = unusedUnits(table, shipments).supply.every((units) => units === 0)
  const offColumns = rowsAreUsed ? columnPotentials.reduce((a, b) => (b < a ? b : a), columnPotentials[0] ?? 0n) : bonus
  const inCellUnits = (potentials: bigint[], off: bigint): number[] =>
    potentials.map((potential) =>
      potential === off ? 0 : (table.sign * toDouble(potential - off, exponent)) / digits.scale,
    )
  return {
    total,
    shipments,
    rowPotentials: inCellUnits(rowPotentials, bonus - offColumns),
    columnPotentials: inCellUnits(columnPotentials, offColumns),
  }
}
