import { cellAt, fitIn } from '../fit/matrix'
import type { Id } from '../model'
import { UNPLACED, type Placement } from '../plan/plan'
import type { Progress } from '../progress'
import { STAGES, tallyOf, type FairnessCheck, type Group, type GroupResult, type Stage } from './check'
import type { Tally } from './fisher'
import type { PlanAgain } from './plan-again'
import { burdenOn, relaxing, REQUIREMENT_KINDS, requirementsOf, type Requirement } from './requirements'

/** Each try is a solve, so only the likeliest of each kind are tried, for the largest flagged groups. */
const TRIES = 3
const GROUPS = 6

/** What relaxing one requirement does, as found by planning again. */
export interface Relaxation {
  readonly requirement: Requirement
  /** The part of the difference between the two groups' rates that goes, up to 1. */
  readonly share: number
  readonly group: Tally
  readonly reference: Tally
  /** How many people would have another outcome. */
  readonly moved: number
  readonly filled: number
  /** By the original fits, so that the two plans can be compared. */
  readonly total: number
}

export interface Cause {
  readonly stage: Stage
  readonly group: GroupResult
  /** What narrows the difference most. Null if nothing that was tried narrows it. */
  readonly relaxation: Relaxation | null
  /** The quality in which the group loses most fit against the reference, with each one's mean level. */
  readonly weakest: { readonly traitId: Id; readonly level: number; readonly referenceLevel: number } | null
}

const shortfall = (group: Tally, reference: Tally): number =>
  reference.passed / reference.people - group.passed / group.people

function effectOnPlan(plan: Placement, after: Placement): Pick<Relaxation, 'moved' | 'filled' | 'total'> {
  let [moved, total] = [0, 0]
  after.columnOf.forEach((column, row) => {
    if (column !== plan.columnOf[row]) moved++
    if (column !== UNPLACED) total += fitIn(cellAt(plan.matrix, row, column))
  })
  return { moved, total, filled: after.appointments.size }
}

/** The requirements that weigh more on the group than on the reference: the heaviest few of each kind. */
function suspectsFor(
  { matrix }: Placement,
  all: readonly Requirement[],
  group: Group,
  reference: Group,
): Requirement[] {
  const weighed = all
    .map((one) => ({ one, excess: burdenOn(matrix, one, group.rows) - burdenOn(matrix, one, reference.rows) }))
    .filter(({ excess }) => excess > 1e-9)
    .sort((a, b) => b.excess - a.excess)
    .map(({ one }) => one)
  return REQUIREMENT_KINDS.flatMap((kind) => weighed.filter((one) => one.kind === kind).slice(0, TRIES))
}

/** For each flagged group, the requirement that accounts for most of its difference from the reference. */
export async function causesOf(
  plan: Placement,
  check: FairnessCheck,
  planAgain: PlanAgain,
  progress: Progress,
): Promise<Cause[]> {
  const { inputs, profiles } = plan.matrix
  const requirements = requirementsOf(plan.matrix, check.column)
  const cases = STAGES.flatMap((stage) => {
    const { groups, reference } = check[stage]
    const flagged = groups.filter((group) => group.flagged).slice(0, GROUPS)
    return flagged.map((group) => ({
      stage,
      group,
      reference: reference!,
      suspects: suspectsFor(plan, requirements, group, reference!),
      relaxation: null as Relaxation | null,
    }))
  })

  // Rules come before qualities, so where both do as much, the rule is named.
  const tried = requirements.filter((one) => cases.some(({ suspects }) => suspects.includes(one)))
  for (const [at, requirement] of tried.entries()) {
    progress('progress.fairness', at / tried.length)
    const after = await planAgain(relaxing(inputs, requirement))
    for (const one of cases.filter(({ suspects }) => suspects.includes(requirement))) {
      const group = tallyOf(after, one.stage, check.column, one.group)
      const reference = tallyOf(after, one.stage, check.column, one.reference)
      const share = Math.min(1, 1 - shortfall(group, reference) / shortfall(one.group, one.reference))
      // Shutting out more of the reference narrows the difference too, and helps nobody.
      if (group.passed > one.group.passed && share > (one.relaxation?.share ?? 0) + 1e-9)
        one.relaxation = { requirement, share, group, reference, ...effectOnPlan(plan, after) }
    }
  }

  return cases.map(({ stage, group, reference, suspects, relaxation }) => {
    const traitId = suspects.find(({ kind }) => kind === 'quality')?.subjectId
    const mean = ({ rows }: Group): number =>
      rows.reduce((sum, row) => sum + (profiles[row]!.levels[traitId!] ?? 0), 0) / rows.length
    const weakest = traitId ? { traitId, level: mean(group), referenceLevel: mean(reference) } : null
    return { stage, group, relaxation, weakest }
  })
}
