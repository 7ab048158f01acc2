import { strToU8, Zip, ZipDeflate } from 'fflate'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import { columnLetters, MAX_COLUMNS } from '../cells'
import type { OutCell, OutTable } from './out-table'
import { escaped, fixedParts, SHEET_START, sheetPath, STYLE } from './xlsx-parts'

// Rows are packed as they are made. The libraries hold an object per cell, which takes a large matrix near a gigabyte.

/** Room for 100,000 people and 200 positions. */
const MAX_CELLS = 25_000_000
const [MAX_ROWS, MAX_TEXT] = [1_048_575, 32_767]
const [NARROWEST, WIDEST, WIDEST_HEADER] = [9, 60, 22]
/** Widths come before the rows in the file, so they are taken from this many rows, evenly spread. */
const MEASURED_ROWS = 2000
const PIECE = 1 << 18

/** Text is stored as text, so it is never a formula. */
function textCell(place: string, text: string, style: number): string {
  if (text.length > MAX_TEXT) throw new Refusal('export.tooLarge')
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`
}

function cellXml(place: string, value: OutCell, percent: boolean | undefined): string {
  if (typeof value === 'number') return `<c r="${place}"${percent ? ` s="${STYLE.percent}"` : ''}><v>${value}</v></c>`
  // The text format keeps it text when someone edits the cell.
  return value ? textCell(place, value, /^[-=+@\d]/.test(value) ? STYLE.text : STYLE.plain) : ''
}

function widthsOf({ columns, rowCount, rowAt }: OutTable): number[] {
  const [widest, widestHeader] = columns.length > 1 ? [WIDEST, WIDEST_HEADER] : [2 * WIDEST, 2 * WIDEST]
  const widths = columns.map(({ header }) => Math.max(NARROWEST, Math.min(header.length, widestHeader)))
  for (let row = 0; row < rowCount; row += Math.ceil(rowCount / MEASURED_ROWS))
    rowAt(row).forEach((value, at) => {
      if (typeof value === 'string') widths[at] = Math.max(widths[at]!, Math.min(value.length, widest))
    })
  return widths.map((width) => width + 3)
}

function frozenPane({ columns, frozenColumns = 1 }: OutTable): string {
  const left = columns.length > 1 ? frozenColumns : 0
  const split = left > 0 ? `xSplit="${left}" activePane="bottomRight"` : 'activePane="bottomLeft"'
  return `<pane ${split} ySplit="1" topLeftCell="${columnLetters(left)}2" state="frozen"/>`
}

function* sheetXml(table: OutTable, progress: Progress): Generator<string> {
  const { columns, rowCount, rowAt } = table
  const letters = columns.map((_, at) => columnLetters(at))
  const widths = widthsOf(table)
  const cols = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
  const headers = columns.map(({ header }, at) => textCell(`${letters[at]}1`, header, STYLE.header))
  // A table that is not far wider than a page prints on one page's width.
  const fits = widths.reduce((sum, width) => sum + width) < 4 * WIDEST
  let xml = `${SHEET_START}<sheetPr><pageSetUpPr fitToPage="${Number(fits)}"/></sheetPr>`
  xml += `<dimension ref="A1:${letters.at(-1)}${rowCount + 1}"/>`
  xml += `<sheetViews><sheetView workbookViewId="0">${frozenPane(table)}</sheetView></sheetViews>`
  xml += `<cols>${cols.join('')}</cols><sheetData><row r="1">${headers.join('')}</row>`
  for (let row = 0; row < rowCount; row++) {
    const number = String(row + 2)
    const cells = rowAt(row).map((value, at) => cellXml(letters[at] + number, value, columns[at]!.percent))
    if ((xml += `<row r="${number}">${cells.join('')}</row>`).length < PIECE) continue
    progress('progress.exporting', row / rowCount)
    yield xml
    xml = ''
  }
  yield `${xml}</sheetData><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`
}

export function writeXlsx(tables: readonly OutTable[], progress: Progress): Uint8Array {
  const cells = tables.reduce((sum, { rowCount, columns }) => sum + rowCount * columns.length, 0)
  if (cells > MAX_CELLS || tables.some(({ rowCount, columns }) => rowCount > MAX_ROWS || columns.length > MAX_COLUMNS))
    throw new Refusal('export.tooLarge')
  const packed: Uint8Array[] = []
  const zip = new Zip((error, bytes) => {
    if (error) throw error
    packed.push(bytes)
  })
  const add = (path: string, pieces: Iterable<string>): void => {
    const entry = new ZipDeflate(path, { level: 1 })
    zip.add(entry)
    for (const piece of pieces) entry.push(strToU8(piece))
    entry.push(new Uint8Array(), true)
  }
  for (const [path, xml] of Object.entries(fixedParts(tables.map(({ name }) => name)))) add(path, [xml])
  tables.forEach((table, at) => add(`xl/${sheetPath(at)}`, sheetXml(table, progress)))
  zip.end()
  return Buffer.concat(packed)
}
