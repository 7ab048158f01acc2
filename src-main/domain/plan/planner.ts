import { updateMatrix, type FitMatrix } from '../fit/matrix'
import type { Inputs } from '../model'
import { noProgress, type Progress } from '../progress'
import { hasConstraints } from '../rules/person'
import { planUnderRules } from './constrained/planner'
import { hungarianPlanner } from './hungarian/planner'
import type { Plan, PlanStart } from './plan'

/** The best plan for a matrix, unless team rules leave it `updating`. This is the only place that names a planner. */
export function planFor(matrix: FitMatrix, start?: PlanStart, progress: Progress = noProgress): Plan {
  const previous = start?.previous?.unconstrained ?? start?.previous
  const plan = hungarianPlanner(matrix, start && { ...start, previous }, progress)
  return hasConstraints(matrix.inputs) ? planUnderRules(plan, start) : plan
}

/** The plan for other inputs, starting from this one. Under team rules it may be `updating`: see `whatIf`. */
export const replan = (plan: Plan, inputs: Inputs, progress?: Progress): Plan =>
  planFor(
    updateMatrix(inputs, plan.matrix, progress).matrix,
    { appointments: plan.appointments, previous: plan, searched: plan.searched },
    progress,
  )
