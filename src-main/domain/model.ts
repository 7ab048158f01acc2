import { MAX_LEVEL } from './constants'
import type { Id } from './records/description'
import { withDefaults, type Records, type RecordSource } from './records/records'
import type { Quality } from './weights/weighing'

// The names that the rest of the code knows the records by. Their fields are described in records/kinds.

export { DEFAULT_PENALTY, FULL_FIT, MAX_LEVEL } from './constants'
export type { Id } from './records/description'
export { ratedTraitIds, type Levels } from './records/kinds/candidate'
export type { Comments, Ratings } from './records/kinds/candidate-ratings'
export type { CurrentPosition, FieldValue, FieldValues, Wishes } from './records/kinds/candidate-round'
export type { NegativeRule } from './records/kinds/position'
export type { Answer, Quality } from './weights/weighing'

export type Settings = Records['settings']
export type Trait = Records['trait']
export type TraitKind = Trait['kind']
export type Field = Records['field']
export type Rater = Records['rater']
export type Position = Records['position']
export type Candidate = Records['candidate']
export type Override = Records['override']
export type Rule = Records['rule']
export type Approval = Records['approval']
export type ScoreTable = Records['scoreTable']

/** Everything a plan depends on. Lists are in the order of entry. Nothing is changed in place, so `===` finds changes. */
export interface Inputs {
  readonly settings: Settings
  readonly traits: readonly Trait[]
  readonly fields: readonly Field[]
  readonly raters: readonly Rater[]
  readonly positions: readonly Position[]
  readonly candidates: readonly Candidate[]
  readonly overrides: readonly Override[]
  readonly rules: readonly Rule[]
  readonly lastApproval?: Approval
  /** In an approved plan, the people who have been erased since. */
  readonly erasedIds?: readonly Id[]
  /** In an approved plan, each rater's leniency as it stood. Erasing a person must not shift the others' levels. */
  readonly approvedLeniency?: readonly (readonly [Id, number])[]
}

export const SETTINGS_ID = 1

export const inputsOf = (records: RecordSource): Inputs => ({
  settings: records.find('settings', SETTINGS_ID)!,
  traits: records.all('trait'),
  fields: records.all('field'),
  raters: records.all('rater'),
  positions: records.all('position'),
  candidates: records.all('candidate'),
  overrides: records.all('override'),
  rules: records.all('rule'),
  lastApproval: records.all('approval').at(-1),
})

export const fillsFirst = ({ settings, positions }: Inputs, column: number): boolean =>
  settings.fillFirst || positions[column]!.mustFill

export const limitsMoves = ({ settings, lastApproval }: Inputs): boolean =>
  settings.moveThreshold !== null && (settings.movesFrom === 'today' || lastApproval !== undefined)

export const newSettings = (name: string): Settings => ({ id: SETTINGS_ID, ...withDefaults('settings', { name }) })
export const newTrait = (name: string, kind: TraitKind): Omit<Trait, 'id'> => withDefaults('trait', { name, kind })
export const newPosition = (name: string): Omit<Position, 'id'> => withDefaults('position', { name })
export const newCandidate = (name: string): Omit<Candidate, 'id'> => withDefaults('candidate', { name })

export const newQuality = (traitId: Id): Quality => ({
  traitId,
  requiredLevel: MAX_LEVEL,
  mustHave: false,
  typedWeight: null,
})

export function indexById(items: readonly { readonly id: Id }[]): ReadonlyMap<Id, number> {
  const index = new Map<Id, number>()
  items.forEach(({ id }, at) => index.set(id, at))
  return index
}

export const byId = <T extends { readonly id: Id }>(items: readonly T[]): ReadonlyMap<Id, T> =>
  new Map(items.map((item) => [item.id, item]))
