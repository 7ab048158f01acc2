import type { Candidate, CurrentPosition, FieldValues, Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { positionKey, positionsCalled } from '../../domain/names/positions'
import type { Fault } from '../../domain/refusal'
import type { CandidateRecord, FieldRecord, PostRecord } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { asFieldValue } from '../fields/values'
import { Agreement, disagreement, setKey } from './agreement'

type Patch = Partial<Pick<Candidate, 'fields' | 'wishes' | 'currentPosition' | 'mustPlace'>>

/** Returns a function that gives what a record changes in a person's fields, wishes and place in today's staffing. */
export function roundImporter(
  draft: Draft,
  mentionedFields: Set<Id>,
  note: (fault: Fault) => void,
): (person: Candidate, record: CandidateRecord) => Patch {
  const agreement = new Agreement()
  const positionIds = new Map(draft.all('position').map((position) => [positionKey(position), position.id]))
  const ids = new Map<PostRecord | FieldRecord, Id>()
  /** The fields that earlier tables gave each person a value for. */
  const given = new Map<Id, Id[]>()
  const toldOf = new Set<Id>()

  function positionId(post: Required<PostRecord>): Id {
    if (!ids.has(post)) ids.set(post, positionIds.get(positionKey(post))!)
    return ids.get(post)!
  }

  function fieldId(record: FieldRecord): Id {
    if (ids.has(record)) return ids.get(record)!
    const { name, type } = record
    const field =
      draft.all('field').find((one) => nameKey(one.name) === nameKey(name)) ?? draft.add('field', { name, type })
    // An import can protect a field, but never lifts the protection.
    if (record.protected) draft.update('field', field.id, { protected: true })
    ids.set(record, field.id)
    mentionedFields.add(field.id)
    return field.id
  }

  function fieldsOf(person: Candidate, { fields, place }: CandidateRecord): FieldValues | undefined {
    if (!fields) return undefined
    const values = { ...person.fields }
    const filled = given.get(person.id) ?? []
    given.set(person.id, filled)
    for (const [record, cell] of fields) {
      const id = fieldId(record)
      // Another table of this import may have made the field, with the other type.
      const { type } = draft.get('field', id)
      const value = type === record.type ? cell : asFieldValue(type, cell, 'en')
      const isSettled = filled.includes(id)
      if (
        value === undefined ||
        (isSettled && value !== null && nameKey(String(value)) !== nameKey(String(values[id])))
      ) {
        if (!record.unasked) throw disagreement(person.name, 'field', record.name)
        if (!toldOf.has(id))
          note({ code: 'import.note.fieldInTwoTables', params: { name: person.name, field: record.name }, place })
        toldOf.add(id)
      } else if (isSettled) continue
      else if (value === null) delete values[id]
      else {
        values[id] = value
        filled.push(id)
      }
    }
    return values
  }

  function currentOf({ currentPosition: post }: CandidateRecord): CurrentPosition | undefined {
    if (!post) return post
    return post.department === undefined ? post.name : positionId(post as Required<PostRecord>)
  }

  return (person, record) => ({
    fields: fieldsOf(person, record),
    wishes: agreement.settle(
      person,
      'wishes',
      record.wishes?.map((tier) => tier.map(positionId)),
      (tiers) => tiers.map(setKey).join(),
    ),
    currentPosition: agreement.settle(person, 'currentPosition', currentOf(record)),
    mustPlace: agreement.settle(person, 'mustPlace', record.mustPlace),
  })
}

/** People may be imported before the positions that they hold. Their posts, kept as names, now become those positions. */
export function linkCurrentPositions(draft: Draft): void {
  const positions = draft.all('position')
  if (positions.every(({ id }) => draft.original('position', id))) return
  for (const { id, currentPosition } of draft.all('candidate')) {
    if (typeof currentPosition !== 'string') continue
    const [position, other] = positionsCalled(positions, currentPosition)
    if (position && !other && !draft.original('position', position.id))
      draft.update('candidate', id, { currentPosition: position.id })
  }
}
