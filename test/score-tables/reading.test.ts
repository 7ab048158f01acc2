import { describeFault, translator } from '@locales'
import { findScoreTable } from '@main/spreadsheets/import/scores/find-score-table'
import { sheetOfText } from '@main/spreadsheets/grid/sheets'
import { expect, test } from 'vitest'

const read = (text, options) => findScoreTable([sheetOfText('t.csv', text)], options)
const said = (fault) => describeFault(translator('en'), fault)
function refusal(text, options) {
  try {
    return read(text, options)
  } catch (error) {
    return said(error.fault)
  }
}
const plain = {
  rowLabels: ['Ann', 'Bob'],
  columnLabels: ['Desk', 'Lab'],
  cells: [
    [4, 1],
    [2, 3],
  ],
  supply: [1, 1],
  seats: [1, 1],
}

test.each([
  ['a blank corner', ',Desk,Lab\nAnn,4,1\nBob,2,3', 0],
  ['a named corner', 'Who;Desk;Lab\r\nAnn;4;1\r\nBob;2;3\r\n', 0],
  ['margins and blank rows', ',,,\n,,Desk,Lab\n\n,Ann,4,1\n\n,Bob,2,3\n', 0],
  ['a title', 'Interviews,,\n,Desk,Lab\nAnn,4,1\nBob,2,3', 1],
  ['a title with a year', 'Round,2026\n,Desk,Lab\nAnn,4,1\nBob,2,3', 1],
  ['a footer', ',Desk,Lab\nAnn,4,1\nBob,2,3\n\nChecked by HR', 1],
  ['totals', ',Desk,Lab,Total\nAnn,4,1,5\nBob,2,3,5\nИтого:,6,4,10', 2],
  ['columns of remarks', 'Name,Отдел,Desk,Lab,Notes\nAnn,Sales,4,1,\nBob,Stock,2,3,part time', 2],
  ['IDs before the names', 'Staff ID,Name,Desk,Lab\nE-17,Ann,4,1\nE-4,Bob,2,3', 1],
  ['IDs after the names', 'Name,ID,Desk,Lab\nAnn,904,4,1\nBob,77,2,3', 1],
  ['row numbers after the names', 'Name,No,Desk,Lab\nAnn,1,4,1\nBob,2,2,3', 1],
  ['staff numbers last', 'ФИО,Desk,Lab,№\nAnn,4,1,904\nBob,2,3,77', 1],
  ['the names last', 'Desk,Lab,ФИО\n4,1,Ann\n2,3,Bob', 1],
  ['a department before the names', 'Department,Employee,Desk,Lab\nSales,Ann,4,1\nSales,Bob,2,3', 1],
  ['a row of units', 'Name,Desk,Lab\n,hours,hours\nAnn,4,1\nBob,2,3', 1],
  ['a rule of dashes', 'Name,Desk,Lab\n,-,-\nAnn,4,1\nBob,2,3', 1],
  ['row numbers that were sorted', 'No,Name,Desk,Lab\n2,Ann,4,1\n1,Bob,2,3', 1],
  ['codes, and the names last', 'Code,Desk,Lab,Name\n900,4,1,Ann\n100,2,3,Bob', 2],
  ['a total under the IDs', 'ID,Name,Desk,Lab\n9,Ann,4,1\n7,Bob,2,3\nTotal,,6,4', 2],
  ['row numbers before the names', '№,Name,Desk,Lab\n1,Ann,4,1\n2,Bob,2,3', 1],
  ['a second table below', ',Desk,Lab\nAnn,4,1\nBob,2,3\n\n,Desk,Lab\nAnn,1,0\nBob,0,1', 1],
  [
    'a second table under a caption',
    ',Desk,Lab\nAnn,4,1\nBob,2,3\n\nChosen,,Site:\n,Desk,Lab,Total,Sign,Limit\nAnn,1,0,1,=,1\nBob,0,1,1,=,1',
    1,
  ],
])('a table with %s gives the same scores, and says what it left out', (_, text, notes) => {
  const reading = read(text)
  expect(reading.table).toMatchObject(plain)
  expect(reading.notes).toHaveLength(notes)
})

test.each([
  [
    '4,1\n2,3',
    ['1', '2'],
    ['1', '2'],
    [
      [4, 1],
      [2, 3],
    ],
  ],
  [
    '5,,\n1,2,3',
    ['1', '2'],
    ['1', '2', '3'],
    [
      [5, null, null],
      [1, 2, 3],
    ],
  ],
  [
    'x,7\nM,-\n3,inf',
    ['1', '2', '3'],
    ['1', '2'],
    [
      [null, 7],
      [null, null],
      [3, null],
    ],
  ],
  ['7', ['1'], ['1'], [[7]]],
  ['7\n8', ['1', '2'], ['1'], [[7], [8]]],
  ['Name,N\nAnn,1\nBob,2', ['Ann', 'Bob'], ['N'], [[1], [2]]],
  [',Desk\nAnn,4\nBob,2', ['Ann', 'Bob'], ['Desk'], [[4], [2]]],
  [
    ',Desk,Lab\nAnn,4,\nBob,,',
    ['Ann', 'Bob'],
    ['Desk', 'Lab'],
    [
      [4, null],
      [null, null],
    ],
  ],
  [
    ',X,Y\nM,1,2\nN,3,4',
    ['M', 'N'],
    ['X', 'Y'],
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    ',Desk,Lab\n17,4,1\n9,2,3',
    ['17', '9'],
    ['Desk', 'Lab'],
    [
      [4, 1],
      [2, 3],
    ],
  ],
  [
    ';А;Б\nВ;1,5;1 200\nГ;-2,25;х',
    ['В', 'Г'],
    ['А', 'Б'],
    [
      [1.5, 1200],
      [-2.25, null],
    ],
  ],
  ['\tA\tB\nC\t$1,100\t45%', ['C'], ['A', 'B'], [[1100, 0.45]]],
])('%j is read without remark', (text, rowLabels, columnLabels, cells) => {
  expect(read(text)).toMatchObject({ table: { rowLabels, columnLabels, cells }, notes: [] })
})

