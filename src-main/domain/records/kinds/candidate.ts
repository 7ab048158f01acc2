import type { Message, Translator } from '@locales'
import { z } from 'zod'
import { MAX_LEVEL } from '../../constants'
import {
  describe,
  INTERNAL,
  optional,
  recordId,
  required,
  whenChanged,
  type Comparison,
  type Fact,
  type Id,
  type Lookup,
} from '../description'
import { ratingFields } from './candidate-ratings'
import { roundFields } from './candidate-round'

/** The uid of the anonymous row that an approved plan keeps of someone who was erased. */
export const ERASED_UID = ''

/** Level by trait. A missing trait is "not rated", which counts as 0. */
export type Levels = Readonly<Record<Id, number>>

export const ratedTraitIds = (levels: Levels): Id[] => Object.keys(levels).map(Number)

// By hand, as there may be millions of levels.
const isLevels = (levels: unknown): boolean =>
  levels?.constructor === Object &&
  Object.values(levels).every((level) => typeof level === 'number' && level >= 0 && level <= MAX_LEVEL)

const namedLevels = (levels: Levels, lookup: Lookup): { trait: string; kind: string; level: number }[] =>
  ratedTraitIds(levels).map((id) => ({
    trait: lookup.name('trait', id),
    kind: lookup.isNegative(id) ? 'negative' : 'positive',
    level: levels[id]!,
  }))

const levelFacts = (levels: Levels, lookup: Lookup, { t, number }: Translator): Fact[] =>
  (['positive', 'negative'] as const).map((wanted) => [
    t(`dossier.${wanted}`),
    namedLevels(levels, lookup)
      .flatMap(({ trait, kind, level }) => (kind === wanted ? `${trait}:\u00a0${number(level)}` : []))
      .join('; '),
  ])

const levelChanges = (before: Levels, after: Levels, { lookup }: Comparison): Message[] =>
  [...new Set([...ratedTraitIds(before), ...ratedTraitIds(after)])].flatMap((id) => {
    const [from, to] = [before[id], after[id]]
    const code = from === undefined ? 'changed.rated' : to === undefined ? 'changed.unrated' : 'changed.level'
    return from === to ? [] : { code, params: { trait: lookup.name('trait', id), from: from ?? 0, to: to ?? 0 } }
  })

export const candidate = describe(
  {
    id: recordId,
    /** Who this is in every copy and backup of the workspace. Copies can give one number to different people. */
    uid: optional(z.string(), () => crypto.randomUUID(), INTERNAL),
    name: required(z.string(), { privacy: { label: 'word.name', text: 'name' }, changed: 'changed.name' }),
    /** The manager's own ID for the person, or empty. */
    externalId: optional(z.string(), '', {
      privacy: { label: 'word.id', key: 'id', text: 'id', exported: (id) => id || null },
      changed: null,
    }),
    notes: optional(z.string(), '', { privacy: { label: 'dossier.notes' }, changed: null }),
    available: optional(z.boolean(), true, {
      privacy: { label: 'dossier.available' },
      changed: whenChanged((_, available) => ({ code: available ? 'changed.available' : 'changed.unavailable' })),
    }),
    /** Only the levels that the manager set. Those that count, with the raters' too, are in the matrix's profiles. */
    levels: optional(
      z.custom<Levels>(isLevels),
      {},
      {
        privacy: { label: 'dossier.positive', key: 'traits', text: 'fixed', exported: namedLevels, facts: levelFacts },
        changed: { say: levelChanges },
        refers: {
          to: 'trait',
          ids: ratedTraitIds,
          onDelete: {
            without: (levels, gone) => Object.fromEntries(Object.entries(levels).filter(([id]) => !gone.has(+id))),
          },
        },
      },
    ),
    ...roundFields,
    ...ratingFields,
  },
  {
    owner: 'id',
    outlivesErasure: () => true,
    planInput: {
      subject: ({ id }, lookup) => lookup.name('candidate', id),
      addedOrRemoved: (_, how) => ({ code: `changed.candidate.${how}` }),
    },
  },
)
