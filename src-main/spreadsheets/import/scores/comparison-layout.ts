import { checkLimit } from '../../../domain/limits'
import { nameKey, tidyName } from '../../../domain/names/names'
import { at, Refusal, type Fault } from '../../../domain/refusal'
import { cellOf, formatRange, placeIn, type Cell, type Range, type Sheet } from '../../grid/cells'
import { isTotal } from '../../words/totals'
import { addressesOf, leftOutNote, locateTables, type Located, type Whereabouts } from '../detect/locate'
import { sumOf } from '../detect/sums'
import { address, numberIn, refusal } from './comparison-cells'
import { extraRule } from './comparison-extras'
import { squaresIn, type Square } from './comparison-squares'

/** A quality, and the row and column of the sheet that it heads. */
interface Line {
  readonly name: string
  readonly row: number
  readonly column: number
}

export interface ComparisonLayout {
  readonly sheet: Sheet
  /** In the order of the rows. */
  readonly lines: readonly Line[]
  readonly sumColumn?: number
  readonly notes: readonly Fault[]
}

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => from + at)
const plainLabel = (name: string): string => nameKey(name).replace(/\s*(\(.*\)|[:=])$/, '')

/** The qualities of a square whose labels are in its first row and column. Anything else there must be an extra. */
function linesIn({ sheet, range }: Located): { lines: Line[]; sumColumn?: number } {
  const { top, left } = range
  const cell = (row: number, column: number): Cell => cellOf(sheet.rows, row, column)
  const right = Math.min(range.right, sheet.rows.reduce((most, { length }) => Math.max(most, length), 0) - 1)
  const body = span(top + 1, Math.min(range.bottom, sheet.rows.length - 1))
  const rows = body.filter((row) => sheet.rows[row]!.slice(left, right + 1).some((one) => one !== ''))
  if (rows.length === 0) throw refusal(sheet, 'weights.table.empty', {}, top)
  const labelled = (row: number, column: number): Line => ({ name: tidyName(String(cell(row, column))), row, column })
  const repeatsHeader = (row: number): boolean =>
    span(left + 1, right).every(
      (column) => cell(row, column) === cell(top, column) && numberIn(cell(row, column)) === undefined,
    )
  const down = rows.filter((row) => !repeatsHeader(row)).map((row) => labelled(row, left))
  const across = span(left + 1, right).map((column) => labelled(top, column))
  const byKey = (labels: readonly Line[]): Map<string, Line[]> =>
    Map.groupBy(
      labels.filter(({ name }) => name),
      ({ name }) => nameKey(name),
    )
  const [downKeys, acrossKeys] = [byKey(down), byKey(across)]
  // A row of sums and a column of sums share a label too, but not the 1 that a quality has against itself.
  const isQuality = (key: string, { row }: Line): boolean => {
    const own = acrossKeys.has(key) ? cell(row, acrossKeys.get(key)![0]!.column) : undefined
    const isLast = [downKeys, acrossKeys].every((keys) => [...keys.keys()].indexOf(key) > 1)
    return (
      own !== undefined && !(isLast && isTotal(plainLabel(key), 'comparison') && key.length > 1 && numberIn(own) !== 1)
    )
  }
  at(placeIn(sheet), () => checkLimit('qualities', [...downKeys.keys()].filter((key) => acrossKeys.has(key)).length))
  const keys = [...downKeys].filter(([key, [first]]) => isQuality(key, first!)).map(([key]) => key)
  for (const [first, twin] of keys.flatMap((key) => [downKeys.get(key)!, acrossKeys.get(key)!]))
    if (twin)
      throw refusal(
        sheet,
        'weights.table.twice',
        { name: twin.name, other: address(first!.row, first!.column) },
        twin.row,
        twin.column,
      )
  const lines = keys.map((key) => ({ ...downKeys.get(key)![0]!, column: acrossKeys.get(key)![0]!.column }))

  const square = {
    top,
    left,
    bottom: Math.max(top, ...lines.map(({ row }) => row)),
    right: Math.max(left, ...lines.map(({ column }) => column)),
  }
  /** The labels on one edge that are neither a quality's nor an extra's. */
  function strays(labels: readonly Line[], axis: 'row' | 'column', end: number): Line[] {
    const other = axis === 'row' ? 'column' : 'row'
    const cellAt = (own: number, crossing: number): Cell => (axis === 'row' ? cell(own, crossing) : cell(crossing, own))
    const sums = lines.map((line) => sumOf(lines.map((each) => numberIn(cellAt(each[axis], line[other])) ?? 0)))
    let afterExtra = false
    return labels.filter((label) => {
      if (lines.some((line) => line[axis] === label[axis])) return false
      const cells = lines.map((line) => cellAt(label[axis], line[other]))
      const apart = label[axis] > end && (afterExtra || label[axis] > end + 1)
      const isExtra = lines.length > 0 && extraRule({ label: plainLabel(label.name), cells, sums, apart }) !== undefined
      afterExtra ||= isExtra && label[axis] > end
      return !isExtra
    })
  }
  const [strayRows, strayColumns] = [strays(down, 'row', square.bottom), strays(across, 'column', square.right)]
  const stray = [...strayRows, ...strayColumns].find(({ name }) => !name) ?? strayColumns[0] ?? strayRows[0]
  if (stray) {
    const size = { rows: lines.length + strayRows.length, columns: lines.length + strayColumns.length }
    const code = !stray.name ? 'noLabel' : stray.row === top ? 'noRow' : 'noColumn'
    const outside = lines.length > 1 && (stray.row > square.bottom || stray.column > square.right)
    const params = { name: stray.name, ...size, ...(outside && { range: formatRange(square) }) }
    throw refusal(sheet, `weights.table.${code}`, params, stray.row, stray.column)
  }
  const sums = across.find(
    ({ name, column }) => isTotal(plainLabel(name), 'comparison') && !lines.some((line) => line.column === column),
  )
  return { lines, sumColumn: sums?.column }
}

