import type { PlanAgain } from '../../domain/fairness/plan-again'
import { updateMatrix } from '../../domain/fit/matrix'
import type { Plan, PlanResult } from '../../domain/plan/plan'
import { planFor, replan } from '../../domain/plan/planner'
import type { Progress } from '../../domain/progress'
import { QUESTION_SECONDS } from '../plan/questions'
import { finished } from '../plan/search'

const isLive = (plan: PlanResult): plan is Plan => 'checkpoint' in plan

const CANCEL_POLL_MS = 100

/** Waits for the search that team rules may need. `progress` throws once the user cancels, which stops the search. */
async function settled(plan: Plan, progress: Progress): Promise<Plan> {
  if (!plan.updating) return plan
  const cancelling = new AbortController()
  const poll = setInterval(() => {
    try {
      progress('progress.planning', 0)
    } catch (error) {
      cancelling.abort(error)
    }
  }, CANCEL_POLL_MS)
  const options = { signal: cancelling.signal, timeLimitSeconds: QUESTION_SECONDS }
  const result = await finished(plan, options).finally(() => clearInterval(poll))
  cancelling.signal.throwIfAborted()
  return result
}

/**
 * How the fairness check and the feedback pages try other inputs.
 *
 * An approved plan is only data, so it is first made again from its own records. The answer is null if that does not
 * give what was signed, or if someone has been erased from it: any "what if" would then be about another plan.
 */
export async function planningAgain(plan: PlanResult, progress: Progress): Promise<PlanAgain | null> {
  const { matrix, appointments, columnOf } = plan
  if (matrix.inputs.erasedIds?.length) return null
  const base = isLive(plan)
    ? plan
    : await settled(planFor(updateMatrix(matrix.inputs).matrix, { appointments }, progress), progress)
  if (base.columnOf.some((column, row) => column !== columnOf[row])) return null
  return (inputs) => settled(replan(base, inputs, progress), progress)
}

/** Keeps the bar on the outer work while each solve within it can still be cancelled. */
export function steadyProgress(progress: Progress): { outer: Progress; inner: Progress } {
  let last: Parameters<Progress> = ['progress.planning', 0]
  return { outer: (...step) => progress(...(last = step)), inner: () => progress(...last) }
}
