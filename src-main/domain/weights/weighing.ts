export const WEIGHT_METHODS = ['points', 'ratio', 'typed'] as const
export type WeightMethod = (typeof WEIGHT_METHODS)[number]

export interface Quality {
  readonly traitId: number
  readonly requiredLevel: number
  readonly mustHave: boolean
  /** Counts under the typed method; null until one is typed. */
  readonly typedWeight: number | null
}

/** One comparison of two qualities, by trait. `value` is the first one's points (2, 1 or 0), or its ratio to the second. */
export interface Answer {
  readonly first: number
  readonly second: number
  readonly value: number
}

/** The part of a position that its weights follow from. */
export interface Weighing {
  readonly method: WeightMethod
  readonly qualities: readonly Quality[]
  readonly answers: readonly Answer[]
  readonly ratios: readonly Answer[]
}
