import { crc32, createInflateRaw } from 'node:zlib'
import { checkLimit } from '../../domain/limits'
import { Refusal } from '../../domain/refusal'

export interface ZipEntry {
  readonly packed: Buffer
  readonly deflated: boolean
  readonly size: number
  readonly checksum: number
}

/** By path, in lower case. */
export type Zip = ReadonlyMap<string, ZipEntry>

const IN_ZIP64 = 0xffffffff

/** A zip's directory, with nothing unpacked yet. Its declared sizes are held to the limit here, and to the truth in `unpack`. */
export function openZip(bytes: Buffer): Zip {
  const end = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1')
  if (end < 0) throw new Refusal('import.damaged')
  let at = bytes.readUInt32LE(end + 16)
  if (at === IN_ZIP64) at = Number(bytes.readBigUInt64LE(bytes.lastIndexOf('PK\x06\x06', end, 'latin1') + 48))
  const entries = new Map<string, ZipEntry>()
  let total = 0
  while (bytes.readUInt32LE(at) === 0x02014b50) {
    if (bytes.readUInt16LE(at + 8) & 1) throw new Refusal('import.encrypted')
    const extra = at + 46 + bytes.readUInt16LE(at + 28)
    const extraEnd = extra + bytes.readUInt16LE(at + 30)
    let wide = extra
    while (wide < extraEnd && bytes.readUInt16LE(wide) !== 1) wide += 4 + bytes.readUInt16LE(wide + 2)
    const [size, packedSize, header] = [24, 20, 42].map((offset) => {
      const value = bytes.readUInt32LE(at + offset)
      return value === IN_ZIP64 && wide < extraEnd ? Number(bytes.readBigUInt64LE((wide += 8) - 4)) : value
    }) as [number, number, number]
    checkLimit('unpackedMegabytes', (total += size) / 2 ** 20)
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28)
    entries.set(
      bytes
        .toString('utf8', at + 46, extra)
        .replaceAll('\\', '/')
        .replace(/^\//, '')
        .toLowerCase(),
      {
        packed: bytes.subarray(start, start + packedSize),
        deflated: bytes.readUInt16LE(at + 10) !== 0,
        size,
        checksum: bytes.readUInt32LE(at + 16),
      },
    )
    at = extraEnd + bytes.readUInt16LE(at + 32)
  }
  return entries
}

/** An entry's bytes, piece by piece, so that a huge one is never held whole. */
export async function* unpack({ packed, deflated, size, checksum }: ZipEntry): AsyncGenerator<Buffer> {
  let [seen, sum] = [0, 0]
  const pieces = deflated ? createInflateRaw({ chunkSize: 1 << 20 }).end(packed) : [packed]
  for await (const piece of pieces as AsyncIterable<Buffer>) {
    if ((seen += piece.length) > size) throw new Refusal('import.damaged')
    sum = crc32(piece, sum)
    yield piece
  }
  if (seen !== size || (sum !== checksum && checksum !== 0)) throw new Refusal('import.damaged')
}
