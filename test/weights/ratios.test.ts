import fc from 'fast-check'
import { expect, test } from 'vitest'
import { randomIndex } from '@main/domain/weights/random-index'
import { nextRatioPair, ratioWeights, worstJudgements } from '@main/domain/weights/ratios'

const said = (first, second, value) => ({ first, second, value })
const closeTo = (numbers, digits = 9) => numbers.map((number) => expect.closeTo(number, digits))
const shares = (numbers) => numbers.map((number) => number / numbers.reduce((a, b) => a + b))
const pairsOf = (count) => [...Array(count).keys()].flatMap((b) => [...Array(b).keys()].map((a) => [a, b]))
const scale = fc.constantFrom(...[1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((step) => [step, 1 / step]))

/** Plain power iteration on the whole matrix. */
function eigen(count, judgements) {
  const matrix = Array.from({ length: count }, () => Array(count).fill(1))
  for (const { first, second, value } of judgements) [matrix[first][second], matrix[second][first]] = [value, 1 / value]
  let [vector, value] = [Array(count).fill(1 / count), 0]
  for (let round = 0; round < 300; round++) {
    const product = matrix.map((row) => row.reduce((sum, entry, at) => sum + entry * vector[at], 0))
    value = product.reduce((a, b) => a + b)
    vector = shares(product)
  }
  return { vector, value }
}

test('three qualities match the closed form: geometric means, and λ = 1 + ∛d + 1/∛d', () => {
  const found = ratioWeights(3, [said(0, 1, 3), said(0, 2, 5), said(1, 2, 4)])
  const root = Math.cbrt((3 * 4) / 5)
  expect(found.weights).toEqual(closeTo(shares([15, 4 / 3, 1 / 20].map(Math.cbrt))))
  expect(found.consistencyRatio).toBeCloseTo((root + 1 / root - 2) / 2 / 0.52, 9)
  expect(found.verdict).toBe('sound')
})

test('two qualities have a consistency ratio of 0', () => {
  expect(ratioWeights(2, [said(1, 0, 4)])).toMatchObject({ weights: closeTo([0.2, 0.8]), consistencyRatio: 0 })
})

test('the random index is Saaty’s up to 15 qualities and Alonso and Lamata’s above', () => {
  expect([3, 15, 16, 39, 200].map(randomIndex)).toEqual(closeTo([0.52, 1.59, 1.5978, 1.702, 1.7569], 4))
})

test('a full table gives its principal eigenvector', () => {
  fc.assert(
    fc.property(fc.array(scale, { minLength: 15, maxLength: 15 }), (values) => {
      const judgements = pairsOf(6).map(([a, b], at) => said(a, b, values[at]))
      const { vector, value } = eigen(6, judgements)
      const found = ratioWeights(6, judgements)
      expect(found.weights).toEqual(closeTo(vector))
      expect(found.consistencyRatio).toBeCloseTo((value - 6) / 5 / 1.25, 9)
    }),
  )
})

test('an incomplete table gets the least eigenvalue that a search through its empty cells finds', () => {
  const gaps = fc.subarray(pairsOf(5), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(fc.array(scale, { minLength: 10, maxLength: 10 }), gaps, (values, missing) => {
      const all = pairsOf(5).map(([a, b], at) => said(a, b, values[at]))
      const empty = all.filter(({ first, second }) => missing.some(([a, b]) => a === first && b === second))
      const found = ratioWeights(
        5,
        all.filter((one) => !empty.includes(one)),
      )
      let best = eigen(5, all)
      for (let step = 1; step > 1e-4;) {
        const before = best
        for (const [cell, factor] of empty.flatMap((cell) => [
          [cell, Math.exp(step)],
          [cell, Math.exp(-step)],
        ])) {
          cell.value *= factor
          const tried = eigen(5, all)
          if (tried.value < best.value - 1e-12) best = tried
          else cell.value /= factor
        }
        if (best === before) step /= 2
      }
      expect(found.consistencyRatio).toBeCloseTo((best.value - 5) / 4 / 1.11, 6)
      expect(found.weights).toEqual(closeTo(best.vector, 3))
    }),
    { numRuns: 15 },
  )
})

test('a chain of 200 qualities, each 9 times the next, neither overflows nor loses its ratios', () => {
  const found = ratioWeights(
    200,
    [...Array(199).keys()].map((at) => said(at, at + 1, 9)),
  )
  expect(found.weights.slice(0, 2)).toEqual(closeTo([8 / 9, 8 / 81]))
  expect(found).toMatchObject({ consistencyRatio: 0, verdict: 'unchecked' })
})

test('until the answers connect, each group keeps its share and there is no consistency ratio', () => {
  expect(ratioWeights(4, [said(0, 1, 3)])).toMatchObject({
    weights: closeTo([0.375, 0.125, 0.25, 0.25]),
    consistencyRatio: null,
    verdict: 'unconnected',
  })
})

test('the suggested pairs connect n qualities in n − 1 answers and then go through the rest', () => {
  const answers = []
  for (let pair; (pair = nextRatioPair(ratioWeights(6, answers), answers, []));) {
    answers.push({ ...pair, value: 2 })
    expect(ratioWeights(6, answers).verdict === 'unconnected').toBe(answers.length < 5)
  }
  expect(answers).toHaveLength(15)
})

test('one slip in a consistent table is named first, with the value that was meant', () => {
  const truth = [8, 4, 2, 2, 1]
  const answers = pairsOf(5).map(([a, b]) => said(a, b, a === 0 && b === 2 ? 1 / 4 : truth[a] / truth[b]))
  const found = ratioWeights(5, answers)
  const advice = worstJudgements(found, answers)
  expect(found.verdict).toBe('unsound')
  expect(advice).toHaveLength(3)
  expect(advice[0]).toEqual({ first: 0, second: 2, value: 1 / 4, suggested: 4, consistencyRatio: 0 })
})
