import type { PlanAgain } from '../fairness/plan-again'
import { deduction, fitOf, gain, meetsRules, profileOf, type Demands, type Profile } from '../fit/fit'
import type { FitMatrix } from '../fit/matrix'
import type { Id, Levels } from '../model'
import { UNPLACED, type Placement } from '../plan/plan'
import { gatesAgainst, gatesIn, withStops } from '../rules/gates'
import { recordIn } from '../rules/names'

/** New levels with which planning again gave the person the position in `column`. */
export interface LeastGain {
  readonly levels: Levels
  readonly column: number
}

/** One trait, one level better. The last step to a required level, or to 0, may be shorter. */
interface Step {
  readonly traitId: Id
  readonly from: number
  readonly to: number
}

function stepsBetween(traitId: Id, start: number, end: number): Step[] {
  const steps: Step[] = []
  for (let from = start; from !== end; from = steps.at(-1)!.to)
    steps.push({ traitId, from, to: end > from ? Math.min(from + 1, end) : Math.max(from - 1, end) })
  return steps
}

/** What a step adds to the fit for a position. */
function worth(demands: Demands, { negatives }: Profile, { traitId, from, to }: Step): number {
  const quality = demands.qualities.find((one) => one.traitId === traitId)
  if (quality) return gain(quality, to) - gain(quality, from)
  const negative = negatives.find((one) => one.traitId === traitId)
  return negative ? deduction(demands, { ...negative, level: from - to }) : 0
}

/** The level that a person needs in each trait to be eligible, by must-haves and by team rules. */
function levelsNeeded(matrix: FitMatrix, row: number, column: number): Map<Id, number> {
  const needed = new Map(
    matrix.demands[column]!.mustHaves.map(({ traitId, requiredLevel }) => [traitId, requiredLevel]),
  )
  for (const { traitId, operator, value } of gatesAgainst(matrix, row, column)) {
    if (traitId === null || operator !== '>=' || recordIn(matrix.inputs.traits, traitId)!.kind === 'negative') continue
    needed.set(traitId, Math.max(Number(value), needed.get(traitId) ?? 0))
  }
  return needed
}

/** Every step open to a person: those that the rules demand, and those that only add to the fit. */
function stepsTowards(
  matrix: FitMatrix,
  row: number,
  column: number,
  withNegatives: boolean,
): [needed: Step[], useful: Step[]] {
  const [demands, profile, needed] = [matrix.demands[column]!, matrix.profiles[row]!, levelsNeeded(matrix, row, column)]
  const tops = new Map(needed)
  for (const { traitId, requiredLevel } of demands.qualities)
    tops.set(traitId, Math.max(requiredLevel, needed.get(traitId) ?? 0))
  const steps = [
    ...[...tops].flatMap(([traitId, top]) => {
      const level = profile.levels[traitId] ?? 0
      return stepsBetween(traitId, level, Math.max(level, top))
    }),
    ...(withNegatives ? profile.negatives : []).flatMap(({ traitId, level }) => stepsBetween(traitId, level, 0)),
  ]
  const isNeeded = ({ traitId, from }: Step): boolean =>
    from < (needed.get(traitId) ?? 0) || demands.ruleOuts.includes(traitId)
  return [steps.filter(isNeeded), steps.filter((step) => !isNeeded(step) && worth(demands, profile, step) > 0)]
}

/** The most valuable step first, as far as each trait's own steps stay in order. */
function bestFirst(steps: readonly Step[], value: (step: Step) => number): Step[] {
  const queues = [...Map.groupBy(steps, ({ traitId }) => traitId).values()]
  return steps.map(() =>
    queues
      .filter((queue) => queue.length > 0)
      .reduce((best, queue) => (value(queue[0]!) > value(best[0]!) + 1e-12 ? queue : best))
      .shift()!,
  )
}

const levelsAfter = (steps: readonly Step[]): Levels =>
  Object.fromEntries(steps.map(({ traitId, to }) => [traitId, to]))

/**
 * The fewest steps with which the person would have had one of the `targets`, or for someone not placed, any seat.
 *
 * A trait's later steps are never worth more than its earlier ones, so the best k steps for a position are the first k
 * in order of worth, and the least k is found by bisection. Each k is tried by planning again.
 */
export async function leastGain(
  { matrix, columnOf }: Placement,
  row: number,
  targets: readonly number[],
  withNegatives: boolean,
  planAgain: PlanAgain,
): Promise<LeastGain | null> {
  const { inputs, demands, penalties } = matrix
  const [person, profile, seat] = [inputs.candidates[row]!, matrix.profiles[row]!, columnOf[row]!]

  async function attempt(target: number, steps: readonly Step[]): Promise<LeastGain | null> {
    const levels = levelsAfter(steps)
    const changed = { ...person, levels: { ...person.levels, ...levels } }
    const hoped = withStops(
      profileOf(changed, penalties, inputs.settings.appliedOnly, matrix.evening),
      changed,
      gatesIn(inputs),
    )
    if (!meetsRules(demands[target]!, hoped, fitOf(demands[target]!, hoped))) return null
    const column = (await planAgain({ ...inputs, candidates: inputs.candidates.with(row, changed) })).columnOf[row]!
    return (seat === UNPLACED ? column !== UNPLACED : targets.includes(column)) ? { levels, column } : null
  }

  function routesTo(target: number): { steps: Step[]; fewest: number }[] {
    const [needed, useful] = stepsTowards(matrix, row, target, withNegatives)
    const there = (step: Step): number => worth(demands[target]!, profile, step)
    const orders = [bestFirst(useful, there)]
    if (seat !== UNPLACED) {
      // A step that helps as much in the person's own seat does nothing to move them out of it.
      const net = (step: Step): number => there(step) - worth(demands[seat]!, profile, step)
      const byNet = bestFirst(useful, net)
      orders.push(byNet.slice(0, byNet.findLastIndex((step) => net(step) > 0) + 1))
    }
    return orders.map((order) => ({ steps: [...needed, ...order], fewest: Math.max(needed.length, 1) }))
  }

  let [best, bestCount] = [null as LeastGain | null, Infinity]
  for (const target of targets) {
    for (const { steps, fewest } of routesTo(target)) {
      // The longest try that could beat the best so far comes first: if it fails, so do the shorter ones.
      let [low, high] = [fewest, Math.min(steps.length, bestCount - 1)]
      for (let count = high; low <= high; count = Math.floor((low + high) / 2)) {
        const found = await attempt(target, steps.slice(0, count))
        if (found) [best, bestCount, high] = [found, count, count - 1]
        else low = count + 1
      }
    }
  }
  return best
}
