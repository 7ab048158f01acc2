import { crc32, inflateSync } from 'node:zlib'
import { Refusal } from '../domain/refusal'

const MOST_LOGO_BYTES = 2 * 2 ** 20
const MOST_PIXELS = 4000 * 4000
const PNG = Buffer.from('89504e470d0a1a0a', 'hex')
const JPEG = Buffer.from('ffd8ff', 'hex')
const JPEG_SCAN = 0xda
const JPEG_END = Buffer.from('ffd9', 'hex')

/** pdfmake unpacks a PNG in a callback, where a damaged one would end the process. */
function isWholePng(bytes: Buffer): boolean {
  const pixels: Buffer[] = []
  // Each chunk is a length, a type, the data and a checksum.
  for (let at = PNG.length, type = ''; type !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at)
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) return false
    type = bytes.toString('latin1', at + 4, at + 8)
    if (type === 'IDAT') pixels.push(bytes.subarray(at + 8, end))
    at = end + 4
  }
  const area = bytes.readUInt32BE(16) * bytes.readUInt32BE(20)
  return area <= MOST_PIXELS && inflateSync(Buffer.concat(pixels), { maxOutputLength: 9 * MOST_PIXELS }).length > 0
}

/** Its segments lead to the picture, which has an end. */
function isWholeJpeg(bytes: Buffer): boolean {
  let at = 2
  while (bytes[at] === 0xff && bytes[at + 1] !== JPEG_SCAN) at += 2 + bytes.readUInt16BE(at + 2)
  return bytes[at] === 0xff && bytes.includes(JPEG_END, at)
}

/** A PNG or a JPEG in the form that pdfmake draws. Anything else is refused. */
export function logoImage(logo: Uint8Array): string {
  const bytes = Buffer.from(logo)
  const startsWith = (magic: Buffer): boolean => bytes.subarray(0, magic.length).equals(magic)
  try {
    if (
      bytes.length <= MOST_LOGO_BYTES &&
      ((startsWith(JPEG) && isWholeJpeg(bytes)) || (startsWith(PNG) && isWholePng(bytes)))
    )
      return `data:image/${startsWith(PNG) ? 'png' : 'jpeg'};base64,${bytes.toString('base64')}`
  } catch {
    // Cut short, or its pixels do not unpack.
  }
  throw new Refusal('pdf.logo.bad', {}, { field: 'logo' })
}
