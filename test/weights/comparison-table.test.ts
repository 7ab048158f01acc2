import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeFault, translator } from '@locales'
import { expect, test } from 'vitest'
import { readComparisonTable } from '@main/spreadsheets/import/scores/comparison-table'
import { sheetOfText } from '@main/spreadsheets/grid/sheets'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'

const read = (rows, method) => readComparisonTable([sheetOfText('t.csv', rows.replaceAll(' ', '\n'))], method)
const said = (first, second, value) => ({ first, second, value })

function weigh(rows, ...options) {
  const path = join(tempFolder(), 'table.csv')
  writeFileSync(path, rows.replaceAll(' ', '\n'))
  return rolecast('weights', path, ...options)
}

test('half a table, columns in another order, and columns of sums and weights are all read', () => {
  expect(read('Quality,C,a,B,Sum,Weight A,,-,2,5,0.56 B,1,,,2,0.22 C,,,,2,0.22', 'points')).toMatchObject({
    names: ['A', 'B', 'C'],
    judgements: [said(0, 1, 2), said(1, 2, 1)],
  })
})

test('a fraction is a number, and a rounded reciprocal gives way to its whole mirror', () => {
  expect(read(';A;B;C A;1;0,33;1/5 B;3;1;8 C;;0,125;1', 'ratio').judgements).toEqual([
    said(1, 0, 3),
    said(0, 2, 0.2),
    said(1, 2, 8),
  ])
})

test.each([
  ['a missing row', 'points', ',A,B,C A,1,2,2 B,0,1,2', /cell D1: “C” has a column but no row.*square/],
  ['a missing column', 'points', ',A,B A,1,2 B,0,1 C,0,0', /cell A4: “C” has a row but no column/],
  ['a cell beyond the last column', 'points', ',A,B A,1,2,2 B,0,1', /cell D1: .*no trait’s name/],
  ['a repeated name', 'points', ',A,a A,1,2 B,0,1', /cell C1: “a” is already in B1/],
  ['no rows', 'points', ',A,B', /row 1: The table has only this row/],
  ['points that disagree', 'points', ',A,B A,1,2 B,2,1', /cell C2: .* is 2, but the opposite comparison, in B3, is 2/],
  ['a diagonal of 0', 'points', ',A,B A,0,2 B,0,0', /cell B2: .*With 2 traits, .* add up to 4/],
  ['a wrong sum', 'points', ',A,B,Sum A,1,2,3 B,0,1,2', /cell D3: .*adds up to 1, not “2”.*must add up to 4/],
  ['a ratio among points', 'points', ',A,B A,1,3 B,1/3,1', /cell C2: “3” is not 2, 1 or 0.*--method ratio/],
  ['ratios that disagree', 'ratio', ',A,B A,1,8 B,1/9,1', /cell C2: .*opposite comparison, in B3, is 1\/9/],
  ['a ratio of 0', 'ratio', ',A,B A,1,0 B,,1', /cell C2: “0” is not a ratio/],
  ['a division by 0', 'ratio', ',A,B A,1,1/0 B,,1', /cell C2: “1\/0” is not a ratio/],
  ['an unconnected quality', 'ratio', ',A,B,C A,1,, B,,1,2 C,,,1', /cell C2: No answer connects “A” with “B”/],
])('a table with %s is refused with the cells named', (_, method, rows, message) => {
  let fault
  try {
    read(rows, method)
  } catch (error) {
    fault = error.fault
  }
  expect(describeFault(translator('en'), fault)).toMatch(message)
})

test('rolecast weights prints points, with the answers that go in a circle', () => {
  const rows = ',A,B,C,D A,1,2,0,2 B,0,1,2,2 C,2,0,1,2 D,0,0,0,1'
  expect(weigh(rows, '--json').json()).toMatchObject({
    method: 'points',
    weights: { A: 5 / 16, B: 5 / 16, C: 5 / 16, D: 1 / 16 },
    cycles: [['B', 'C', 'A']],
  })
  expect(weigh(rows).stdout).toMatch(
    /D +1 +6\.25%.*16, which is 4 × 4.*Three answers contradict each other\. B over C/s,
  )
})

test('rolecast weights completes a table of ratios, and exits with 2 on a bad one', () => {
  expect(weigh(',A,B,C A,1,2, B,1/2,1,3 C,,1/3,1', '--method', 'ratio', '--json').json()).toMatchObject({
    method: 'ratio',
    weights: { A: expect.closeTo(0.6, 9), B: expect.closeTo(0.3, 9), C: expect.closeTo(0.1, 9) },
    consistencyRatio: 0,
  })
  expect(weigh(',A,B A,1,2 B,2,1', '--method', 'ratio')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/table\.csv, row 2, cell C2: /),
  })
})
