import { fitOf, meetsRules } from '../fit/fit'
import type { Override } from '../model'
import { alternativeBetween, type Alternative } from '../plan/alternatives'
import type { Plan } from '../plan/plan'
import { whatIf } from '../plan/what-if'

/** A pin may be all that lets its person break a team rule, so nothing short of planning again will do. */
function plannedWithout(plan: Plan, { id }: Override): Alternative | null {
  const { inputs } = plan.matrix
  const lifted = (): typeof inputs => ({ ...inputs, overrides: inputs.overrides.filter((one) => one.id !== id) })
  const freed = whatIf(plan, `without override ${id}`, lifted, (after) => alternativeBetween(plan, after))
  return freed.steps.length === 0 && freed.exact ? null : freed
}

/** The best plan without this override. Null when nobody would move. */
export function withoutOverride(plan: Plan, override: Override): Alternative | null {
  if (plan.unconstrained) return plannedWithout(plan, override)
  const { matrix, pins } = plan
  const [row, column] = [matrix.rowById.get(override.candidateId)!, matrix.columnById.get(override.positionId)!]
  const [demands, profile] = [matrix.demands[column]!, matrix.profiles[row]!]
  const fit = fitOf(demands, profile)
  const allowed = fit > 0 && meetsRules(demands, profile, fit)

  if (override.kind === 'pin') {
    const freed = plan.alternatives.removing(row)
    return !allowed || freed.verdict === 'better' ? freed : null
  }
  const placed = allowed && !pins.has(row) ? plan.alternatives.placing(row, column) : null
  return placed?.verdict === 'better' ? placed : null
}
