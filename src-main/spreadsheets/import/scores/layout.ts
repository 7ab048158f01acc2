import type { MessageKey } from '@locales'
import { nameKey } from '../../../domain/names/names'
import type { Fault } from '../../../domain/refusal'
import { cellOf, placeIn, type Cell, type Range, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { headerKindOf, type HeaderKind } from '../detect/headers'
import { anyWord, whole } from '../../words/lists'
import { anyTableWord } from '../../words/table-words'
import { isTotal } from '../../words/totals'
import { isNumber, isText, isWord } from './cells'
import { namesFirst } from './names'
import { withoutTextRows } from './text-rows'

/** Which of a table's edges hold labels: the first row and column, only the column, only the row, or neither. */
export const LABELS = ['both', 'rows', 'columns', 'none'] as const
export type Labels = (typeof LABELS)[number]

/** Where the parts of a score table are, as rows and columns of its sheet. */
export interface ScoreLayout {
  readonly rows: readonly number[]
  readonly columns: readonly number[]
  readonly header?: number
  readonly labelColumn?: number
  /** Where first and last names stand apart: their columns, in the order of a full name. */
  readonly nameParts?: readonly number[]
  readonly seatsRow?: number
  readonly supplyColumn?: number
  /** Whatever was left out, or read one way where another was possible. */
  readonly notes: readonly Fault[]
}

const QUANTITY = whole(anyWord('scores.quantity'), anyTableWord('quantity.sure'))
const REMARKS: readonly (HeaderKind | undefined)[] = ['notes', 'department', 'contact']
/** What people write where the row of labels meets the column of labels: `Worker \ Job`, `Name`. */
const CORNER = new RegExp(`[\\\\№#]|(?<!\\p{L})${anyWord('scores.corner')}(?!\\p{L})`, 'iu')
/** Enough cells of an edge to tell labels from scores. */
const SAMPLE = 200

const labelKey = (cell: Cell): string => nameKey(String(cell)).replace(/\s*(\(.*\)|:)$/, '')
const saysQuantity = (cell: Cell): boolean => QUANTITY.test(labelKey(cell))
const saysTotal = (cell: Cell): boolean => isTotal(labelKey(cell), 'scores')
const count = (cells: readonly Cell[], test: (cell: Cell) => boolean): number => cells.filter(test).length
const isFilled = (cell: Cell): boolean => cell !== ''
const span = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at)

/** Whole numbers that rise, as row numbers and IDs do. */
function isNumbering(cells: readonly Cell[]): boolean {
  const numbers = cells
    .filter(isFilled)
    .filter((cell) => !isWord(cell))
    .map((cell) => parseNumber(cell) ?? NaN)
  const rises = numbers.every((number, at) => Number.isInteger(number) && (at === 0 || number > numbers[at - 1]!))
  return rises && numbers.length > 0 && cells.every(isFilled)
}

/** 1, 2, 3 or 0, 1, 2. Stricter than `isNumbering`, for a table with no words, where scores may rise by chance. */
const isCounting = (cells: readonly Cell[]): boolean =>
  [0, 1].some((first) => cells.every((cell, at) => isWord(cell) || parseNumber(cell) === first + at))

/** `sure` is false where an edge of numbers was taken for labels, or a table with some labels has none on an edge. */
function labelsOf(corner: Cell, across: readonly Cell[], down: readonly Cell[]): { labels: Labels; sure: boolean } {
  const named = (edge: readonly Cell[]): boolean => {
    if (edge.some((cell) => saysQuantity(cell) || saysTotal(cell))) return true
    const words = count(edge, isWord)
    // Beside a number in the corner, a lone word is more likely a slip than a label.
    return isNumber(corner) ? words > count(edge, isNumber) + 1 : words > 0 && words >= count(edge, isNumber)
  }
  const [top, side] = [named(across), named(down)]
  if (top && side) return { labels: 'both', sure: true }
  if (top || side) {
    const other = top ? down : across
    const both = corner === '' || CORNER.test(String(corner)) || (other.length > 1 && isNumbering(other))
    return { labels: both ? 'both' : top ? 'columns' : 'rows', sure: corner === '' }
  }
  const numbered = across.length + down.length > 2 && isCounting(across) && isCounting(down)
  if (isWord(corner) && (numbered || CORNER.test(String(corner)))) return { labels: 'both', sure: false }
  return { labels: corner === '' && numbered ? 'both' : 'none', sure: corner !== '' }
}

