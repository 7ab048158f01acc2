import type { Field, FieldValue, TraitKind } from '../../../domain/model'
import type { Place } from '../../../domain/refusal'

// What a file says, before it meets a workspace. An undefined field is an absent column, which keeps the stored value.

export interface TraitRecord {
  readonly place: Place
  readonly name: string
  readonly kind?: TraitKind
  readonly penalty?: number | null
  readonly aliases?: readonly string[]
}

/** One object stands for every cell that says the same, so that millions of cells cost a pointer each. */
export interface Rating {
  readonly name: string
  /** Undefined where a trait not known as negative is positive. */
  readonly kind?: TraitKind
  /** Null for "not rated". */
  readonly level: number | null
}

export interface QualityRecord {
  readonly place: Place
  readonly name: string
  /** Null for an empty cell. */
  readonly weight?: number | null
  readonly level?: number
  readonly mustHave?: boolean
}

export interface PositionRecord {
  readonly place: Place
  readonly name: string
  readonly seats?: number
  readonly department?: string
  readonly minimumFit?: number
  readonly mustFill?: boolean
  readonly penalties?: readonly (readonly [trait: string, penalty: number])[]
  readonly ruleOuts?: readonly string[]
  readonly qualities?: readonly QualityRecord[]
}

export interface FieldRecord extends Omit<Field, 'id' | 'scale'> {
  /** Kept by default. Nobody asked for it, so it never stands in the way of an import. */
  readonly unasked: boolean
}

/** One of the positions after the import, or with no `department` the name of a post that no longer exists. */
export type PostRecord = { readonly name: string; readonly department?: string }

/** What one rater says of a person. */
export interface RaterRecord extends Pick<CandidateRecord, 'replaces' | 'ratings'> {
  readonly rater: string
  /** Each with a rating of the trait that it is about. An empty one takes the stored comment back. */
  readonly comments: readonly (readonly [Rating, string])[]
}

export interface CandidateRecord {
  readonly place: Place
  /** Empty in a file that has IDs only. */
  readonly name: string
  readonly externalId: string
  readonly notes?: string
  readonly available?: boolean
  /** Positions, by name. An empty pin lifts the stored one. */
  readonly pinnedTo?: string
  readonly ruledOutFor?: readonly string[]
  /** Tiers of positions, best first. */
  readonly wishes?: readonly (readonly Required<PostRecord>[])[]
  readonly currentPosition?: PostRecord | null
  readonly mustPlace?: boolean
  /** Null for an empty cell. */
  readonly fields?: readonly (readonly [FieldRecord, FieldValue | null])[]
  /** Which of the file's namesakes this is, from 0, once the user has said that they are different people. */
  readonly namesake?: number
  /** The kinds whose stored traits this row replaces. */
  readonly replaces: readonly TraitKind[]
  /** The manager's own levels. Those of rows that name a rater are in `panel`. */
  readonly ratings: readonly Rating[]
  readonly panel?: readonly RaterRecord[]
}

export interface TableRecords {
  readonly traits?: readonly TraitRecord[]
  readonly positions?: readonly PositionRecord[]
  readonly candidates?: readonly CandidateRecord[]
}
