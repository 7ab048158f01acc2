import { conventionsOf, type Language } from '@locales'
import type { Progress } from '../../domain/progress'
import type { OutCell, OutTable } from '../grid/out-table'

const BYTE_ORDER_MARK = '\ufeff'
const BATCH = 1024

/** A leading apostrophe keeps a spreadsheet from running text as a formula. The reader takes it off again. */
function csvText(text: string): string {
  const guarded = /^'*[-=+@]/.test(text) ? `'${text}` : text
  return /[",;\t|\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded
}

/** CSV as Excel expects it in that language. Further tables follow the first, each after a blank row. */
export function writeCsv(tables: readonly OutTable[], language: Language, progress: Progress): Uint8Array {
  const { csvSeparator, decimalMark } = conventionsOf(language)
  const text = (cell: OutCell): string =>
    typeof cell === 'number' ? String(cell).replace('.', decimalMark) : csvText(cell ?? '')
  const line = (cells: readonly OutCell[]): string => `${cells.map(text).join(csvSeparator)}\r\n`
  const pieces = tables.flatMap(({ columns, rowCount, rowAt }, number) => {
    const own = [Buffer.from((number === 0 ? BYTE_ORDER_MARK : '\r\n') + line(columns.map(({ header }) => header)))]
    for (let from = 0; from < rowCount; from += BATCH) {
      progress('progress.exporting', from / rowCount)
      own.push(
        Buffer.from(
          Array.from({ length: Math.min(BATCH, rowCount - from) }, (_, at) => line(rowAt(from + at))).join(''),
        ),
      )
    }
    return own
  })
  return Buffer.concat(pieces)
}
