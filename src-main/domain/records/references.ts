import { referencesOf, type Field, type Id, type Reference } from './description'
import { fieldsOf, KINDS, mapFields, type AnyRecord, type Kind, type Records } from './records'

const referenceTo = (kind: Kind, field: Field): Reference<unknown> | undefined =>
  referencesOf(field).find(({ to }) => to === kind)

/** The kinds whose records change or go when a record of `kind` is deleted. */
export const dependentsOf = (kind: Kind): Kind[] =>
  KINDS.filter((other) =>
    fieldsOf(other).some(([, field]) => (referenceTo(kind, field)?.onDelete ?? 'keep') !== 'keep'),
  )

/** The record once the `gone` records of kind `to` are deleted: itself, a changed copy, or undefined if it goes too. */
export function withoutReferences<K extends Kind>(
  kind: K,
  record: Records[K],
  to: Kind,
  gone: ReadonlySet<Id>,
  nameOf = (id: Id): string => `#${id}`,
): Records[K] | undefined {
  let cascades = false
  const changed = mapFields(kind, record, (value, field) => {
    const refers = referenceTo(to, field)
    if (!refers || ![...refers.ids(value)].some((id) => gone.has(id))) return value
    cascades ||= refers.onDelete === 'cascade'
    if (typeof refers.onDelete === 'string') return value
    const left = refers.onDelete.without(value, gone, record as AnyRecord, nameOf)
    cascades ||= left === undefined
    return left
  })
  return cascades ? undefined : changed
}

/** The record with each person whom it refers to under their new number. */
export const renumbered = <K extends Kind>(kind: K, record: Records[K], numberOf: (id: Id) => Id): Records[K] =>
  mapFields(kind, record, (value, field) => {
    const refers = referenceTo('candidate', field)
    return refers?.to === 'candidate' ? refers.renumbered(value, numberOf) : value
  })
