import type { Translator } from '@locales'
import { breakdowns } from '../fit/breakdown'
import { FULL_FIT, type Id } from '../model'
import { labelAt } from '../names/positions'
import type { Placement } from '../plan/plan'
import { lookupIn } from '../records/lookup'
import { descriptionOf, KINDS, type Kind, type RecordSource } from '../records/records'
import { disclose, type Disclosure } from './disclosure'
import { ownerOf } from './erase-record'

// Everything held about one person.

/** The kinds of record, besides the person's own, that are about them. */
export const RELATED_KINDS = KINDS.filter((kind) => descriptionOf(kind).exportedAs)

export type Related = ReadonlyMap<Kind, readonly Disclosure[]>

export interface Assessment {
  readonly position: string
  readonly fit: number
  readonly eligible: boolean
  /** Why not, in words. */
  readonly reasons: readonly string[]
  readonly parts: readonly { readonly trait: string; readonly level: number | null; readonly value: number }[]
}

/** A person in one plan. */
export interface Standing {
  readonly person: Disclosure
  readonly related: Related
  readonly appointedTo: string | null
  readonly fits: readonly Assessment[]
}

export interface Dossier {
  readonly name: string
  readonly workspace: string
  readonly exportedAt: string
  /** Null for someone who has been deleted. */
  readonly current: Standing | null
  readonly approvedPlans: readonly (Standing & { readonly plan: string; readonly approvedAt: string })[]
  /** What the undo history and backups hold besides. */
  readonly earlierVersions: readonly Disclosure[]
  readonly earlierRelated: Related
  readonly scoreTables: readonly {
    readonly table: string
    readonly scores: readonly { readonly label: string; readonly value: number | null }[]
  }[]
  /** Other texts that name them. */
  readonly mentions: readonly string[]
}

/** Null if the plan does not have the person. `records` are those that it was made from. */
export function standingIn(
  { matrix, columnOf }: Placement,
  records: RecordSource,
  candidateId: Id,
  words: Translator,
): Standing | null {
  const row = matrix.rowById.get(candidateId)
  if (row === undefined) return null
  const { candidates, positions } = matrix.inputs
  const [breakdown, lookup] = [breakdowns(matrix), lookupIn(records)]
  const theirs = (kind: Kind): Disclosure[] =>
    records.all(kind).flatMap((one) => (ownerOf(kind, one) === candidateId ? disclose(kind, one, lookup, words) : []))
  return {
    person: disclose('candidate', candidates[row]!, lookup, words),
    related: new Map(RELATED_KINDS.map((kind) => [kind, theirs(kind)])),
    appointedTo: labelAt(positions, columnOf[row]!),
    fits: positions.map((_, column) => {
      const { fit, ineligibleReasons, parts } = breakdown(row, column)
      return {
        position: labelAt(positions, column)!,
        fit: fit / FULL_FIT,
        eligible: ineligibleReasons.length === 0,
        reasons: ineligibleReasons.map(words.say),
        parts: parts.map(({ trait, level, value }) => ({ trait, level, value })),
      }
    }),
  }
}

export function dossierAsJson(dossier: Dossier): object {
  const { current, approvedPlans, earlierVersions, earlierRelated, ...rest } = dossier
  const { scoreTables, mentions, ...heading } = rest
  const lists = (related: Related, key: 'key' | 'earlierKey'): object =>
    Object.fromEntries(
      [...related].map(([kind, list]) => [descriptionOf(kind).exportedAs![key], list.map(({ data }) => data)]),
    )
  const flat = ({ person, related, appointedTo, fits }: Standing): object => ({
    ...person.data,
    appointedTo,
    fits,
    ...lists(related, 'key'),
  })
  return {
    ...heading,
    current: current && flat(current),
    approvedPlans: approvedPlans.map(({ plan, approvedAt, ...standing }) => ({ plan, approvedAt, ...flat(standing) })),
    earlierVersions: earlierVersions.map(({ data }) => data),
    ...lists(earlierRelated, 'earlierKey'),
    scoreTables,
    mentions,
  }
}