/** The first table with the same labels across and down, unless told where to look. Notes list all else. */
export function findComparison(sheets: readonly Sheet[], where: Whereabouts): ComparisonLayout {
  const found = locateTables(sheets, where)
  const squares: Square[] = [...new Set(found.map(({ sheet }) => sheet))].flatMap((sheet) =>
    squaresIn(sheet, where.range),
  )
  // With no such table, the first one is read anyway, so that the refusal names the label that does not match.
  const chosen: Located | undefined = squares[0] ?? found[0]
  if (!chosen) throw new Refusal('weights.table.empty', {}, { place: { file: sheets[0]!.file } })
  const { sheet } = chosen
  const { lines, sumColumn } = linesIn(chosen)
  const [rows, columns] = [new Set(lines.map(({ row }) => row)), new Set(lines.map(({ column }) => column))]
  const within = ({ top, left, bottom, right }: Range, row: number, column: number): boolean =>
    row >= top && row <= bottom && column >= left && column <= right
  const others = squares.slice(1).map((square) => ({ sheet: square.sheet, range: square.core }))
  const isRead = (row: number, column: number): boolean =>
    (rows.has(row) || row === chosen.range.top) && (columns.has(column) || column === chosen.range.left)
  const isTold = (row: number, column: number): boolean =>
    (where.range !== undefined && !within(where.range, row, column)) ||
    others.some((other) => other.sheet === sheet && within(other.range, row, column)) ||
    // The header of a column that is left out stands for its cells.
    (rows.has(row) && column > chosen.range.left && cellOf(sheet.rows, chosen.range.top, column) !== '')
  const params = { range: formatRange(squares[0]?.core ?? chosen.range), others: addressesOf(others, sheet) }
  const more: Fault[] =
    others.length > 0 ? [{ code: 'tables.note.otherComparisons', params, place: placeIn(sheet) }] : []
  return {
    sheet,
    lines,
    sumColumn,
    notes: [...more, ...leftOutNote(sheet, (row, column) => !isRead(row, column) && !isTold(row, column))],
  }
}
