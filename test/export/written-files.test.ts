import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, inflateRawSync } from 'node:zlib'
import { read, utils } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { writeCsv } from '@main/spreadsheets/csv/write'
import { writeXlsx } from '@main/spreadsheets/xlsx/write'
import { tempFolder } from '../support/files'
import { outsideReader } from '../support/readers'

const tableOf = (name, rows) => ({
  name,
  columns: [{ header: 'Name' }, { header: 'Fit' }],
  rowCount: rows.length,
  rowAt: (at) => rows[at],
})
// Long enough to be packed in several pieces.
const people = Array.from({ length: 6000 }, (_, at) => [`Зоя ${at}`, at / 7])
const workbook = Buffer.from(writeXlsx([tableOf('People', people), tableOf('Nobody', [])], () => {}))

test('a workbook’s local and central headers agree, its checksums and sizes are true, and no byte is stray', () => {
  const end = workbook.length - 22
  const [count, directory] = [workbook.readUInt16LE(end + 10), workbook.readUInt32LE(end + 16)]
  expect(workbook.toString('latin1', end, end + 4)).toBe('PK\x05\x06')
  expect(workbook.readUInt32LE(end + 12)).toBe(end - directory)
  const names = []
  let [local, central] = [0, directory]
  while (names.length < count) {
    const [here, listed] = [workbook.subarray(local), workbook.subarray(central)]
    expect([here, listed].map((header) => header.toString('latin1', 0, 4))).toEqual(['PK\x03\x04', 'PK\x01\x02'])
    expect(listed.readUInt32LE(42)).toBe(local)
    // The version, flags, method, time, checksum, sizes and lengths.
    expect(here.toString('hex', 4, 30)).toBe(listed.toString('hex', 6, 32))
    const [nameLength, packedSize] = [here.readUInt16LE(26), here.readUInt32LE(18)]
    names.push(here.toString('utf8', 30, 30 + nameLength))
    expect(listed.toString('utf8', 46, 46 + nameLength)).toBe(names.at(-1))
    const bytes = inflateRawSync(here.subarray(30 + nameLength, 30 + nameLength + packedSize))
    expect([here.readUInt32LE(14), here.readUInt32LE(22)]).toEqual([crc32(bytes), bytes.length])
    local += 30 + nameLength + packedSize
    central += 46 + nameLength
  }
  expect([local, central]).toEqual([directory, end])
  expect(names).toContain('[Content_Types].xml')
  expect(utils.sheet_to_json(read(workbook).Sheets.People, { header: 1 }).slice(1)).toEqual(people)
})

const sevenZip = outsideReader('7zz', '7z')

test.runIf(sevenZip)('7-Zip finds nothing wrong with a workbook', () => {
  const path = join(tempFolder(), 'people.xlsx')
  writeFileSync(path, workbook)
  const { status, stdout, stderr } = spawnSync(sevenZip, ['t', path], { encoding: 'utf8' })
  expect(stdout).toContain('Everything is Ok')
  expect(stdout + stderr).not.toMatch(/warning|error/i)
  expect(status).toBe(0)
})

test.for(['=', '+', '-', '@', "'@"])('CSV text that begins with %s cannot run as a formula', (sign) => {
  const csv = Buffer.from(writeCsv([tableOf('People', [[`${sign}SUM(A1)`, -1]])], 'en', () => {})).toString()
  expect(csv.split('\r\n')[1]).toBe(`'${sign}SUM(A1),-1`)
})
