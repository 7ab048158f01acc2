import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { tagOf } from '../../domain/names/namesakes'
import { candidateFilter, findRows } from '../candidates/search'
import { query } from '../core/command'
import { pageOf } from '../core/schemas'
import { z } from 'zod'

export const matrixCommands = {
  /** A window of the matrix: `columns` columns from `firstColumn`. A fit is null where the pair is not eligible. */
  'matrix.rows': query(
    candidateFilter.extend({ firstColumn: z.int().min(0).default(0), columns: z.int().min(0).max(200).default(50) }),
    (workspace, { firstColumn, columns, ...filter }) => {
      const { matrix, columnOf, pins } = workspace.plan
      const shown = [...matrix.inputs.positions.keys()].slice(firstColumn, firstColumn + columns)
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
          appointedIn: columnOf[row]!,
          pinned: pins.has(row),
        }
      })
    },
  ),
}
