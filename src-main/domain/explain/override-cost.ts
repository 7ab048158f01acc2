import { fitOf, meetsRules } from '../fit/fit'
import type { Override } from '../model'
import type { Plan } from '../plan/plan'

/** How much higher the total would be without this override. Null when nobody would move. */
export function overrideCost(plan: Plan, override: Override): number | null {
  const { matrix, pins } = plan
  const [row, column] = [matrix.rowById.get(override.candidateId)!, matrix.columnById.get(override.positionId)!]
  const [demands, profile] = [matrix.demands[column]!, matrix.profiles[row]!]
  const fit = fitOf(demands, profile)
  const allowed = fit > 0 && meetsRules(demands, profile, fit)

  if (override.kind === 'pin') {
    const freed = plan.alternatives.removing(row)
    return !allowed || freed.verdict === 'better' ? 0 - freed.loss : null
  }
  const placed = allowed && !pins.has(row) ? plan.alternatives.placing(row, column) : null
  return placed?.verdict === 'better' ? 0 - placed.loss : null
}
