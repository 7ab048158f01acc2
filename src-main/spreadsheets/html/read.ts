import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { Refusal } from '../../domain/refusal'
import type { DecodedText } from '../csv/encoding'
import { checkExtent, type Sheet } from '../grid/cells'
import { withoutEntities } from './entities'
import { HtmlTable } from './table'

// Many systems export a web page under the name of xls. SheetJS reads only tidy ones, with every tag closed.

const BREAKS = /^(br|p|div|li|h\d)$/
const NOT_SHOWN = /^(script|style|title|xml)$/

/** A CSV file may hold HTML in its cells, but not in its first line. */
export const isWebPage = (text: string): boolean =>
  /^\s*<(\?xml|!doctype|html|table|meta)\b/i.test(text.slice(0, 1000)) ||
  (/^\s*(<!--|[^\n"<]*<\/?[a-z][a-z\d]*[\s/>])/i.test(text.slice(0, 1000)) && /<table[\s>]/i.test(text))

/** The code page that a page names. Valid UTF-8 is taken for what it is, since pages often name theirs wrongly. */
export function declaredEncoding(bytes: Buffer, given?: string): string | undefined {
  const head = bytes.toString('latin1', 0, 4096)
  const own = /^\s*</.test(head) ? /<(?:meta|\?xml)[^<>]*(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(head) : null
  const name = [given, own?.[1]].find((one) => one && !/^(utf|unicode|us-ascii)/i.test(one))?.toLowerCase()
  if (!name || !iconv.encodingExists(name) || isUtf8(bytes)) return undefined
  return name === 'iso-8859-1' ? 'windows-1252' : name
}

function tablesIn(html: string, count: (cells: number) => void): HtmlTable[] {
  const all = new Set<HtmlTable>()
  const open: HtmlTable[] = []
  const tags =
    /<!--|<[!?][^<>]*>|<(\/?)([a-z][\w:-]*)(?![\w:-])((?:[^<>=]+(?=[=>])|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*)>/gi
  const skipTo = (end: RegExp): void => {
    end.lastIndex = tags.lastIndex
    tags.lastIndex = end.test(html) ? end.lastIndex : html.length
  }
  for (let from = 0, tag; (tag = tags.exec(html)); from = tags.lastIndex) {
    const table = open.at(-1)
    table?.write(withoutEntities(html.slice(from, tag.index).replace(/\s+/g, ' ')))
    const [closes, name, attributes] = [tag[1] === '/', tag[2]?.toLowerCase() ?? '', tag[3] ?? '']
    if (tag[0] === '<!--') skipTo(/-->/g)
    else if (NOT_SHOWN.test(name) && !closes && !attributes.endsWith('/')) skipTo(new RegExp(`</${name}\\s*>`, 'gi'))
    else if (name === 'table' && !closes) {
      open.push(new HtmlTable(count))
      all.add(open.at(-1)!)
    } else if (!table) continue
    else if (name === 'table') {
      open.pop()!.endRow()
      // A table of one line inside a cell only lays out that cell's text.
      if (open.length > 0 && (table.rows.length < 2 || table.rows.every(({ length }) => length < 2))) {
        open.at(-1)!.write(table.rows.map((row) => row.join(' ')).join('\n'))
        all.delete(table)
      }
    } else if (name === 'tr') table[closes ? 'endRow' : 'startRow']()
    else if (name === 'td' || name === 'th') table[closes ? 'endCell' : 'startCell'](attributes)
    else if (BREAKS.test(name)) table.write('\n')
  }
  // A download that was cut short must not pass for a shorter list.
  if (open.length > 0 && !/<\/(body|html)\s*>\s*$/i.test(html.slice(-200))) throw new Refusal('import.damaged')
  for (const table of open) table.endRow()
  return [...all]
}

/** Each table of these pages as a sheet. */
export function readWebPage(pages: readonly DecodedText[], file: string): Sheet[] {
  let cells = 0
  const count = (more: number): void => checkExtent(0, 0, (cells += more))
  const tables = pages.flatMap((page) => tablesIn(page.text, count).map((table) => ({ table, page })))
  if (tables.length === 0) throw new Refusal('tables.noHtmlTable')
  const names = [...pages[0]!.text.matchAll(/<x:ExcelWorksheet>\s*<x:Name>([^<]*)/g)].map((match) => match[1]!)
  return tables.map(({ table: { rows, merges }, page: { encoding, guessed } }, at) => ({
    file,
    name: (names.length === tables.length && names.length > 1 && withoutEntities(names[at]!)) || `Sheet${at + 1}`,
    rows,
    merges,
    ...(guessed && { text: { separator: '', encoding, guessed } }),
  }))
}
