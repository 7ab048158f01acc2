import type { Message } from '@locales'
import { COLUMN_ROLES, type ColumnRole, type RecordKind } from './choices'
import type { LeftOut } from './detect/left-out'
import type { Table } from './detect/table-layout'
import { someOf } from './findings'

const NAMED = 12

/** The columns that took one role, or were left out for one reason. */
export interface AccountLine {
  readonly role: ColumnRole
  /** What to call the role. */
  readonly label: Message
  readonly why?: LeftOut['why']
  readonly count: number
  /** The first few headers, as one text. */
  readonly columns: string
}

function labelOf(role: ColumnRole, count: number): Message {
  if (role === 'grid' || role === 'field') return { code: `import.account.${role}`, params: { count } }
  return { code: role === 'choice' ? 'word.wishes' : `import.meaning.${role}` }
}

/** What became of each column, in the order of the roles, with those left out last. */
export function accountOf(
  { columns }: Table,
  kind: RecordKind,
  meanings: readonly ColumnRole[],
  leftOut: readonly (LeftOut | undefined)[],
): AccountLine[] {
  const shown = columns.filter(({ header, sample }) => header !== '' || sample.length > 0)
  return COLUMN_ROLES[kind].flatMap((role) =>
    [
      ...Map.groupBy(
        shown.filter(({ at }) => meanings[at] === role),
        ({ at }) => leftOut[at]?.why,
      ),
    ].map(([why, same]) => ({
      role,
      label: labelOf(role, same.length),
      why,
      count: same.length,
      columns: someOf(
        same.map(({ header, key }) => header || key),
        why ? 100 : NAMED,
      ),
    })),
  )
}
