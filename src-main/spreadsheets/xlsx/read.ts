import { Refusal } from '../../domain/refusal'
import { checkExtent, type Sheet } from '../grid/cells'
import { linksOf } from './links'
import { styleOf, type Style } from './number-formats'
import { cellsIn, textIn, type Book } from './worksheet'
import { elementsIn, piecesOf, wholeXml } from './xml'
import type { Zip, ZipEntry } from './zip'

// Read here rather than by SheetJS, which holds a workbook's whole XML and an object per cell, and can be neither
// followed nor cancelled. Streaming the values keeps 100,000 people within memory.

const builtInStyle = (id: number): Style =>
  id === 9 || id === 10 ? 'percent' : (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'date' : 'plain'

const inside = (xml: string, element: string): string => xml.split(new RegExp(`</?${element}(?=[\\s/>])`), 2)[1] ?? ''

function stylesIn(xml: string): Style[] {
  const own = new Map(
    elementsIn(inside(xml, 'numFmts'), 'numFmt').map((format) => [format.numFmtId, format.formatCode]),
  )
  // A style may be written twice: as a Choice for the program that wrote it, and as a Fallback for all others.
  const styles = inside(xml, 'cellXfs')
    .split(/<\/?Choice(?=[\s>])/)
    .filter((_, at) => at % 2 === 0)
  return elementsIn(styles.join(''), 'xf').map(({ numFmtId }) =>
    own.has(numFmtId) ? styleOf(own.get(numFmtId) ?? '') : builtInStyle(Number(numFmtId)),
  )
}

async function stringsIn(entry: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = []
  for await (const xml of piecesOf(entry, 'si')) {
    for (const item of xml.split(/<si(?=[\s/>])/).slice(1)) strings.push(textIn(item))
    checkExtent(0, 0, strings.length * 4)
  }
  return strings
}

/** `path` is the package's main part, which in a text document or a presentation is no workbook. */
export async function readXlsx(zip: Zip, path: string, file: string, onDone: (done: number) => void): Promise<Sheet[]> {
  const workbook = await wholeXml(zip.get(path))
  if (/<(document|presentation)[\s>]/.test(workbook)) throw new Refusal('import.notATable')
  if (!/<\/workbook\s*>/.test(workbook)) throw new Refusal('import.damaged')
  const links = await linksOf(zip, path)
  const part = (type: string): ZipEntry | undefined => zip.get(links.find((link) => link.type === type)?.path ?? '')
  const book: Book = {
    strings: await stringsIn(part('sharedStrings') ?? zip.get('xl/sharedstrings.xml')),
    styles: stylesIn(await wholeXml(part('styles'))),
    from1904: elementsIn(workbook, 'workbookPr').some(({ date1904 }) => date1904 === '1' || date1904 === 'true'),
    cells: 0,
  }
  const linkById = new Map(links.map((link) => [link.id, link]))
  const sheets: Sheet[] = []
  const seen = new Set<ZipEntry>()
  for (const { id, name = '', state = '' } of elementsIn(workbook, 'sheet')) {
    const link = linkById.get(id)
    if (link && /^(chart|dialog|xl\w*macro)sheet$/i.test(link.type)) continue
    const entry = link && zip.get(link.path)
    if (!entry || seen.has(entry)) throw new Refusal('import.damaged')
    seen.add(entry)
    const [rows, merges] = await cellsIn(book, entry, onDone)
    sheets.push({ file, name, rows, merges, hidden: /hidden/i.test(state) })
  }
  return sheets
}
