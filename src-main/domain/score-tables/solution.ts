import { TableError, transport, type Shipment } from '../../solver/transport'
import { decimalsFor } from '../../solver/textbook/decimals'
import { Refusal, type Place } from '../refusal'
import type { Scores } from './scores'

export interface Assignment extends Shipment {
  readonly value: number
}

export interface TableSolution {
  readonly total: number
  readonly assignments: readonly Assignment[]
  /** For each row, the units that are not assigned. */
  readonly unassigned: readonly number[]
  /** For each column, the seats that stay empty. */
  readonly unfilled: readonly number[]
}

/** The most pairs, then the best total. `placeOf` says where a cell is in the table's file, for an error. */
export function solveTable(table: Scores, placeOf?: (row: number, column: number) => Place): TableSolution {
  const { cells, goal, supply, seats } = table
  const overflow = (row: number, column: number): Refusal =>
    new Refusal(
      'scores.overflow',
      { row: table.rowLabels[row]!, column: table.columnLabels[column]! },
      { place: placeOf?.(row, column) },
    )

  let shipments: readonly Shipment[]
  try {
    shipments = transport(cells, { goal, supply, seats }).shipments
  } catch (error) {
    if (error instanceof TableError && error.code === 'overflow') throw overflow(error.row!, error.column!)
    throw error
  }
  const assignments = shipments.map((shipment) => ({ ...shipment, value: cells[shipment.row]![shipment.column]! }))
  const [unassigned, unfilled] = [[...supply], [...seats]]
  for (const { row, column, count } of assignments) {
    unassigned[row]! -= count
    unfilled[column]! -= count
  }
  // Summed as the decimals that were typed, so that 0.1 + 0.2 is 0.3, as it is in the worked steps.
  const decimals = decimalsFor(assignments.map(({ value }) => value))
  const total = decimals.number(
    assignments.reduce((sum, { value, count }) => sum + decimals.whole(value) * BigInt(count), 0n),
  )
  if (!Number.isFinite(total)) throw overflow(assignments[0]!.row, assignments[0]!.column)
  return { total, assignments, unassigned, unfilled }
}

/** The labels that have something left over, and how much. */
export const leftOver = (labels: readonly string[], left: readonly number[]): { label: string; count: number }[] =>
  labels.flatMap((label, at) => (left[at]! > 0 ? [{ label, count: left[at]! }] : []))
