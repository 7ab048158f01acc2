import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'

function solve(text, ...flags) {
  const file = join(tempFolder(), 'table.csv')
  writeFileSync(file, text)
  return rolecast('solve', file, ...flags)
}

test('an unbalanced transportation problem is solved by label', () => {
  // North saves 5 a head in Leeds but only 1 in York, so it fills Leeds first.
  const table = ',Leeds,York,Supply\nNorth,1,3,3000\nSouth,6,4,5000\nDemand,2000,4000,\n'
  expect(solve(table, '--min', '--json').json()).toMatchObject({
    total: 17000,
    assignments: [
      { row: 'North', column: 'Leeds', value: 1, count: 2000 },
      { row: 'North', column: 'York', value: 3, count: 1000 },
      { row: 'South', column: 'York', value: 4, count: 3000 },
    ],
    unassigned: [{ row: 'South', count: 2000 }],
    unfilled: [],
  })
})

test('--steps prints the working before the result', () => {
  const { stdout } = solve('1,2,3\n2,4,6\n3,6,9\n', '--min', '--steps')
  expect(stdout).toMatch(/Reduce the rows[^]*König[^]*←[^]*↑[^]*add up to 10\.[^]*Lowest total: 10\n$/)
})

test.each([
  [',A,B\nAnn,1,two\n', [], 'table.csv, row 2, cell C2: “two” is not a number'],
  [',A,B\nAnn,1e308,1\nBob,1,1.5e308\n', [], 'cell C3: The best total is too large'],
  [',A\nAnn,1\nSeats,16\n', ['--steps'], 'up to 15 × 15'],
])('%j exits with 2 and a plain message', (table, flags, message) => {
  const { status, stdout, stderr } = solve(table, ...flags)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toContain(message)
})
