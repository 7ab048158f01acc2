import { z } from 'zod'
import { checkFairness, type Scope } from '../../domain/fairness/check'
import { fairnessText } from '../../domain/fairness/wording'
import { positionLabel } from '../../domain/names/positions'
import type { PlanResult } from '../../domain/plan/plan'
import { hasConstraints } from '../../domain/rules/person'
import { query } from '../core/command'
import { id } from '../core/schemas'
import { chosenPlan } from './chosen-plan'
import { review } from './review'

const asked = z.object({ fieldId: id, positionId: id.nullable().default(null) })

/** Null if the field or the position has gone, as it may with an undo while the check is on screen. */
function scopeOf({ matrix }: PlanResult, { fieldId, positionId }: z.output<typeof asked>): Scope | null {
  const field = matrix.inputs.fields.find((one) => one.id === fieldId)
  const column = positionId === null ? null : matrix.columnById.get(positionId)
  return field && column !== undefined ? { field, column } : null
}

export const fairnessCommands = {
  /** What a plan can be checked by, protected fields first, and for. */
  'fairness.choices': query(z.object({ approvalId: id.nullable().default(null) }), (workspace, { approvalId }) => {
    const { fields, positions } = chosenPlan(workspace, approvalId).matrix.inputs
    return {
      fields: fields.toSorted((a, b) => Number(b.protected) - Number(a.protected)),
      positions: positions.map((position) => ({ id: position.id, name: positionLabel(positions, position) })),
    }
  }),

  /** The figures alone, which are quick. Under team rules the review takes searches, so it waits to be asked for. */
  'fairness.check': query(asked, ({ plan }, given, { words }) => {
    const scope = scopeOf(plan, given)
    const isReviewSlow = hasConstraints(plan.matrix.inputs)
    return scope && { ...fairnessText(plan, checkFairness(plan, scope), [], words), isReviewSlow }
  }),

  /** The same, with what lies behind each flag. */
  'fairness.review': query(asked, async ({ currentPlan: plan }, given, { words, progress }) => {
    const scope = scopeOf(plan, given)
    return scope && (await review(plan, scope, words, progress)).text
  }),
}
