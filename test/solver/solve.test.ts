import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '@main/domain/random'
import { flawIn } from '@main/solver/check'
import { SCORE_LIMIT, UNPLACED } from '@main/solver/problem'
import { solve } from '@main/solver/solve'
import { tiedRows } from '@main/solver/ties'
import { everyAssignment, exactly, grid, oracleWorth, problemOf, range, tables, worthOf } from './support'

const tiedScore = fc.integer({ min: -1, max: 3 })
const small = fc.oneof(tables(tiedScore), tables(fc.integer({ min: -SCORE_LIMIT, max: SCORE_LIMIT })))

function optimaOf(table) {
  const all = everyAssignment(table)
  const best = Math.max(...all.map((columnOf) => worthOf(table, columnOf)))
  return all.filter((columnOf) => worthOf(table, columnOf) === best)
}

function expectOptimal(table, solution) {
  expect(flawIn(problemOf(table), solution)).toBeNull()
  expect(worthOf(table, solution.columnOf)).toBe(oracleWorth(table))
}

/** `spread` is how much rows differ in everything at once, which makes all columns want the same ones. */
function randomTable(random, { rows, columns, seats, levels = 10_000, spread = 0, forbidden = 0, bonus = () => 0 }) {
  const general = range(rows).map(() => Math.floor(random() * spread))
  return {
    cells: grid(rows, columns, (row) => (random() < forbidden ? null : general[row] + Math.floor(random() * levels))),
    seats: range(columns).map((column) => (column === 3 ? 0 : seats)),
    bonus: range(columns).map(bonus),
  }
}

describe('solving', () => {
  test('finds an optimum that brute force finds, with a proof that holds', () => {
    const property = fc.property(small, (table) => {
      const solution = solve(problemOf(table))
      expect(optimaOf(table)).toContainEqual([...solution.columnOf])
      expect(flawIn(problemOf(table), solution)).toBeNull()
    })
    fc.assert(property, { numRuns: 1000 })
  })

  test('reaches an optimum from any start, however wrong', () => {
    const withStart = small.chain((table) =>
      fc.tuple(
        fc.constant(table),
        exactly(table.cells.length, fc.integer({ min: UNPLACED, max: table.seats.length - 1 })),
        exactly(table.seats.length, fc.oneof(tiedScore, fc.integer())),
      ),
    )
    const property = fc.property(withStart, ([table, columnOf, prices]) => {
      const start = { columnOf: Int32Array.from(columnOf), prices: Float64Array.from(prices) }
      const solution = solve(problemOf(table), { start })
      expect(optimaOf(table)).toContainEqual([...solution.columnOf])
      expect(flawIn(problemOf(table), solution)).toBeNull()
      expect([[...start.columnOf], [...start.prices]]).toEqual([columnOf, prices])
    })
    fc.assert(property, { numRuns: 1000 })
  })

  const shapes = {
    'many more rows than seats': { rows: 300, columns: 20, seats: 2 },
    'a few more rows than seats': { rows: 100, columns: 20, seats: 4 },
    'as many rows as single seats': { rows: 200, columns: 201, seats: 1 },
    'nearly as many rows as seats': { rows: 200, columns: 22, seats: 10 },
    'fewer rows than seats': { rows: 60, columns: 30, seats: 4 },
  }
  test.each(Object.entries(shapes))('agrees with munkres-algorithm on %s', (_, shape) => {
    const random = seededRandom(1)
    const bonuses = [() => 0, () => 1e8, (column) => (column % 3 === 0 ? 1e8 : 0)]
    const kinds = [{}, { levels: 3 }, { levels: 500, spread: 9000 }, { forbidden: 0.3 }, { forbidden: 0.97 }]
    for (const bonus of bonuses) {
      for (const kind of kinds) {
        const table = randomTable(random, { ...shape, ...kind, bonus })
        const solution = solve(problemOf(table))
        expectOptimal(table, solution)
        expect(solve(problemOf(table))).toEqual(solution)
      }
    }
  })

  test('reports growing progress, and stops when the report throws', () => {
    const problem = problemOf(randomTable(seededRandom(1), { rows: 300, columns: 301, seats: 1 }))
    const reports = []
    solve(problem, { onProgress: (done) => reports.push(done) })
    expect(new Set(reports).size).toBeGreaterThan(4)
    expect(reports).toEqual(reports.toSorted((a, b) => a - b))
    expect(reports.every((done) => done >= 0 && done <= 1)).toBe(true)

    const cancel = () => {
      throw new Error('Cancelled')
    }
    expect(() => solve(problem, { onProgress: cancel })).toThrow('Cancelled')
  })
})

