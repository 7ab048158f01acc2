import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seededRandom } from '@main/domain/random'
import { flawIn } from '@main/solver/check'
import { SCORE_LIMIT, UNPLACED } from '@main/solver/problem'
import { solve } from '@main/solver/solve'
import { tiedRows } from '@main/solver/ties'
import { everyAssignment, exactly, grid, oracleWorth, problemOf, range, tables, worthOf } from './support'

/** The same table for a solver that has no row bonuses. */
const folded = ({ cells, rowBonus, ...table }) => ({
  ...table,
  cells: cells.map((scores, row) => scores.map((score) => (score === null ? null : score + rowBonus[row]))),
})

const tiedScore = fc.integer({ min: -1, max: 3 })
const cases = fc.oneof(tables(tiedScore), tables(fc.integer({ min: -SCORE_LIMIT, max: SCORE_LIMIT }))).chain((table) =>
  fc.record({
    table: fc.constant(table),
    rowBonus: exactly(table.cells.length, fc.constantFrom(0, 0, 2, 1e12)),
    columnOf: exactly(table.cells.length, fc.integer({ min: UNPLACED, max: table.seats.length - 1 })),
    prices: exactly(table.seats.length, fc.oneof(tiedScore, fc.integer(), fc.constant(1e12))),
  }),
)

test('from any start the optimum, its ties and the checker agree with brute force', () => {
  const property = fc.property(cases, ({ table, rowBonus, columnOf, prices }) => {
    const [problem, plain] = [problemOf({ ...table, rowBonus }), folded({ ...table, rowBonus })]
    const all = everyAssignment(plain)
    const best = Math.max(...all.map((one) => worthOf(plain, one)))
    const optima = all.filter((one) => worthOf(plain, one) === best)
    for (const start of [undefined, { columnOf: Int32Array.from(columnOf), prices: Float64Array.from(prices) }]) {
      const solution = solve(problem, { start })
      const held = [...solution.columnOf]
      const proves = (one) => flawIn(problem, { ...solution, columnOf: Int32Array.from(one) }) === null
      expect(optima).toContainEqual(held)
      expect(all.filter(proves)).toEqual(optima)
      expect(tiedRows(problem, solution)).toEqual(
        range(held.length).filter((row) => held[row] !== UNPLACED && optima.some((one) => one[row] !== held[row])),
      )
    }
  })
  fc.assert(property, { numRuns: 400 })
})

test.each([
  [200, 15, 2],
  [202, 21, 10],
  [40, 15, 4],
])('%i rows and %i columns of %i seats agree with munkres-algorithm, also after edits', (rows, columns, each) => {
  const random = seededRandom(3)
  const score = () => (random() < 0.3 ? null : Math.floor(random() * 10_000))
  for (const share of [0.1, 0.9]) {
    const table = {
      cells: grid(rows, columns, score),
      seats: range(columns).map((column) => (column === 3 ? 0 : each)),
      bonus: range(columns).map((column) => (column % 4 === 0 ? 2e12 : 0)),
      rowBonus: range(rows).map(() => (random() < share ? 1e12 : 0)),
    }
    let solution = solve(problemOf(table))
    for (let edit = 0; edit < 30; edit++) {
      const row = Math.floor(random() * rows)
      if (edit % 2) table.rowBonus[row] = 1e12 - table.rowBonus[row]
      else table.cells[row] = table.seats.map(score)
      expect(flawIn(problemOf(table), (solution = solve(problemOf(table), { start: solution })))).toBeNull()
    }
    expect(worthOf(folded(table), solution.columnOf)).toBe(oracleWorth(folded(table)))
  }
})
