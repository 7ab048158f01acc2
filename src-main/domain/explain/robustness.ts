import type { Id, Position } from '../model'
import type { Plan } from '../plan/plan'
import { replan } from '../plan/planner'
import type { Progress } from '../progress'
import { seededRandom } from '../random'
import { Refusal } from '../refusal'

const SPREAD = 0.2
const SEED = 1
/** Past this many pairs, a hundred trials would take too long to wait for. */
const MANY_PAIRS = 200_000

export interface Robustness {
  readonly trials: number
  /** For each appointed candidate, in how many trials they kept their position. */
  readonly held: ReadonlyMap<Id, number>
}

/** Plans again and again, with each weight multiplied by a random factor within ±20%. The same plan gives the same answer. */
export function robustnessOf(plan: Plan, progress: Progress): Robustness {
  if (plan.unconstrained) throw new Refusal('error.notUnderRules')
  const { inputs, demands, cells } = plan.matrix
  const random = seededRandom(SEED)
  const trials = cells.length > MANY_PAIRS ? 20 : 100
  const held = new Map([...plan.appointments.keys()].map((id) => [id, 0]))

  const shaken = (position: Position, column: number): Position => ({
    ...position,
    method: 'typed',
    qualities: position.qualities.map((quality, at) => ({
      ...quality,
      typedWeight: demands[column]!.qualities[at]!.weight * (1 + SPREAD * (2 * random() - 1)),
    })),
  })
  for (let trial = 0; trial < trials; trial++) {
    const report = (): void => progress('progress.trials', trial / trials)
    const { appointments } = replan(plan, { ...inputs, positions: inputs.positions.map(shaken) }, report)
    for (const [id, positionId] of plan.appointments)
      if (appointments.get(id) === positionId) held.set(id, held.get(id)! + 1)
  }
  return { trials, held }
}
