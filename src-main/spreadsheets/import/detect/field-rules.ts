import { nameKey } from '../../../domain/names/names'
import type { ColumnRule, Meanings } from './column-roles'
import { doubtfulTopicOf, KEPT_TOPICS, markedField } from './facts'
import { topicOfHeader } from './left-out'
import { looksLike } from './looks'
import type { Column } from './table-layout'

export const MARKED_FIELD_RULE: ColumnRule = {
  name: 'the header says that it is a field, as an export does',
  example: 'Name,Field: Notes,Excel\nAnn,3,4',
  kinds: ['candidates'],
  apply(meanings) {
    for (const column of meanings.open) {
      const marked = markedField(column.header)
      if (marked && !meanings.known.isTrait(column.header)) meanings.set(column, marked.role)
    }
  },
}

export const FIELD_RULES: readonly ColumnRule[] = [
  {
    name: 'the workspace has a field of that name',
    example: 'Name,Shoe size,Excel\nAnn,4,2',
    kinds: ['candidates'],
    apply(meanings) {
      const { known, columns } = meanings
      const taken = new Set(columns.flatMap(({ header }) => markedField(header)?.name ?? []).map(nameKey))
      for (const column of meanings.open) {
        const field = known.field(column.header)
        if (!field || taken.has(nameKey(field.name))) continue
        taken.add(nameKey(field.name))
        const role = field.protected ? 'protected' : 'field'
        // A field that was made a trait shares its name with it.
        if (known.isTrait(column.header)) meanings.doubt([column], ['grid', role, 'ignore'])
        else meanings.set(column, role)
      }
    },
  },
  {
    name: 'a rule or a check names the column, and it is no trait',
    example: 'Name,First aid,Excel\nAnn,4,2',
    kinds: ['candidates'],
    apply: (meanings) =>
      meanings.give('field', ({ header }) => meanings.known.isWantedField(header) && !meanings.known.isTrait(header)),
  },
]

/** The columns that no rule took and that hold a fact about work, such as pay or location. They are kept as fields. */
export function workFactsIn({ open, columns, kind }: Meanings): Column[] {
  if (kind !== 'candidates') return []
  return open.filter(
    (column) =>
      KEPT_TOPICS.includes(topicOfHeader(column) ?? doubtfulTopicOf(column.header)) &&
      !looksLike(column, 'empty', 'prose', 'json', 'emails', 'phones', 'links') &&
      columns.find(({ header }) => nameKey(markedField(header)?.name ?? header) === nameKey(column.header)) === column,
  )
}