test.each([
  [
    ',1,2\n1,13,16\n2,15,9',
    'both',
    [
      [13, 16],
      [15, 9],
    ],
  ],
  [
    'ID,A,B\n20,4,1\n10,2,3',
    'both',
    [
      [4, 1],
      [2, 3],
    ],
  ],
  [
    ',8,2\n5,1,6\n3,4,9',
    'none',
    [
      [null, 8, 2],
      [5, 1, 6],
      [3, 4, 9],
    ],
  ],
  [
    'Ann,4,1\nBob,2,3',
    'rows',
    [
      [4, 1],
      [2, 3],
    ],
  ],
  [
    'Desk,Lab\n4,1\n2,3',
    'columns',
    [
      [4, 1],
      [2, 3],
    ],
  ],
])('%j could be read two ways, so a note says which was taken', (text, labels, cells) => {
  expect(read(text)).toMatchObject({ table: { cells }, notes: [{ code: `scores.note.labels.${labels}` }] })
})

test('an empty row or column of a table without labels keeps its number, but an empty line has none', () => {
  expect(read('1,,2\n,,\n3,,4\n\n5,,6').table).toMatchObject({ rowLabels: ['1', '3', '4'], columnLabels: ['1', '3'] })
})

test('a forbidden corner does not turn rising scores into labels', () => {
  expect(read(',1,3\n2,0,5\n3,2,2').table.cells[0]).toEqual([null, 1, 3])
})

test('being told where the labels are settles it', () => {
  expect(read('Ann,4,1\nBob,2,3', { labels: 'both' })).toMatchObject({
    table: { columnLabels: ['4', '1'], cells: [[2, 3]] },
    notes: [],
  })
})

test.each([
  ['Supply', 'Demand', ''],
  ['Quantity', 'Seats', '55'],
  ['Запасы', 'Потребность', ''],
  ['Количество', 'Мест', ''],
])('%s and %s give quantities', (supply, seats, corner) => {
  const { table } = read(`,Desk,Lab,${supply}\nAnn,4,1,3000\nBob,2,3,0\n${seats},25,30,${corner}`)
  expect(table).toMatchObject({ ...plain, supply: [3000, 0], seats: [25, 30] })
})

test.each([
  [',A,B\nAnn,4,good\nBob,2,3', 'cell C2: “good” is not a number'],
  ['4,1\nNaN,3', 'cell A2: “NaN” is not a number'],
  ['4,oops\n2,3', 'cell B1: “oops” is not a number'],
  ['oops,7\n2,3', 'cell A1: “oops” is not a number'],
  [',A,B\nAnn,good,bad\nBob,2,3', 'cell B2: “good” is not a number'],
  [',A,B\nAnn,4,1e999', 'cell C2: “1e999” is too large'],
  [',A,B\nAnn,4\nBob,2,3', 'row 2: The row has 2 cells, and the table needs 3'],
  ['1,2,3\n4,5,6\n7,8', 'row 3: The row has 2 cells'],
  [',A,B\nAnn,4,1\nBob,2,3,9', 'cell D3: This cell is in a column with no label'],
  [',A,B\nAnn,4,1\n,2,3', 'cell A3: The label is missing'],
  [',A,B\nAnn,4,1\nSeats,1.5,1', 'cell B3: “1.5” cannot be a number of seats'],
  [',A,B,Supply\nAnn,4,1,\nBob,1,2,3', 'cell D2: The number of seats or the quantity is missing'],
  [';A;B\nAnn;1,250;3', 'cell B2'],
  ['Name,A,B', 'There is no table of scores here'],
])('%j is refused, naming the place', (text, message) => {
  expect(refusal(text)).toContain(message)
})

test('a table past the limit is refused by its size', () => {
  expect(refusal('1,2,3\n4,5,6', { maxCells: 5 })).toBe('t.csv: The table is 2 × 3, and the limit is 5 cells.')
})

test('a column with a score in it is no column of remarks, whatever its header', () => {
  expect(refusal(',Desk,Notes\nAnn,4,1\nBob,2,good')).toMatch(/cell C3: “good” is not a number/)
  expect(refusal(',Desk,Lab\nAnn,4,fair\nBob,2,good')).toMatch(/cell C2: “fair” is not a number/)
})

test('numbers before the names are not taken for scores unasked, and a place called ID is no ID', () => {
  expect(refusal('Year,Name,Desk\n2021,Ann,4\n2019,Bob,2')).toMatch(/column A: “Year” comes before the names/)
  expect(read(',CA,ID,WA\nAnn,4,1,2\nBob,2,3,5').table.columnLabels).toEqual(['CA', 'ID', 'WA'])
})
