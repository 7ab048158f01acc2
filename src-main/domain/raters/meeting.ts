import { isOpenTo } from '../fit/fit'
import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import { MAX_LEVEL, type Id, type Inputs, type Levels } from '../model'
import { movesBetween, type Move } from '../plan/moves'
import { UNPLACED, type Placement } from '../plan/plan'
import { unitsOf } from './units'

// What is unsettled about a person, and whether settling it would change who is appointed.

/** The plan for other inputs, under all of today's rules. */
export type PlanAgain = (inputs: Inputs) => Promise<Placement>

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

function disagreementsOf({ inputs }: FitMatrix, row: number): { traitId: Id; low: number; high: number }[] {
  const person = inputs.candidates[row]!
  return unitsOf(person)
    .map(({ traitId, levels }) => ({ traitId, low: Math.min(...levels), high: Math.max(...levels) }))
    .filter(({ traitId, low, high }) => low < high && !(traitId in person.levels))
}

/** The qualities that a position open to the person asks for, and that nobody has rated. */
function unratedOf(matrix: FitMatrix, row: number): Id[] {
  const profile = matrix.profiles[row]!
  const asked = matrix.demands.flatMap((demands, column) => (isOpenTo(demands, profile) ? askedBy(matrix, column) : []))
  return [...new Set(asked)].filter((traitId) => !(traitId in profile.levels))
}

/** Each of a person's topics, checked by planning again with that one thing settled. */
export async function* topicsOf(plan: Placement, row: number, planAgain: PlanAgain): AsyncGenerator<Topic> {
  const { matrix, columnOf } = plan
  const { inputs } = matrix
  const person = inputs.candidates[row]!
  const planWith = (levels: Levels): Promise<Placement> =>
    planAgain({
      ...inputs,
      candidates: inputs.candidates.with(row, { ...person, levels: { ...person.levels, ...levels } }),
    })

  for (const { traitId, low, high } of disagreementsOf(matrix, row)) {
    const outcomes: Outcome[] = []
    for (const level of [low, high]) {
      const moves = movesBetween(plan, await planWith({ [traitId]: level }))
      if (moves.length > 0) outcomes.push({ level, moves })
    }
    yield { row, kind: 'disagreement', traitIds: [traitId], spread: high - low, outcomes }
  }

  const unrated = unratedOf(matrix, row)
  if (unrated.length === 0) return
  const topic = { row, kind: 'missing', spread: 0 } as const
  // Top marks all round can keep someone in their seat whom fewer top marks would move out of it.
  const own = askedBy(matrix, columnOf[row]!)
  const fewer = [unrated.filter((id) => !own.includes(id)), ...unrated.map((id) => [id])]
  const trials = [unrated, ...(unrated.length > 1 && unrated.some((id) => own.includes(id)) ? fewer : [])]
  for (const tried of trials.filter(({ length }) => length > 0)) {
    const other = await planWith(allAt(tried, MAX_LEVEL))
    const moves = movesBetween(plan, other)
    if (moves.length === 0) continue
    const wanted = tried.filter((id) => askedBy(matrix, other.columnOf[row]!).includes(id))
    return yield { ...topic, traitIds: wanted.length > 0 ? wanted : tried, outcomes: [{ level: MAX_LEVEL, moves }] }
  }
  yield { ...topic, traitIds: unrated, outcomes: [] }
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
