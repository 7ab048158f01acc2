import fc from 'fast-check'
import { maxWeightAssign } from 'munkres-algorithm'
import { FORBIDDEN, UNPLACED } from '@main/solver/problem'

export const range = (length) => Array.from({ length }, (_, at) => at)
export const grid = (rows, columns, cell) => range(rows).map((row) => range(columns).map((column) => cell(row, column)))
export const sum = (values) => values.reduce((a, b) => a + b, 0)
export const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length })

export const problemOf = ({ cells, seats, bonus = seats.map(() => 0), rowBonus }) => ({
  rows: cells.length,
  columns: seats.length,
  scores: Int32Array.from(cells.flat(), (cell) => cell ?? FORBIDDEN),
  seats: Int32Array.from(seats),
  bonus: Float64Array.from(bonus),
  rowBonus: rowBonus && Float64Array.from(rowBonus),
})

/** Small tables of the given cells, some forbidden, with 0 to 3 seats a column. */
export const tables = (cell, mostRows = 5, mostColumns = 4) =>
  fc.tuple(fc.nat(mostRows), fc.nat(mostColumns)).chain(([rows, columns]) =>
    fc.record({
      cells: exactly(rows, exactly(columns, fc.option(cell, { freq: 4 }))),
      seats: exactly(columns, fc.constantFrom(1, 1, 1, 2, 3, 0)),
      bonus: exactly(columns, fc.constantFrom(0, 0, 2, 1e9)),
    }),
  )

/** Every way to seat the rows, as a column or UNPLACED for each. */
export function everyAssignment({ cells, seats }) {
  return cells.reduce(
    (partials, scores) =>
      partials.flatMap((partial) =>
        [UNPLACED, ...range(seats.length)]
          .filter(
            (to) => to === UNPLACED || (scores[to] !== null && partial.filter((c) => c === to).length < seats[to]),
          )
          .map((to) => [...partial, to]),
      ),
    [[]],
  )
}

export const worthOf = ({ cells, bonus }, columnOf) =>
  sum(Array.from(columnOf, (column, row) => (column === UNPLACED ? 0 : cells[row][column] + (bonus?.[column] ?? 0))))

/** The best worth by munkres-algorithm, which gets a column for each seat and 0 for a pair not worth making. */
export function oracleWorth({ cells, seats, bonus }) {
  const columnOfSeat = seats.flatMap((count, column) => range(count).map(() => column))
  if (cells.length === 0 || columnOfSeat.length === 0) return 0
  const worth = (score, column) => (score === null ? 0 : Math.max(0, score + (bonus?.[column] ?? 0)))
  return maxWeightAssign(cells.map((row) => columnOfSeat.map((column) => worth(row[column], column)))).assignmentsWeight
}
