import fc from 'fast-check'
import { maxWeightAssign, minWeightAssign } from 'munkres-algorithm'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '@main/domain/random'
import { assign, TableError } from '@main/solver/index'
import { UNPLACED } from '@main/solver/problem'
import { everyAssignment, grid, range, sum, tables } from './support'

const { MAX_VALUE, MIN_VALUE } = Number
const goals = fc.constantFrom('max', 'min')
const pairsIn = (columnOf) => columnOf.filter((column) => column !== null && column !== UNPLACED).length

/** A double in units of the least one, found by doubling. */
function whole(value) {
  let doublings = 0
  for (; !Number.isInteger(value); value *= 2) doublings++
  return BigInt(value) << BigInt(1074 - doublings)
}

/** Checks `assign` against every assignment there is, with `wholes` standing for the cells. */
function expectBest({ cells, seats }, goal, wholes) {
  const worthOf = (columnOf) =>
    columnOf.reduce((worth, column, row) => {
      const cell = wholes[row][column ?? UNPLACED]
      return cell === undefined ? worth : worth + (1n << 2200n) + (goal === 'max' ? cell : -cell)
    }, 0n)
  const all = everyAssignment({ cells, seats })
  const best = all.map(worthOf).reduce((a, b) => (a > b ? a : b))
  const result = assign(cells, { goal, seats })
  expect(all.map(String)).toContain(String(result.columnOf.map((column) => column ?? UNPLACED)))
  expect(worthOf(result.columnOf)).toBe(best)
  return result
}

const mapCells = (cells, map) => cells.map((row) => row.map((cell) => (cell === null ? null : map(cell))))

describe('the most pairs, then the best total', () => {
  test.each([9, 1e6, 1e14])('matches brute force on hundredths up to %d in size', (max) => {
    const property = fc.property(tables(fc.integer({ min: -max, max })), goals, ({ cells, seats }, goal) => {
      const decimals = mapCells(cells, (cell) => cell / 100)
      const { total, columnOf } = expectBest({ cells: decimals, seats }, goal, mapCells(cells, BigInt))
      expect(total).toBe(sum(columnOf.map((column, row) => cells[row][column] ?? 0)) / 100)
    })
    fc.assert(property, { numRuns: 300 })
  })

  test.each([
    ['of any size', fc.double({ min: -1e307, max: 1e307, noNaN: true })],
    ['that differ in the last bits', fc.nat(6).map((steps) => Math.PI + steps * 2 ** -51)],
    [
      'of far apart sizes',
      fc.tuple(fc.integer({ min: -3, max: 3 }), fc.constantFrom(-1074, -70, 0, 70, 1010)).map(([n, e]) => n * 2 ** e),
    ],
  ])('matches exact brute force on doubles %s', (_, cell) => {
    const property = fc.property(tables(cell, 4), goals, (table, goal) => {
      expectBest(table, goal, mapCells(table.cells, whole))
    })
    fc.assert(property, { numRuns: 300 })
  })

  test.each([
    [210, 210, 0],
    [210, 210, 0.99],
    [150, 30, 0.3],
    [30, 150, 0.95],
  ])('agrees with munkres-algorithm on %d × %d random doubles, %d of them forbidden', (rows, columns, forbidden) => {
    const random = seededRandom(3)
    const cells = grid(rows, columns, () => (random() < forbidden ? null : Math.tan(random() * 3 - 1.5)))
    for (const [goal, oracle, never] of [
      ['max', maxWeightAssign, -Infinity],
      ['min', minWeightAssign, Infinity],
    ]) {
      const expected = oracle(cells.map((row) => row.map((cell) => cell ?? never)))
      const { total, columnOf } = assign(cells, { goal })
      expect(columnOf).toEqual(expected.assignments)
      expect(total).toBeCloseTo(expected.assignmentsWeight, 9)
    }
  })

  test('the potentials cover every cell, meet the chosen ones, and are least where something is left over', () => {
    const property = fc.property(tables(fc.integer({ min: -20, max: 20 })), goals, ({ cells, seats }, goal) => {
      const { columnOf, rowPotentials, columnPotentials } = assign(cells, { goal, seats })
      const sign = goal === 'max' ? 1 : -1
      const isLeast = (potentials, at) => potentials.every((other) => sign * potentials[at] <= sign * other)
      cells.forEach((scores, row) => {
        if (columnOf[row] === null) expect(isLeast(rowPotentials, row)).toBe(true)
        scores.forEach((score, column) => {
          const cover = rowPotentials[row] + columnPotentials[column]
          if (columnOf[row] === column) expect(cover).toBe(score)
          else if (score !== null) expect(sign * cover).toBeGreaterThanOrEqual(sign * score)
        })
      })
      seats.forEach((count, column) => {
        if (columnOf.filter((held) => held === column).length < count)
          expect(isLeast(columnPotentials, column)).toBe(true)
      })
    })
    fc.assert(property, { numRuns: 300 })
  })

  test('rows may be typed arrays, and are left as they were', () => {
    const cells = [Float64Array.of(0.1, 0.5), Int32Array.of(-1, 0)]
    expect(assign(cells, { seats: Uint8Array.of(2, 0) })).toMatchObject({ total: -0.9, columnOf: [0, 0] })
    expect(cells).toEqual([Float64Array.of(0.1, 0.5), Int32Array.of(-1, 0)])
  })
})

