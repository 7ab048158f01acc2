import { UNPLACED, type Plan } from '../plan/plan'
import type { Alternatives } from './alternatives'

/** A loss below two points is within what a rating can be off by. */
const CLOSE_CALL = 200

/** `kept` holds only because moves from the approved plan are limited. */
export type Firmness = 'pinned' | 'tie' | 'kept' | 'close' | 'clear'

export function firmnessOf(plan: Plan, alternatives: Alternatives, row: number): Firmness {
  if (plan.formulation.pins.has(row)) return 'pinned'
  const { cost, loss, mustFillLost } = alternatives.removing(row)
  if (cost === 0) return 'tie'
  if (mustFillLost > 0) return 'clear'
  if (loss <= 0) return 'kept'
  return loss < CLOSE_CALL ? 'close' : 'clear'
}

/** The row that takes the seat if this person declines and drops out of the plan. Null when it would stay vacant. */
export function backupOf(plan: Plan, alternatives: Alternatives, row: number): number | null {
  const { steps } = alternatives.placing(row, UNPLACED)!
  return steps.find(({ to }) => to === plan.columnOf[row])?.row ?? null
}