/** Tells a table's scores from the titles, labels, quantities and totals around them. */
export function scoreLayout(sheet: Sheet, range: Range, given?: Labels): ScoreLayout {
  const cell = (row: number, column: number): Cell => cellOf(sheet.rows, row, column)
  const notes: Fault[] = []
  const note = (code: MessageKey, text: Cell, row?: number, column?: number): void =>
    void notes.push({ code, params: { text: String(text).slice(0, 60) }, place: placeIn(sheet, row, column) })

  let columns = span(
    range.left,
    Math.min(range.right, sheet.rows.reduce((most, { length }) => Math.max(most, length), 0) - 1),
  )
  let rows = span(range.top, Math.min(range.bottom, sheet.rows.length - 1))
  const dropBlanks = (): void => {
    rows = rows.filter((row) => sheet.rows[row]!.length > 0 && columns.some((column) => isFilled(cell(row, column))))
    columns = columns.filter((column) => rows.some((row) => isFilled(cell(row, column))))
  }
  const across = (row: number): Cell[] => columns.slice(0, SAMPLE).map((column) => cell(row, column))
  const down = (column: number): Cell[] => rows.slice(1, SAMPLE).map((row) => cell(row, column))
  dropBlanks()

  function isTitle(first: readonly Cell[], next: readonly Cell[]): boolean {
    const [filled, rest] = [count(first, isFilled), next.slice(1)]
    if (!first.some(isWord)) return false
    if (filled === 1) return first.length > 2 || (first.length === 2 && isFilled(first[0]!))
    const aboveHeader = !rest.some(isNumber) && count(rest, isWord) > Math.max(1, count(first.slice(1), isFilled))
    return aboveHeader || (!first.some(isNumber) && filled < first.length / 2)
  }
  while (rows.length > 1 && isTitle(across(rows[0]!), across(rows[1]!))) {
    note('scores.note.title', across(rows[0]!).find(isFilled)!, rows[0])
    rows.shift()
  }
  while (rows.length > 2 && columns.length > 1) {
    const last = rows.at(-1)!
    const texts = columns.map((column) => cell(last, column)).filter(isFilled)
    const apart = last > rows.at(-2)! + 1 || sheet.widths?.[last] === 1
    if (!apart || texts.length > 1 || !isWord(texts[0]!)) break
    note('scores.note.title', texts[0]!, rows.pop())
  }
  dropBlanks()
  if (rows.length === 0) return { rows, columns, notes }

  const leftmost = columns[0]!

  // Left of the labels there may be a caption for them all, or row numbers.
  if (!given && columns.length > 2 && rows.length > 2) {
    const [first, second] = [down(columns[0]!), down(columns[1]!)]
    const isCaption = count(first, isFilled) === 1 && first.some(isWord) && cell(rows[0]!, columns[1]!) === ''
    const isSerial = second.every(isWord) && !first.some(isWord) && isNumbering(first.filter(isFilled))
    if (isCaption || isSerial) {
      note('scores.note.column', [cell(rows[0]!, columns[0]!), ...first].find(isFilled)!, undefined, columns[0])
      columns.shift()
    }
  }

  let nameParts: number[] | undefined
  if (given === undefined || given === 'both') {
    const found = namesFirst(sheet, rows.slice(0, SAMPLE), columns)
    columns = found.columns
    nameParts = found.nameParts
    notes.push(...found.notes)
  }

  const [corner, ...top] = across(rows[0]!)
  const { labels, sure } = given ? { labels: given, sure: true } : labelsOf(corner!, top, down(columns[0]!))
  if (!sure) note(`scores.note.labels.${labels}`, '', rows[0], columns[0])
  const [firstRow, firstColumn] = [rows[0]!, columns[0]!]
  const header = labels === 'both' || labels === 'columns' ? rows.shift() : undefined
  const labelColumn = labels === 'both' || labels === 'rows' ? columns.shift() : undefined

  if (labels === 'both') {
    const found = withoutTextRows(sheet, firstRow, rows, [firstColumn, ...columns.slice(0, SAMPLE)])
    rows = found.rows
    notes.push(...found.notes)
    columns = columns.filter(
      (column) => isFilled(cell(firstRow, column)) || rows.some((row) => isFilled(cell(row, column))),
    )
  }

  function sort(
    lines: number[],
    labelOf: (line: number) => Cell,
    onTotal: (line: number) => void,
  ): [number[], number?] {
    const quantities = lines.findLast((line) => saysQuantity(labelOf(line)))
    const totals = new Set(lines.filter((line) => saysTotal(labelOf(line))))
    totals.forEach(onTotal)
    return [lines.filter((line) => line !== quantities && !totals.has(line)), quantities]
  }
  // A word such as Total may stand in a column that was left out.
  const rowLabel = (row: number): Cell =>
    labelColumn === undefined ? '' : cell(row, firstColumn) || cell(row, leftmost)
  const columnLabel = (column: number): Cell => (header === undefined ? '' : cell(firstRow, column))
  const [body, seatsRow] = sort(rows, rowLabel, (row) => note('scores.note.total', rowLabel(row), row))
  const [scored, supplyColumn] = sort(columns, columnLabel, (column) =>
    note('scores.note.total', columnLabel(column), undefined, column),
  )
  const cellsIn = (column: number): Cell[] => body.map((row) => cell(row, column))
  const lastLabelled = columns.findLast((column) => isFilled(columnLabel(column))) ?? Infinity
  const isMargin = (column: number): boolean => column > lastLabelled
  // Text is left out only under a header such as Notes, or after the last header. Elsewhere it may be scores in words.
  const remarks = scored.filter(
    (column) => (REMARKS.includes(headerKindOf(columnLabel(column))) || isMargin(column)) && isText(cellsIn(column)),
  )
  for (const column of remarks)
    note('scores.note.remarks', columnLabel(column) || cellsIn(column).find(isWord)!, undefined, column)
  return {
    rows: body,
    columns: scored.filter((column) => !remarks.includes(column)),
    header,
    labelColumn,
    nameParts,
    seatsRow,
    supplyColumn,
    notes,
  }
}
