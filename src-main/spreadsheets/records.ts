import type { TraitKind } from '../domain/model'
import type { Place } from '../domain/refusal'

// What a file says, before it meets a workspace. An undefined field is an absent column, which keeps the stored value.

export interface TraitRecord {
  readonly place: Place
  readonly name: string
  readonly kind: TraitKind
  readonly penalty?: number | null
  readonly aliases?: readonly string[]
}

export interface QualityRecord {
  readonly place: Place
  readonly name: string
  readonly weight?: number
  readonly level?: number
  readonly mustHave?: boolean
}

export interface PositionRecord {
  readonly place: Place
  readonly name: string
  readonly seats?: number
  readonly qualities: readonly QualityRecord[]
}

export interface RatingRecord {
  readonly name: string
  /** Undefined in a grid, where a trait not known as negative is positive. */
  readonly kind?: TraitKind
  /** Null for an empty grid cell. */
  readonly level: number | null
}

export interface CandidateRecord {
  readonly place: Place
  readonly name: string
  readonly externalId?: string
  /** The kinds whose stored traits this row replaces. */
  readonly replaces: readonly TraitKind[]
  readonly ratings: readonly RatingRecord[]
}

export interface ImportRecords {
  readonly traits: readonly TraitRecord[]
  readonly positions: readonly PositionRecord[]
  readonly candidates: readonly CandidateRecord[]
}
