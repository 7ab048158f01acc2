import { withFieldLevel } from '../../domain/field-levels'
import type { Draft } from './draft'

/** Brings the traits that follow a field up to date with the draft's values, whatever changed them. */
export function followFields(draft: Draft): void {
  for (const field of draft.all('field')) {
    if (!field.scale) continue
    const people =
      draft.original('field', field.id) === field
        ? draft.before.flatMap(({ kind, id }) => (kind === 'candidate' ? (draft.find(kind, id) ?? []) : []))
        : draft.all('candidate')
    for (const person of people) {
      const followed = withFieldLevel(person, draft.original('candidate', person.id), field)
      if (followed !== person) draft.put('candidate', followed)
    }
  }
}
