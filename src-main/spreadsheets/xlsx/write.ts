import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import { columnLetters, MAX_COLUMNS } from '../grid/cells'
import type { OutCell, OutColumn, OutTable } from '../grid/out-table'
import { dropDownsXml } from './drop-downs'
import { escaped, fixedParts, SHEET_START, sheetPath, STYLE } from './parts'
import { writeZip, type ZipEntry } from './write-zip'

// Rows are packed as they are made. The libraries hold an object per cell, which takes a large matrix near a gigabyte.

/** Room for 100,000 people and 200 positions. */
const MAX_CELLS = 25_000_000
const [MAX_ROWS, MAX_TEXT] = [1_048_575, 32_767]
const [NARROWEST, WIDEST, WIDEST_HEADER, PADDING] = [9, 60, 22, 4]
/** Widths come before the rows in the file, so they are taken from this many rows, evenly spread. */
const MEASURED_ROWS = 2000
const [LINE_HEIGHT, MOST_LINES] = [15, 27]
const PIECE = 1 << 18

interface LaidColumn extends OutColumn {
  readonly letters: string
  readonly width: number
  readonly numeric: boolean
}

/** Text is stored as text, so it is never a formula. */
function textCell(place: string, text: string, style: number): string {
  if (text.length > MAX_TEXT) throw new Refusal('export.tooLarge')
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`
}

const linesIn = (text: string, width: number): number =>
  text.split('\n').reduce((sum, line) => sum + (Math.ceil(line.length / width) || 1), 0)

const headerXml = (place: string, _: OutCell, { header, numeric }: LaidColumn): string =>
  textCell(place, header, numeric ? STYLE.numberHeader : STYLE.header)

function cellXml(place: string, value: OutCell, { percent, width }: LaidColumn): string {
  if (typeof value === 'number')
    return `<c r="${place}" s="${percent ? STYLE.percent : STYLE.number}"><v>${value}</v></c>`
  if (!value) return ''
  // The text format keeps it text when someone edits the cell.
  if (/^[-=+@\d]/.test(value)) return textCell(place, value, STYLE.text)
  return textCell(place, value, linesIn(value, width) > 1 ? STYLE.wrapped : STYLE.plain)
}

/** The height is given because LibreOffice does not grow a row to fit wrapped text. */
function rowXml(number: number, values: readonly OutCell[], columns: readonly LaidColumn[], toXml = cellXml): string {
  const cells = values.map((value, at) => toXml(columns[at]!.letters + number, value, columns[at]!))
  let lines = 1
  values.forEach((value, at) => {
    if (typeof value === 'string') lines = Math.max(lines, Math.min(linesIn(value, columns[at]!.width), MOST_LINES))
  })
  return `<row r="${number}"${lines > 1 ? ` ht="${lines * LINE_HEIGHT}" customHeight="1"` : ''}>${cells.join('')}</row>`
}

function laidOut({ columns, rowCount, rowAt }: OutTable): LaidColumn[] {
  const [widest, widestHeader] = columns.length > 1 ? [WIDEST, WIDEST_HEADER] : [2 * WIDEST, 2 * WIDEST]
  const laid = columns.map((column, at) => ({
    ...column,
    letters: columnLetters(at),
    width:
      Math.max(NARROWEST, Math.min(column.header.length, widestHeader), Math.min(column.minWidth ?? 0, widest)) +
      PADDING,
    numeric: false,
  }))
  for (let row = 0; row < rowCount; row += Math.ceil(rowCount / MEASURED_ROWS))
    rowAt(row).forEach((value, at) => {
      const column = laid[at]!
      if (typeof value === 'number') column.numeric = true
      else column.width = Math.max(column.width, Math.min(value?.length ?? 0, widest) + PADDING)
    })
  return laid
}

function frozenPane({ columns, frozenColumns = 1 }: OutTable): string {
  const left = columns.length > 1 ? frozenColumns : 0
  const split = left > 0 ? `xSplit="${left}" activePane="bottomRight"` : 'activePane="bottomLeft"'
  return `<pane ${split} ySplit="1" topLeftCell="${columnLetters(left)}2" state="frozen"/>`
}

function* sheetXml(table: OutTable, progress: Progress): Generator<string> {
  const { rowCount, rowAt } = table
  const columns = laidOut(table)
  const cols = columns.map(({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
  const headers = columns.map(({ header }) => header)
  // A table that is not far wider than a page prints on one page's width.
  const fits = columns.reduce((sum, { width }) => sum + width, 0) < 4 * WIDEST
  let xml = `${SHEET_START}<sheetPr><pageSetUpPr fitToPage="${Number(fits)}"/></sheetPr>`
  xml += `<dimension ref="A1:${columns.at(-1)!.letters}${rowCount + 1}"/>`
  xml += `<sheetViews><sheetView workbookViewId="0">${frozenPane(table)}</sheetView></sheetViews>`
  xml += `<sheetFormatPr defaultRowHeight="${LINE_HEIGHT}"/><cols>${cols.join('')}</cols><sheetData>`
  xml += rowXml(1, headers, columns, headerXml)
  for (let row = 0; row < rowCount; row++) {
    if ((xml += rowXml(row + 2, rowAt(row), columns)).length < PIECE) continue
    progress('progress.exporting', row / rowCount)
    yield xml
    xml = ''
  }
  xml += `</sheetData>${dropDownsXml(table.dropDowns)}`
  yield `${xml}<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`
}

export function writeXlsx(tables: readonly OutTable[], progress: Progress): Uint8Array {
  const cells = tables.reduce((sum, { rowCount, columns }) => sum + rowCount * columns.length, 0)
  if (cells > MAX_CELLS || tables.some(({ rowCount, columns }) => rowCount > MAX_ROWS || columns.length > MAX_COLUMNS))
    throw new Refusal('export.tooLarge')
  const parts = Object.entries(fixedParts(tables.map(({ name }) => name)))
  return writeZip([
    ...parts.map(([path, xml]): ZipEntry => [path, [xml]]),
    ...tables.map((table, at): ZipEntry => [`xl/${sheetPath(at)}`, sheetXml(table, progress)]),
  ])
}
