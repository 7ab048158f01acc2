import type { PlanAgain } from '../../domain/fairness/plan-again'
import { updateMatrix } from '../../domain/fit/matrix'
import type { Plan, PlanResult } from '../../domain/plan/plan'
import { planFor, replan } from '../../domain/plan/planner'
import type { Progress } from '../../domain/progress'
import { hasConstraints } from '../../domain/rules/person'

const isLive = (plan: PlanResult): plan is Plan => 'checkpoint' in plan

/**
 * How the fairness check and the feedback pages try other inputs.
 *
 * An approved plan is only data, so it is first made again from its own records. The answer is null if that does not
 * give what was signed, or if someone has been erased from it: any "what if" would then be about another plan.
 * It is null under team rules too, where each of the many tries would be a search that holds up editing.
 */
export async function planningAgain(plan: PlanResult, progress: Progress): Promise<PlanAgain | null> {
  const { matrix, appointments, columnOf } = plan
  if (matrix.inputs.erasedIds?.length || hasConstraints(matrix.inputs)) return null
  const base = isLive(plan) ? plan : planFor(updateMatrix(matrix.inputs).matrix, { appointments }, progress)
  if (base.columnOf.some((column, row) => column !== columnOf[row])) return null
  return async (inputs) => replan(base, inputs, progress)
}

/** Keeps the bar on the outer work while each solve within it can still be cancelled. */
export function steadyProgress(progress: Progress): { outer: Progress; inner: Progress } {
  let last: Parameters<Progress> = ['progress.planning', 0]
  return { outer: (...step) => progress(...(last = step)), inner: () => progress(...last) }
}
