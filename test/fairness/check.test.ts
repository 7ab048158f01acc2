import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareGroups } from '@main/domain/fairness/check'
import { fisherExact } from '@main/domain/fairness/fisher'

const tally = (passed, people) => ({ passed, people })
const compare = (...pairs) =>
  compareGroups(pairs.map(([passed, people], value) => ({ value, rows: [], passed, people }))).groups

function choose(n, k) {
  let ways = 1n
  for (let at = 1; at <= k; at++) ways = (ways * BigInt(n - at + 1)) / BigInt(at)
  return ways
}

test('p is what counting every table in whole numbers gives', () => {
  const anyTally = fc.integer({ min: 1, max: 40 }).chain((people) => fc.nat(people).map((k) => tally(k, people)))
  fc.assert(
    fc.property(anyTally, anyTally, (one, other) => {
      const passed = one.passed + other.passed
      const ways = Array.from(
        { length: passed + 1 },
        (_, k) => choose(one.people, k) * choose(other.people, passed - k),
      )
      const asRare = ways.filter((count) => count <= ways[one.passed]).reduce((a, b) => a + b)
      expect((fisherExact(one, other) * Number(ways.reduce((a, b) => a + b))) / Number(asRare)).toBeCloseTo(1, 10)
    }),
    { numRuns: 300 },
  )
})

// From scipy.stats.fisher_exact.
test.each([
  [24800, 50000, 25100, 50000, 0.0586176857601],
  [9000, 40000, 15000, 60000, 1.03492961324e-19],
  [3, 10000, 90, 90000, 0.0237797274158],
  [25000, 50000, 25001, 50000, 1.0],
])('p holds at 100,000 people: %i of %i against %i of %i', (a, n, b, m, p) => {
  expect(fisherExact(tally(a, n), tally(b, m)) / p).toBeCloseTo(1, 8)
})

test('a chance too small for a number is 0', () => {
  expect(fisherExact(tally(0, 50_000), tally(50_000, 50_000))).toBeLessThan(1e-300)
})

test('a ratio of exactly 0.8 is not flagged, and the least below it is', () => {
  for (let people = 5; people < 200; people++) {
    const [, exact] = compare([5, people], [4, people])
    const [, scaled] = compare([5, people], [12, 3 * people])
    expect([exact.flagged, exact.ratio, scaled.flagged, scaled.ratio]).toEqual([false, 0.8, false, 0.8])
  }
  expect(compare([100_000, 100_000], [79_999, 100_000])[1].flagged).toBe(true)
})

test('a group of under five sets the standard only if none has five', () => {
  expect(compare([2, 5], [4, 4]).map(({ ratio }) => ratio)).toEqual([1, 2.5])
  expect(compare([2, 4], [4, 4]).map(({ ratio }) => ratio)).toEqual([0.5, 1])
})

test('where nobody in the reference passes, there is no ratio and no flag', () => {
  expect(compare([0, 6], [0, 9], [1, 1])).toMatchObject(Array(3).fill({ ratio: null, flagged: false }))
})
