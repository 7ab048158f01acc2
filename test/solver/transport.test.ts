import fc from 'fast-check'
import { minWeightAssign } from 'munkres-algorithm'
import { describe, expect, test } from 'vitest'
import { flawInTransportation } from '@main/solver/transportation/check'
import { transport } from '@main/solver/transport'
import { exactly, range, sum, tables } from './support'

const copies = (quantities) => quantities.flatMap((count, at) => range(count).map(() => at))
const withSupply = (cell) =>
  tables(cell, 6, 5).chain((table) =>
    fc.record({
      cells: fc.constant(table.cells),
      supply: exactly(table.cells.length, fc.nat(5)),
      seats: exactly(table.seats.length, fc.nat(5)),
    }),
  )

/** The cheapest of the largest shipments by munkres-algorithm, on a row for each unit and a column for each seat. */
function oracle({ cells, supply, seats }) {
  if (sum(supply) === 0 || sum(seats) === 0) return { units: 0, total: 0 }
  const copied = copies(supply).map((row) => copies(seats).map((column) => cells[row][column] ?? Infinity))
  const { assignments, assignmentsWeight } = minWeightAssign(copied)
  return { units: assignments.filter((column) => column !== null).length, total: assignmentsWeight }
}

describe('transport', () => {
  test.each([3, 1e12])('agrees with munkres-algorithm on copied rows, with costs up to %d in size', (max) => {
    const cell = fc.bigInt({ min: BigInt(-max), max: BigInt(max) }).map(Number)
    const property = fc.property(withSupply(cell), fc.constantFrom(1, 7), (table, times) => {
      const { units, total } = oracle(table)
      const [supply, seats] = [table.supply, table.seats].map((counts) => counts.map((count) => count * times))
      const result = transport(table.cells, { goal: 'min', supply, seats })
      const shipped = (keep) => sum(result.shipments.filter(keep).map(({ count }) => count))

      expect([shipped(() => true), result.total]).toEqual([units * times, total * times + 0])
      expect(sum(result.shipments.map(({ row, column, count }) => table.cells[row][column] * count))).toBe(result.total)
      supply.forEach((most, at) => expect(shipped(({ row }) => row === at)).toBeLessThanOrEqual(most))
      seats.forEach((most, at) => expect(shipped(({ column }) => column === at)).toBeLessThanOrEqual(most))
    })
    fc.assert(property, { numRuns: 400 })
  })

  const cells = [
    [0.5, 0.4],
    [0.9, 0.1],
  ]

  test('quantities in the trillions need no more than a few shipments', () => {
    const { total, shipments } = transport(cells, { supply: [5e12, 2e12], seats: [3e12, 3e12] })
    expect(shipments).toEqual([
      { row: 0, column: 0, count: 1e12 },
      { row: 0, column: 1, count: 3e12 },
      { row: 1, column: 0, count: 2e12 },
    ])
    expect(total).toBe(3.5e12)
  })

  test('a bad supply names its row', () => {
    expect(() => transport(cells, { supply: [1, 2.5] })).toThrow(
      expect.objectContaining({ code: 'bad-supply', row: 1 }),
    )
  })

  test('a total that overflows through its quantities is refused', () => {
    expect(() => transport([[1e308]], { supply: [2], seats: [2] })).toThrow(
      expect.objectContaining({ code: 'overflow' }),
    )
  })
})

// prettier-ignore
test.each([
  [0, 2, [0], [5, 0], null],
  [0, 0, [0], [5, 0], 'row 0 has an invalid shipment'],
  [0, 2, [0], [6, 0], 'row 0 ships at a loss'],
  [0, 3, [0], [5, 0], 'column 0 is used beyond its quantity'],
  [0, 1, [0], [5, 0], 'column 0 has a unit worth using'],
  [0, 2, [-1], [6, 0], 'row 0 has an invalid potential'],
  [1, 3, [0], [0, 0], 'row 0 would be better in column 0'],
])('the checker judges column %d, %d units, potentials %j and %j: %s', (column, count, ofRows, ofColumns, flaw) => {
  const quantities = { supply: Float64Array.of(3), seats: Float64Array.of(2, 3) }
  const problem = { rows: 1, columns: 2, scores: Int32Array.of(5, 0), bonus: 0, ...quantities }
  const potentials = { rowPotentials: Float64Array.from(ofRows), columnPotentials: Float64Array.from(ofColumns) }
  expect(flawInTransportation(problem, { shipments: [{ row: 0, column, count }], ...potentials })).toBe(flaw)
})
