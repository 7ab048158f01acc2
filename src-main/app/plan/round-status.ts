import { limitsMoves, type Inputs } from '../../domain/model'
import type { Placement } from '../../domain/plan/plan'

/** What a workspace knows beyond traits, so that screens show only what is in use. */
export interface RoundStatus {
  readonly fields: number
  /** How many people have each. */
  readonly withWishes: number
  readonly withCurrentPosition: number
  readonly mustPlace: number
  /** The information is there and no switch makes use of it. */
  readonly offers: { readonly wishes: boolean; readonly staying: boolean }
}

export const roundStatus = ({ matrix }: Placement): RoundStatus => roundStatusOf(matrix.inputs)

export function roundStatusOf(inputs: Inputs): RoundStatus {
  const { candidates, fields, settings } = inputs
  const counts = { withWishes: 0, withCurrentPosition: 0, mustPlace: 0 }
  let canStay = false
  for (const { wishes, currentPosition, mustPlace } of candidates) {
    if (wishes.length > 0) counts.withWishes++
    if (currentPosition !== null) counts.withCurrentPosition++
    if (mustPlace) counts.mustPlace++
    canStay ||= typeof currentPosition === 'number'
  }
  const offers = {
    wishes: counts.withWishes > 0 && !settings.appliedOnly && settings.wishPoints === 0,
    staying: canStay && !limitsMoves(inputs),
  }
  return { ...counts, fields: fields.length, offers }
}
