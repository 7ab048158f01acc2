import { fitOf, meetsRules } from '../fit/fit'
import type { Override } from '../model'
import type { Plan } from '../plan/plan'
import type { Alternatives } from './alternatives'

/** How much higher the total would be without this override. Null when nobody would move. */
export function overrideCost(plan: Plan, alternatives: Alternatives, override: Override): number | null {
  const { matrix, formulation } = plan
  const [row, column] = [matrix.rowById.get(override.candidateId)!, matrix.columnById.get(override.positionId)!]
  const [demands, profile] = [matrix.demands[column]!, matrix.profiles[row]!]
  const fit = fitOf(demands, profile)
  const allowed = fit > 0 && meetsRules(demands, profile, fit)

  if (override.kind === 'pin') {
    const freed = alternatives.removing(row)
    return !allowed || freed.cost < 0 ? 0 - freed.loss : null
  }
  const placed = allowed && !formulation.pins.has(row) ? alternatives.placing(row, column) : null
  return placed && placed.cost < 0 ? 0 - placed.loss : null
}
