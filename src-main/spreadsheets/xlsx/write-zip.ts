import { constants, crc32, deflateRawSync } from 'node:zlib'
import { Refusal } from '../../domain/refusal'

// Every entry states its checksum and sizes in both of its headers, the form that all readers accept. A streaming
// library puts them after the data, and fflate flags that in only one header, so LibreOffice 25 refuses the file.

/** A file in the archive. Its content is packed piece by piece, so it is never held whole. */
export type ZipEntry = readonly [path: string, pieces: Iterable<string | Uint8Array>]

const [LOCAL_HEADER, CENTRAL_HEADER, END_RECORD] = [0x04034b50, 0x02014b50, 0x06054b50]
const [VERSION, NO_FLAGS, UTF8_NAME, DEFLATE] = [20, 0, 0x800, 8]
/** Info-ZIP reads a name as code page 437, whatever the flag, unless the archive says that Unix made it. */
const [MADE_ON_UNIX, PLAIN_FILE] = [0x300, 0o100644 * 0x10000]
/** Midnight on 1 January 1980, the format's earliest time, so that the same data gives the same file. */
const [TIME, DATE] = [0, 0x21]
/** Larger sizes need the Zip64 extension. */
const MAX_BYTES = 0xffff_fffe

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length)
  values.forEach((value, at) => bytes.writeUInt16LE(value, 2 * at))
  return bytes
}

function longs(...values: number[]): Buffer {
  if (values.some((value) => value > MAX_BYTES)) throw new Refusal('export.tooLarge')
  const bytes = Buffer.alloc(4 * values.length)
  values.forEach((value, at) => bytes.writeUInt32LE(value, 4 * at))
  return bytes
}

const lengthOf = (parts: readonly Buffer[]): number => parts.reduce((sum, { length }) => sum + length, 0)

function pack(pieces: ZipEntry[1]): { packed: Buffer[]; checksum: number; size: number } {
  const packed: Buffer[] = []
  let [checksum, size] = [0, 0]
  for (const piece of pieces) {
    const bytes = Buffer.from(piece)
    checksum = crc32(bytes, checksum)
    size += bytes.length
    // A flushed piece ends on a whole byte and leaves the stream open, so the next one can follow it.
    packed.push(deflateRawSync(bytes, { level: 1, finishFlush: constants.Z_SYNC_FLUSH }))
  }
  packed.push(deflateRawSync(''))
  return { packed, checksum, size }
}

/** The layout is that of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const [bodies, directory]: [Buffer[][], Buffer[]] = [[], []]
  let offset = 0
  for (const [path, pieces] of entries) {
    const [name, { packed, checksum, size }] = [Buffer.from(path), pack(pieces)]
    const [flags, system, mode] = name.length === path.length ? [NO_FLAGS, 0, 0] : [UTF8_NAME, MADE_ON_UNIX, PLAIN_FILE]
    const shared = [
      words(VERSION, flags, DEFLATE, TIME, DATE, checksum & 0xffff, checksum >>> 16),
      longs(lengthOf(packed), size),
      words(name.length, 0),
    ]
    const body = [longs(LOCAL_HEADER), ...shared, name, ...packed]
    // The zeros: no comment, the first disk, and no internal attributes.
    directory.push(longs(CENTRAL_HEADER), words(system | VERSION), ...shared, words(0, 0, 0), longs(mode, offset), name)
    bodies.push(body)
    offset += lengthOf(body)
  }
  const count = entries.length
  const end = [longs(END_RECORD), words(0, 0, count, count), longs(lengthOf(directory), offset), words(0)]
  return Buffer.concat([...bodies.flat(), ...directory, ...end])
}
