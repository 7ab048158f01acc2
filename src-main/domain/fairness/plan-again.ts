import type { Inputs } from '../model'
import type { Placement } from '../plan/plan'

/** The plan that other inputs would give. Where the original is still among the best, nobody moves. Stores nothing. */
export type PlanAgain = (inputs: Inputs) => Promise<Placement>
