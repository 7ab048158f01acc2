import type { TableView } from '@main/app/import/preview'
import type { Fault, Place } from '@main/domain/refusal'
import { t, words } from '@renderer/api/words'

/** The name of a person's or position's line: a row's number, or a column's letters where they run across. */
export const rowKeyOf = ({ across }: TableView, { row, column }: Place): string => String(across ? column : row)

export const tableAt = (tables: readonly TableView[], place: Place | undefined): TableView | undefined =>
  tables.findLast(
    (table) =>
      table.kind !== 'skip' &&
      table.file === place?.file &&
      table.sheet === (place.sheet ?? '') &&
      (table.across ? place.column !== undefined : Number(/\d+/.exec(table.range)![0]) <= (place.row ?? 0)),
  )

/** A message led by its cell or row. The table's card already names the file and the sheet. */
export function sayInTable({ place, ...message }: Fault): string {
  const { row, column } = place ?? {}
  const where =
    row && column
      ? `${column}${row}`
      : row
        ? t('import.row', { row: String(row) })
        : column && t('import.column', { column })
  return where ? `${where}: ${words.say(message)}` : words.say(message)
}
