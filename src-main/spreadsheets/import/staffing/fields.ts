import { LIMITS } from '../../../domain/limits'
import type { FieldValue } from '../../../domain/model'
import { freeName, tidyName } from '../../../domain/names/names'
import { Refusal } from '../../../domain/refusal'
import type { Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { FIELD_ROLES, type ColumnRole } from '../choices'
import { markedField } from '../detect/facts'
import { topicOfHeader } from '../detect/left-out'
import type { Column } from '../detect/table-layout'
import { excerpt } from '../findings'
import { parseLevel } from './marks'
import { askAbout, askAboutClash, rowsOf, rowsReader } from './person-rows'
import { isErrorCell, type Reading } from './reading'
import type { FieldRecord } from './records'
import type { OpenPerson } from './same-person'

export interface FieldColumn {
  readonly field: FieldRecord
  /** By person. */
  readonly values: readonly (FieldValue | null)[]
}

/** `n/a`, `-` and a formula's error, which stand among numbers for a missing one. */
const isNoValue = (cell: Cell): boolean => isErrorCell(String(cell)) || parseLevel(String(cell)) === null

/** A code such as 007 is no number. Of `31,000`, only pay is sure to be thousands. */
function numberIn(reading: Reading, isPay: boolean, cell: Cell): number | undefined {
  if (typeof cell === 'string' && /^0\d|^\d{16}/.test(cell)) return undefined
  try {
    return reading.numberIn(cell)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return isPay ? parseNumber(cell) : undefined
  }
}

/** Undefined for a column that nobody asked for and that turns out not to hold one fact about each person. */
function readField(
  reading: Reading,
  people: readonly OpenPerson[],
  { column, role, name }: { column: Column; role: ColumnRole; name: string },
): FieldColumn | undefined {
  const { table, findings, known } = reading
  const [stored, unasked] = [known.field(name), reading.workFacts.has(column)]
  const cellAt = (row: number): Cell => table.rows[row]![column.at] ?? ''
  const placeOf = (row: number): ReturnType<typeof table.place> => table.place(row, column.at)
  const about = (row: number): Record<string, string> => ({ field: excerpt(name), value: excerpt(cellAt(row), 40) })
  const filled = people.flatMap(rowsOf).filter((row) => cellAt(row) !== '')

  const long = filled.find((row) => String(cellAt(row)).length > LIMITS.nameLength)
  if (long !== undefined) {
    if (!unasked)
      askAbout(reading, [column], {
        code: 'limit.nameLength',
        params: { limit: LIMITS.nameLength },
        place: placeOf(long),
      })
    return undefined
  }

  const isPay = topicOfHeader({ concept: undefined, header: name }) === 'pay'
  const numbers = new Map<Cell, number | undefined>()
  for (const cell of new Set(filled.map(cellAt))) numbers.set(cell, numberIn(reading, isPay, cell))
  const others = filled.filter((row) => numbers.get(cellAt(row)) === undefined)
  const missing = new Set([...new Set(others.map(cellAt))].filter(isNoValue))
  const texts = others.filter((row) => !missing.has(cellAt(row)))
  const numberCount = filled.length - others.length
  const mostlyNumbers = numberCount > 0 ? numberCount >= texts.length : filled.length === 0 && name !== column.header
  const mayBeText = role === 'text-field' || (texts.length > 0 && (unasked || role === 'protected'))
  const type = stored?.type ?? (mostlyNumbers && !mayBeText ? 'number' : 'text')
  if (type === 'number' && texts.length > 0)
    askAbout(
      reading,
      [column],
      { code: 'import.ask.notNumber', params: about(texts[0]!), place: placeOf(texts[0]!) },
      stored ? ['ignore'] : ['text-field', 'ignore'],
    )

  function valueAt(row: number): FieldValue | null {
    if (type === 'number') return numbers.get(cellAt(row)) ?? null
    const text = tidyName(String(cellAt(row)))
    return text === '' || (unasked && isErrorCell(text)) ? null : text
  }
  const read = rowsReader(reading)
  const said = people.map((person) => read(person, valueAt))
  const at = said.findIndex(({ clash }) => clash !== undefined)
  if (at >= 0 && unasked) {
    findings.note(placeOf(said[at]!.clash!), 'import.note.fieldVaries', { field: excerpt(name) })
    return undefined
  }
  if (at >= 0) askAboutClash(reading, [column], people[at]!, said[at]!.clash!)
  else if (unasked && mostlyNumbers && texts.length > 0)
    findings.note(placeOf(texts[0]!), 'import.note.fieldAsText', about(texts[0]!))
  else if (type === 'number' && texts.length === 0 && others.length > 0)
    findings.note(placeOf(others[0]!), 'import.note.noValue', about(others[0]!))
  return { field: { name, type, protected: role === 'protected', unasked }, values: said.map(({ value }) => value) }
}

/** Read once all the rows are known, since it takes a whole column to tell numbers from text. */
export function readFields(reading: Reading, people: readonly OpenPerson[]): FieldColumn[] {
  const names: string[] = []
  return FIELD_ROLES.flatMap((role) => reading.columns(role).map((column) => ({ column, role })))
    .sort((a, b) => a.column.at - b.column.at)
    .flatMap(({ column, role }) => {
      const name = freeName(
        (markedField(column.header)?.name ?? column.header).slice(0, LIMITS.nameLength) || column.key,
        names,
      )
      names.push(name)
      const field = readField(reading, people, { column, role, name })
      if (!field) reading.dropped.add(column)
      return field ?? []
    })
}
