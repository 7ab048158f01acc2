import type { Message } from '@locales'
import { z } from 'zod'
import { MAX_LEVEL } from '../../constants'
import { sparse, type Comparison, type Id, type Lookup, type Reference } from '../description'

// The candidate's fields that hold what each rater said. `domain/raters/levels.ts` turns them into levels.

/** By rater, then by trait. A rater who has said nothing is left out. */
export type ByRater<Value> = Readonly<Record<Id, Readonly<Record<Id, Value>>>>
export type Ratings = ByRater<number>
export type Comments = ByRater<string>

export const idsIn = (byId: Readonly<Record<Id, unknown>>): Id[] => Object.keys(byId).map(Number)

const isObjectOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  value?.constructor === Object && Object.values(value).every(test)

// By hand, as there may be millions of ratings.
const byRater = <Value>(test: (item: unknown) => boolean): z.ZodType<ByRater<Value>> =>
  z.custom<ByRater<Value>>((value) => isObjectOf(value, (own) => isObjectOf(own, test)))

export const entriesOf = <Value>(said: ByRater<Value>): [raterId: Id, traitId: Id, value: Value][] =>
  idsIn(said).flatMap((raterId) =>
    idsIn(said[raterId]!).map((traitId): [Id, Id, Value] => [raterId, traitId, said[raterId]![traitId]!]),
  )

/** The reverse of `entriesOf`. `both` settles two values for one rater and trait. */
export function fromEntries<Value>(
  entries: readonly (readonly [raterId: Id, traitId: Id, value: Value])[],
  both: (first: Value, second: Value) => Value = (first) => first,
): ByRater<Value> {
  const said: Record<Id, Record<Id, Value>> = {}
  for (const [raterId, traitId, value] of entries) {
    const own = (said[raterId] ??= {})
    own[traitId] = traitId in own ? both(own[traitId]!, value) : value
  }
  return said
}

const ratersAndTraits = <Value>(): Reference<ByRater<Value>>[] => [
  {
    to: 'rater',
    ids: idsIn,
    onDelete: { without: (said, gone) => fromEntries(entriesOf(said).filter(([raterId]) => !gone.has(raterId))) },
  },
  {
    to: 'trait',
    ids: (said) => Object.values(said).flatMap(idsIn),
    onDelete: { without: (said, gone) => fromEntries(entriesOf(said).filter(([, traitId]) => !gone.has(traitId))) },
  },
]

const named = <Value>(said: ByRater<Value>, lookup: Lookup): { trait: string; rater: string; value: Value }[] =>
  entriesOf(said)
    .sort((a, b) => a[1] - b[1])
    .map(([raterId, traitId, value]) => ({
      trait: lookup.name('trait', traitId),
      rater: lookup.name('rater', raterId),
      value,
    }))

const ratingChanges = (before: Ratings, after: Ratings, { lookup }: Comparison): Message[] =>
  entriesOf(fromEntries([...entriesOf(before), ...entriesOf(after)])).flatMap(([raterId, traitId]) => {
    const [from, to] = [before[raterId]?.[traitId], after[raterId]?.[traitId]]
    if (from === to) return []
    const how = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed'
    const names = { trait: lookup.name('trait', traitId), rater: lookup.name('rater', raterId) }
    return { code: `changed.rating.${how}`, params: { ...names, from: from ?? 0, to: to ?? 0 } }
  })

export const ratingFields = {
  ratings: sparse(
    byRater<number>((level) => typeof level === 'number' && level >= 0 && level <= MAX_LEVEL),
    {},
    {
      privacy: {
        label: 'word.ratings',
        text: 'fixed',
        exported: (ratings, lookup) =>
          named(ratings, lookup).map(({ value, ...names }) => ({ ...names, level: value })),
        facts: (ratings, lookup, { t, number }) =>
          [...Map.groupBy(named(ratings, lookup), ({ rater }) => rater)].map(([rater, own]) => [
            t('dossier.ratingsBy', { rater }),
            own.map(({ trait, value }) => `${trait}:\u00a0${number(value)}`).join('; '),
          ]),
      },
      changed: { say: ratingChanges },
      refers: ratersAndTraits(),
    },
  ),
  comments: sparse(
    byRater<string>((text) => typeof text === 'string' && text !== ''),
    {},
    {
      privacy: {
        label: 'word.comments',
        exported: (comments, lookup) =>
          named(comments, lookup).map(({ value, ...names }) => ({ ...names, comment: value })),
        facts: (comments, lookup, { t }) =>
          named(comments, lookup).map(({ rater, trait, value }) => [
            t('dossier.commentBy', { rater }),
            `${trait}: ${value}`,
          ]),
      },
      changed: null,
      refers: ratersAndTraits(),
    },
  ),
}
