import type { Candidate, Id } from '../model'

/** One trait of one person, with each rating that it was given. */
export interface Unit {
  readonly traitId: Id
  readonly raterIds: Id[]
  readonly levels: number[]
}

export function unitsOf({ ratings }: Candidate): Unit[] {
  const units = new Map<Id, Unit>()
  for (const [raterId, own] of Object.entries(ratings)) {
    for (const key in own) {
      const traitId = Number(key)
      const unit = units.get(traitId) ?? units.set(traitId, { traitId, raterIds: [], levels: [] }).get(traitId)!
      unit.raterIds.push(Number(raterId))
      unit.levels.push(own[traitId]!)
    }
  }
  return [...units.values()]
}

export const meanOf = (values: readonly number[]): number => values.reduce((sum, one) => sum + one, 0) / values.length
