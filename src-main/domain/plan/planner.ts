import { updateMatrix, type FitMatrix } from '../fit/matrix'
import type { Inputs } from '../model'
import { noProgress, type Progress } from '../progress'
import { hungarianPlanner } from './hungarian/planner'
import type { Plan, PlanStart } from './plan'

/** The best plan for a matrix. This is the only place that names a planner. */
export const planFor = (matrix: FitMatrix, start?: PlanStart, progress: Progress = noProgress): Plan =>
  hungarianPlanner(matrix, start, progress)

/** The plan for other inputs, starting from this one. Stores nothing. */
export const replan = (plan: Plan, inputs: Inputs, progress?: Progress): Plan =>
  planFor(
    updateMatrix(inputs, plan.matrix, progress).matrix,
    { appointments: plan.appointments, previous: plan },
    progress,
  )
