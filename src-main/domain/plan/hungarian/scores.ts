import { FORBIDDEN } from '../../../solver/problem'
import { copyRows } from '../../fit/copy-rows'
import { isAppointable, type FitMatrix } from '../../fit/matrix'
import type { Objective } from '../objective'
import type { TieOrder } from '../tie-order'

/** How a matrix is laid out for the solver. */
export interface Layout {
  readonly matrix: FitMatrix
  readonly objective: Objective
  readonly rows: TieOrder
  readonly columns: TieOrder
  /** Solver units in a unit of fit. */
  readonly scale: number
  /** Matrix rows that an override touches, so that their scores do not follow from the person alone. */
  readonly special: ReadonlySet<number>
}

interface Scored extends Layout {
  readonly scores: Int32Array
}

/** Whether a pair of an unchanged person and position has the same score in both. */
const scoresAlike = (a: Layout, b: Layout): boolean =>
  a.scale === b.scale &&
  a.columns.order === b.columns.order &&
  a.matrix.inputs.settings === b.matrix.inputs.settings &&
  a.matrix.inputs.lastApproval === b.matrix.inputs.lastApproval

/** Each pair's score, in the solver's order. Rows that `previous` already has are copied, which is several times quicker. */
export function scoresOf(layout: Layout, previous?: Scored): Int32Array {
  const { matrix, objective, rows, columns, scale, special } = layout
  const { cells, profiles, demands, inputs } = matrix
  const width = demands.length
  const scores = new Int32Array(cells.length)
  const allColumns = Int32Array.from(columns.order.keys())
  const old = previous && scoresAlike(previous, layout) ? previous : undefined
  const isNewColumn = (column: number): boolean => old?.matrix.demands[column] !== demands[column]
  const changedColumns = allColumns.filter((place) => isNewColumn(columns.order[place]!))

  const oldPlaces = new Int32Array(profiles.length)
  const newRows: number[] = []
  inputs.candidates.forEach((person, row) => {
    const oldRow = old?.matrix.rowById === matrix.rowById ? row : (old?.matrix.rowById.get(person.id) ?? -1)
    const isSame = old?.matrix.inputs.candidates[oldRow] === person && old.matrix.profiles[oldRow] === profiles[row]
    const kept = isSame && !special.has(row) && !old.special.has(oldRow)
    oldPlaces[rows.placeOf[row]!] = kept ? old.rows.placeOf[oldRow]! : -1
    if (!kept) newRows.push(row)
  })
  if (old) copyRows(old.scores, scores, width, oldPlaces)
  rows.order.forEach((row, place) => {
    const places = oldPlaces[place]! < 0 ? allColumns : changedColumns
    convert(cells, row * width, scores, place * width, places, columns.order, scale)
  })

  // The cells that were copied have their bonuses already.
  function raise(row: number, column: number, by: number): void {
    const place = rows.placeOf[row]!
    const cell = place * width + columns.placeOf[column]!
    if ((oldPlaces[place]! < 0 || isNewColumn(column)) && scores[cell] !== FORBIDDEN) scores[cell]! += by
  }
  const touched = changedColumns.length > 0 ? undefined : newRows
  for (const bonus of objective.bonuses) {
    // Among equal scores, the plan in which more people stay wins.
    const tieBreak = bonus.name === 'stay' ? 1 : 0
    bonus.forEach((row, column, points) => raise(row, column, points * scale + tieBreak), touched)
  }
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