// prettier-ignore
describe('where other solvers go wrong', () => {
  test('a seat that cannot be filled does not cost the best row its place', () => {
    const cells = [[9, null, null], [2, null, null], [1, 6, 4]]
    expect(assign(cells, { goal: 'min' })).toMatchObject({ total: 6, columnOf: [null, 0, 2] })
  })

  test('rows and tables with every pair forbidden come to an end', () => {
    expect(assign([[null, null], [3, 8]])).toMatchObject({ total: 8, columnOf: [null, 1] })
    expect(assign(grid(250, 250, () => null)).columnOf).toEqual(range(250).map(() => null))
  })

  test('tied fractions come to an end', () => {
    const { total, columnOf } = assign(grid(210, 210, (row, column) => (row + column) / 3), { goal: 'min' })
    expect(new Set(columnOf)).toEqual(new Set(range(210)))
    expect(total).toBeCloseTo((210 * 209) / 3, 8)
  })

  test('one more pair is worth any loss, however long the chain', () => {
    const cells = grid(300, 300, (row, column) => (column === row ? -5e8 : column === row + 1 ? 5e8 : null))
    expect(assign(cells)).toMatchObject({ total: -300 * 5e8, columnOf: range(300) })
  })

  test('tiny costs are told apart', () => {
    const cells = [[3e-12, 1e-12], [1e-12, 2e-12]]
    expect(assign(cells, { goal: 'min' })).toMatchObject({ total: 2e-12, columnOf: [1, 0] })
    expect(assign([[0, MIN_VALUE], [0, 0]])).toMatchObject({ total: MIN_VALUE, columnOf: [1, 0] })
  })

  test('the largest double does not swallow its neighbours, in either direction', () => {
    const cells = [[MAX_VALUE, 0, 0], [MAX_VALUE, 1e-12, 2e-12], [0, 4e-12, 3e-12]]
    expect(assign(cells)).toMatchObject({ total: MAX_VALUE, columnOf: [0, 2, 1] })
    expect(assign(cells, { goal: 'min' })).toMatchObject({ total: 1e-12, columnOf: [2, 1, 0] })
  })

  test('more rows than columns leave the worst rows out', () => {
    expect(assign([[-4], [-1], [-7]])).toMatchObject({ total: -1, columnOf: [null, 0, null] })
  })

  test('empty tables have an empty answer', () => {
    expect(assign([])).toEqual({ total: 0, columnOf: [], rowPotentials: [], columnPotentials: [] })
    expect(assign([[], []])).toMatchObject({ total: 0, columnOf: [null, null] })
  })

  test('decimals add up as on paper', () => {
    expect(assign([[0.1, null], [null, 0.2]]).total).toBe(0.3)
    expect(assign([[0.1, MAX_VALUE], [MAX_VALUE, 0.2]], { goal: 'min' }).total).toBe(0.3)
  })

  test('huge cells that cancel out are no overflow', () => {
    const diagonal = [MAX_VALUE, MAX_VALUE, -MAX_VALUE, -MAX_VALUE, 0.25]
    const { total, columnOf } = assign(grid(5, 5, (row, column) => (row === column ? diagonal[row] : null)))
    expect([total, pairsIn(columnOf)]).toEqual([0.25, 5])
  })
})

// prettier-ignore
test.each([
  ['NaN', [[1, 2], [3, NaN]], {}, 'not-a-number', 1, 1, 'row 1, column 1 is NaN'],
  ['an infinite cell', [[1, -Infinity]], {}, 'not-a-number', 0, 1, 'is -Infinity'],
  ['text', [[1], ['2']], {}, 'not-a-number', 1, 0, 'is "2"'],
  ['a missing cell', [[undefined, 1]], {}, 'not-a-number', 0, 0, 'is missing'],
  ['a ragged row', [[1, 2], [3]], {}, 'ragged-row', 1, null, 'Row 1 has length 1'],
  ['a flat list', [1, 2], {}, 'ragged-row', 0, null, 'Row 0 is not an array'],
  ['half a seat', [[1, 2]], { seats: [1, 0.5] }, 'bad-seats', null, 1, 'not 0.5'],
  ['negative seats', [[1]], { seats: [-1] }, 'bad-seats', null, 0, 'not -1'],
  ['too few seat counts', [[1, 2]], { seats: [1] }, 'bad-seats', null, null, '2 in all'],
  ['an unknown goal', [[1]], { goal: 'least' }, 'bad-goal', null, null, '"least"'],
  ['an overflowing total', [[1e308, 0], [0, MAX_VALUE]], {}, 'overflow', 1, 1, 'too large'],
])('%s is refused with its place and cause', (_, cells, options, code, row, column, words) => {
  const attempt = () => assign(cells, options)
  expect(attempt).toThrow(TableError)
  expect(attempt).toThrow(expect.objectContaining({ code, row, column, message: expect.stringContaining(words) }))
})
