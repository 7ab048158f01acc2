import { Refusal, type Place } from '../../domain/refusal'

/** Trimmed text, empty for a blank cell, or a workbook's number. Dates, percentages and TRUE come as text. */
export type Cell = string | number
/** A row stops at its last filled cell, so rows differ in length. */
export type Row = readonly Cell[]

/** A rectangle of cells, counted from 0, with both ends included. */
export interface Range {
  readonly top: number
  readonly left: number
  readonly bottom: number
  readonly right: number
}

export interface Sheet {
  readonly file: string
  /** Empty for a text file. */
  readonly name: string
  /** From the sheet's first row on, blank rows included. A merged area has its value in its first cell only. */
  readonly rows: readonly Row[]
  /** In a text file, how many cells each row had, counting the empty ones at its end. */
  readonly widths?: readonly number[]
  readonly merges: readonly Range[]
  readonly hidden?: boolean
  /** How a text file was read. `guessed` marks a code page, which the file itself does not name. */
  readonly text?: { readonly separator: string; readonly encoding: string; readonly guessed: boolean }
}

export const BLANK_ROW: Row = Object.freeze([])
export const MAX_ROWS = 3_000_000
export const MAX_COLUMNS = 16_384
/** Room for the largest table of pairs with its labels, in about half a gigabyte. */
const MAX_CELLS = 52_000_000

export const cellOf = (rows: readonly Row[], row: number, column: number): Cell => rows[row]?.[column] ?? ''
export const filledIn = (row: Row): number => row.reduce<number>((count, cell) => count + Number(cell !== ''), 0)
export const filledCells = (row: Row): Cell[] => row.filter((cell) => cell !== '')
export const shareOf = (cells: readonly Cell[], test: (cell: Cell) => boolean): number =>
  cells.length === 0 ? 0 : cells.filter(test).length / cells.length

export function checkExtent(rows: number, columns: number, cells: number): void {
  if (rows > MAX_ROWS || columns > MAX_COLUMNS || cells > MAX_CELLS)
    throw new Refusal('import.tooManyCells', { rows: MAX_ROWS, columns: MAX_COLUMNS, cells: MAX_CELLS })
}

export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

export function columnNumber(letters: string): number {
  let number = 0
  for (let at = 0; at < letters.length; at++) number = number * 26 + (letters.charCodeAt(at) & 31)
  return number - 1
}

export const formatRange = ({ top, left, bottom, right }: Range): string =>
  `${columnLetters(left)}${top + 1}:${columnLetters(right)}${bottom + 1}`

/** A range written as in a spreadsheet, such as `B3:F40`. */
export function parseRange(text: string): Range {
  const match = /^([a-z]{1,3})([1-9]\d{0,6})(?::([a-z]{1,3})([1-9]\d{0,6}))?$/i.exec(text.replace(/[$\s]/g, ''))
  if (!match) throw new Refusal('import.badRange', { range: text }, { field: 'range' })
  const rows = [Number(match[2]) - 1, Number(match[4] ?? match[2]) - 1]
  const columns = [columnNumber(match[1]!), columnNumber(match[3] ?? match[1]!)]
  return { top: Math.min(...rows), bottom: Math.max(...rows), left: Math.min(...columns), right: Math.max(...columns) }
}

export const placeIn = ({ file, name }: Sheet, row?: number, column?: number): Place => ({
  file,
  ...(name && { sheet: name }),
  ...(row !== undefined && { row: row + 1 }),
  ...(column !== undefined && { column: columnLetters(column) }),
})

/** The rows of a range. Each cell of a merged area that lies in it holds the area's value. */
export function rowsIn(sheet: Sheet, { top, left, bottom, right }: Range): Row[] {
  const rows = sheet.rows
    .slice(top, bottom + 1)
    .map((row) => (left === 0 && row.length <= right + 1 ? row : row.slice(left, right + 1)))
  const copied = new Set<number>()
  let filled = 0
  for (const merge of sheet.merges) {
    const value = cellOf(sheet.rows, merge.top, merge.left)
    const [from, to] = [Math.max(merge.left, left) - left, Math.min(merge.right, right) - left]
    if (value === '' || from > to) continue
    for (let at = Math.max(merge.top, top) - top; at <= Math.min(merge.bottom - top, rows.length - 1); at++) {
      checkExtent(0, 0, (filled += to + 1))
      const row = (copied.has(at) ? rows[at] : [...rows[at]!]) as Cell[]
      while (row.length <= to) row.push('')
      rows[at] = row.fill(value, from, to + 1)
      copied.add(at)
    }
  }
  return rows
}

export function transposed(rows: readonly Row[]): Row[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0)
  checkExtent(0, 0, width * rows.length)
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ''))
}
