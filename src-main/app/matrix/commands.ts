import { isWeak } from '../../domain/constants'
import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { tagOf } from '../../domain/names/namesakes'
import type { Plan } from '../../domain/plan/plan'
import { candidateFilter, findRows } from '../candidates/search'
import { query } from '../core/command'
import { pageOf } from '../core/schemas'
import { z } from 'zod'

/** Beyond its seats, this many of a position's best fits are on its shortlist. */
const RUNNERS_UP = 2

/** The least fit on each column's shortlist, worked out on first use. */
function shortlistBars({ matrix }: Plan): (column: number) => number {
  const { candidates, positions } = matrix.inputs
  const bars: number[] = []
  function barOf(column: number): number {
    const fits = new Uint16Array(candidates.length).map((_, row) => {
      const cell = cellAt(matrix, row, column)
      return isEligible(cell) ? fitIn(cell) : 0
    })
    return fits.sort().at(-positions[column]!.seats - RUNNERS_UP) ?? 0
  }
  return (column) => (bars[column] ??= barOf(column))
}

export const matrixCommands = {
  /** A window of the matrix: `columns` columns from `firstColumn`. A fit is null where the pair is not eligible. */
  'matrix.rows': query(
    candidateFilter.extend({ firstColumn: z.int().min(0).default(0), columns: z.int().min(0).max(200).default(50) }),
    (workspace, { firstColumn, columns, ...filter }) => {
      const { matrix, columnOf, pins } = workspace.plan
      const shown = [...matrix.inputs.positions.keys()].slice(firstColumn, firstColumn + columns)
      const bars = shown.map(workspace.derive(shortlistBars))
      return pageOf(findRows(workspace, filter), filter, (row) => {
        const person = matrix.inputs.candidates[row]!
        const fits = shown
          .map((column) => cellAt(matrix, row, column))
          .map((cell) => (isEligible(cell) ? fitIn(cell) : null))
        return {
          id: person.id,
          name: person.name,
          tag: tagOf(matrix.inputs.candidates, person),
          firstColumn,
          fits,
          shortlisted: fits.flatMap((fit, at) => (fit !== null && fit >= bars[at]! && !isWeak(fit) ? shown[at]! : [])),
          appointedIn: columnOf[row]!,
          pinned: pins.has(row),
        }
      })
    },
  ),
}
