import { CFB, utils, write } from '@e965/xlsx'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { similarPairs } from '@main/domain/names/similar-names'
import { formatRange } from '@main/spreadsheets/grid/cells'
import { parseNumber, readNumber } from '@main/spreadsheets/grid/numbers'
import { readSheets, sheetOfText } from '@main/spreadsheets/grid/sheets'
import { findTables } from '@main/spreadsheets/import/detect/find-tables'
import { workbook } from '../support/workbooks'
import { zipOf, xlsxOf } from '../support/zips'
import { file } from './support'

const rowsOf = async (content) => (await readSheets(file(content)))[0].rows
const faultOf = (content) => readSheets(file(content)).catch(({ fault }) => fault)
const RUSSIAN = [
  ['Имя', 'Черты'],
  ['Пётр Орлов', 'воля, опыт'],
]
const WESTERN = [
  ['Name', 'Traits'],
  ['Zoë Müller', 'café, façade'],
]
const textOf = (rows, separator, end = '\n') =>
  rows.map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator)).join(end)

test.each([
  ['utf-8', false, RUSSIAN],
  ['utf-8', true, RUSSIAN],
  ['utf-16le', true, RUSSIAN],
  ['utf-16be', true, RUSSIAN],
  ['utf-16le', false, RUSSIAN],
  ['windows-1251', false, RUSSIAN],
  ['koi8-r', false, RUSSIAN],
  ['windows-1252', false, WESTERN],
])('text in %s (marked: %s) reads the same with any separator and line end', async (encoding, addBOM, rows) => {
  for (const separator of [',', ';', '\t'])
    for (const end of ['\n', '\r\n', '\r'])
      expect(await rowsOf(iconv.encode(textOf(rows, separator, end), encoding, { addBOM }))).toEqual(rows)
})

test.each([
  ['lists with semicolons', 'Position,Qualities\nA,a; b\nB,c; d', ['A', 'a; b']],
  ['decimal commas', 'Name;Excel;SQL\nAnn;1,5;2,5', ['Ann', '1,5', '2,5']],
  ['a space before a quote', 'a, b\nc, "d, e"', ['c', 'd, e']],
  ['quotes inside a cell', 'a,b\nJoe "Big" Lee,"say ""hi"""', ['Joe "Big" Lee', 'say "hi"']],
  ['a line break in quotes', 'a,b\nc,"d\ne"', ['c', 'd\ne']],
  ['guarded text', `a,b\n'=1+1,"=""007"""`, ['=1+1', '007']],
  ['a declared separator', 'sep=|\na,b|c', ['a,b', 'c']],
])('CSV with %s is cut in the right places', async (_, text, second) => {
  expect((await rowsOf(text))[1]).toEqual(second)
})

test.each(['xlsx', 'xls', 'ods', 'xlsb', 'xlml'])('%s gives numbers, percentages, ticks and merges', async (type) => {
  const rows = [
    ['Name', 'R&D <1>', null],
    ['Пётр', 2.5, { t: 'n', v: 0.8, z: '0%' }, true],
  ]
  const [sheet] = await readSheets(file(workbook({ Empty: [], Data: { rows, merges: ['B1:C1'] } }, type)))
  expect(sheet).toMatchObject({ name: 'Data', merges: [{ top: 0, bottom: 0, left: 1, right: 2 }] })
  expect(sheet.rows).toEqual([
    ['Name', 'R&D <1>'],
    ['Пётр', 2.5, '80%', 'TRUE'],
  ])
})

test('a date is never a number, and a padded ID keeps its zeros', async () => {
  const rows = [
    ['Ann', { t: 'n', v: 45_292, z: 'dd/mm/yyyy' }, { t: 'n', v: 7, z: '000' }, { t: 'n', v: 3, z: '0 "days"' }],
  ]
  expect(await rowsOf(workbook({ A: rows }, 'xlsx', { bookSST: true }))).toEqual([['Ann', '2024-01-01', '007', 3]])
})

test('an xlsx with prefixed tags, rich text, no cell addresses and an uncomputed formula is read', async () => {
  const xml = `<x:worksheet xmlns:x="a"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:r><x:t>An</x:t></x:r><x:r><x:t xml:space="preserve">n&#233;</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c><x:c/><x:c><x:f>1+1</x:f></x:c></x:row></x:sheetData></x:worksheet>`
  expect(await rowsOf(xlsxOf(xml))).toEqual([['Anné', '', '=1+1']])
})