describe('solving again', () => {
  test('an optimal start moves nobody, even among ties', () => {
    const property = fc.property(tables(tiedScore), fc.nat(), (table, pick) => {
      const optima = optimaOf(table)
      const columnOf = Int32Array.from(optima[pick % optima.length])
      const { prices } = solve(problemOf(table))
      expect(solve(problemOf(table), { start: { columnOf, prices } }).columnOf).toEqual(columnOf)
    })
    fc.assert(property, { numRuns: 300 })
  })

  test.each([
    { rows: 90, columns: 8, seats: 3, levels: 10_000 },
    { rows: 60, columns: 8, seats: 3, levels: 4 },
    { rows: 15, columns: 12, seats: 2, levels: 50 },
  ])('stays optimal through 400 edits of $rows rows with $levels different scores', (shape) => {
    const random = seededRandom(7)
    const below = (count) => Math.floor(random() * count)
    const score = () => (random() < 0.25 ? null : below(shape.levels))
    const table = randomTable(random, { ...shape, forbidden: 0.25 })
    const { cells, seats, bonus } = table
    let solution = solve(problemOf(table))

    for (let step = 0; step < 400; step++) {
      const [row, column] = [below(cells.length), below(seats.length)]
      let columnOf = [...solution.columnOf]
      const prices = [...solution.prices]
      const edits = [
        () => (cells[row] = seats.map(score)),
        () => cells.forEach((scores) => (scores[column] = score())),
        () => (seats[column] = below(6)),
        () => (bonus[column] = bonus[column] === 0 ? 1e6 : 0),
        function replaceRow() {
          for (const list of [cells, columnOf]) list.splice(row, 1)
          cells.push(seats.map(score))
          columnOf.push(UNPLACED)
        },
        function replaceColumn() {
          for (const list of [...cells, seats, bonus, prices]) list.splice(column, 1)
          columnOf = columnOf.map((held) => (held === column ? UNPLACED : held - Number(held > column)))
          for (const scores of cells) scores.push(score())
          for (const list of [bonus, prices]) list.push(0)
          seats.push(2)
        },
      ]
      edits[below(edits.length)]()
      const start = { columnOf: Int32Array.from(columnOf), prices: Float64Array.from(prices) }
      solution = solve(problemOf(table), { start })
      expectOptimal(table, solution)
    }
  })
})

describe('ties', () => {
  test('a seated row is tied exactly when another optimum treats it differently', () => {
    const property = fc.property(tables(tiedScore), (table) => {
      const solution = solve(problemOf(table))
      const optima = optimaOf(table)
      const expected = range(table.cells.length).filter((row) => {
        const held = solution.columnOf[row]
        return held !== UNPLACED && optima.some((other) => other[row] !== held)
      })
      expect(tiedRows(problemOf(table), solution)).toEqual(expected)
    })
    fc.assert(property, { numRuns: 1000 })
  })
})

describe('the checker', () => {
  test('accepts optimal prices with every optimum and with no other assignment', () => {
    const property = fc.property(tables(tiedScore, 4, 3), (table) => {
      const problem = problemOf(table)
      const { prices } = solve(problem)
      const proved = (columnOf) => flawIn(problem, { columnOf: Int32Array.from(columnOf), prices }) === null
      expect(everyAssignment(table).filter(proved)).toEqual(optimaOf(table))
    })
    fc.assert(property, { numRuns: 300 })
  })

  const cells = [
    [5, 1],
    [4, null],
  ]
  test.each([
    [[0], [4, 0], 'the solution has the wrong shape'],
    [[0, 2], [4, 0], 'a row is in no known column'],
    [[0, UNPLACED], [4, -1], 'column 1 has an invalid potential'],
    [[0, UNPLACED], [NaN, 0], 'column 0 has an invalid potential'],
    [[0, 0], [4, 0], 'column 0 has more rows than seats'],
    [[0, UNPLACED], [4, 1], 'column 1 has a free seat worth filling'],
    [[0, 1], [4, 0], 'row 1 is in a forbidden column'],
    [[0, UNPLACED], [6, 0], 'row 0 would be better unplaced'],
    [[0, UNPLACED], [3, 0], 'row 1 would be better in column 0'],
  ])('rejects columns %j at prices %j: %s', (columnOf, prices, flaw) => {
    const solution = { columnOf: Int32Array.from(columnOf), prices: Float64Array.from(prices) }
    expect(flawIn(problemOf({ cells, seats: [1, 1] }), solution)).toBe(flaw)
  })
})
