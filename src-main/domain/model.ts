import { MAX_LEVEL } from './constants'
import type { WeightMethod } from './weights/weights'

export type Id = number

export { DEFAULT_PENALTY, FULL_FIT, MAX_LEVEL } from './constants'

export type TraitKind = 'positive' | 'negative'

export interface Trait {
  readonly id: Id
  readonly name: string
  readonly kind: TraitKind
  /** What a negative trait costs at the top level, as a fraction; null for the default. */
  readonly penalty: number | null
  readonly aliases: readonly string[]
}

export interface Quality {
  readonly traitId: Id
  readonly requiredLevel: number
  readonly mustHave: boolean
  /** Counts under the typed method; null until one is typed. */
  readonly typedWeight: number | null
}

/** One comparison of two qualities, by trait. `value` is the first one's points (2, 1 or 0), or its ratio to the second. */
export interface Answer {
  readonly first: Id
  readonly second: Id
  readonly value: number
}

/** A position's own view of a negative trait. */
export interface NegativeRule {
  readonly traitId: Id
  /** Null keeps the trait's own penalty. */
  readonly penalty: number | null
  readonly rulesOut: boolean
}

export interface Position {
  readonly id: Id
  readonly name: string
  readonly department: string
  readonly seats: number
  readonly minimumFit: number
  readonly mustFill: boolean
  readonly method: WeightMethod
  readonly qualities: readonly Quality[]
  /** Answers in points, oldest first. */
  readonly answers: readonly Answer[]
  /** Answers on the ratio scale, oldest first. */
  readonly ratios: readonly Answer[]
  readonly negativeRules: readonly NegativeRule[]
}

/** Level by trait. A missing trait is "not rated", which counts as 0. */
export type Levels = Readonly<Record<Id, number>>

export interface Candidate {
  readonly id: Id
  readonly name: string
  /** The manager's own ID for the person, or empty. */
  readonly externalId: string
  readonly notes: string
  readonly available: boolean
  readonly levels: Levels
}

export interface Override {
  readonly id: Id
  readonly kind: 'pin' | 'rule-out'
  readonly candidateId: Id
  readonly positionId: Id
  readonly reason: string
}

export interface Settings {
  readonly id: Id
  readonly name: string
  readonly countNegatives: boolean
  readonly fillFirst: boolean
  /** What moving someone from their seat in the last approved plan must gain, in fit. Null when moves are free. */
  readonly moveThreshold: number | null
}

/** A plan that the manager approved. The inputs behind it are stored apart. */
export interface Approval {
  readonly id: Id
  readonly name: string
  readonly approvedAt: string
  readonly total: number
  readonly seats: number
  readonly appointments: readonly (readonly [candidateId: Id, positionId: Id])[]
}

/** Everything a plan depends on. Lists are in the order of entry. Nothing is changed in place, so `===` finds changes. */
export interface Inputs {
  readonly settings: Settings
  readonly traits: readonly Trait[]
  readonly positions: readonly Position[]
  readonly candidates: readonly Candidate[]
  readonly overrides: readonly Override[]
  readonly lastApproval?: Approval
  /** In an approved plan, the people who have been erased since. */
  readonly erasedIds?: readonly Id[]
}

export const fillsFirst = ({ settings, positions }: Inputs, column: number): boolean =>
  settings.fillFirst || positions[column]!.mustFill

export const limitsMoves = ({ settings, lastApproval }: Inputs): boolean =>
  lastApproval !== undefined && settings.moveThreshold !== null

export const newTrait = (name: string, kind: TraitKind): Omit<Trait, 'id'> => ({
  name,
  kind,
  penalty: null,
  aliases: [],
})

export const newQuality = (traitId: Id): Quality => ({
  traitId,
  requiredLevel: MAX_LEVEL,
  mustHave: false,
  typedWeight: null,
})

export const newPosition = (name: string): Omit<Position, 'id'> => ({
  name,
  department: '',
  seats: 1,
  minimumFit: 0,
  mustFill: false,
  method: 'points',
  qualities: [],
  answers: [],
  ratios: [],
  negativeRules: [],
})

export const newCandidate = (name: string): Omit<Candidate, 'id'> => ({
  name,
  externalId: '',
  notes: '',
  available: true,
  levels: {},
})

export const ratedTraitIds = (levels: Levels): Id[] => Object.keys(levels).map(Number)

export function indexById(items: readonly { readonly id: Id }[]): ReadonlyMap<Id, number> {
  const index = new Map<Id, number>()
  items.forEach(({ id }, at) => index.set(id, at))
  return index
}

export const byId = <T extends { readonly id: Id }>(items: readonly T[]): ReadonlyMap<Id, T> =>
  new Map(items.map((item) => [item.id, item]))

/** Numbers that the manager already has, solved apart from the staffing plan. */
export interface ScoreTable {
  readonly id: Id
  readonly name: string
  readonly goal: 'max' | 'min'
  readonly rowLabels: readonly string[]
  readonly columnLabels: readonly string[]
  /** Null is forbidden. */
  readonly cells: readonly (readonly (number | null)[])[]
  /** How many each row can send, and each column can take. */
  readonly supply: readonly number[]
  readonly seats: readonly number[]
}
