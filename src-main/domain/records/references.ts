import type { Id } from './description'
import { fieldsOf, KINDS, mapFields, type AnyRecord, type Kind, type Records } from './records'

/** The kinds whose records change or go when a record of `kind` is deleted. */
export const dependentsOf = (kind: Kind): Kind[] =>
  KINDS.filter((other) => fieldsOf(other).some(([, { refers }]) => refers?.to === kind && refers.onDelete !== 'keep'))

/** The record once the `gone` records of kind `to` are deleted: itself, a changed copy, or undefined if it goes too. */
export function withoutReferences<K extends Kind>(
  kind: K,
  record: Records[K],
  to: Kind,
  gone: ReadonlySet<Id>,
  nameOf = (id: Id): string => `#${id}`,
): Records[K] | undefined {
  let cascades = false
  const changed = mapFields(kind, record, (value, { refers }) => {
    if (refers?.to !== to || ![...refers.ids(value)].some((id) => gone.has(id))) return value
    cascades ||= refers.onDelete === 'cascade'
    return typeof refers.onDelete === 'string'
      ? value
      : refers.onDelete.without(value, gone, record as AnyRecord, nameOf)
  })
  return cascades ? undefined : changed
}

/** The record with each person whom it refers to under their new number. */
export const renumbered = <K extends Kind>(kind: K, record: Records[K], numberOf: (id: Id) => Id): Records[K] =>
  mapFields(kind, record, (value, { refers }) =>
    refers?.to === 'candidate' ? refers.renumbered(value, numberOf) : value,
  )
