import { StringDecoder } from 'node:string_decoder'
import iconv from 'iconv-lite'
import { Refusal } from '../../domain/refusal'
import { unpack, type ZipEntry } from './zip'

// A general XML parser makes an event for every tag, which is too slow for millions of cells. Instead each part is
// rewritten in a plain form, with only elements and text, in which `<` always starts a tag.

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
/** No row, string or comment of a real workbook comes near this. */
const LONGEST_ELEMENT = 1 << 25
/** The source of a pattern for what follows a tag's name. A value in quotes may hold `>`. */
export const ATTRIBUTES = `(?=[\\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*`
const ATTRIBUTE = /\s+(?:[^\s=:]+:)?([^\s=:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y
const MARKUP = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!DOCTYPE', '>'],
] as const

/** Text as the user typed it: XML's references first, and then Excel's own escapes such as `_x000D_`. */
export function unescaped(text: string): string {
  if (!/[&_\r]/.test(text)) return text
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/&(?:#x([\da-f]+)|#(\d+)|(amp|lt|gt|quot|apos));/gi, (whole, hex?: string, decimal?: string, name = '') =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
    )
    .replace(/_x([\da-f]{4})_/gi, (_, unit: string) => String.fromCharCode(parseInt(unit, 16)))
}

/** A tag's attributes, by name without its prefix. */
export type Attributes = Readonly<Record<string, string | undefined>>

export function attributesIn(text: string): Attributes {
  const found: Record<string, string> = {}
  ATTRIBUTE.lastIndex = 0
  for (let match; (match = ATTRIBUTE.exec(text));) found[match[1]!] = unescaped(match[2] ?? match[3]!)
  return found
}

/** The attributes of each element of this name. */
export const elementsIn = (xml: string, name: string): Attributes[] =>
  Array.from(xml.matchAll(new RegExp(`<${name}(${ATTRIBUTES})>`, 'g')), (tag) => attributesIn(tag[1]!))

function decoderFor(start: Buffer): { write(bytes: Buffer): string } {
  if (start[0] === 0xff || start[1] === 0) return new StringDecoder('utf16le')
  if (start[0] === 0xfe || start[0] === 0) return iconv.getDecoder('utf-16be')
  // A part that says UTF-16 in single bytes is UTF-8.
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start.toString('latin1', 0, 200))?.[1]
  return declared && iconv.encodingExists(declared) ? iconv.getDecoder(declared) : new StringDecoder('utf8')
}

/** Drops comments and instructions, and turns CDATA into text. What is unfinished is held for the next piece. */
function withoutMarkup(xml: string, last: boolean): [plain: string, held: string] {
  const starts = /<[!?]/g
  const parts: string[] = []
  let from = 0
  for (let found; (found = starts.exec(xml));) {
    const { index } = found
    parts.push(xml.slice(from, index))
    const [open, close] = MARKUP.find(([start]) => xml.startsWith(start, index)) ?? []
    const end = open ? xml.indexOf(close!, index + open.length) : -1
    if (end < 0) return [parts.join(''), xml.slice(index)]
    const inside = xml.slice(index + open!.length, end)
    // The format forbids declaring entities, and their text would be lost.
    if (open === '<!DOCTYPE' && inside.includes('[')) throw new Refusal('import.damaged')
    if (open === '<![CDATA[') parts.push(inside.replaceAll('&', '&amp;').replaceAll('<', '&lt;'))
    from = starts.lastIndex = end + close!.length
  }
  const lastTag = last ? -1 : xml.lastIndexOf('<')
  const cut = lastTag < from ? xml.length : lastTag
  return [parts.join('') + xml.slice(from, cut), xml.slice(cut)]
}

const withoutPrefixes = (xml: string): string => (xml.includes(':') ? xml.replace(/(<\/?)[^\s<>/:]+:/g, '$1') : xml)

/** A part's XML in the plain form, in pieces that never cut a tag. */
async function* plainXml(entry: ZipEntry): AsyncGenerator<string> {
  let decoder: ReturnType<typeof decoderFor> | undefined
  let held = ''
  for await (const bytes of unpack(entry)) {
    decoder ??= decoderFor(bytes)
    const [plain, rest] = withoutMarkup(held + decoder.write(bytes), false)
    held = rest
    if (held.length > LONGEST_ELEMENT) throw new Refusal('import.damaged')
    yield withoutPrefixes(plain)
  }
  const [plain, unfinished] = withoutMarkup(held, true)
  if (unfinished) throw new Refusal('import.damaged')
  yield withoutPrefixes(plain)
}

/** A part's XML in the plain form, in pieces that never cut an `element`. */
export async function* piecesOf(entry: ZipEntry | undefined, element: string): AsyncGenerator<string> {
  if (!entry) return
  let rest = ''
  for await (const fresh of plainXml(entry)) {
    let cut = fresh.lastIndexOf(`<${element}`)
    while (cut >= 0 && !/[\s/>]/.test(fresh.charAt(cut + element.length + 1)))
      cut = cut === 0 ? -1 : fresh.lastIndexOf(`<${element}`, cut - 1)
    // Joining gives one flat string, which is read faster than a concatenation.
    if (cut >= 0) yield [rest, fresh.slice(0, cut)].join('')
    rest = cut >= 0 ? fresh.slice(cut) : rest + fresh
    if (cut < 0 && rest.length > LONGEST_ELEMENT) throw new Refusal('import.damaged')
  }
  yield rest
}

export const wholeXml = async (entry: ZipEntry | undefined): Promise<string> =>
  (await Array.fromAsync(piecesOf(entry, '\0'))).join('')
