// The page imports these values too, so this file must import nothing.

/** A trait is rated from 0 to this. */
export const MAX_LEVEL = 5

/** Fits are whole numbers up to this, so that ties are exact and printed fits add up to the printed total. */
export const FULL_FIT = 10_000

export const WEAK_FIT = 5_000

/** Judged on the whole percentage that is shown, so that no 50% is called weak. */
export const isWeak = (fit: number): boolean => Math.round(fit / 100) * 100 < WEAK_FIT

/** How many people can be compared side by side. */
export const MOST_COMPARED = 3

/** What a negative trait costs at the top level, as a fraction of a full fit. */
export const DEFAULT_PENALTY = 0.02

export const LIMITS = {
  candidates: 200_000,
  positions: 5_000,
  pairs: 50_000_000,
  qualities: 200,
  seats: 1_000_000,
  fileMegabytes: 200,
  unpackedMegabytes: 1_024,
  nameLength: 300,
  noteLength: 10_000,
} as const

export const RULE_KINDS = ['atLeast', 'atMost', 'only', 'total', 'apart', 'together'] as const
export const RULE_OPERATORS = ['>=', '<=', '=', '!='] as const
export const RULE_SCOPES = ['all', 'eachPosition', 'eachDepartment', 'position', 'department'] as const

/** Where each kind of team rule can hold. The first is its default. */
export const SCOPES_OF_RULE = {
  atLeast: RULE_SCOPES,
  atMost: RULE_SCOPES,
  only: RULE_SCOPES,
  total: RULE_SCOPES,
  apart: ['eachPosition', 'eachDepartment', 'position', 'department'],
  together: ['eachPosition', 'eachDepartment'],
} as const

/** How long a search under team rules may take, unless told otherwise. */
export const SEARCH_SECONDS = 60
