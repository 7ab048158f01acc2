import { referencesOf } from './description'
import { descriptionOf, fieldsOf, type AnyRecord, type Kind, type RecordSource } from './records'

/** Whether a record has the described fields and no others, each with a value that its schema takes. */
export function hasItsShape(kind: Kind, record: AnyRecord): boolean {
  const fields = fieldsOf(kind)
  return (
    Object.keys(record).length === fields.length &&
    fields.every(([name, { schema }]) => schema.safeParse(record[name]).success) &&
    (descriptionOf(kind).isConsistent?.(record) ?? true)
  )
}

/** Whether everything that a record refers to exists. */
export function hasItsReferences(kind: Kind, record: AnyRecord, records: RecordSource): boolean {
  for (const [name, field] of fieldsOf(kind)) {
    for (const refers of referencesOf(field)) {
      if (refers.onDelete === 'keep') continue
      for (const id of refers.ids(record[name])) if (!records.find(refers.to, id)) return false
    }
  }
  return true
}
