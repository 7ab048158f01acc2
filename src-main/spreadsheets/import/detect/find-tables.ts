import { cellOf, filledIn, type Cell, type Range, type Row, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { legendBelow, ruleBeside } from './margins'

/** Whether a row holds the headers of a table that the caller knows. */
export type HeaderTest = (row: Row) => boolean

/** More than this many on one sheet are scattered notes, not tables. */
const MAX_TABLES = 50

const isWord = (cell: Cell): boolean => typeof cell === 'string' && cell.length > 3 && parseNumber(cell) === undefined
const firstFilled = (row: Row): number => row.findIndex((cell) => cell !== '')
const isWide = (row: Row): boolean => firstFilled(row) < row.length - 1

/** Runs of rows with no blank row among them. */
function* bandsOf(rows: readonly Row[]): Generator<[top: number, bottom: number]> {
  for (let top = 0; top < rows.length; top++) {
    if (rows[top]!.length === 0) continue
    let bottom = top
    while (rows[bottom + 1]?.length) bottom++
    yield [top, bottom]
    top = bottom
  }
}

/** Whether a row that follows a gap heads a new table, rather than going on with the one that ends in `body`. */
function startsTable(row: Row, header: Row, body: readonly Row[], isHeader: HeaderTest): boolean {
  const shifted = firstFilled(row) - firstFilled(body.at(-1)!)
  if (row.length === header.length && row.every((cell, at) => cell === header[at])) return shifted > 0
  if (isHeader(row)) return true
  const holdsValues = (at: number): boolean =>
    body.some((cells) => (cells[at] ?? '') !== '') && !body.some((cells) => isWord(cells[at] ?? ''))
  const values = [...row.keys()].filter((at) => row[at] !== '' && holdsValues(at))
  const words = values.filter((at) => isWord(row[at]!))
  // Words over columns of numbers are a new header if they all differ. Levels in words, such as Good, tend to repeat.
  const headed = words.length > values.length / 2 && new Set(words.map((at) => row[at])).size === words.length
  return isHeader(header) ? headed && words.length > 1 : headed || shifted !== 0
}

function stackedTables(rows: readonly Row[], isHeader: HeaderTest): [top: number, bottom: number][] {
  const tables: { top: number; bottom: number; header: number; last: number }[] = []
  for (const [top, bottom] of bandsOf(rows)) {
    let [first, last] = [top, bottom]
    while (first <= bottom && !isWide(rows[first]!)) first++
    while (last > first && !isWide(rows[last]!)) last--
    const open = tables.at(-1)
    if (first > bottom) {
      if (open && isHeader(rows[open.header]!)) open.bottom = bottom
      continue
    }
    // A caption of a few cells may stand above the header.
    const captioned =
      first < last && 2 * filledIn(rows[first]!) < filledIn(rows[first + 1]!) && isHeader(rows[first + 1]!)
    const headerOnly = open && open.header === open.last
    const fresh =
      !open ||
      (headerOnly
        ? isHeader(rows[first]!) || filledIn(rows[open.header]!) < filledIn(rows[first]!) - 1
        : (last > first || isHeader(rows[first]!)) &&
          startsTable(
            rows[captioned ? first + 1 : first]!,
            rows[open.header]!,
            rows.slice(Math.max(open.header + 1, open.last - 30), open.last + 1),
            isHeader,
          ))
    if (fresh && tables.length < MAX_TABLES) {
      let header = first
      while (header < Math.min(last, first + 20) && !isHeader(rows[header]!)) header++
      tables.push({ top: first, bottom, header: isHeader(rows[header]!) ? header : first, last })
    } else Object.assign(open!, { bottom, last })
  }
  return tables.map(({ top, bottom }) => [top, bottom])
}

/** Without blank rows at the bottom, or rows with fewer than `least` cells at the top. */
function trimmed(rows: readonly Row[], range: Range, least = 2): Range {
  const cut = (row: number): Row => rows[row]!.slice(range.left, range.right + 1)
  let { top, bottom } = range
  while (top < bottom && filledIn(cut(top)) < Math.min(least, range.right - range.left + 1)) top++
  while (bottom > top && filledIn(cut(bottom)) === 0) bottom--
  return { ...range, top, bottom }
}

/** A blank column parts two tables only where what follows has labels or headers of its own; otherwise it is a spacer. */
function sideBySide(rows: readonly Row[], top: number, bottom: number, isHeader: HeaderTest): Range[] {
  const used: boolean[] = []
  for (let row = top; row <= bottom; row++) rows[row]!.forEach((cell, column) => cell !== '' && (used[column] = true))
  const tables: Range[] = []
  for (let left = 0; left < used.length; left++) {
    if (!used[left]) continue
    let right = left
    while (used[right + 1]) right++
    const open = tables.at(-1)
    const part = tables.length < MAX_TABLES ? trimmed(rows, { top, bottom, left, right }) : open!
    const header = rows[part.top]!.slice(left, right + 1)
    const isMargin = open && part !== open && ruleBeside(rows, open, { top, bottom, left, right })
    const apart =
      !open ||
      isMargin ||
      (part !== open &&
        (part.top > open.top + 1 ||
          (right > left &&
            open.right > open.left &&
            (isHeader(header) || (header[0] === '' && cellOf(rows, part.top + 1, left) !== '')))))
    if (apart) tables.push(isMargin ? trimmed(rows, { top, bottom, left, right }, 1) : part)
    else
      tables[tables.length - 1] = {
        ...open,
        right,
        top: Math.min(open.top, part.top),
        bottom: Math.max(open.bottom, part.bottom),
      }
    left = right
  }
  return tables
}

function withoutLegend(rows: readonly Row[], range: Range): Range {
  const legend = legendBelow(rows, range)
  return legend ? trimmed(rows, { ...range, bottom: legend.top - 1 }, 1) : range
}

/**
 * The tables on a sheet, from top to bottom and left to right, without legends or one-cell titles. Blank rows and
 * columns inside a table stay in it, as do totals and footers, which only the table's own reader can tell.
 */
export function findTables({ rows }: Sheet, isHeader: HeaderTest = () => false): Range[] {
  const stacked = stackedTables(rows, isHeader)
  if (stacked.length === 0) {
    const top = rows.findIndex((row) => row.length > 0)
    if (top >= 0) stacked.push([top, rows.findLastIndex((row) => row.length > 0)])
  }
  return stacked
    .flatMap(([top, bottom]) => sideBySide(rows, top, bottom, isHeader))
    .slice(0, MAX_TABLES)
    .map((range) => withoutLegend(rows, range))
}