test('a file that cannot be read is refused by its cause', async () => {
  const sound = workbook({ A: WESTERN })
  const locked = CFB.utils.cfb_new()
  CFB.utils.cfb_add(locked, 'EncryptedPackage', Buffer.alloc(64))
  const cases = {
    'import.unknownEncoding': [iconv.encode('Name,Excel\n田中さくら,3', 'cp932')],
    'import.empty': ['', ' \n,,\n'],
    'import.damaged': [
      sound.subarray(0, sound.length >> 1),
      xlsxOf('<worksheet><sheetData><row>'),
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    ],
    'import.encrypted': [
      CFB.write(locked, { type: 'buffer' }),
      zipOf({ 'content.xml': '', 'META-INF/manifest.xml': '<encryption-data/>' }),
    ],
    'import.notATable': [
      '%PDF-1.7 a,b',
      Buffer.from([0x89, 1, 2, 3, 26, 0, 0, 1, 5, 0xff]),
      zipOf({ 'word/document.xml': '' }),
    ],
  }
  for (const [code, contents] of Object.entries(cases))
    for (const content of contents) expect(await faultOf(content)).toMatchObject({ code, place: { file: 'file.csv' } })
  expect(await faultOf('a,b\nc,d\n"e,f\ng,h')).toMatchObject({ code: 'import.quotes', place: { row: 3 } })
  expect(await faultOf(Buffer.concat([Buffer.from('Имя\nПётр\n'), Buffer.from([0xe9])]))).toMatchObject({
    code: 'import.brokenText',
    place: { row: 3 },
  })
})

test('numbers are read as people write them', () => {
  const read = {
    '2,5': 2.5,
    '1 234,5': 1234.5,
    '1.234,5': 1234.5,
    '$1,100': 1100,
    '(12)': -12,
    '−3': -3,
    '7.3%': 0.073,
    '1 200 ₽': 1200,
    '1e3': 1000,
    '1,234,567': 1234567,
  }
  for (const [text, value] of Object.entries(read)) expect(parseNumber(text), text).toBe(value)
  for (const text of ['', 'NaN', 'Infinity', '1e999', '0x10', '1.2.3', '3 apples', '2024-01-01'])
    expect(parseNumber(text), text).toBeUndefined()
  expect([readNumber('1,250', ','), readNumber('1,250', '.')]).toEqual([1.25, 1250])
  expect(() => readNumber('1,250', undefined)).toThrow('import.ambiguousNumber')
})

test('tables are told from titles, spacers and each other', () => {
  const ranges = (text) => findTables(sheetOfText('', text)).map(formatRange)
  expect(ranges('Title\n\n,Worker,Paint,,Weld\n,Ann,1,,2\n\n,Bob,3,,4\n,Cy,3,,4')).toEqual(['B3:E7'])
  expect(ranges(',North,South\nAnn,1,2\n\n,East,West\nAnn,0,1')).toEqual(['A1:C2', 'A4:C5'])
})

test('names look the same after a slip, but not when a number or a sign tells them apart', () => {
  const names = [
    'Negotiation',
    'Negotaition',
    'Team work',
    'Teamwork',
    'C#',
    'C++',
    'Python 2',
    'Python 3',
    'Java',
    'Lava',
    'Licence B',
    'Licence C',
    'Excel',
    'Ехcel',
  ]
  expect(similarPairs(names, String)).toEqual([
    ['Negotiation', 'Negotaition'],
    ['Team work', 'Teamwork'],
    ['Excel', 'Ехcel'],
  ])
})

test('whole numbers and text in a wide workbook keep their columns and formats', async () => {
  const wide = Array.from({ length: 800 }, (_, at) => (at % 3 === 0 ? `T${at}` : at))
  const formats = ['a', { t: 'n', v: 1, z: '0%' }, null, { t: 'n', v: 7, z: '000' }, 1234567890123]
  const book = utils.book_new(utils.aoa_to_sheet([wide, formats]), 'Wide')
  const [{ rows }] = await readSheets({ name: 'wide.xlsx', bytes: write(book, { type: 'buffer', bookSST: true }) })
  expect(rows).toEqual([wide, ['a', '100%', '', '007', 1234567890123]])
})
