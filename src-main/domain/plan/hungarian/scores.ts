import { FORBIDDEN } from '../../../solver/problem'
import { copyRows } from '../../fit/copy-rows'
import { isAppointable, type FitMatrix } from '../../fit/matrix'
import type { TieOrder } from '../tie-order'

/** How a matrix is laid out for the solver. */
export interface Layout {
  readonly matrix: FitMatrix
  readonly rows: TieOrder
  readonly columns: TieOrder
  /** Solver units in a unit of fit. */
  readonly scale: number
  /** Matrix rows that an override touches, so that their scores do not follow from the person alone. */
  readonly special: ReadonlySet<number>
}

interface Scored extends Layout {
  readonly scores: Int32Array
  /** The cells that hold more than their fit. */
  readonly raised: readonly number[]
}

/** The matrix's fits in the solver's order. Rows that `previous` already has are copied, which is several times quicker. */
export function scoresOf(layout: Layout, previous?: Scored): Int32Array {
  const { matrix, rows, columns, scale, special } = layout
  const { cells, profiles, demands, inputs } = matrix
  const width = demands.length
  const scores = new Int32Array(cells.length)
  const allColumns = Int32Array.from(columns.order.keys())
  const old = previous?.scale === scale && previous.columns.order === columns.order ? previous : undefined
  const changedColumns = allColumns.filter(
    (place) => old?.matrix.demands[columns.order[place]!] !== demands[columns.order[place]!],
  )

  const oldPlaces = rows.order.map((row) => {
    const oldRow =
      old?.matrix.rowById === matrix.rowById ? row : (old?.matrix.rowById.get(inputs.candidates[row]!.id) ?? -1)
    const kept = old && old.matrix.profiles[oldRow] === profiles[row] && !special.has(row) && !old.special.has(oldRow)
    return kept ? old.rows.placeOf[oldRow]! : -1
  })
  if (old) {
    copyRows(old.scores, scores, width, oldPlaces)
    // The copies go back to plain fit, as the bonuses may have changed.
    const newPlaces = new Int32Array(old.rows.order.length).fill(-1)
    oldPlaces.forEach((oldPlace, place) => oldPlace >= 0 && (newPlaces[oldPlace] = place))
    for (const cell of old.raised) {
      const place = newPlaces[Math.floor(cell / width)]!
      const at = cell % width
      if (place >= 0) scores[place * width + at] = cells[rows.order[place]! * width + columns.order[at]!]! * scale
    }
  }
  rows.order.forEach((row, place) => {
    const places = oldPlaces[place]! < 0 ? allColumns : changedColumns
    convert(cells, row * width, scores, place * width, places, columns.order, scale)
  })
  return scores
}

function convert(
  cells: Uint16Array,
  from: number,
  scores: Int32Array,
  to: number,
  places: Int32Array,
  order: Int32Array,
  scale: number,
): void {
  for (let at = 0; at < places.length; at++) {
    const cell = cells[from + order[places[at]!]!]!
    scores[to + places[at]!] = isAppointable(cell) ? cell * scale : FORBIDDEN
  }
}
