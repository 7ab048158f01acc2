import type { Message } from '@locales'
import { z } from 'zod'
import { sparse, whenSwitched, type Comparison, type Id, type Lookup } from '../description'

// The candidate's fields that say where the person works, where they want to, and what else is known of them.
// The schemas are written by hand, as each runs on up to 200,000 records.

export type FieldValue = string | number
/** Value by field. A field with no value is left out. */
export type FieldValues = Readonly<Record<Id, FieldValue>>
/** Tiers of positions, best first. No tier is empty, and no position comes twice. */
export type Wishes = readonly (readonly Id[])[]
/** A position, or the name of a post that no longer exists. */
export type CurrentPosition = Id | string | null

const isId = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) > 0
const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''

const isFieldValues = (values: unknown): boolean =>
  values?.constructor === Object && Object.values(values).every((value) => isText(value) || Number.isFinite(value))

function isWishes(tiers: unknown): boolean {
  if (!Array.isArray(tiers)) return false
  if (tiers.length === 0) return true
  const wished: unknown[] = tiers.flat()
  const hasSoundTiers = tiers.every((tier) => Array.isArray(tier) && tier.length > 0)
  return hasSoundTiers && wished.every(isId) && new Set(wished).size === wished.length
}

const fieldIds = (values: FieldValues): Id[] => Object.keys(values).map(Number)

const valueChanges = (before: FieldValues, after: FieldValues, { lookup }: Comparison): Message[] =>
  fieldIds({ ...before, ...after }).flatMap((id) => {
    const [from, to] = [String(before[id] ?? '–'), String(after[id] ?? '–')]
    if (from === to || lookup.isProtected(id)) return []
    return { code: 'changed.fieldValue', params: { field: lookup.name('field', id), from, to } }
  })

const namedWishes = (wishes: Wishes, lookup: Lookup): string[][] =>
  wishes.map((tier) => tier.map((id) => lookup.name('position', id)))

/** Tiers of names as they are written in a cell: `Sales; Buyer = Clerk`. */
export const wishesAsText = (tiers: readonly (readonly string[])[]): string =>
  tiers.map((tier) => tier.join(' = ')).join('; ')

const postName = (current: CurrentPosition, lookup: Lookup): string | null =>
  typeof current === 'number' ? lookup.name('position', current) : current

export const roundFields = {
  fields: sparse(
    z.custom<FieldValues>(isFieldValues),
    {},
    {
      privacy: {
        label: 'word.fields',
        exported: (values, lookup) =>
          fieldIds(values).map((id) => ({ field: lookup.name('field', id), value: values[id] })),
        facts: (values, lookup, { number }) =>
          Object.entries(values).map(([id, value]) => [
            lookup.name('field', Number(id)),
            typeof value === 'number' ? number(value) : value,
          ]),
      },
      changed: { say: valueChanges },
      refers: {
        to: 'field',
        ids: fieldIds,
        onDelete: {
          without: (values, gone) => Object.fromEntries(Object.entries(values).filter(([id]) => !gone.has(+id))),
        },
      },
    },
  ),
  wishes: sparse(z.custom<Wishes>(isWishes), [], {
    privacy: {
      label: 'word.wishes',
      text: 'fixed',
      exported: namedWishes,
      facts: (wishes, lookup, { t }) =>
        wishes.length === 0 ? [] : [[t('word.wishes'), wishesAsText(namedWishes(wishes, lookup))]],
    },
    changed: {
      say(before, after, { lookup }) {
        const [from, to] = [before, after].map((wishes) => wishesAsText(namedWishes(wishes, lookup)) || '–')
        return from === to ? [] : [{ code: 'changed.wishes', params: { from: from!, to: to! } }]
      },
    },
    refers: {
      to: 'position',
      ids: (wishes) => wishes.flat(),
      onDelete: {
        without: (wishes, gone) =>
          wishes.map((tier) => tier.filter((id) => !gone.has(id))).filter((tier) => tier.length > 0),
      },
    },
  }),
  currentPosition: sparse(
    z.custom<CurrentPosition>((value) => value === null || isId(value) || isText(value)),
    null,
    {
      privacy: {
        label: 'word.currentPosition',
        exported: postName,
        facts: (current, lookup, { t }) =>
          current === null ? [] : [[t('word.currentPosition'), postName(current, lookup)!]],
      },
      changed: {
        say(before, after, { lookup }) {
          const [from, to] = [postName(before, lookup) ?? '–', postName(after, lookup) ?? '–']
          return from === to ? [] : [{ code: 'changed.currentPosition', params: { from, to } }]
        },
      },
      refers: {
        to: 'position',
        ids: (current) => (typeof current === 'number' ? [current] : []),
        onDelete: { without: (current, _gone, _record, nameOf) => nameOf(current as Id) },
      },
    },
  ),
  /** An employee, as against an outside applicant: they get a seat whenever that is possible. */
  mustPlace: sparse(z.boolean(), false, {
    privacy: {
      label: 'word.mustPlace',
      text: 'fixed',
      facts: (on, _, { t }) => (on ? [[t('word.mustPlace'), t('dossier.yes')]] : []),
    },
    changed: whenSwitched('changed.mustPlace'),
  }),
}
