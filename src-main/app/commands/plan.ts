import { z } from 'zod'
import { breakdowns } from '../../domain/breakdown'
import { query } from '../command'
import { planLines, planView } from '../plan-lines'
import { id, nothing, pageOf } from '../schemas'

export const planCommands = {
  'plan.totals': query(nothing, ({ table }) => table.totals),

  'plan.lines': query(planView, (workspace, view) => pageOf(planLines(workspace, view), view, (line) => line())),

  'plan.pair': query(
    z.object({ candidateId: id, positionId: id }),
    ({ plan, records }, { candidateId, positionId }) => {
      const [row, column] = [plan.matrix.rowOf.get(candidateId), plan.matrix.columnOf.get(positionId)]
      if (row === undefined || column === undefined) return null
      return {
        ...breakdowns(plan.matrix)(row, column),
        candidate: records.get('candidate', candidateId).name,
        position: records.get('position', positionId).name,
        appointed: plan.columnOf[row] === column,
      }
    },
  ),
}
