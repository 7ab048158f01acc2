import { posix } from 'node:path'
import { Refusal } from '../../domain/refusal'
import {
  BLANK_ROW,
  checkExtent,
  columnNumber,
  parseRange,
  type Cell,
  type Range,
  type Row,
  type Sheet,
} from '../grid/cells'
import { styledNumber, styleOf, type Style } from './number-formats'
import { attribute, piecesOf, tagsIn, unescaped, wholeXml } from './xml'
import type { Zip, ZipEntry } from './zip'

// Read here rather than by SheetJS, which holds a workbook's whole XML and an object per cell, and can be neither
// followed nor cancelled. Streaming the values keeps 100,000 people within memory.

interface Book {
  readonly strings: readonly string[]
  readonly styles: readonly Style[]
  readonly from1904: boolean
  cells: number
}

const builtInStyle = (id: number): Style =>
  id === 9 || id === 10 ? 'percent' : (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'date' : 'plain'

function stylesIn(xml: string): Style[] {
  const own = new Map(tagsIn(xml, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]))
  return tagsIn(xml.slice(xml.indexOf('<cellXfs'), xml.indexOf('</cellXfs>')), 'xf').map((tag) => {
    const id = attribute(tag, 'numFmtId')
    return own.has(id) ? styleOf(own.get(id)!) : builtInStyle(Number(id))
  })
}

/** The runs of a string, joined. Phonetic hints follow them and are left out. */
function textIn(xml: string): string {
  let text = ''
  for (const run of xml.split('<rPh', 1)[0]!.matchAll(/<t(?:\s[^<>]*)?>([^<]*)/g)) text += run[1]
  return unescaped(text).trim()
}

async function stringsIn(entry: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = []
  for await (const xml of piecesOf(entry, 'si')) {
    for (const item of xml.split(/<si\b/).slice(1)) strings.push(textIn(item))
    checkExtent(0, 0, strings.length * 4)
  }
  return strings
}

function storedValue(book: Book, shared: boolean, style: number, number: number): Cell {
  const value = shared ? book.strings[number] : styledNumber(number, book.styles[style] ?? 'plain', book.from1904)
  if (value === undefined) throw new Refusal('import.damaged')
  return value
}

function valueOf(book: Book, type: string | undefined, style: number, inner: string): Cell {
  if (type === 'inlineStr') return textIn(inner)
  const value = /<v(?:\s[^<>]*)?>([^<]*)/.exec(inner)?.[1] ?? ''
  if (value === '') {
    // A formula that was never computed must not pass for an empty cell.
    const formula = type === 'str' ? undefined : /<f(?:\s[^<>]*)?>([^<]+)/.exec(inner)?.[1]
    return formula ? `=${unescaped(formula)}` : ''
  }
  if (type === 's') return storedValue(book, true, style, Number(value))
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE'
  if ((type && type !== 'n') || !Number.isFinite(Number(value))) return unescaped(value).trim()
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

async function cellsIn(book: Book, entry: ZipEntry, onDone: (done: number) => void): Promise<[Row[], Range[]]> {
  const rows: Row[] = []
  const merges: Range[] = []
  let [row, column, read, ended] = [-1, -1, 0, false]
  let cells: Cell[] = []
  const put = (value: Cell): void => {
    if (value === '') return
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
  for await (const xml of piecesOf(entry, 'row')) {
    const tags = /<(row|c|mergeCell)(?=[\s/>])([^<>]*)>/g
    for (let tag = tags.exec(xml); tag; tag = tags.exec(xml)) {
      const attributes = tag[2]!
      if (tag[1] === 'mergeCell') merges.push(parseRange(attribute(attributes, 'ref')))
      else if (tag[1] === 'row') {
        row = Number(/\sr=["'](\d+)/.exec(attributes)?.[1] ?? row + 2) - 1
        column = -1
        cells = []
      } else {
        const letters = /\sr=["']([A-Z]+)/.exec(attributes)?.[1]
        column = letters ? columnNumber(letters) : column + 1
        if (attributes.endsWith('/')) continue
        const end = xml.indexOf('</c>', tags.lastIndex)
        if (end < 0 || row < 0) throw new Refusal('import.damaged')
        const [type, style] = [/\st=["'](\w+)/.exec(attributes)?.[1], /\ss=["'](\d+)/.exec(attributes)?.[1]]
        put(valueOf(book, type, Number(style ?? 0), xml.slice(tags.lastIndex, end)))
        tags.lastIndex = putUsual(xml, end + '</c>'.length)
      }
    }
    ended ||= /<\/worksheet>|<worksheet[^<>]*\/>/.test(xml.slice(-200))
    onDone((read += xml.length) / entry.size)
  }
  if (!ended) throw new Refusal('import.damaged')
  return [rows, merges]
}

export async function readXlsx(zip: Zip, file: string, onDone: (done: number) => void): Promise<Sheet[]> {
  const workbook = await wholeXml(zip.get('xl/workbook.xml'))
  const links = tagsIn(await wholeXml(zip.get('xl/_rels/workbook.xml.rels')), 'Relationship').map((tag) => ({
    id: attribute(tag, 'Id'),
    type: posix.basename(attribute(tag, 'Type')),
    entry: zip.get(posix.resolve('/xl', attribute(tag, 'Target')).slice(1).toLowerCase()),
  }))
  const part = (type: string): ZipEntry | undefined => links.find((link) => link.type === type)?.entry
  const book: Book = {
    strings: await stringsIn(part('sharedStrings') ?? zip.get('xl/sharedstrings.xml')),
    styles: stylesIn(await wholeXml(part('styles'))),
    from1904: /date1904=["'](1|true)/.test(workbook),
    cells: 0,
  }
  const linkById = new Map(links.map((link) => [link.id, link]))
  const sheets: Sheet[] = []
  const seen = new Set<ZipEntry>()
  for (const tag of tagsIn(workbook, 'sheet')) {
    const link = linkById.get(attribute(tag, 'id'))
    if (link && link.type !== 'worksheet') continue
    if (!link?.entry || seen.has(link.entry)) throw new Refusal('import.damaged')
    seen.add(link.entry)
    const [rows, merges] = await cellsIn(book, link.entry, onDone)
    sheets.push({ file, name: attribute(tag, 'name'), rows, merges, hidden: /hidden/i.test(attribute(tag, 'state')) })
  }
  return sheets
}
