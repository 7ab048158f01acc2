import type { Translator } from '@locales'
import { breakdowns } from './fit/breakdown'
import {
  byId,
  FULL_FIT,
  ratedTraitIds,
  type Candidate,
  type Id,
  type Inputs,
  type Override,
  type TraitKind,
} from './model'
import type { Plan } from './plan/plan'

// Everything held about one person, by name and not by internal number. It is exported as JSON just as it stands.

export interface Particulars {
  readonly name: string
  readonly id: string | null
  readonly notes: string
  readonly available: boolean
  readonly traits: readonly { readonly trait: string; readonly kind: TraitKind; readonly level: number }[]
}

export interface Decision {
  readonly kind: Override['kind']
  readonly position: string
  readonly reason: string
}

export interface Assessment {
  readonly position: string
  readonly fit: number
  readonly eligible: boolean
  /** Why not, in words. */
  readonly reasons: readonly string[]
  readonly parts: readonly { readonly trait: string; readonly value: number }[]
}

/** A person in one plan. */
export interface Standing extends Particulars {
  readonly appointedTo: string | null
  readonly fits: readonly Assessment[]
  readonly overrides: readonly Decision[]
}

export interface Dossier {
  readonly name: string
  readonly workspace: string
  readonly exportedAt: string
  /** Null for someone who has been deleted. */
  readonly current: Standing | null
  readonly approvedPlans: readonly (Standing & { readonly plan: string; readonly approvedAt: string })[]
  /** What the undo history and backups hold besides. */
  readonly earlierVersions: readonly Particulars[]
  readonly earlierOverrides: readonly Decision[]
  readonly scoreTables: readonly {
    readonly table: string
    readonly scores: readonly { readonly label: string; readonly value: number | null }[]
  }[]
  /** Other texts that name them. */
  readonly mentions: readonly string[]
}

export function particularsOf(candidate: Candidate, allTraits: Inputs['traits']): Particulars {
  const { name, externalId, notes, available, levels } = candidate
  const known = byId(allTraits)
  const traits = ratedTraitIds(levels).map((id) => {
    const { name = `#${id}`, kind = 'positive' } = known.get(id) ?? {}
    return { trait: name, kind, level: levels[id]! }
  })
  return { name, id: externalId || null, notes, available, traits }
}

export const decisionOf = ({ kind, positionId, reason }: Override, positions: Inputs['positions']): Decision => ({
  kind,
  position: positions.find(({ id }) => id === positionId)?.name ?? `#${positionId}`,
  reason,
})

/** Null if the plan does not have the person. */
export function standingIn({ matrix, columnOf }: Plan, candidateId: Id, words: Translator): Standing | null {
  const row = matrix.rowById.get(candidateId)
  if (row === undefined) return null
  const { candidates, traits, positions, overrides } = matrix.inputs
  const breakdown = breakdowns(matrix)
  return {
    ...particularsOf(candidates[row]!, traits),
    appointedTo: positions[columnOf[row]!]?.name ?? null,
    fits: positions.map(({ name }, column) => {
      const { fit, bars, parts } = breakdown(row, column)
      return {
        position: name,
        fit: fit / FULL_FIT,
        eligible: bars.length === 0,
        reasons: bars.map(words.say),
        parts: parts.map(({ trait, value }) => ({ trait, value })),
      }
    }),
    overrides: overrides.filter((one) => one.candidateId === candidateId).map((one) => decisionOf(one, positions)),
  }
}
