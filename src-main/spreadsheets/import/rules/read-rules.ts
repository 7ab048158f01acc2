import { tidyName } from '../../../domain/names/names'
import { Refusal, type Place } from '../../../domain/refusal'
import { RULE_COLUMNS, type NumberReader, type RuleColumn, type RuleText } from '../../../domain/rules/read-text'
import { cellOf, type Cell } from '../../grid/cells'
import { decimalMarkOf, readNumber } from '../../grid/numbers'
import type { TableChoices } from '../choices'
import type { Table } from '../detect/table-layout'
import { excerpt, Findings, someOf } from '../findings'
import { yesOrNo } from '../staffing/marks'
import { isErrorCell } from '../staffing/reading'
import { columnOfHeader, isRulesHeader } from './rules-table'

/** A row as written. What its names mean is known only once the rest of the import is in. */
export interface RuleRecord {
  readonly text: RuleText
  readonly on: boolean
  readonly readNumber: NumberReader
  /** The row, or its cell under this header. */
  place(column?: RuleColumn): Place
}

export interface RulesReading {
  readonly records: readonly RuleRecord[]
  readonly findings: Findings
}

/** Where each of the table's own columns is, or -1. */
function columnsIn(table: Table, findings: Findings): Record<RuleColumn, number> {
  const header = table.rows[0] ?? []
  const named = header.map(columnOfHeader)
  const unknown = header.filter((cell, at) => cell !== '' && !named[at]).map(String)
  // Beside an unknown header, a missing one is probably misspelt, and a rule without its Who means something else.
  const isMisspelt = unknown.length > 0 && RULE_COLUMNS.some((column) => column !== 'on' && !named.includes(column))
  const isRepeated = named.some((column, at) => column && named.indexOf(column) < at)
  if (!isRulesHeader(header) || isMisspelt || isRepeated)
    throw new Refusal('import.rules.header', {}, { place: table.place(0) })
  if (unknown.length > 0) findings.note(table.place(), 'import.rules.otherColumns', { names: someOf(unknown) })
  return Object.fromEntries(RULE_COLUMNS.map((column) => [column, named.indexOf(column)])) as Record<RuleColumn, number>
}

export function readRules(table: Table, choices: TableChoices): RulesReading {
  const { sheet, range, rows } = table
  const findings = new Findings()
  const columns = columnsIn(table, findings)
  const mark = decimalMarkOf(rows) ?? (sheet.text?.separator === ';' ? ',' : undefined)

  function recordAt(row: number): RuleRecord {
    const place: RuleRecord['place'] = (column) =>
      table.place(row, column && columns[column] >= 0 ? columns[column] : undefined)
    function cell(column: RuleColumn): Cell {
      const value = cellOf(rows, row, columns[column])
      if (isErrorCell(tidyName(String(value))))
        throw new Refusal('import.errorCell', { value }, { place: place(column) })
      return value
    }
    // A limit of 900,000 without quotes would otherwise be read as 900.
    if (sheet.text && cellOf(sheet.rows, range.top + row, range.right + 1) !== '')
      throw new Refusal('import.ragged', {}, { place: place() })
    const on = cell('on') === '' || yesOrNo(cell('on'))
    if (on === undefined) throw new Refusal('import.notYesOrNo', { value: excerpt(cell('on')) }, { place: place('on') })
    const text = { rule: String(cell('rule')), who: String(cell('who')), where: String(cell('where')) }
    const numberIn: NumberReader = (given) => readNumber(given.normalize('NFKC'), mark)
    return { text: { ...text, limit: cell('limit') }, on, readNumber: numberIn, place }
  }

  const records = [...rows.keys()].slice(1).flatMap((row) => {
    const [first, key] = [rows[row]!.find((cell) => cell !== ''), table.rowKey(row)]
    if (first === undefined) return []
    if (choices.rows?.[key] !== 'skip') return recordAt(row)
    const params = { text: excerpt(first) }
    findings.skipped.push({ code: 'import.skip.chosen', params, place: table.place(row), row: key })
    return []
  })
  return { records, findings }
}
