import { nameKey } from '../../../domain/names/names'
import { Refusal, type Fault } from '../../../domain/refusal'
import { cellOf, columnLetters, formatRange, placeIn, type Range, type Row, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { findTables } from './find-tables'

// For the commands that take one table of numbers from a file: where the tables are, and what lies around them.

/** Where the user says that the table is. */
export interface Whereabouts {
  readonly sheet?: string
  readonly range?: Range
}

export interface Located {
  readonly sheet: Sheet
  readonly range: Range
}

const LISTED = 5
/** A block's numbers start within this many steps of its range's corner. */
const SEARCHED = 40

const isLabels = (row: Row): boolean =>
  row.length > 2 &&
  row.every(
    (cell, at) => parseNumber(cell) === undefined && (at === 0 || /^(?![xхmм]$|inf).*[\p{L}\d]/iu.test(String(cell))),
  )
const covers = ({ top, left, bottom, right }: Range, row: number, column: number): boolean =>
  row >= top && row <= bottom && column >= left && column <= right

/** The finder trims rows with one filled cell, which in a table of numbers may be a header or a row of empty cells. */
function tablesOn(sheet: Sheet): Range[] {
  const found = findTables(sheet, isLabels)
  return found.map((range) => {
    const isFree = (row: number): boolean =>
      sheet.rows[row]!.slice(range.left, range.right + 1).some((cell) => cell !== '') &&
      !found.some((other) => other.bottom === row && other.left <= range.right && other.right >= range.left)
    let { top } = range
    while (top > 0 && isFree(top - 1)) top--
    return { ...range, top }
  })
}

/** The tables of a file, those on hidden sheets last. */
export function locateTables(sheets: readonly Sheet[], { sheet: wanted, range }: Whereabouts): Located[] {
  const { file } = sheets[0]!
  const chosen = sheets.filter(({ name }) => wanted === undefined || nameKey(name) === nameKey(wanted))
  if (chosen.length === 0) {
    const params = { sheet: wanted!, sheets: sheets.map(({ name }) => name || file).join(', ') }
    throw new Refusal('scores.noSheet', params, { place: { file } })
  }
  return chosen
    .toSorted((a, b) => Number(a.hidden ?? false) - Number(b.hidden ?? false))
    .flatMap((sheet) => (range ? [range] : tablesOn(sheet)).map((range) => ({ sheet, range })))
}

const listed = (items: readonly string[]): string =>
  items.slice(0, LISTED).join(', ') + (items.length > LISTED ? '…' : '')

export const addressesOf = (tables: readonly Located[], from: Sheet): string =>
  listed(tables.map(({ sheet, range }) => `${sheet === from ? '' : `${sheet.name}!`}${formatRange(range)}`))

/** A note that quotes the first cell of each row that `isLeftOut` picks, if there is any. */
export function leftOutNote(sheet: Sheet, isLeftOut: (row: number, column: number) => boolean): Fault[] {
  const texts: string[] = []
  for (let row = 0; row < sheet.rows.length && texts.length <= LISTED; row++) {
    // Neighbours make one entry, so that a row of sums does not crowd out the rest.
    const isFound = (column: number): boolean => cellOf(sheet.rows, row, column) !== '' && isLeftOut(row, column)
    const cells = sheet.rows[row]!
    for (let column = 0; column < cells.length; column++) {
      if (!isFound(column) || isFound(column - 1)) continue
      texts.push(`${columnLetters(column)}${row + 1} “${String(cells[column]).slice(0, 40)}”`)
    }
  }
  return texts.length > 0
    ? [{ code: 'tables.note.outside', params: { texts: listed(texts) }, place: placeIn(sheet) }]
    : []
}

export const outsideNote = (sheet: Sheet, ranges: readonly Range[]): Fault[] =>
  leftOutNote(sheet, (row, column) => !ranges.some((range) => covers(range, row, column)))

/**
 * The first block of a range that blank cells enclose. The finder misses it where a neighbour fills the blank row under
 * it and another block the blank column beside it.
 */
export function firstBlockIn({ rows }: Sheet, range: Range): Range | undefined {
  const filled = (top: number, left: number, bottom: number, right: number): boolean =>
    rows.slice(top, bottom + 1).some((row) => row.slice(left, right + 1).some((cell) => cell !== ''))
  const isNumberAt = (row: number, column: number): boolean => parseNumber(cellOf(rows, row, column)) !== undefined
  // The numbers nearest the top left corner, since a neighbour's may start a row higher.
  for (let distance = 0; distance <= SEARCHED; distance++) {
    const down = [...Array(distance + 1).keys()].find((down) => {
      const [row, column] = [range.top + down, range.left + distance - down]
      return covers(range, row + 1, column) && isNumberAt(row, column) && isNumberAt(row + 1, column)
    })
    if (down === undefined) continue
    const [row, column] = [range.top + down, range.left + distance - down]
    let [top, left, bottom, right] = [row, column, row + 1, column]
    for (let grown = true; grown;) {
      const before = bottom - top + right - left
      while (bottom < range.bottom && filled(bottom + 1, left, bottom + 1, right)) bottom++
      while (right < range.right && filled(top, right + 1, bottom, right + 1)) right++
      while (left > range.left && filled(top, left - 1, bottom, left - 1)) left--
      while (top > range.top && filled(top - 1, left, top - 1, right)) top--
      grown = bottom - top + right - left > before
    }
    return { top, left, bottom, right }
  }
  return undefined
}
