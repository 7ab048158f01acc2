import {
  DEFAULT_PENALTY,
  FULL_FIT,
  MAX_LEVEL,
  ratedTraitIds,
  type Candidate,
  type Id,
  type Inputs,
  type Levels,
  type Position,
} from '../model'
import { effectiveLevels, type Evening } from '../raters/levels'
import { weightsOf } from '../weights/weights'
import { appliedFor } from '../wishes'

export interface WeighedQuality {
  readonly traitId: Id
  readonly weight: number
  readonly requiredLevel: number
}

/** Each negative trait's own penalty. Empty when negative traits are switched off. */
export type Penalties = ReadonlyMap<Id, number>

/** What a position asks for, in the form that scoring needs. */
export interface Demands {
  readonly positionId: Id
  readonly qualities: readonly WeighedQuality[]
  readonly mustHaves: readonly WeighedQuality[]
  readonly ownPenalties: Penalties
  readonly ruleOuts: readonly Id[]
  readonly minimumFit: number
  /** The team rules that decide who is eligible here. */
  readonly gates?: readonly Id[]
}

/** What a candidate brings, in the form that scoring needs. */
export interface Profile {
  readonly available: boolean
  /** The only positions open to the person, or null if all are. */
  readonly openTo: readonly Id[] | null
  /** The levels that count: the manager's own, and otherwise the raters'. */
  readonly levels: Levels
  readonly negatives: readonly { readonly traitId: Id; readonly level: number; readonly penalty: number }[]
  /** Of the team rules that decide who is eligible, those that the person fails. */
  readonly stoppedBy?: readonly Id[]
}

export function penaltiesOf({ traits, settings }: Pick<Inputs, 'traits' | 'settings'>): Penalties {
  const negatives = settings.countNegatives ? traits.filter(({ kind }) => kind === 'negative') : []
  return new Map(negatives.map(({ id, penalty }) => [id, penalty ?? DEFAULT_PENALTY]))
}

export function demandsOf(position: Position, penalties: Penalties): Demands {
  const weights = weightsOf(position)
  const qualities = position.qualities.map(({ traitId, requiredLevel }, at) => ({
    traitId,
    requiredLevel,
    weight: weights[at]!,
  }))
  const rules = position.negativeRules.filter(({ traitId }) => penalties.has(traitId))
  return {
    positionId: position.id,
    qualities,
    mustHaves: qualities.filter((_, at) => position.qualities[at]!.mustHave),
    ownPenalties: new Map(rules.flatMap(({ traitId, penalty }) => (penalty === null ? [] : [[traitId, penalty]]))),
    ruleOuts: rules.filter(({ rulesOut }) => rulesOut).map(({ traitId }) => traitId),
    minimumFit: position.minimumFit,
  }
}

export function profileOf(candidate: Candidate, penalties: Penalties, appliedOnly: boolean, evening: Evening): Profile {
  const { available } = candidate
  const levels = effectiveLevels(candidate, evening)
  const traitIds = penalties.size === 0 ? [] : ratedTraitIds(levels).filter((id) => penalties.has(id))
  const negatives = traitIds.map((traitId) => ({ traitId, level: levels[traitId]!, penalty: penalties.get(traitId)! }))
  return { available, openTo: appliedOnly ? appliedFor(candidate) : null, levels, negatives }
}

export const gain = ({ weight, requiredLevel }: WeighedQuality, level: number): number =>
  weight * Math.min(level / requiredLevel, 1)

export const deduction = (demands: Demands, { traitId, level, penalty }: Profile['negatives'][number]): number =>
  ((demands.ownPenalties.get(traitId) ?? penalty) * level) / MAX_LEVEL

export function fitOf(demands: Demands, { levels, negatives }: Profile): number {
  let fit = 0
  for (const quality of demands.qualities) fit += gain(quality, levels[quality.traitId] ?? 0)
  for (const negative of negatives) fit -= deduction(demands, negative)
  // The nudge keeps float error from tipping an exact half downwards.
  return Math.floor(Math.max(fit, 0) * FULL_FIT + 0.5 + 1e-7)
}

export const lacks = (levels: Levels, { traitId, requiredLevel }: WeighedQuality): boolean =>
  (levels[traitId] ?? 0) < requiredLevel

export const shows = (levels: Levels, traitId: Id): boolean => (levels[traitId] ?? 0) > 0

export const isOpenTo = ({ positionId }: Demands, { openTo }: Profile): boolean =>
  openTo === null || openTo.includes(positionId)

/** The position's own rules, team rules about one person, and "only where they applied". The manager's rule-outs come on top. */
export function meetsRules(demands: Demands, profile: Profile, fit: number): boolean {
  const { available, levels } = profile
  for (const quality of demands.mustHaves) if (lacks(levels, quality)) return false
  for (const traitId of demands.ruleOuts) if (shows(levels, traitId)) return false
  if (profile.stoppedBy?.some((id) => demands.gates?.includes(id))) return false
  return available && fit >= demands.minimumFit && isOpenTo(demands, profile)
}
