import { crc32, deflateRawSync } from 'node:zlib'

/** A zip of texts by path. `sizes` declares other unpacked sizes than the true ones. */
export function zipOf(files, sizes = {}) {
  const [bodies, directory] = [[], []]
  let offset = 0
  for (const [path, content] of Object.entries(files)) {
    const [name, raw] = [Buffer.from(path), Buffer.from(content)]
    const packed = deflateRawSync(raw)
    const fields = Buffer.alloc(26)
    fields.writeUInt16LE(20, 0)
    fields.writeUInt16LE(8, 4)
    ;[crc32(raw), packed.length, sizes[path] ?? raw.length].forEach((value, at) =>
      fields.writeUInt32LE(value, 10 + 4 * at),
    )
    fields.writeUInt16LE(name.length, 22)
    const tail = Buffer.alloc(14)
    tail.writeUInt32LE(offset, 10)
    bodies.push(Buffer.from('PK\x03\x04'), fields, name, packed)
    directory.push(Buffer.from('PK\x01\x02\x14\x00'), fields, tail, name)
    offset += 30 + name.length + packed.length
  }
  const end = Buffer.alloc(18)
  for (const at of [4, 6]) end.writeUInt16LE(Object.keys(files).length, at)
  end.writeUInt32LE(Buffer.concat(directory).length, 8)
  end.writeUInt32LE(offset, 12)
  return Buffer.concat([...bodies, ...directory, Buffer.from('PK\x05\x06'), end])
}

/** The least workbook around one sheet's XML. */
export const xlsxOf = (xml, declaredSize) =>
  zipOf(
    {
      'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels':
        '<Relationships><Relationship Id="r1" Type="a/worksheet" Target="sheet.xml"/></Relationships>',
      'xl/sheet.xml': xml,
    },
    { 'xl/sheet.xml': declaredSize },
  )
