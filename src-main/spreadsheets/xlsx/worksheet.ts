import { Refusal } from '../../domain/refusal'
import { BLANK_ROW, checkExtent, columnNumber, parseRange, type Cell, type Range, type Row } from '../grid/cells'
import { styledNumber, type Style } from './number-formats'
import { ATTRIBUTES, attributesIn, piecesOf, unescaped } from './xml'
import type { ZipEntry } from './zip'

/** What a workbook's sheets share. */
export interface Book {
  readonly strings: readonly string[]
  readonly styles: readonly Style[]
  readonly from1904: boolean
  cells: number
}

const textOf = (element: string, flags = ''): RegExp => new RegExp(`<${element}${ATTRIBUTES}(?<!/)>([^<]*)`, flags)
const [RUNS, VALUE, FORMULA] = [textOf('t', 'g'), textOf('v'), textOf('f')]

/** The runs of a string, joined. Phonetic hints follow them and are left out. */
export function textIn(xml: string): string {
  let text = ''
  for (const run of xml.split('<rPh', 1)[0]!.matchAll(RUNS)) text += unescaped(run[1]!)
  return text.trim()
}

function storedValue(book: Book, shared: boolean, style: number, number: number): Cell {
  const value = shared ? book.strings[number] : styledNumber(number, book.styles[style] ?? 'plain', book.from1904)
  if (value === undefined) throw new Refusal('import.damaged')
  return value
}

function valueOf(book: Book, type: string | undefined, style: number, inner: string): Cell {
  if (inner.includes('<is')) return textIn(inner)
  const value = unescaped(VALUE.exec(inner)?.[1] ?? '').trim()
  if (value === '') {
    // A formula that was never computed must not pass for an empty cell.
    const formula = type === 'str' ? undefined : FORMULA.exec(inner)?.[1]
    return formula ? `=${unescaped(formula)}` : textIn(inner)
  }
  if (type === 's') return storedValue(book, true, style, Number(value))
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE'
  if ((type && type !== 'n') || !Number.isFinite(Number(value))) return value
  return storedValue(book, false, style, Number(value))
}

/** Nearly every cell of a large workbook is a whole number or a shared string, written just so. */
const USUAL_CELL = /<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="[ns]")?><v>\d{1,15}<\/v><\/c>/y
const [QUOTE, ZERO, NINE, SMALL_S] = [34, 48, 57, 115]

function digitsAt(xml: string, at: number): number {
  let number = 0
  for (let code; (code = xml.charCodeAt(at++)) >= ZERO && code <= NINE;) number = number * 10 + code - ZERO
  return number
}

export async function cellsIn(book: Book, entry: ZipEntry, onDone: (done: number) => void): Promise<[Row[], Range[]]> {
  const rows: Row[] = []
  const merges: Range[] = []
  let [row, column, read, ended] = [-1, -1, 0, false]
  let cells: Cell[] = []
  const goTo = (number: number): void => {
    if (!Number.isInteger(number) || number < 0) throw new Refusal('import.damaged')
    row = number
    cells = rows[row]?.length ? (rows[row] as Cell[]) : []
  }
  const put = (value: Cell): void => {
    if (value === '') return
    // Of two values for one cell, either could be the true one.
    if (column < cells.length && cells[column] !== '' && cells[column] !== value) throw new Refusal('import.damaged')
    checkExtent(row + 1, column + 1, (book.cells += Math.max(1, column + 1 - cells.length)))
    while (rows.length <= row) rows.push(BLANK_ROW)
    while (cells.length < column) cells.push('')
    cells[column] = value
    rows[row] = cells
  }
  /** Reads a run of usual cells in place, since cutting millions of strings takes seconds. Returns where it ends. */
  const putUsual = (xml: string, from: number): number => {
    USUAL_CELL.lastIndex = from
    while (USUAL_CELL.test(xml)) {
      let at = from + '<c r="'.length
      for (column = -1; xml.charCodeAt(at) > NINE; at++) column = (column + 1) * 26 + (xml.charCodeAt(at) & 31) - 1
      while (xml.charCodeAt(at) !== QUOTE) at++
      const style = xml.charCodeAt(at + '" '.length) === SMALL_S ? digitsAt(xml, at + '" s="'.length) : 0
      while (xml[at] !== '>') at++
      const shared = xml.charCodeAt(at - 's"'.length) === SMALL_S
      put(storedValue(book, shared, style, digitsAt(xml, at + '><v>'.length)))
      from = USUAL_CELL.lastIndex
    }
    return from
  }
  const tags = new RegExp(`<(row|c|mergeCell|/?worksheet)(${ATTRIBUTES})>`, 'g')
  const cellEnd = /<\/c\s*>|<(?:c|row)[\s/>]/g
  for await (const xml of piecesOf(entry, 'row')) {
    for (let tag = tags.exec(xml); tag; tag = tags.exec(xml)) {
      const [name, empty] = [tag[1]!, tag[2]!.endsWith('/')]
      const { r, t, s, ref } = attributesIn(tag[2]!)
      if (name === 'mergeCell') merges.push(parseRange(ref ?? ''))
      else if (name.endsWith('worksheet')) ended = empty || name !== 'worksheet'
      else if (name === 'row') {
        goTo(r ? Number(r) - 1 : row + 1)
        column = -1
      } else {
        const [, letters, digits] = /^\$?([a-z]*)\$?(\d*)/i.exec(r ?? '')!
        column = letters ? columnNumber(letters) : column + 1
        if (digits && Number(digits) - 1 !== row) goTo(Number(digits) - 1)
        if (empty) continue
        cellEnd.lastIndex = tags.lastIndex
        const end = cellEnd.exec(xml)
        if (end?.[0][1] !== '/' || row < 0) throw new Refusal('import.damaged')
        put(valueOf(book, t, Number(s ?? 0), xml.slice(tags.lastIndex, end.index)))
        tags.lastIndex = putUsual(xml, cellEnd.lastIndex)
      }
    }
    onDone((read += xml.length) / entry.size)
  }
  if (!ended) throw new Refusal('import.damaged')
  return [rows, merges]
}
