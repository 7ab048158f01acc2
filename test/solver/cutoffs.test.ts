import { flawInCells } from '@main/solver/check'
import { FORBIDDEN, SCORE_LIMIT } from '@main/solver/problem'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const near = (...values) => fc.tuple(fc.constantFrom(...values), fc.integer({ min: -1, max: 1 })).map(([a, b]) => a + b)
const score = fc.oneof(fc.constant(FORBIDDEN), near(0, SCORE_LIMIT - 1, 1 - SCORE_LIMIT))
const amount = near(0, ...[SCORE_LIMIT - 1, 2 ** 31, 2 ** 32, 2 ** 45].flatMap((size) => [size, -size]))

test('the checker judges a cell rightly at prices and profits beyond 32 bits, placed or not', () => {
  fc.assert(
    fc.property(score, amount, amount, fc.boolean(), (cell, price, profit, idle) => {
      const problem = { rows: 1, columns: 1, scores: Int32Array.of(cell) }
      const flaw = flawInCells(problem, Float64Array.of(price), () => profit, idle ? profit : profit - 1)
      expect(flaw !== null).toBe(cell !== FORBIDDEN && BigInt(cell) - BigInt(price) > BigInt(profit))
    }),
    { numRuns: 3000 },
  )
})
