import { flawInCells } from '@main/solver/check'
import { FORBIDDEN, SCORE_LIMIT } from '@main/solver/problem'
import { nextThrough, Sieve } from '@main/solver/sieve'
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

test('the sieve loses no cell that makes more than a profit, and passes no forbidden one, as prices rise', () => {
  const value = fc.oneof(score, near(2 * SCORE_LIMIT - 1, 1 - 2 * SCORE_LIMIT))
  fc.assert(
    fc.property(value, amount, amount, amount, amount, (cell, price, other, rise, profit) => {
      const prices = Float64Array.of(other, price)
      const sieve = new Sieve(prices)
      for (const by of [0, Math.abs(rise)]) {
        prices[1] += by
        sieve.follow(Int32Array.of(1), 1)
        const passes = nextThrough(sieve.marks, sieve.levelFor(profit), Int32Array.of(FORBIDDEN, cell), 0, 0) === 1
        const makesMore = cell !== FORBIDDEN && cell - prices[1] > profit
        const allFit = [...prices, profit].every((number) => Math.abs(number) <= 2)
        if (makesMore || allFit || cell === FORBIDDEN) expect(passes).toBe(makesMore)
      }
    }),
    { numRuns: 3000 },
  )
})
