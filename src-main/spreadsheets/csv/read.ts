import { Refusal } from '../../domain/refusal'
import { BLANK_ROW, checkExtent, type Row } from '../grid/cells'

// Split here rather than by a CSV library: the separator is chosen by counting the quotation marks that each one leaves
// stray, and a file past the limits must be read far enough to refuse within seconds.

const SEPARATORS = ['\t', ';', ',', '|']
const [QUOTE, SPACE, LF, CR] = [34, 32, 10, 13]

interface Split {
  readonly rows: Row[]
  /** How many quotation marks stood where this separator does not explain them. */
  readonly strays: number
  /** The row of a quotation mark that is never closed. */
  readonly unclosed?: number
  readonly widths: number[]
}

/** Undoes the two ways in which CSV keeps a spreadsheet from computing text: `'=1+1` and `="007"`. */
function unguarded(cell: string): string {
  if (cell[0] === "'") return /^'+[-=+@]/.test(cell) ? cell.slice(1) : cell
  return cell[0] === '=' && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell
}

function split(text: string, separator: string, maxRows: number, onRows?: (done: number) => void): Split {
  const rows: Row[] = []
  const widths: number[] = []
  const stop = separator.charCodeAt(0)
  const cells: string[] = []
  const endsCell = (code: number): boolean => code === stop || code === LF || code === CR || Number.isNaN(code)
  let [at, width, filled, total, strays] = [0, 0, 0, 0, 0]

  while (at <= text.length && rows.length < maxRows) {
    while (text.charCodeAt(at) === SPACE) at++
    const start = at
    let cell: string | undefined
    if (text.charCodeAt(at) === QUOTE) {
      let close = text.indexOf('"', at + 1)
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
      if (close < 0) return { rows, strays, widths, unclosed: rows.length + 1 }
      const inside = text.slice(start + 1, close)
      at = close + 1
      while (text.charCodeAt(at) === SPACE) at++
      if (endsCell(text.charCodeAt(at))) cell = inside.replaceAll('""', '"')
      else if (/[\r\n]/.test(inside)) return { rows, strays, widths, unclosed: rows.length + 1 }
    }
    if (cell === undefined) {
      while (!endsCell(text.charCodeAt(at))) at++
      cell = text.slice(start, at)
      if (cell.length > 1 && cell.includes('"')) strays++
    }
    cell = unguarded(cell.trim())
    cells[width++] = cell
    if (cell !== '') filled = width
    const end = text.charCodeAt(at++)
    if (end === stop) {
      if (width % 1024 === 0) checkExtent(0, width, 0)
      continue
    }
    if (end === CR && text.charCodeAt(at) === LF) at++
    rows.push(filled === 0 ? BLANK_ROW : cells.slice(0, filled))
    widths.push(width)
    checkExtent(rows.length, filled, (total += filled))
    if (rows.length % 4096 === 0) onRows?.(at / text.length)
    width = filled = 0
  }
  return { rows, strays, widths }
}

/** The separator that cuts the most rows, and cuts them alike. One followed by a space is more likely punctuation. */
function separatorOf(text: string): string {
  const sample = text.slice(0, 1 << 19)
  const scores = SEPARATORS.map((separator) => {
    if (!sample.includes(separator)) return -Infinity
    const { rows, strays, widths: all } = split(sample, separator, 60)
    const widths = all.filter((width) => width > 1)
    const alike = Math.max(0, ...[...Map.groupBy(widths, Number).values()].map(({ length }) => length))
    const start = sample.slice(0, 20_000)
    const spaced = (start.split(`${separator} `).length - 1) / Math.max(1, start.split(separator).length - 1)
    return (2 * widths.length + alike) * (separator === '\t' ? 1.5 : 1 - spaced / 4) - Math.min(strays, rows.length)
  })
  const best = Math.max(...scores)
  return best === -Infinity ? ',' : SEPARATORS[scores.indexOf(best)]!
}

/** CSV or TSV as rows, numbered as a spreadsheet would show them. */
export function splitText(
  text: string,
  file: string,
  onRows?: (done: number) => void,
): { rows: Row[]; separator: string; widths?: number[] } {
  const declared = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i.exec(text)
  const body = declared ? text.slice(declared[0].length) : text
  const separator = declared?.[1] ?? separatorOf(body)
  const { rows, unclosed, widths } = split(body, separator, Infinity, onRows)
  if (unclosed) throw new Refusal('import.quotes', {}, { place: { file, row: unclosed } })
  while (rows.at(-1) === BLANK_ROW) rows.pop()
  return { rows, separator, widths }
}
