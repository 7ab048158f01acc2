import { byPlace, pairKey, places, type Judgement, type Pair } from './chains'
import { leastEigenvector } from './eigenvector'
import type { Cell } from './points'
import { randomIndex } from './random-index'

export const MAX_RATIO = 9
const SOUND_UP_TO = 0.1
const SHAKY_UP_TO = 0.2

/** `unchecked`: just enough answers to connect the qualities, so none can disagree with another. */
export type Verdict = 'unconnected' | 'unchecked' | 'sound' | 'shaky' | 'unsound'

export interface RatioWeights {
  readonly weights: number[]
  /** Groups of qualities that answers connect. Weights are fully determined only when there is one group. */
  readonly groups: readonly (readonly number[])[]
  /** Null until the answers connect. */
  readonly consistencyRatio: number | null
  readonly verdict: Verdict
}

/** The connected components of the graph of answered pairs. */
export function groupsOf(count: number, pairs: readonly Pair[]): number[][] {
  let groupLabel = places(count)
  for (const { first, second } of pairs) {
    const [a, b] = [groupLabel[first]!, groupLabel[second]!]
    if (a !== b) groupLabel = groupLabel.map((one) => (one === b ? a : one))
  }
  return [...Map.groupBy(places(count), (quality) => groupLabel[quality]).values()]
}

/**
 * Weights by the eigenvector method. Until the answers connect all qualities, each group shares the weight that it
 * would have if all were equal, so that a plan can always be made.
 */
export function ratioWeights(count: number, judgements: readonly Judgement[]): RatioWeights {
  const groups = groupsOf(count, judgements)
  const weights = places(count).map(() => 1 / count)
  let eigenvalue = count
  for (const group of groups.filter(({ length }) => length > 1)) {
    const { value, vector } = leastEigenvector(group.length, byPlace(group, judgements))
    group.forEach((quality, at) => (weights[quality] = (vector[at]! * group.length) / count))
    eigenvalue = value
  }
  if (groups.length > 1) return { weights, groups, consistencyRatio: null, verdict: 'unconnected' }
  if (count < 3) return { weights, groups, consistencyRatio: 0, verdict: 'sound' }
  const excess = eigenvalue - count
  const consistencyRatio = excess < 1e-10 ? 0 : excess / (count - 1) / randomIndex(count)
  const verdict = consistencyRatio <= SOUND_UP_TO ? 'sound' : consistencyRatio <= SHAKY_UP_TO ? 'shaky' : 'unsound'
  return { weights, groups, consistencyRatio, verdict: judgements.length < count ? 'unchecked' : verdict }
}

/** The step of the scale, from 1/9 to 9, that is nearest to a ratio. */
export function onScale(ratio: number): number {
  const step = Math.min(MAX_RATIO, Math.round(Math.max(ratio, 1 / ratio)))
  return ratio >= 1 ? step : 1 / step
}

/** An unanswered cell shows the ratio of the two weights, where answers connect them. */
export function ratioTable({ weights, groups }: RatioWeights, judgements: readonly Judgement[]): Cell[][] {
  const groupOf = new Map(groups.flatMap((group) => group.map((quality) => [quality, group])))
  const table = weights.map((weight, a) =>
    weights.map((other, b): Cell => {
      if (a === b) return { value: 1, source: 'diagonal' }
      if (groupOf.get(a) !== groupOf.get(b)) return { value: 1, source: 'open' }
      return { value: onScale(weight / other || 1), source: 'implied' }
    }),
  )
  for (const { first, second, value } of judgements) {
    table[first]![second] = { value, source: 'answered' }
    table[second]![first] = { value: 1 / value, source: 'answered' }
  }
  return table
}

/**
 * The next pair to ask about: one that joins two groups or, failing that, the pair whose qualities have the fewest
 * answers.
 */
export function nextRatioPair(
  { weights, groups }: RatioWeights,
  judgements: readonly Judgement[],
  skipped: readonly Pair[],
): Pair | null {
  const groupOf = new Map(groups.flatMap((group) => group.map((quality) => [quality, group])))
  const done = new Set([...judgements, ...skipped].map(({ first, second }) => pairKey(first, second)))
  const compared = weights.map(() => 0)
  for (const { first, second } of judgements) for (const quality of [first, second]) compared[quality]!++
  let [best, least]: [Pair | null, number] = [null, Infinity]
  for (const second of weights.keys()) {
    for (let first = second - 1; first >= 0; first--) {
      const cost = groupOf.get(first) === groupOf.get(second) ? 1 + compared[first]! + compared[second]! : 0
      if (cost < least && !done.has(pairKey(first, second))) [best, least] = [{ first, second }, cost]
    }
  }
  return best
}

export interface Advice extends Judgement {
  /** The ratio that the other answers imply for this pair, rounded to the scale. */
  readonly suggested: number
  /** The consistency ratio if this suggestion alone is taken. */
  readonly consistencyRatio: number
}

/** The three answers whose correction lowers the consistency ratio most. */
export function worstJudgements(now: RatioWeights, judgements: readonly Judgement[]): Advice[] {
  const { weights, consistencyRatio: ratioNow } = now
  if (!ratioNow) return []
  const count = weights.length
  const error = ({ first, second, value }: Judgement): number =>
    Math.abs(Math.log((value * weights[second]!) / weights[first]!))
  // Each trial solves the table twice. Up to 15 qualities all answers are tried; above, those furthest from the weights.
  const trials = Math.max(4, Math.floor(24_000 / count ** 2))
  return judgements
    .toSorted((a, b) => error(b) - error(a))
    .slice(0, trials)
    .flatMap((judgement) => {
      const others = judgements.filter((other) => other !== judgement)
      const without = ratioWeights(count, others)
      const suggested = onScale(without.weights[judgement.first]! / without.weights[judgement.second]!)
      if (without.groups.length > 1 || suggested === judgement.value) return []
      const consistencyRatio = ratioWeights(count, [...others, { ...judgement, value: suggested }]).consistencyRatio!
      return consistencyRatio < ratioNow - 1e-9 ? { ...judgement, suggested, consistencyRatio } : []
    })
    .sort((a, b) => a.consistencyRatio - b.consistencyRatio)
    .slice(0, 3)
}
