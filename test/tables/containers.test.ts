import { read, utils } from '@e965/xlsx'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { describeFault, translator } from '@locales'
import { Refusal } from '@main/domain/refusal'
import { ODDITIES } from '@main/spreadsheets/csv/code-pages'
import { readSheets, sheetOfText } from '@main/spreadsheets/grid/sheets'
import { readComparisonTable } from '@main/spreadsheets/import/scores/comparison-table'
import { findScoreTable } from '@main/spreadsheets/import/scores/find-score-table'
import { file } from '../import/support'
import { workbook } from '../support/workbooks'
import { xlsxOf } from '../support/zips'

const runs = (usual) => ({ numRuns: Number(process.env.FC_RUNS ?? usual) })
const rowsOf = async (content) => (await readSheets(file(content)))[0].rows
const filled = (rows) =>
  rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell === '' ? [] : [[row, column, cell]])))

const word = fc.string({ unit: fc.constantFrom(...'abяłé名😀&<>"\';]=_'), minLength: 1, maxLength: 5 })
const text = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(' '))
const number = fc.oneof(
  fc.integer(),
  fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 1000),
)
const grid = fc
  .array(fc.array(fc.oneof(text, number, fc.constant(null)), { minLength: 1, maxLength: 30 }), { maxLength: 5 })
  .map((rows) => [['Name', 'Level'], ...rows])

test.each([
  ['xlsx with shared strings', 'xlsx', { bookSST: true }, (cell) => cell],
  ['xlsx with strings in the cells', 'xlsx', {}, (cell) => cell],
  ['a web page', 'html', {}, String],
])('%s gives the same cells as SheetJS reads', (_, type, options, plain) =>
  fc.assert(
    fc.asyncProperty(grid, async (rows) => {
      const bytes = Buffer.from(workbook({ A: rows }, type, options))
      const book = read(type === 'html' ? bytes.toString() : bytes, {
        type: type === 'html' ? 'string' : 'buffer',
        raw: true,
      })
      const theirs = utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1, defval: '', blankrows: true })
      expect(filled(await rowsOf(bytes))).toEqual(filled(theirs.map((row) => row.map(plain))))
    }),
    runs(30),
  ),
)

