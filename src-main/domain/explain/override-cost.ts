import { fitOf, meetsRules } from '../fit/fit'
import type { Override } from '../model'
import type { Alternative } from '../plan/alternatives'
import type { Plan } from '../plan/plan'

/** The best plan without this override. Null when nobody would move. */
export function withoutOverride(plan: Plan, override: Override): Alternative | null {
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

/** How much higher the total fit would be without this override. Null when nobody would move. */
export function overrideCost(plan: Plan, override: Override): number | null {
  const freed = withoutOverride(plan, override)
  return freed && 0 - freed.loss
}
