import type { MessageKey } from '@locales'
import { checkLimit } from '../../../domain/limits'
import { tidyName } from '../../../domain/names/names'
import { Refusal, type Place } from '../../../domain/refusal'
import type { Cell, Row } from '../../grid/cells'
import { decimalMarkOf, readNumber, type DecimalMark } from '../../grid/numbers'
import type { ColumnRole, TableChoices } from '../choices'
import { excerpt, type Findings } from '../findings'
import { junkTest } from '../detect/junk-rows'
import type { KnownNames } from '../detect/known-names'
import { jsonItems, looksLikeJson } from './json-lists'
import { saysNothing, splitList, type Separator } from './lists'
import { yesOrNo } from './marks'
import type { Column, Table } from '../detect/table-layout'
import { anyWord, wholeInAnyCase } from '../../words/lists'

const ERROR = wholeInAnyCase(`#${anyWord('cell.formulaError')}`)
const MAX_BAD_ROWS = 20

export const isErrorCell = (text: string): boolean => ERROR.test(text)

/** A column, or the first one with a role. */
type Which = Column | ColumnRole

/** The state of reading one table: its columns by meaning, its rows one by one, and their cells as values. */
export class Reading {
  /** The row being read. */
  row = 0
  cells: Row = []
  /** The columns that had a meaning, and were left out once their cells had been seen. */
  readonly dropped = new Set<Column>()
  private readonly byMeaning: ReadonlyMap<ColumnRole, Column[]>
  private decimal: { readonly mark: DecimalMark | undefined } | undefined
  private separator: Separator | undefined

  constructor(
    readonly table: Table,
    meanings: readonly ColumnRole[],
    readonly choices: TableChoices,
    readonly known: KnownNames,
    readonly findings: Findings,
    private readonly onRows: (done: number) => void,
    /** The fields that are kept although nobody asked for them. */
    readonly workFacts: ReadonlySet<Column> = new Set(),
  ) {
    this.byMeaning = Map.groupBy(table.columns, ({ at }) => meanings[at]!)
  }

  columns(...meanings: ColumnRole[]): Column[] {
    return meanings.flatMap((meaning) => this.byMeaning.get(meaning) ?? [])
  }

  has(meaning: ColumnRole): boolean {
    return this.byMeaning.has(meaning)
  }

  /** The place of this row, or of its cell with this meaning. */
  place(meaning?: Which): Place {
    return this.table.place(this.row, meaning && this.columnOf(meaning)?.at)
  }

  refuse(meaning: Which, code: MessageKey, name = ''): never {
    throw new Refusal(code, { value: excerpt(this.cell(meaning) ?? ''), name }, { place: this.place(meaning) })
  }

  /** Undefined when the table has no such column. */
  cell(meaning: Which): Cell | undefined {
    const column = this.columnOf(meaning)
    return column && (this.cells[column.at] ?? '')
  }

  text(meaning: Which): string | undefined {
    const cell = this.cell(meaning)
    if (cell === undefined) return undefined
    const text = tidyName(String(cell))
    if (ERROR.test(text)) this.refuse(meaning, 'import.errorCell')
    checkLimit('nameLength', text.length)
    return text
  }

  /** Null for an empty cell. */
  number(meaning: Which, code: MessageKey, valid: (value: number) => boolean): number | null | undefined {
    const cell = this.cell(meaning)
    if (cell === undefined || cell === '') return cell === '' ? null : undefined
    const value = this.numberIn(cell)
    return value !== undefined && valid(value) ? value : this.refuse(meaning, code)
  }

  numberIn(cell: Cell): number | undefined {
    const { rows, sheet } = this.table
    this.decimal ??= { mark: decimalMarkOf(rows) ?? (sheet.text?.separator === ';' ? ',' : undefined) }
    return readNumber(typeof cell === 'string' ? cell.normalize('NFKC') : cell, this.decimal.mark)
  }

  /** Null for an empty cell. */
  flag(meaning: ColumnRole): boolean | null | undefined {
    const cell = this.cell(meaning)
    if (cell === undefined || cell === '') return cell === '' ? null : undefined
    return yesOrNo(cell) ?? this.refuse(meaning, 'import.notYesOrNo')
  }

