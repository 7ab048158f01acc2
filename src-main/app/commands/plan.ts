import { bestRows } from '../../domain/explain/best-rows'
import { hintsFor } from '../../domain/hints'
import { cellAt, fitIn, isEligible } from '../../domain/matrix'
import { FULL_FIT } from '../../domain/model'
import { distinctName } from '../../domain/namesakes'
import { query } from '../command'
import { planLines, planView } from '../plan-lines'
import { nothing, pageOf, range } from '../schemas'

const UNPLACED_NAMED = 8

export const planCommands = {
  'plan.summary': query(nothing, ({ table, plan }) => {
    const { matrix } = plan
    const { candidates, positions } = matrix.inputs
    const bestPosition = (row: number): number | null => {
      const appeal = (column: number): number => {
        const cell = cellAt(matrix, row, column)
        return isEligible(cell) ? cell : fitIn(cell) - FULL_FIT - 1
      }
      return positions[bestRows([...positions.keys()], appeal, 1)[0] ?? -1]?.id ?? null
    }
    return {
      totals: table.totals,
      hasDepartments: positions.some(({ department }) => department !== ''),
      pinsAgainstRules: [...plan.formulation.pins].filter((pin) => !isEligible(cellAt(matrix, ...pin))).length,
      unplaced: table.unplaced.slice(0, UNPLACED_NAMED).map((person) => ({
        id: person.id,
        name: distinctName(candidates, person),
        bestPositionId: bestPosition(matrix.rowOf.get(person.id)!),
      })),
    }
  }),

  'hints.list': query(range, ({ records }, slice) => pageOf(hintsFor(records.inputs), slice, (hint) => hint)),

  'plan.lines': query(planView, (workspace, view, { progress }) =>
    pageOf(planLines(workspace, view, progress), view, (line) => line()),
  ),
}
