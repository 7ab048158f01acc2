import { cellAt, fitIn, isAppointable } from '../fit/matrix'
import type { Plan } from '../plan/plan'
import { unpinnedSeats } from '../plan/placement'
import { tieOrder } from '../plan/tie-order'
import { bestRows } from './best-rows'

/** What comes of giving each position in turn, in the order of entry, its best remaining people. Pins and rules hold. */
export function oneByOne({ matrix, pins }: Plan): { total: number; filled: number } {
  const seats = unpinnedSeats({ matrix, pins })
  const rows = tieOrder(matrix.inputs.candidates).order
  const fitAt = (row: number, column: number): number => fitIn(cellAt(matrix, row, column))
  let total = [...pins].reduce((sum, [row, column]) => sum + fitAt(row, column), 0)
  const taken = new Set(pins.keys())

  for (const column of matrix.demands.keys()) {
    const free = rows.filter((row) => !taken.has(row) && isAppointable(cellAt(matrix, row, column)))
    for (const row of bestRows(free, (row) => fitAt(row, column), seats[column]!)) {
      taken.add(row)
      total += fitAt(row, column)
    }
  }
  return { total, filled: taken.size }
}