  /** The items of a list of traits. Bars or commas part them only in a table whose lists have no semicolon at all. */
  items(cell: Cell = ''): string[] {
    const text = String(cell)
    if (ERROR.test(text)) throw new Refusal('import.errorCell', { value: text })
    if (saysNothing(text)) return []
    if (looksLikeJson(text)) {
      const items = jsonItems(text)
      if (!items) throw new Refusal('import.brokenList', { value: excerpt(text) })
      return items
    }
    this.separator ??= this.listSeparator()
    return this.separator !== ';' && this.known.isTrait(text) ? [text] : splitList(text, this.separator)
  }

  /** Runs `read` on each row of data. Any other row is listed as skipped, and a faulty one is asked about. */
  eachRow(names: readonly ColumnRole[], read: () => void): void {
    const { table, choices, findings } = this
    const junkRule = junkTest(table, {
      names: this.columns(...names),
      id: this.columns('id')[0],
      rater: this.columns('rater')[0],
      traits: this.columns('trait', 'quality', 'list', 'negative-list'),
      isKnown: (name) => this.known.isTrait(name) || this.known.isPosition(name),
    })
    const width = table.columns.findLast(({ header }) => header !== '')?.at ?? Infinity
    const ragged = table.sheet.text && !table.across && this.columns('ignore').some(({ at }) => at === width + 1)
    let bad = 0
    for (this.row = table.start; this.row < table.rows.length && bad < MAX_BAD_ROWS; this.row++) {
      if (this.row % 2048 === 0) this.onRows(this.row / table.rows.length)
      this.cells = table.rows[this.row]!
      if (this.cells.every((cell) => cell === '')) continue
      const choice = choices.rows?.[table.rowKey(this.row)]
      const junk = (): MessageKey | undefined =>
        table.captions.has(this.row) ? 'import.skip.text' : junkRule(this.row)?.reason
      const code = choice === 'keep' ? undefined : choice ? 'import.skip.chosen' : junk()
      if (code) {
        const params = { text: excerpt(this.cells.find((cell) => cell !== '')!) }
        findings.skipped.push({ code, params, place: this.place(), row: table.rowKey(this.row) })
        continue
      }
      try {
        if (ragged && this.cells.length > width + 1) throw new Refusal('import.ragged')
        read()
      } catch (error) {
        if (!(error instanceof Refusal) || /^limit\.(candidates|positions|qualities)/.test(error.fault.code))
          throw error
        const fault = { ...error.fault, place: error.fault.place ?? this.place() }
        if (choices.skipBadRows) findings.skipped.push(fault)
        else bad = findings.questions.push({ ...fault, ask: 'badRow' })
      }
    }
  }

  private columnOf(which: Which): Column | undefined {
    return typeof which === 'string' ? this.byMeaning.get(which)?.[0] : which
  }

  private listSeparator(): Separator {
    const columns = this.columns('list', 'negative-list', 'must-have-list', 'aliases', 'rule-outs', 'penalties')
    const some = (test: (text: string) => boolean): boolean =>
      this.table.rows.some(
        (row, at) =>
          at >= this.table.start &&
          columns.map((column) => String(row[column.at] ?? '')).some((text) => !looksLikeJson(text) && test(text)),
      )
    if (!this.choices.listSeparator && some((text) => text.includes(';'))) return ';'
    if (!this.choices.listSeparator && some((text) => text.includes('|') && !this.known.isTrait(text))) return '|'
    if (!some((text) => text.includes(',') && splitList(text, ',').length > 1 && !this.known.isTrait(text)))
      // One slash may be part of a name, as in CI / CD.
      return !this.choices.listSeparator && some((text) => text.split(' / ').length > 2) ? ' / ' : ';'
    if (!this.choices.listSeparator) this.findings.note(this.table.place(), 'import.note.commas')
    return (this.findings.settled.listSeparator = this.choices.listSeparator ?? ',')
  }
}
