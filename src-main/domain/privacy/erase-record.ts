import type { Id } from '../model'
import type { Field } from '../records/description'
import { ERASED_UID } from '../records/kinds/candidate'
import { descriptionOf, fieldsOf, mapFields, type AnyRecord, type Kind, type Records } from '../records/records'
import { withoutReferences } from '../records/references'
import type { Mentions } from './mentions'

// What erasing a person does to one record, read off the record's description.

export interface Erasure {
  /** The person's numbers in the file at hand. */
  readonly numbers: ReadonlySet<Id>
  readonly standIn: string
  readonly mentions: Mentions
  /** The names of today's positions, departments and traits, which stay as they are. */
  readonly labelsInUse: ReadonlySet<string>
}

/** Passes each string in a value through `change`. The same value if none differs. */
export function mapTexts<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).map(([key, item]) => [key, mapTexts(item, change), item] as const)
  if (entries.every(([, changed, item]) => changed === item)) return value
  return (Array.isArray(value) ? entries.map(([, changed]) => changed) : Object.fromEntries(entries)) as T
}

export const isFreeText = ({ privacy }: Field): boolean =>
  privacy === 'free-text' || (typeof privacy === 'object' && privacy.text === undefined)
export const isLabel = ({ privacy }: Field): boolean => privacy === 'label'

/** The strings in those fields of a record that pass the test. */
export function textsIn(kind: Kind, record: AnyRecord, test: (field: Field) => boolean): string[] {
  const texts: string[] = []
  for (const [name, field] of fieldsOf(kind))
    if (test(field)) mapTexts(record[name], (text) => (texts.push(text), text))
  return texts
}

/** The number of the person whom a record is about, if it is about one. */
export function ownerOf(kind: Kind, record: AnyRecord): Id | undefined {
  const { owner } = descriptionOf(kind)
  return owner === undefined ? undefined : (record[owner] as Id)
}

export const redactLabel = ({ labelsInUse, mentions }: Erasure, text: string): string =>
  labelsInUse.has(text) ? text : mentions.redact(text)

function anonymous<K extends Kind>(kind: K, record: Records[K], standIn: string): Records[K] {
  const blank = mapFields(kind, record, (value, { privacy, initial }) => {
    if (typeof privacy === 'string') return value
    return privacy.text === 'name' ? standIn : initial ? initial() : value
  })
  return kind === 'candidate' ? { ...blank, uid: ERASED_UID } : blank
}

/** The record itself, a changed copy, or undefined if it goes. An approved plan keeps an anonymous row for its total. */
export function afterErasure<K extends Kind>(
  kind: K,
  record: Records[K],
  erasure: Erasure,
  inApproval: boolean,
): Records[K] | undefined {
  const { numbers, mentions, standIn } = erasure
  const description = descriptionOf(kind)
  if (numbers.has(ownerOf(kind, record) ?? 0))
    return inApproval && description.outlivesErasure?.(record) ? anonymous(kind, record, standIn) : undefined

  const unlinked = withoutReferences(kind, record, 'candidate', numbers)
  if (!unlinked) return undefined
  const cleared = (description.withoutPerson?.(unlinked, mentions.isLabelOf) ?? unlinked) as Records[K]
  return mapFields(kind, cleared, (value, field) => {
    if (isLabel(field)) return mapTexts(value, (text) => redactLabel(erasure, text))
    return isFreeText(field) ? mapTexts(value, mentions.redact) : value
  })
}
