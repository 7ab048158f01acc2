import { cellAt, isEligible } from '../fit/matrix'
import { judge } from '../rules/check'
import { constraintsIn } from '../rules/person'
import { byTerm, sumOfTerms, type ByTerm, type Objective } from './objective'
import { UNPLACED, type Plan } from './plan'

/** One person changing seats. Rows and columns are the matrix's, and either column may be UNPLACED. */
export interface Step {
  readonly row: number
  readonly from: number
  readonly to: number
}

/** The best plan with one thing forced, as it differs from today's. Each loss is today's figure less its own. */
export interface Alternative {
  /** The person asked about first, then the chain that follows. */
  readonly steps: readonly Step[]
  /** In total fit. */
  readonly loss: number
  readonly lossByTerm: ByTerm
  readonly scoreLoss: number
  readonly seatsLost: number
  /** Of those, the seats that must be filled first. */
  readonly mustFillLost: number
  /** How many more must-place people would have no seat. */
  readonly mustPlaceLost: number
  /** How many more people would be missing from `atLeast` rules. */
  readonly shortfallAdded: number
  /** False if a search was cut short, so that the true figures may differ. */
  readonly exact: boolean
  /** By the whole objective. It can be better only where a pin is lifted or a rule is set aside. */
  readonly verdict: 'worse' | 'tie' | 'better'
}

/** In each of these the person's own pin is lifted. Under team rules they may throw `Unanswered`. */
export interface Alternatives {
  /** The person takes this position, or UNPLACED, eligible or not. Null when pins hold all its seats, or a team rule forbids it. */
  placing(row: number, column: number): Alternative | null
  /** The person goes anywhere but where they are. */
  removing(row: number): Alternative
  /** Where a planner can tell quickly: whether `removing` someone unpinned costs under this much score, and nothing else. */
  losesLessThan?(row: number, points: number): boolean
}

/** Judges a set of moves by the objective. */
export function alternativeOf(objective: Objective, steps: readonly Step[], shortfallAdded = 0): Alternative {
  const { mustFill, mustPlace, homes } = objective
  function lost(worth: (row: number, column: number) => number): number {
    const at = (row: number, column: number): number => (column === UNPLACED ? 0 : worth(row, column))
    return steps.reduce((sum, { row, from, to }) => sum + at(row, from) - at(row, to), 0)
  }
  const lossByTerm = byTerm(objective, ({ at }) => lost(at))
  const scoreLoss = sumOfTerms(lossByTerm)
  const mustFillLost = lost((_, column) => Number(mustFill(column)))
  const mustPlaceLost = lost((row) => Number(mustPlace(row)))
  const decisive =
    shortfallAdded ||
    mustFillLost ||
    mustPlaceLost ||
    scoreLoss ||
    lost((row, column) => Number(homes.get(row) === column))
  return {
    steps,
    loss: lossByTerm.fit,
    lossByTerm,
    scoreLoss,
    seatsLost: lost(() => 1),
    mustFillLost,
    mustPlaceLost,
    shortfallAdded,
    exact: true,
    verdict: decisive > 0 ? 'worse' : decisive < 0 ? 'better' : 'tie',
  }
}

/** Another plan for the same people and positions, as it differs from this one. `first` is the row asked about. */
export function alternativeBetween(plan: Plan, other: Plan, first?: number): Alternative {
  const steps = [...plan.columnOf.keys()]
    .filter((row) => plan.columnOf[row] !== other.columnOf[row])
    .sort((a, b) => Number(b === first) - Number(a === first))
    .map((row) => ({ row, from: plan.columnOf[row]!, to: other.columnOf[row]! }))
  const rules = constraintsIn(other.matrix.inputs.rules)
  const shortfallAdded = judge(other, rules).shortfall - judge(plan, rules).shortfall
  const exact = plan.status !== 'within' && other.status !== 'within'
  return { ...alternativeOf(plan.objective, steps, shortfallAdded), exact }
}

/** The best plan with this pair the other way round. Null where the pair is not eligible or pins hold every seat. */
export function withPairReversed(plan: Plan, row: number, column: number): Alternative | null {
  if (!isEligible(cellAt(plan.matrix, row, column))) return null
  return plan.columnOf[row] === column ? plan.alternatives.removing(row) : plan.alternatives.placing(row, column)
}
