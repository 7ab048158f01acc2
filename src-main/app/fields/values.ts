import { conventionsOf, type Language } from '@locales'
import { levelOnScale } from '../../domain/field-levels'
import { LIMITS } from '../../domain/limits'
import type { Candidate, Field, FieldValue, Id } from '../../domain/model'
import { tidyName } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { parseNumber } from '../../spreadsheets/grid/numbers'
import type { Draft } from '../../storage/records/draft'

/** A value as the field stores it. Null for an empty one, and undefined for text that is no number in a number field. */
export function asFieldValue(
  type: Field['type'],
  given: FieldValue | null,
  language: Language,
): FieldValue | null | undefined {
  const mark = conventionsOf(language).decimalMark === ',' ? ',' : '.'
  if (typeof given === 'number') return type === 'number' ? given : String(given).replace('.', mark)
  const text = tidyName(given ?? '')
  if (text === '') return null
  return type === 'number' ? parseNumber(text, mark) : text
}

/** Stores what was typed for one person, or refuses it. */
export function setFieldValue(
  draft: Draft,
  candidateId: Id,
  field: Field,
  given: FieldValue | null,
  language: Language,
): void {
  const person = draft.get('candidate', candidateId)
  const value = asFieldValue(field.type, given, language)
  if (value === undefined) {
    const params = { name: person.name, field: field.name, value: String(given).slice(0, 40) }
    throw new Refusal('error.fieldNumber', params, { field: 'value' })
  }
  if (String(value).length > LIMITS.nameLength) throw new Refusal('error.tooLong', {}, { field: 'value' })
  draft.put('candidate', withFieldValue(person, field.id, value))
}

export function withFieldValue(person: Candidate, fieldId: Id, value: FieldValue | null): Candidate {
  const fields = { ...person.fields }
  if (value === null) delete fields[fieldId]
  else fields[fieldId] = value
  return { ...person, fields }
}

/** For a level that is typed or picked, which the field would at once overwrite. */
export function refuseIfFollowing(draft: Draft, candidateId: Id, traitId: Id, level: number | null): void {
  const field = draft.all('field').find(({ scale }) => scale?.traitId === traitId)
  if (!field) return
  const { name, fields } = draft.get('candidate', candidateId)
  const value = fields[field.id]
  if (typeof value !== 'number' || level === levelOnScale(field.scale!, value)) return
  throw new Refusal('error.traitFollows', { name, field: field.name, trait: draft.get('trait', traitId).name })
}

/** For anything that would show a field's values, or let them bear on a plan. `at` is the input to blame. */
export function refuseIfProtected(field: Field | undefined, at: string): void {
  if (field?.protected) throw new Refusal('error.fieldProtected', { field: field.name }, { field: at })
}