const escaped = (value) => value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
const SPELLINGS = [
  escaped,
  (value) => `<![CDATA[${value.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`,
  (value) => [...value].map((sign) => `&#x${sign.codePointAt(0).toString(16)};`).join(''),
  (value) => [...value].map(escaped).join('<!-- <c> --><?note </t> ?>'),
]
const style = fc.record({
  spell: fc.constantFrom(...SPELLINGS),
  prefix: fc.constantFrom('', 'x:', 'main-1.ns:'),
  quote: fc.constantFrom('"', "'"),
  gap: fc.constantFrom('', ' ', '\r\n\t'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
})

function sheetXml(rows, { spell, prefix, quote, gap }) {
  const element = (name, attributes, inner) => {
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}${gap}=${gap}${quote}${value}${quote}`)
    return `<${prefix}${name}${written.join('')}${gap}>${inner}</${prefix}${name}${gap}>${gap}`
  }
  const cell = (value, r) =>
    typeof value === 'string'
      ? element('c', { t: 'inlineStr', r }, element('is', {}, element('t', {}, spell(value))))
      : element('c', { note: 'a>b', r }, value === null ? '' : element('v', {}, spell(String(value))))
  const body = rows.map((cells, r) =>
    element('row', { r: r + 1 }, cells.map((value, c) => cell(value, utils.encode_cell({ r, c }))).join('')),
  )
  return `<?xml version="1.0"?>${element('worksheet', {}, element('sheetData', {}, body.join('')))}<!-- end -->`
}

test('every legal way to write a sheet’s XML gives the same cells', () =>
  fc.assert(
    fc.asyncProperty(grid, style, async (rows, how) => {
      const bytes = xlsxOf(iconv.encode(sheetXml(rows, how), how.encoding, { addBOM: true }))
      expect(filled(await rowsOf(bytes))).toEqual(filled(rows.map((row) => row.map((cell) => cell ?? ''))))
    }),
    runs(60),
  ))

test('CDATA and comments may straddle the pieces in which a large sheet is unpacked', async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => [`<row> & ${at}`, at])
  for (const spell of [SPELLINGS[1], SPELLINGS[3]])
    expect(await rowsOf(xlsxOf(sheetXml(rows, { spell, prefix: 'x:', quote: '"', gap: '' })))).toEqual(rows)
})

test.each([
  ['windows-1250', 'Michał Wójcik,Dębska Świątek'],
  ['windows-1250', 'Jiří Dvořák,Šárka Němcová'],
  ['windows-1250', 'Szűcs Gergő,Kovács Éva'],
  ['windows-1250', 'Ivana Kovač,Đuro Petrović'],
  ['windows-1250', 'Ştefan Bălan,Ioana Ţurcanu'],
  ['iso-8859-2', 'Anna Wiśniewska,Jan Bąk'],
  ['cp852', 'Paweł Żółć,Łucja Wrześniak'],
  ['windows-1252', 'Søren Kjær,Hélène Noël'],
  ['windows-1252', 'João Gonçalves,Iñaki Muñoz'],
  ['windows-1251', 'Пётр Орлов,Анна Ли'],
])('%s is told from “%s”', async (encoding, names) => {
  expect((await rowsOf(iconv.encode(`Name,Deputy\n${names}`, encoding)))[1].join()).toBe(names)
})

test.each(ODDITIES)('a sign of the wrong code page: $name', ({ pattern, example }) => {
  expect(example).toMatch(pattern)
})

const PAGE =
  '<div><table><tr><th colspan=2>Name<tr><td rowspan="2">Ann&nbsp;&eacute;<td x:num="4.25">4<tr><td><b>5</b></table></div>'
const ARCHIVE =
  'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n' +
  `Content-Transfer-Encoding: quoted-printable\n\n${PAGE.replaceAll('=', '=3D')}\n--b--`

test.each([PAGE, ARCHIVE])('an untidy web page is read as a browser shows it, unless cut short', async (page) => {
  expect(await rowsOf(page)).toEqual([['Name'], ['Ann é', 4.25], ['', '5']])
  await expect(rowsOf(page.split('<b>')[0])).rejects.toMatchObject({ fault: { code: 'import.damaged' } })
})

async function readsOrRefuses(work) {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    expect(describeFault(translator('en'), error.fault)).not.toMatch(/undefined|NaN/)
  }
}

const SPLINTERS = [
  '<',
  '>',
  '"',
  "'",
  '=',
  '&#',
  '<!--',
  '<![CDATA[',
  '<table>',
  '<td ',
  '<c ',
  '9',
  ' ',
  '\n',
  '\0',
  '<a',
  'a="',
  '<t ',
  '&',
  'x:',
]
const SHEET = sheetXml([['Ann', 4]], { spell: SPELLINGS[1], prefix: '', quote: '"', gap: '' })
const CONTAINERS = [
  [PAGE, Buffer.from],
  [ARCHIVE, Buffer.from],
  [SHEET, xlsxOf],
]

test('a page, an archive or a sheet with pieces cut out and put in is read or clearly refused', () => {
  const edit = fc.tuple(fc.nat(400), fc.nat(8), fc.constantFrom('', ...SPLINTERS), fc.constantFrom(1, 1, 9, 20_000))
  const edited = (source, [at, cut, splinter, times]) =>
    source.slice(0, at % source.length) + splinter.repeat(times) + source.slice((at % source.length) + cut)
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...CONTAINERS), fc.array(edit, { maxLength: 3 }), ([source, pack], edits) =>
      readsOrRefuses(() => rowsOf(pack(edits.reduce(edited, source)))),
    ),
    runs(300),
  )
})

test('any cells are read as scores and as comparisons, or clearly refused', () => {
  const cell = fc.constantFrom(
    '',
    '',
    ...'A,B,A,B,1,1,2,0,300,1/2,x,Sum,Demand,Output,No,Key,A few words here'.split(','),
  )
  const edge = fc.constantFrom(undefined, undefined, 'quantities', 'scores', 'ignore')
  const range = fc.constantFrom(undefined, undefined, { top: 1, left: 1, bottom: 20, right: 20 })
  const choices = fc.record({ lastRow: edge, lastColumn: edge, range })
  return fc.assert(
    fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 7 }), choices, async (rows, chosen) => {
      const sheets = [sheetOfText('t.csv', rows.join('\n'))]
      await readsOrRefuses(() => findScoreTable(sheets, chosen))
      await readsOrRefuses(() => readComparisonTable(sheets, 'ratio', chosen))
    }),
    runs(500),
  )
})
