import { CFB, read, type CellObject, type WorkBook } from '@e965/xlsx'
import { Refusal } from '../../domain/refusal'
import { BLANK_ROW, checkExtent, type Cell, type Row, type Sheet } from '../grid/cells'
import { styledNumber, styleOf } from './number-formats'
import { unpack, type Zip } from './zip'

// SheetJS reads these formats whole, at many times their size in memory.
const MAX_MEGABYTES = 150
const MAX_CELLS = 3_000_000

function cellFrom(cell: CellObject | undefined, from1904: boolean): Cell {
  if (cell?.v === undefined) return ''
  if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE'
  if (cell.t === 'e') return cell.w ?? '#N/A'
  if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 10)
  return typeof cell.v === 'number'
    ? styledNumber(cell.v, styleOf(String(cell.z ?? '')), from1904)
    : String(cell.v).trim()
}

/** OpenDocument can repeat a filled cell or row millions of times in a few bytes. */
function repeatedCells(xml: string): number {
  let [cells, rows] = [0, 1]
  for (const [tag, kind] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated="(\d+)/.exec(tag)?.[1] ?? 1)
    if (kind === 'row') rows = repeats
    else if (!tag.endsWith('/>') || tag.includes('value-type')) cells += rows * repeats
  }
  return cells
}

async function checkZip(zip: Zip): Promise<void> {
  const entries = [...zip.values()]
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 2 ** 20) throw new Refusal('import.saveAsXlsx')
  for (const [path, entry] of zip) {
    const content = Buffer.concat(await Array.fromAsync(unpack(entry)))
    if (path === 'meta-inf/manifest.xml' && content.includes('encryption-data')) throw new Refusal('import.encrypted')
    if (path === 'content.xml' && repeatedCells(content.toString()) > MAX_CELLS) throw new Refusal('import.saveAsXlsx')
  }
}

/** SheetJS complains on the console about number formats that LibreOffice writes into ordinary files. */
function readQuietly(source: Buffer | string): WorkBook {
  const type = typeof source === 'string' ? 'string' : 'buffer'
  const { error } = console
  console.error = () => {}
  try {
    return read(source, { type, dense: true, raw: true, cellNF: true, cellHTML: false, cellFormula: false })
  } finally {
    console.error = error
  }
}

/** xls, ods and xlsb, and the XML that some systems export under the name of xls. */
export async function readOtherFormat(source: Buffer | string, file: string, zip?: Zip): Promise<Sheet[]> {
  if (source.length > MAX_MEGABYTES * 2 ** 20) throw new Refusal('import.saveAsXlsx')
  if (zip) await checkZip(zip)
  else if (typeof source !== 'string' && source[0] === 0xd0) {
    const { FullPaths } = CFB.read(source, { type: 'buffer' }) as { FullPaths: string[] }
    if (FullPaths.some((path) => path.endsWith('EncryptedPackage'))) throw new Refusal('import.encrypted')
  }
  const book = readQuietly(source)
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904)
  let total = 0
  return book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name]
    const rows = Array.from(sheet?.['!data'] ?? [], (row: CellObject[] | undefined, number): Row => {
      checkExtent(number + 1, row?.length ?? 0, (total += row?.length ?? 0))
      const cells = Array.from(row ?? [], (cell) => cellFrom(cell, from1904))
      while (cells.at(-1) === '') cells.pop()
      return cells.length > 0 ? cells : BLANK_ROW
    })
    const merges = (sheet?.['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }))
    return { file, name, rows, merges, hidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden) }
  })
}
