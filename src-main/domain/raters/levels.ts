import { MAX_LEVEL, type Candidate, type Id, type Levels, type Ratings } from '../model'

// The one place that says what level a person has.

/** What evening out takes off each rater's ratings, and the traits that it leaves alone. */
export interface Evening {
  readonly leniency: ReadonlyMap<Id, number>
  readonly negatives: ReadonlySet<Id>
}

export const NO_EVENING: Evening = { leniency: new Map(), negatives: new Set() }

export function isEmpty(byId: object): boolean {
  for (const _ in byId) return false
  return true
}

/** Takes off float error only, so that 3.9999999999 cannot fail a must-have of 4. Thirds stay unrounded. */
export function withoutNoise(value: number): number {
  const short = Math.round(value * 1e6) / 1e6
  return Math.abs(short - value) < 1e-9 ? short + 0 : value
}

/** What the ratings alone come to. Given each rater's leniency, the least-squares level is a plain mean too. */
export function panelLevels(ratings: Ratings, { leniency, negatives }: Evening): Record<Id, number> {
  const levels: Record<Id, number> = {}
  const counts: Record<Id, number> = {}
  for (const [raterId, own] of Object.entries(ratings)) {
    const offset = leniency.get(Number(raterId)) ?? 0
    for (const key in own) {
      const traitId = Number(key)
      levels[traitId] = (levels[traitId] ?? 0) + own[traitId]! - (negatives.has(traitId) ? 0 : offset)
      counts[traitId] = (counts[traitId] ?? 0) + 1
    }
  }
  for (const key in levels) {
    const traitId = Number(key)
    levels[traitId] = Math.min(Math.max(withoutNoise(levels[traitId]! / counts[traitId]!), 0), MAX_LEVEL)
  }
  return levels
}

/** The levels that fit is computed from: the manager's own where there is one, else the panel's. */
export const effectiveLevels = ({ levels, ratings }: Candidate, evening: Evening): Levels =>
  isEmpty(ratings) ? levels : Object.assign(panelLevels(ratings, evening), levels)

/** The ratings that one trait of a person was given. */
export const ratingsOf = ({ ratings }: Candidate, traitId: Id): { raterId: Id; level: number }[] =>
  Object.entries(ratings).flatMap(([raterId, own]) =>
    own[traitId] === undefined ? [] : { raterId: Number(raterId), level: own[traitId] },
  )

/** What stands behind a level. */
export interface Basis {
  readonly ratings: number
  /** The manager has set the level over the ratings. */
  readonly agreed: boolean
}

export function basisOf(candidate: Candidate, traitId: Id): Basis {
  const ratings = ratingsOf(candidate, traitId).length
  return { ratings, agreed: ratings > 0 && traitId in candidate.levels }
}
