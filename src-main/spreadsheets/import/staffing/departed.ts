import { nameKey } from '../../../domain/names/names'
import { anyWord, whole } from '../../words/lists'
import { excerpt, someOf } from '../findings'
import type { Reading } from './reading'

const DEPARTED = whole(anyWord('cell.departed'))
const LONGEST_WORD = 30

/** Points out the people whom a column that the plan ignores, such as Status, calls withdrawn or gone. */
export function noteDeparted(
  reading: Reading,
  people: readonly { row: number; name: string; externalId: string }[],
): void {
  const { table, findings } = reading
  for (const { at, header } of reading.columns('ignore', 'field')) {
    const cellOf = ({ row }: { row: number }): string => String(table.rows[row]![at] ?? '')
    const gone = people.filter((person) => DEPARTED.test(nameKey(cellOf(person).slice(0, LONGEST_WORD))))
    if (gone.length === 0) continue
    const names = someOf(gone.map(({ name, externalId }) => name || externalId))
    findings.note(table.place(gone[0]!.row, at), 'import.note.departed', {
      header: excerpt(header),
      value: cellOf(gone[0]!),
      names,
    })
  }
}
