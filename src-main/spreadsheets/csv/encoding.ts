import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { Refusal } from '../../domain/refusal'
import { cyrillicPageOf, latinPageOf } from './code-pages'

export interface DecodedText {
  readonly text: string
  readonly encoding: string
  readonly guessed: boolean
}

const SAMPLE = 1 << 20
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** Latin and Cyrillic text in UTF-16 has 0 or 4 in every other byte. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const high = [0, 0]
  const length = Math.min(sample.length, 4096)
  for (let at = 0; at < length; at++) if (sample[at] === 0 || sample[at] === 4) high[at % 2]!++
  if (high[1]! > length / 4 && high[0]! < length / 16) return 'utf-16le'
  return high[0]! > length / 4 && high[1]! < length / 16 ? 'utf-16be' : undefined
}

/** A plain letter beside a byte that is a letter in the Latin code pages, rather than a quotation mark or a dash. */
const HIGH_LETTER = '[\\x8a\\x8c-\\x8f\\x9a\\x9c-\\x9f\\xa3\\xa5\\xaf\\xb3\\xb9\\xbf-\\xff]'
const MIXED = new RegExp(`[A-Za-z]${HIGH_LETTER}|${HIGH_LETTER}[A-Za-z]`)

/** Cyrillic words are runs of high bytes; Latin ones have a few among plain letters. */
function codePageOf(sample: Buffer): string {
  const raw = sample.toString('latin1')
  const eastern = analyse(sample.subarray(0, 1 << 14)).find(
    ({ name, confidence }) => confidence >= 80 && /^(GB|Big5|Shift_JIS|EUC)/.test(name),
  )
  if (eastern) return eastern.name.toLowerCase()
  const cyrillic =
    count(raw, /[\x80-\xff]{3,}/g) > raw.split(/[^A-Za-z\x80-\xff]+/).filter((word) => MIXED.test(word)).length
  const page = cyrillic ? cyrillicPageOf(sample) : latinPageOf(sample)
  // In the wrong code page, words turn into symbols and letters of mixed case.
  const words = iconv.decode(sample, page).match(/[^\0-\x7f\s«»„“”‘’–—…№•·°€]{3,}/g) ?? []
  const garbled = words.filter((word) => /\P{L}|\p{Ll}\p{Lu}/u.test(word))
  if (garbled.length > words.length / 2 && !sample.includes(0)) throw new Refusal('import.unknownEncoding')
  return page
}

/** UTF-8 with a few broken bytes would turn to nonsense as a whole in any code page. */
function refuseBrokenUtf8(bytes: Buffer, marked: boolean, file: string): void {
  const text = bytes.toString('utf8')
  const sample = text.slice(0, SAMPLE)
  if (!marked && count(sample, /[^\0-\x7f\ufffd]/g) <= count(sample, /\ufffd/g)) return
  const row = count(text.slice(0, text.indexOf('\ufffd')), /\r\n?|\n/g) + 1
  throw new Refusal('import.brokenText', {}, { place: { file, row } })
}

export function decodeText(bytes: Buffer, file: string, chosen?: string): DecodedText {
  if (chosen && !iconv.encodingExists(chosen)) throw new Refusal('import.badEncoding', { encoding: chosen })
  const sample = bytes.subarray(0, SAMPLE)
  const start = bytes.toString('hex', 0, 4)
  let encoding = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? chosen ?? unmarkedUtf16(sample)
  if ((encoding ?? 'utf-8') === 'utf-8') {
    if (isUtf8(bytes)) encoding = 'utf-8'
    else if (!sample.includes(0)) refuseBrokenUtf8(bytes, encoding !== undefined, file)
  }
  const guessed = encoding === undefined
  encoding ??= codePageOf(sample)
  // Some programs pad the end with zeros or DOS's end-of-file mark.
  const decoded = iconv.decode(bytes, encoding)
  let end = decoded.length
  while (end > 0 && '\0\x1a'.includes(decoded[end - 1]!)) end--
  const text = decoded.slice(0, end)
  const head = text.slice(0, 4096)
  if (head.startsWith('%PDF-') || count(head, /[^\P{Cc}\s]/gu) > Math.max(2, head.length / 50))
    throw new Refusal('import.notATable')
  return { text, encoding, guessed }
}
