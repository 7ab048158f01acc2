import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatRange, parseRange } from '@main/spreadsheets/grid/cells'
import { readSheets, sheetOfText } from '@main/spreadsheets/grid/sheets'
import { findTables } from '@main/spreadsheets/import/detect/find-tables'
import { MARGIN_RULES } from '@main/spreadsheets/import/detect/margins'
import { EXTRA_RULES } from '@main/spreadsheets/import/scores/comparison-extras'
import { readComparisonTable } from '@main/spreadsheets/import/scores/comparison-table'
import { EDGE_RULES } from '@main/spreadsheets/import/scores/edge-rules'
import { findScoreTable } from '@main/spreadsheets/import/scores/find-score-table'
import { TEXT_ROW_RULES } from '@main/spreadsheets/import/scores/text-rows'
import { file, importer } from '../import/support'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'
import { workbook } from '../support/workbooks'

const sheets = (text) => [sheetOfText('t.csv', text)]
const scores = (text, options) => findScoreTable(sheets(text), options).table
function faultOf(work) {
  try {
    work()
  } catch (error) {
    return error.fault
  }
}
function turned(text) {
  const rows = text.split('\n').map((line) => line.split(','))
  return rows[0].map((_, at) => rows.map((row) => row[at]).join()).join('\n')
}

test.each(MARGIN_RULES)('no part of a table: $name', ({ example }) => {
  expect(formatRange(findTables(sheets(example)[0])[0])).toBe('A1:C3')
})

test.each(TEXT_ROW_RULES)('no row of scores: $name', ({ example, reason }) => {
  const { table, notes } = findScoreTable(sheets(example), { range: parseRange('A1:C9') })
  expect(table.rowLabels).toEqual(['Ann', 'Bob'])
  expect(notes.map(({ code }) => code)).toContain(reason)
})

test.each(EXTRA_RULES)('no quality: $name', ({ example }) => {
  expect(readComparisonTable(sheets(example), 'ratio').names).toEqual(['A', 'B'])
})

test.each(EDGE_RULES)('the last column or row: $name', ({ example, meaning }) => {
  for (const [text, labels, quantities] of [
    [example, 'columnLabels', 'supply'],
    [turned(example), 'rowLabels', 'seats'],
  ]) {
    if (meaning === 'ask') expect(faultOf(() => scores(text))?.code).toMatch(/^tables\.ask\.(row|column|both)$/)
    else {
      expect(scores(text)[labels]).toHaveLength(meaning === 'scores' ? 3 : 2)
      expect(scores(text)[quantities]).toEqual(meaning === 'quantities' ? [10, 25] : [1, 1])
    }
  }
})

const TONNES = ',Dock,Mill,Tonnes\nEast,5,4,300\nWest,8,3,450'

test.each([
  ['quantities', { columnLabels: ['Dock', 'Mill'], supply: [300, 450] }],
  ['scores', { columnLabels: ['Dock', 'Mill', 'Tonnes'], supply: [1, 1] }],
  ['ignore', { columnLabels: ['Dock', 'Mill'], supply: [1, 1] }],
])('the answer “%s” settles the last column', (lastColumn, table) => {
  expect(scores(TONNES, { lastColumn })).toMatchObject(table)
})

test('an import asks about a doubtful last column', async () => {
  const app = await importer()
  expect((await app.refused(TONNES, { kind: 'scores' })).code).toBe('tables.ask.column')
  await app.load(TONNES, { kind: 'scores', lastColumn: 'quantities' })
  expect(app.all('scoreTable')).toMatchObject([{ supply: [300, 450] }])
})

test.each(['No', 'No.', 'ID', '№', 'Nr', 'Employee ID'])('%s after names with no header is not a job', (title) => {
  expect(scores(`,${title},Desk,Lab\nAnn,17,4,1\nBob,23,2,3`).columnLabels).toEqual(['Desk', 'Lab'])
})

test.each([
  ['remarks that touch the table', ',Desk,Lab,\nAnn,4,1,ask first\nBob,2,3,'],
  ['a note beside it', ',Desk,Lab,,Check with HR first\nAnn,4,1\nBob,2,3'],
  ['settings above it', 'Date,2026-01-02\nPanel size,4\n\n,Desk,Lab\nAnn,4,1\nBob,2,3'],
])('a score table is found with %s', (_, text) => {
  expect(scores(text)).toMatchObject({ rowLabels: ['Ann', 'Bob'], columnLabels: ['Desk', 'Lab'] })
})

test('a headed list of numbers above a table is a question', () => {
  const fault = faultOf(() => scores('Setting,Value\nBudget,500\nYear,2026\n\n,Desk,Lab\nAnn,4,1\nBob,2,3'))
  expect(fault).toMatchObject({ code: 'tables.ask.range', params: { range: 'A5:C7' } })
})

test('Max is a person unless his numbers are the highest or on another scale', () => {
  const withMax = (numbers) => () => scores(`,Desk,Lab,Yard\nEva,4,1,3\nTom,2,7,5\nMax,${numbers}`)
  expect(withMax('6,2,2')().rowLabels).toContain('Max')
  for (const numbers of ['4,7,5', '2,1,1']) expect(faultOf(withMax(numbers)).code).toBe('tables.ask.row')
})

test('a few levels that add up by chance are scores', () => {
  expect(scores(',Desk,Lab,Yard\nAnn,1,2,3\nBob,4,1,5').columnLabels).toHaveLength(3)
})

test('ID among the codes of places is a place', () => {
  expect(scores(',CA,ID,WA\nAnn,7,4,1\nBob,3,2,3').columnLabels).toEqual(['CA', 'ID', 'WA'])
})

test('a sheet and a range choose among comparison tables', async () => {
  const square = (a, b) => [['', a, b], [a, 1, 2], [b, 0.5, 1], []]
  const book = await readSheets(
    file(workbook({ One: square('Care', 'Pace'), Two: [...square('Tact', 'Wit'), ...square('Grit', 'Calm')] })),
  )
  const names = (where) => readComparisonTable(book, 'ratio', where).names
  expect(names()).toEqual(['Care', 'Pace'])
  expect(names({ sheet: 'two' })).toEqual(['Tact', 'Wit'])
  expect(names({ sheet: 'Two', range: parseRange('A5:C7') })).toEqual(['Grit', 'Calm'])
  expect(faultOf(() => names({ sheet: 'Three' })).code).toBe('scores.noSheet')
})

test('the command line names the cause and prints flags that settle it', () => {
  const path = join(tempFolder(), 't.csv')
  writeFileSync(path, TONNES)
  const { status, stdout, stderr } = rolecast('solve', path, '--min')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/“Tonnes”.*another scale/)
  expect(stderr.trim().split('\n')).toHaveLength(5)
  const flag = /--last-column \w+/.exec(stderr)[0].split(' ')
  expect(rolecast('solve', path, '--min', '--json', ...flag).json().total).toBe(8)
})
