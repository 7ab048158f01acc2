import type { Fault } from '../../../domain/refusal'
import type { ColumnRole } from '../choices'
import { flagName } from '../detect/columns'
import type { Column } from '../detect/table-layout'
import { excerpt } from '../findings'
import { dateOrder } from './dates'
import type { Reading } from './reading'
import { ratedOnIn, type OpenPerson } from './same-person'

// For what a person has one of, such as a salary, in a table that may give them several rows.

export const rowsOf = ({ row, laterRows = [] }: OpenPerson): number[] => [row, ...laterRows]

export interface Said<T> {
  /** Null where every row is empty. */
  readonly value: T | null
  /** A row that says something else, and is not known to be older. */
  readonly clash?: number
}

/** Returns a function that gives what a person's rows say. An empty row gives way, and so does an older one. */
export function rowsReader(reading: Reading): <T>(person: OpenPerson, read: (row: number) => T | null) => Said<T> {
  const { rows } = reading.table
  const ratedOn = ratedOnIn(reading)
  const compare = dateOrder(ratedOn?.sample ?? [])
  const isNewer = (a: number, b: number): boolean =>
    ratedOn !== undefined && compare(rows[a]![ratedOn.at], rows[b]![ratedOn.at]) > 0
  return (person, read) => {
    if (!person.laterRows) return { value: read(person.row) }
    const said = rowsOf(person)
      .map((row) => ({ row, value: read(row) }))
      .filter(({ value }) => value !== null)
    if (said.length === 0) return { value: null }
    const newest = said.reduce((best, one) => (isNewer(one.row, best.row) ? one : best))
    const key = JSON.stringify(newest.value)
    const others = said.filter(({ value }) => JSON.stringify(value) !== key)
    const clash = others.find(({ row }) => !isNewer(newest.row, row))?.row
    if (others.length > 0 && clash === undefined)
      reading.findings.noteOnce(reading.table.place(newest.row), 'import.note.newestRow', {
        name: excerpt(person.name || person.externalId),
        column: excerpt(ratedOn!.header),
      })
    return { value: newest.value, clash }
  }
}

/** Stops at a cell that cannot be read. The user corrects it, or gives its columns one of these roles. */
export function askAbout(
  { findings, table }: Reading,
  columns: readonly Column[],
  fault: Fault,
  roles: readonly ColumnRole[] = ['ignore'],
): void {
  if (findings.questions.some((one) => one.ask === 'meaning' && one.columns[0]!.key === columns[0]!.key)) return
  const named = columns.map((column) => ({ key: column.key, name: flagName(column, table.columns) }))
  findings.questions.push({ ...fault, ask: 'meaning', roles, columns: named })
}

export const askAboutClash = (reading: Reading, columns: readonly Column[], person: OpenPerson, row: number): void =>
  askAbout(reading, columns, {
    code: 'import.disagrees',
    params: { name: excerpt(person.name || person.externalId) },
    place: reading.table.place(row, columns[0]!.at),
  })
