import type { Candidate, Id } from './model'

/** The number of the tier that holds the position, from 1. Null if the person did not wish for it. */
export function wishRank({ wishes }: Candidate, positionId: Id): number | null {
  return wishes.findIndex((tier) => tier.includes(positionId)) + 1 || null
}

/** What an appointment at a rank earns, in the units of a fit. */
export const pointsAtRank = (wishPoints: number, rank: number | null): number =>
  rank === null ? 0 : Math.floor(wishPoints / rank)

/** Where "only where they applied" lets a person go. Null for anywhere. */
export function appliedFor({ wishes, currentPosition }: Candidate): readonly Id[] | null {
  if (wishes.length === 0) return null
  return typeof currentPosition === 'number' ? [...wishes.flat(), currentPosition] : wishes.flat()
}
