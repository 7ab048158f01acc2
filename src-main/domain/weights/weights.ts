import type { Position, Quality } from '../model'
import { pointsWeights } from './points'

export const WEIGHT_METHODS = ['points', 'typed'] as const
export type WeightMethod = (typeof WEIGHT_METHODS)[number]

export const qualityIds = ({ qualities }: Pick<Position, 'qualities'>): number[] =>
  qualities.map(({ traitId }) => traitId)

/** A weight for each quality, in the position's order. They sum to 1. */
export function weightsOf(position: Position): number[] {
  switch (position.method) {
    case 'points':
      return pointsWeights(qualityIds(position), position.answers)
    case 'typed':
      return typedWeights(position.qualities)
  }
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
