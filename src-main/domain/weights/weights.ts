import { byPlace, type Judgement } from './chains'
import { pointsWeights } from './points'
import { ratioWeights } from './ratios'
import type { Quality, Weighing } from './weighing'

export { WEIGHT_METHODS, type WeightMethod } from './weighing'

export const qualityIds = ({ qualities }: Pick<Weighing, 'qualities'>): number[] =>
  qualities.map(({ traitId }) => traitId)

/** A position's answers of one kind, in the form that the methods take. */
export const judged = (position: Weighing, kind: 'answers' | 'ratios'): [count: number, judgements: Judgement[]] => [
  position.qualities.length,
  byPlace(qualityIds(position), position[kind]),
]

/** A weight for each quality, in the position's order. They sum to 1. */
export function weightsOf(position: Weighing): number[] {
  switch (position.method) {
    case 'points':
      return pointsWeights(...judged(position, 'answers'))
    case 'ratio':
      return ratioWeights(...judged(position, 'ratios')).weights
    case 'typed':
      return typedWeights(position.qualities)
  }
}

/** False while the weights are equal only because the manager has said nothing. One quality needs no weighing. */
export function isWeighed({ method, qualities, answers, ratios }: Weighing): boolean {
  if (qualities.length < 2) return true
  if (method === 'typed') return qualities.some(({ typedWeight }) => typedWeight !== null)
  return (method === 'points' ? answers : ratios).length > 0
}

/** A quality with no typed weight counts as the average of the others, so that adding one does not silently do nothing. */
function typedWeights(qualities: readonly Quality[]): number[] {
  const typed = qualities.flatMap(({ typedWeight }) => typedWeight ?? [])
  const largest = Math.max(0, ...typed)
  if (largest === 0) return qualities.map(() => 1 / qualities.length)
  // Scaled first, so that huge numbers cannot overflow their sum.
  const average = typed.reduce((sum, weight) => sum + weight / largest, 0) / typed.length
  return qualities.map(
    ({ typedWeight }) => (typedWeight === null ? average : typedWeight / largest) / (average * qualities.length),
  )
}
