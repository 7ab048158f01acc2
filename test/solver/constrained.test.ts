import fc from 'fast-check'
import { expect, test } from 'vitest'
import { forceInto, forceOut } from '@main/solver/constrained/force'
import { search } from '@main/solver/constrained/search'
import { UNPLACED } from '@main/solver/problem'
import { bestFirst, cases, constrained, everyPlan, judge } from './constrained-support'
import { exactly } from './support'

const between = (min, max) => fc.noBias(fc.integer({ min, max }))
const near = (large) => fc.tuple(between(1, 3), between(0, 2)).map(([times, more]) => times * large + more)
const plain = cases(between(1, 30), between(0, 9))
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns: 120 })

/** Checks the result, and every report on the way, against all the plans there are. */
async function searchChecked(given, { problem = constrained(given), plans = everyPlan(given), start, sizes } = {}) {
  const [top] = plans.map((plan) => judge(given, plan)).sort(bestFirst)
  const allowed = new Set(plans.map(String))
  const reports = []
  const result = await search(problem, { start, onProgress: (best) => reports.push(best) }, sizes)
  for (const { columnOf, worth, status, gap } of [...reports, result]) {
    expect(allowed.has(String(columnOf))).toBe(true)
    expect(worth).toEqual(judge(given, [...columnOf]))
    if (status === 'optimal') expect({ worth, gap }).toEqual({ worth: top, gap: 0 })
    if (gap === null) continue
    expect(worth).toMatchObject({ shortfall: top.shortfall, filled: top.filled, placed: top.placed })
    expect(worth.score + gap).toBeGreaterThanOrEqual(top.score)
  }
  if (!sizes || sizes.mostPairs === Infinity) expect(result.status).toBe('optimal')
  return result
}

test.each([
  ['small numbers', plain],
  ['many ties and scores below 1', cases(between(-1, 2), between(0, 1))],
  ['salaries that differ by a cent', cases(between(1, 1e6), near(3_000_000))],
  ['amounts near the largest exact number', cases(between(1, 30), near(1e15))],
  ['large scores that differ by a unit', cases(near(1e6), between(0, 9))],
])('finds the best of all plans, with %s', (_, arbitrary) =>
  holds(arbitrary, async (given) => void (await searchChecked(given))),
)

test('finds it when the engine is first given few pairs', () =>
  holds(plain, async (given) => void (await searchChecked(given, { sizes: { firstPairs: 1, mostPairs: Infinity } }))))

test('claims no more than is true when the pairs are capped', async () => {
  const statuses = new Set()
  await holds(plain, async (given) => {
    statuses.add((await searchChecked(given, { sizes: { firstPairs: 1, mostPairs: 1 } })).status)
  })
  expect(statuses).toEqual(new Set(['optimal', 'within']))
})

test('returns an optimal start unchanged, mends any other, and repeats itself', () =>
  holds(cases(between(1, 2), between(0, 3)), exactly(6, fc.nat(3)), async (given, picks) => {
    const plans = everyPlan(given)
    const start = Int32Array.from(plans.toSorted((a, b) => bestFirst(judge(given, b), judge(given, a))).at(-1))
    expect((await search(constrained(given), { start })).columnOf).toEqual(start)
    const any = start.map((_, row) => (picks[row] % (given.seats.length + 1)) - 1)
    expect(await searchChecked(given, { plans, start: any })).toEqual(await search(constrained(given), { start: any }))
  }))

test('forcing a row in or out leaves exactly the plans that have it so', () =>
  holds(plain, fc.nat(2), fc.nat(1), async (given, row, column) => {
    const [problem, all] = [constrained(given), everyPlan(given)]
    for (const [forced, wanted] of [
      [forceInto(problem, row, column), (at) => at === column],
      [forceOut(problem, row, column), (at) => at !== column],
      [forceOut(problem, row), (at) => at === UNPLACED],
    ]) {
      const plans = all.filter((plan) => wanted(plan[row]))
      expect('obstacle' in forced).toBe(plans.length === 0)
      if (forced.problem) await searchChecked(given, { problem: forced.problem, plans })
    }
  }))

test('a problem with no rows or no columns has the empty plan', async () => {
  for (const table of [
    { cells: [], seats: [1] },
    { cells: [[]], seats: [] },
  ]) {
    const { status, columnOf } = await search(constrained({ ...table, constraints: [] }))
    expect([status, [...columnOf]]).toEqual(['optimal', table.cells.map(() => UNPLACED)])
  }
})

test.each([
  [{ kind: 'ceiling', amounts: [-1], columns: [0], limit: 1 }, 'constraints[0].amounts'],
  [{ kind: 'ceiling', amounts: [1], columns: [0], limit: 4.5 }, 'constraints[0].limit'],
  [{ kind: 'floor', rows: [0], columns: [1], least: 1 }, 'constraints[0].columns'],
  [{ kind: 'apart', rows: [0, 0], groupOf: [0] }, 'constraints[0].rows'],
])('a malformed constraint is refused by name', async (constraint, name) => {
  await expect(search(constrained({ cells: [[1]], seats: [1], constraints: [constraint] }))).rejects.toThrow(name)
})
