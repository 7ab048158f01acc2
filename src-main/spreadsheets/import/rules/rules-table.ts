import { ruleColumnIn, ruleKindIn, type RuleColumn } from '../../../domain/rules/read-text'
import {
  columnLetters,
  filledCells,
  placeIn,
  rowsIn,
  type Cell,
  type Range,
  type Row,
  type Sheet,
} from '../../grid/cells'
import { isHeaderRow, type Table } from '../detect/table-layout'

// A Rules table is known by its header alone. Its rows would mislead the guesses made for other tables: one that
// begins with "total" is no footer, and "Location = York" is no legend.

const WIDEST_HEADER = 30
const LONGEST_TITLE = 20

export const columnOfHeader = (cell: Cell = ''): RuleColumn | undefined =>
  typeof cell === 'string' && cell !== '' && cell.length <= LONGEST_TITLE ? ruleColumnIn(cell) : undefined

export function isRulesHeader(row: Row = []): boolean {
  const columns = filledCells(row).map(columnOfHeader)
  const parts = columns.filter((column) => column === 'who' || column === 'where' || column === 'limit').length
  return columns.includes('rule') && parts >= (columns.includes(undefined) ? 2 : 1)
}

/** The filled cells around the header `Rule`, if they head a Rules table. */
function headerSpanIn(row: Row): [left: number, right: number] | undefined {
  const at = row.length > WIDEST_HEADER ? -1 : row.findIndex((cell) => columnOfHeader(cell) === 'rule')
  if (at < 0) return undefined
  let [left, right] = [at, at]
  // A blank column is a spacer if another of the table's own headers follows it.
  while (row[left - 1] || columnOfHeader(row[left - 2])) left--
  while (row[right + 1] || columnOfHeader(row[right + 2])) right++
  return isRulesHeader(row.slice(left, right + 1)) ? [left, right] : undefined
}

/** Each runs from its header to the sheet's end, or to the next table's header after a blank row. */
export function findRulesTables({ rows }: Sheet): Range[] {
  const found: Range[] = []
  for (let top = 0; top < rows.length; top++) {
    // A header follows a title or a blank row at most, so the bodies of long tables need no closer look.
    const span = (top < WIDEST_HEADER || rows[top - 1]!.length <= 1) && headerSpanIn(rows[top]!)
    if (!span) continue
    const [left, right] = span
    const cellsOf = (row: number): Cell[] => filledCells(rows[row]!.slice(left, right + 1))
    const startsAnother = (row: number): boolean =>
      !cellsOf(row).some((cell) => ruleKindIn(String(cell))) && (isHeaderRow(rows[row]!) || isRulesHeader(cellsOf(row)))
    let bottom = top
    for (let row = top + 1; row < rows.length && !(row > bottom + 1 && startsAnother(row)); row++)
      if (cellsOf(row).length > 0) bottom = row
    found.push({ top, left, bottom, right })
    top = bottom
  }
  return found
}

/** The sheet with these ranges blanked, for finding its other tables. */
export function without(sheet: Sheet, ranges: readonly Range[]): Sheet {
  if (ranges.length === 0) return sheet
  const rows = sheet.rows.map((row, at) => {
    const range = ranges.find(({ top, bottom }) => at >= top && at <= bottom)
    const cells = range ? row.map((cell, column) => (column < range.left || column > range.right ? cell : '')) : row
    return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1)
  })
  return { ...sheet, rows }
}

/** A range whose first row is its header. */
export function rulesTableIn(sheet: Sheet, range: Range): Table {
  const [rows, { top, left }] = [rowsIn(sheet, range), range]
  return {
    sheet,
    range,
    rows,
    across: false,
    headerTop: 0,
    start: 1,
    captions: new Set(),
    columns: (rows[0] ?? []).map((header, at) => ({
      at,
      key: columnLetters(left + at),
      header: String(header),
      group: '',
      concept: undefined,
      sample: [],
    })),
    place: (row, column) =>
      placeIn(sheet, row === undefined ? undefined : top + row, column === undefined ? undefined : left + column),
    rowKey: (row) => String(top + row + 1),
  }
}
