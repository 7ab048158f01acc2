import writeXlsxFile, { type Cell, type Sheet } from 'write-excel-file/node'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import { MAX_COLUMNS } from '../cells'
import type { OutCell, OutTable } from './out-table'

/** The writer builds a workbook in memory, which CSV does not need. */
const MAX_CELLS = 2_500_000
const [MAX_ROWS, MAX_TEXT] = [1_048_575, 32_767]
const [NARROWEST, WIDEST, WIDEST_HEADER] = [9, 60, 22]
const HEADER = { fontWeight: 'bold', backgroundColor: '#E2F2EF', wrap: true, alignVertical: 'center' } as const

/** Text is stored as text, so it is never a formula. Excel would read `_x0041_` as an escape. */
function textCell(text: string): { value: string; type: StringConstructor } {
  if (text.length > MAX_TEXT) throw new Refusal('export.tooLarge')
  return { value: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), type: String }
}

function sheetOf({ name, columns, rowCount, rowAt, frozenColumns = 1 }: OutTable, progress: Progress): Sheet<Buffer> {
  const widths = columns.map(({ header }) =>
    Math.max(NARROWEST, Math.min(header.length, columns.length > 1 ? WIDEST_HEADER : Infinity)),
  )
  const cellOf = (value: OutCell, at: number): Cell => {
    if (typeof value === 'number') return columns[at]!.percent ? { value, type: Number, format: '0.00%' } : value
    if (!value) return null
    widths[at] = Math.max(widths[at]!, Math.min(value.length, columns.length > 1 ? WIDEST : 2 * WIDEST))
    // The text format keeps it text when someone edits the cell.
    return /^[-=+@\d]/.test(value) ? { ...textCell(value), format: '@' } : textCell(value)
  }
  const rows = Array.from({ length: rowCount }, (_, row) => {
    if (row % 1024 === 0) progress('progress.exporting', row / rowCount)
    return rowAt(row).map(cellOf)
  })
  return {
    sheet: name,
    data: [columns.map(({ header }) => ({ ...textCell(header), ...HEADER })), ...rows],
    columns: widths.map((width) => ({ width: width + 3 })),
    stickyRowsCount: 1,
    stickyColumnsCount: columns.length > 1 ? frozenColumns : 0,
  }
}

export async function writeXlsx(tables: readonly OutTable[], progress: Progress): Promise<Uint8Array> {
  const cells = tables.reduce((sum, { rowCount, columns }) => sum + rowCount * columns.length, 0)
  if (cells > MAX_CELLS || tables.some(({ rowCount, columns }) => rowCount > MAX_ROWS || columns.length > MAX_COLUMNS))
    throw new Refusal('export.tooLarge')
  return writeXlsxFile(tables.map((table) => sheetOf(table, progress))).toBuffer()
}
