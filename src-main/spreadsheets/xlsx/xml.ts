import { StringDecoder } from 'node:string_decoder'
import { Refusal } from '../../domain/refusal'
import { unpack, type ZipEntry } from './zip'

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
/** No row or string of a real workbook comes near this. */
const LONGEST_ELEMENT = 1 << 25

export const unescaped = (text: string): string =>
  text.replace(
    /&(?:#x([\da-f]{1,6})|#(\d{1,7})|(\w{2,4}));|_x([\da-f]{4})_/gi,
    (whole, hex?: string, decimal?: string, name?: string, unit?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? Number(decimal) : parseInt((hex ?? unit)!, 16)),
  )

export const attribute = (tag: string, name: string): string =>
  unescaped(new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(tag)?.slice(1).join('') ?? '')

/** The opening tags of this name. */
export const tagsIn = (xml: string, name: string): string[] => xml.match(new RegExp(`<${name}\\b[^<>]*>`, 'g')) ?? []

/** A part's XML without namespace prefixes on tags, in pieces that each end with a whole `element`. */
export async function* piecesOf(entry: ZipEntry | undefined, element: string): AsyncGenerator<string> {
  if (!entry) return
  let decoder: StringDecoder | undefined
  let prefixed: boolean | undefined
  let rest = ''
  const plain = (xml: string): string => (prefixed ? xml.replace(/(<\/?)\w{1,20}:/g, '$1') : xml)
  for await (const bytes of unpack(entry)) {
    decoder ??= new StringDecoder(bytes[0] === 0xff ? 'utf16le' : 'utf8')
    const fresh = decoder.write(bytes)
    prefixed ??= /<\w{1,20}:(worksheet|sst|workbook|styleSheet|Relationships)\b/.test(fresh.slice(0, 2000))
    const end = fresh.lastIndexOf(`${element}>`)
    const closes = end > 0 && /<\/(\w+:)?$/.test(fresh.slice(Math.max(0, end - 24), end))
    const cut = closes ? end + element.length + 1 : 0
    // Joining gives one flat string, which is read faster than a concatenation.
    if (closes) yield plain([rest, fresh.slice(0, cut)].join(''))
    rest = closes ? fresh.slice(cut) : rest + fresh
    if (rest.length > LONGEST_ELEMENT && !closes) {
      // A long run of empty rows, which close themselves, is harmless.
      const empty = rest.lastIndexOf(`<${element} `)
      if (empty <= 0) throw new Refusal('import.damaged')
      yield plain(rest.slice(0, empty))
      rest = rest.slice(empty)
    }
  }
  yield plain(rest)
}

export const wholeXml = async (entry: ZipEntry | undefined): Promise<string> =>
  (await Array.fromAsync(piecesOf(entry, '\0'))).join('')
