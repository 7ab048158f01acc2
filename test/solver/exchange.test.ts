import { expect, test } from 'vitest'
import { seededRandom } from '@main/domain/random'
import { exchanges } from '@main/solver/exchange'
import { FORBIDDEN, rowPotential, UNPLACED } from '@main/solver/problem'
import { solve } from '@main/solver/solve'

// More columns than a node's shortlist of edges, with few and with many ties.
test.each([
  [150, 140, 5],
  [130, 160, 10_000],
  [150, 150, 300],
])('a bounded search finds what solving again finds: %i × %i, scores to %i', (rows, columns, top) => {
  const random = seededRandom(top)
  const scores = Int32Array.from({ length: rows * columns }, () =>
    random() < 0.1 ? FORBIDDEN : 1 + Math.floor(random() * top),
  )
  const problem = { rows, columns, scores, seats: new Int32Array(columns).fill(1), bonus: new Float64Array(columns) }
  const totalOf = (columnOf) =>
    columnOf.reduce((sum, column, row) => sum + (column === UNPLACED ? 0 : scores[row * columns + column]), 0)
  const solution = solve(problem)
  const { wayOut, hasWayOutBelow } = exchanges(problem, solution)

  for (const [row, column] of solution.columnOf.entries()) {
    if (column === UNPLACED) continue
    const own = solution.prices.map((price, to) =>
      to === column || scores[row * columns + to] === FORBIDDEN ? Infinity : price - scores[row * columns + to],
    )
    const { to, steps } = wayOut(column, own)
    const after = solution.columnOf.with(row, to)
    for (const step of steps) after[step.row] = step.to
    const placed = after.filter((one) => one !== UNPLACED)
    expect([after[row] === column, new Set(placed).size]).toEqual([false, placed.length])
    const barred = solve({ ...problem, scores: scores.with(row * columns + column, FORBIDDEN) })
    expect(totalOf(after)).toBe(totalOf(barred.columnOf))
    const cost = totalOf(solution.columnOf) - totalOf(after) - rowPotential(problem, solution, row)
    expect([cost, cost + 1].map((limit) => hasWayOutBelow(column, own, limit))).toEqual([false, true])
  }
})
