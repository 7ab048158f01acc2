import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { conventionsOf, type Message, type Translator } from '@locales'
import { create, type Font } from 'fontkit'
import pdfmake from 'pdfmake'
import type { Content, TFontDictionary } from 'pdfmake/interfaces'
import { encryptedWith } from './encryption'
import { COLOURS, MARGIN, STYLES, type Paper } from './layout'
import { letter } from './lettering'

export interface Pdf {
  readonly bytes: Uint8Array
  readonly warnings: Message[]
}

/** What every PDF takes. */
export interface PdfOptions {
  readonly date: string
  readonly paper: Paper
  /** Encrypts the file, which then opens only with this. */
  readonly password?: string
}

export interface Document extends PdfOptions {
  readonly title: string
  readonly content: Content[]
}

/** GOST R 7.0.97 wants at least 20 mm on the left, for filing, and 10 mm on the right. The text keeps its width. */
const FILING_SHIFT = 14
const NAMES_IN_WARNING = 10

// Fonts reach pdfmake through its in-memory files, so it needs no access of its own, and an asar is no obstacle.
const { sharedVirtualfs: memory } = pdfmake as unknown as {
  sharedVirtualfs: { writeFileSync(name: string, bytes: Buffer): void }
}
pdfmake.setUrlAccessPolicy(() => false)
pdfmake.setLocalAccessPolicy(() => false)

function loadBundled(name: string): Buffer {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(`pdfmake/fonts/Roboto/${name}.ttf`))
  memory.writeFileSync(name, bytes)
  return bytes
}
const roboto = create(loadBundled('Roboto-Regular')) as Font
loadBundled('Roboto-Medium')

/** A name is also part of longer texts, such as a sentence about that person; the shortest ones say it best. */
function undrawnWarning(texts: readonly string[]): Message[] {
  const names: string[] = []
  let others = 0
  for (const text of texts.toSorted((a, b) => a.length - b.length)) {
    if (names.some((name) => text.includes(name))) continue
    if (names.length < NAMES_IN_WARNING) names.push(text)
    else others++
  }
  return names.length === 0 ? [] : [{ code: 'report.undrawn', params: { names: names.join('; '), others } }]
}

/** Sets content on numbered pages, each with the title and date at its foot. */
export async function renderPdf({ title, date, paper, password, content }: Document, words: Translator): Promise<Pdf> {
  const encryption = password === undefined ? null : encryptedWith(password)
  const running: Content[] = [{ text: `${[...title].slice(0, 70).join('')} · ${words.date(date)}` }]
  const { fonts, undrawn } = letter([content, running], roboto)

  const families: TFontDictionary = { Roboto: { normal: 'Roboto-Regular', bold: 'Roboto-Medium' } }
  for (const { path, bytes, member } of fonts) {
    memory.writeFileSync(path, bytes)
    // The types lack the form for a member of a collection.
    const face = (member ? [path, member] : path) as string
    families[path] = { normal: face, bold: face }
  }
  pdfmake.setFonts(families)

  const gost = conventionsOf(words.language).documentLayout === 'gost'
  const [left, right] = gost ? [MARGIN + FILING_SHIFT, MARGIN - FILING_SHIFT] : [MARGIN, MARGIN]
  const pdf = pdfmake.createPdf({
    content,
    ...encryption,
    // The file's ID is a hash of these and is never encrypted, so it would confirm a guess at a name in the title.
    info: { ...(!encryption && { title }), creator: 'Rolecast', producer: 'Rolecast', creationDate: new Date(date) },
    language: words.language,
    pageSize: paper,
    pageMargins: [left, gost ? MARGIN + 10 : MARGIN, right, MARGIN + 12],
    defaultStyle: { font: 'Roboto', fontSize: 9.5, color: COLOURS.text },
    styles: STYLES,
    header: (page) =>
      gost && page > 1 ? { text: String(page), alignment: 'center', margin: [left, 30, right, 0] } : '',
    footer: (page, pages) => ({
      style: 'small',
      margin: [left, 20, right, 0],
      columns: [
        structuredClone(running),
        { text: gost ? '' : words.t('report.page', { page, pages }), width: 110, alignment: 'right' },
      ],
    }),
  })
  return { bytes: new Uint8Array(await pdf.getBuffer()), warnings: undrawnWarning(undrawn) }
}
