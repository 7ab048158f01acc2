import { UNPLACED, type Plan } from '../plan/plan'

/** A loss below two points is within what a rating can be off by. */
const CLOSE_CALL = 200

/** `kept`: the person has this seat today or in the approved plan, and keeps it only because moves are limited. */
export type Firmness = 'pinned' | 'tie' | 'kept' | 'close' | 'clear'

/** Null if a search under team rules was cut short before it could tell. */
export function firmnessOf(plan: Plan, row: number): Firmness | null {
  if (plan.pins.has(row)) return 'pinned'
  const { verdict, lossByTerm, mustFillLost, mustPlaceLost, shortfallAdded, exact } = plan.alternatives.removing(row)
  if (!exact) return null
  if (verdict === 'tie') return 'tie'
  if (shortfallAdded > 0 || mustFillLost > 0 || mustPlaceLost > 0) return 'clear'
  // Staying is left out, so that the label says how the appointment stands on its merits.
  const loss = lossByTerm.fit + lossByTerm.wish
  if (loss <= 0 && plan.objective.homes.get(row) === plan.columnOf[row]) return 'kept'
  return loss < CLOSE_CALL ? 'close' : 'clear'
}

/** A tie, a close call, or not known. */
export function isUnsure(plan: Plan, row: number): boolean {
  const { alternatives, objective, pins } = plan
  // With points for staying, the loss in score does not tell the loss on the merits.
  if (alternatives.losesLessThan && objective.homes.size === 0 && !pins.has(row))
    return alternatives.losesLessThan(row, CLOSE_CALL)
  return ['tie', 'close', null].includes(firmnessOf(plan, row))
}

/** The row that takes the seat if this person declines and drops out of the plan. Null when it would stay vacant. */
export function backupOf(plan: Plan, row: number): number | null {
  const { steps } = plan.alternatives.placing(row, UNPLACED)!
  return steps.find(({ to }) => to === plan.columnOf[row])?.row ?? null
}
