import { isOpenTo } from '../fit/fit'
import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import { MAX_LEVEL, type Id, type Levels } from '../model'
import { movesBetween, type Move } from '../plan/moves'
import { UNPLACED, type Placement } from '../plan/plan'
import { testedByRules } from './scorecard'
import { unitsOf } from './units'

// What is unsettled about a person, and whether settling it would change who is appointed.

/** Who would move if a person had other levels, and that person's column then. */
export interface Trial {
  readonly moves: readonly Move[]
  readonly column: number
}

/** Plans again, under all of today's rules, with these as the person's agreed levels. */
export type TryLevels = (row: number, levels: Levels) => Trial

export const trialOf = (before: Placement, after: Placement, row: number): Trial => ({
  moves: movesBetween(before, after),
  column: after.columnOf[row]!,
})

/** A level that was tried, and who then moved. */
export interface Outcome {
  readonly level: number
  readonly moves: readonly Move[]
}

export interface Topic {
  readonly row: number
  readonly kind: 'disagreement' | 'missing'
  /** One trait for a disagreement. A person's missing ratings are one topic, as together they can do what none does alone. */
  readonly traitIds: readonly Id[]
  /** Between the highest and the lowest rating. */
  readonly spread: number
  /** Empty if the plan stood whatever was tried. */
  readonly outcomes: readonly Outcome[]
}

const askedBy = ({ demands }: FitMatrix, column: number): Id[] =>
  demands[column]?.qualities.map(({ traitId }) => traitId) ?? []

const allAt = (traitIds: readonly Id[], level: number): Levels => Object.fromEntries(traitIds.map((id) => [id, level]))

interface Disagreement {
  readonly traitId: Id
  readonly low: number
  readonly high: number
}

function disagreementsOf({ inputs }: FitMatrix, row: number): Disagreement[] {
  const person = inputs.candidates[row]!
  return unitsOf(person)
    .map(({ traitId, levels }) => ({ traitId, low: Math.min(...levels), high: Math.max(...levels) }))
    .filter(({ traitId, low, high }) => low < high && !(traitId in person.levels))
}

/** The qualities that a position open to the person asks for or a team rule tests, and that nobody has rated. */
function unratedOf(matrix: FitMatrix, row: number): Id[] {
  const profile = matrix.profiles[row]!
  const asked = matrix.demands.flatMap((demands, column) => (isOpenTo(demands, profile) ? askedBy(matrix, column) : []))
  asked.push(...testedByRules(matrix.inputs).map(({ id }) => id))
  return [...new Set(asked)].filter((traitId) => !(traitId in profile.levels))
}

function checkDisagreement({ matrix }: Placement, row: number, found: Disagreement, tryLevels: TryLevels): Topic {
  const { traitId, low, high } = found
  const outcomesAt = (levels: Iterable<number>): Outcome[] =>
    [...levels]
      .map((level) => ({ level, moves: tryLevels(row, { [traitId]: level }).moves }))
      .filter(({ moves }) => moves.length > 0)
  // Fit stops growing at a required level, so the plan can change there although it stands at both ends.
  const between = matrix.demands
    .flatMap(({ qualities }) => qualities.filter((quality) => quality.traitId === traitId))
    .flatMap(({ requiredLevel }) => (low < requiredLevel && requiredLevel < high ? requiredLevel : []))
  const atEnds = outcomesAt([low, high])
  const outcomes = atEnds.length > 0 ? atEnds : outcomesAt(new Set(between))
  return { row, kind: 'disagreement', traitIds: [traitId], spread: high - low, outcomes }
}

function checkMissing({ matrix, columnOf }: Placement, row: number, unrated: Id[], tryLevels: TryLevels): Topic {
  const topic = { row, kind: 'missing', spread: 0 } as const
  // Top marks all round can keep someone in their seat whom fewer top marks would move out of it.
  const own = askedBy(matrix, columnOf[row]!)
  const fewer = [unrated.filter((id) => !own.includes(id)), ...unrated.map((id) => [id])]
  const trials = [unrated, ...(unrated.length > 1 && unrated.some((id) => own.includes(id)) ? fewer : [])]
  for (const tried of trials.filter(({ length }) => length > 0)) {
    const { moves, column } = tryLevels(row, allAt(tried, MAX_LEVEL))
    if (moves.length === 0) continue
    const bearing = [...askedBy(matrix, column), ...testedByRules(matrix.inputs).map(({ id }) => id)]
    const wanted = tried.filter((id) => bearing.includes(id))
    return { ...topic, traitIds: wanted.length > 0 ? wanted : tried, outcomes: [{ level: MAX_LEVEL, moves }] }
  }
  return { ...topic, traitIds: unrated, outcomes: [] }
}

/** A check for each of a person's topics. It plans again with that one thing settled. */
export function checksOf(plan: Placement, row: number): ((tryLevels: TryLevels) => Topic)[] {
  const checks = disagreementsOf(plan.matrix, row).map(
    (found) => (tryLevels: TryLevels) => checkDisagreement(plan, row, found, tryLevels),
  )
  const unrated = unratedOf(plan.matrix, row)
  if (unrated.length > 0) checks.push((tryLevels) => checkMissing(plan, row, unrated, tryLevels))
  return checks
}

/** The available people, those nearest to winning or losing a seat first, since a large pool takes long to check. */
export function closestFirst({ matrix, columnOf }: Placement): number[] {
  const fitAt = (row: number, column: number): number => fitIn(cellAt(matrix, row, column))
  const holders = Map.groupBy(columnOf.keys(), (row) => columnOf[row]!)
  const bars = matrix.inputs.positions.map(({ seats }, column) => {
    const held = holders.get(column) ?? []
    return held.length < seats ? 0 : held.reduce((least, row) => Math.min(least, fitAt(row, column)), Infinity)
  })
  const distances = Array.from(columnOf, (own, row) =>
    own === UNPLACED
      ? bars.reduce((least, bar, column) => Math.min(least, Math.abs(bar - fitAt(row, column))), Number.MAX_VALUE)
      : fitAt(row, own) - bars[own]!,
  )
  return [...columnOf.keys()]
    .filter((row) => matrix.profiles[row]!.available)
    .sort((a, b) => distances[a]! - distances[b]!)
}
