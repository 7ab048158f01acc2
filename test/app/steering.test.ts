import { expect, test } from 'vitest'
import { translator } from '@locales'
import { startApp } from '../support/app'
import { pdfText } from '../support/files'

const { say } = translator('en')

/** Ann fits Sales 100% and Stock 80%; Bob 80% and 20%; Cat 40% and 0%. The best is Ann in Stock, Bob in Sales. */
async function shop() {
  const app = await startApp()
  const sales = await app.addPosition('Sales', ['Talk'])
  const stock = await app.addPosition('Stock', ['Order'])
  const ann = await app.addCandidate('Ann', { Talk: 5, Order: 4 })
  const bob = await app.addCandidate('Bob', { Talk: 4, Order: 1 })
  const cat = await app.addCandidate('Cat', { Talk: 2 })
  const pair = (candidateId, positionId) => ({ candidateId, positionId })
  const rate = (candidateId, trait, level) =>
    app.run('candidates.setLevels', { cells: [{ candidateId, traitId: app.idOf('trait', trait), level }] })
  return { ...app, sales, stock, ann, bob, cat, pair, rate }
}

test('why not gives the fall in the total and the chain of moves', async () => {
  const { run, pair, ann, sales } = await shop()
  const { outcome } = await run('explain.pair', pair(ann, sales))
  expect(outcome.effects.map(say)).toEqual(['The total would fall by 40.00 points.'])
  expect(outcome.moves).toMatchObject([
    { candidate: 'Ann', from: 'Stock', to: 'Sales' },
    { candidate: 'Bob', from: 'Sales', to: 'Stock' },
  ])
})

test('the plan names a backup and calls a loss under two points a close call', async () => {
  const { run, rate, bob, cat } = await shop()
  const firmness = () => run('plan.firmness', { ids: [bob, cat] })
  expect(await firmness()).toMatchObject([{ candidateId: bob, firmness: 'clear', backup: 'Cat' }])
  await rate(cat, 'Talk', 3.95)
  expect((await run('plan.lines', { show: 'unsure' })).rows).toMatchObject([{ candidate: 'Bob' }])
  expect(await firmness()).toMatchObject([{ firmness: 'close' }])
})

test('the gain is measured against giving each position its best remaining person', async () => {
  const { run } = await shop()
  expect(await run('explain.gain')).toEqual({
    plan: { total: 16_000, filled: 2 },
    oneByOne: { total: 12_000, filled: 2 },
  })
})

test('a pin re-plans the rest and shows its cost, and undo lifts it', async () => {
  const { run, pair, ann, sales, placements } = await shop()
  await run('overrides.set', { kind: 'pin', ...pair(ann, sales), reason: 'Promised' })
  expect(placements()).toEqual({ Ann: 'Sales', Bob: 'Stock' })
  expect((await run('overrides.list')).rows).toMatchObject([
    { candidate: 'Ann', reason: 'Promised', cost: 4000, broken: [] },
  ])
  await run('history.undo')
  expect(placements()).toEqual({ Ann: 'Stock', Bob: 'Sales' })
})

test('pins that conflict are refused, naming both', async () => {
  const { run, refusal, pair, ann, bob, sales, stock } = await shop()
  await run('overrides.set', { kind: 'pin', ...pair(ann, sales) })
  expect(say(await refusal('overrides.set', { kind: 'pin', ...pair(bob, sales) }))).toMatch(/Bob .* Sales.* Ann/)
  expect(say(await refusal('overrides.set', { kind: 'pin', ...pair(ann, stock) }))).toMatch(/Ann .* Stock .* Sales/)
  expect((await run('overrides.list')).rows).toHaveLength(1)
})

test('a pin against a rule stands, with a warning', async () => {
  const { run, pair, cat, sales, placements } = await shop()
  await run('positions.update', { id: sales, minimumFit: 6250 })
  await run('overrides.set', { kind: 'pin', ...pair(cat, sales) })
  expect(placements().Cat).toBe('Sales')
  expect((await run('plan.summary')).pinsAgainstRules).toBe(1)
  expect((await run('overrides.list')).rows[0].broken.map(say)).toEqual([
    'The fit is below this position’s minimum of 62.5%.',
  ])
})

test('a vacancy names its bottleneck, the smallest gain and the rule to relax', async () => {
  const { run, bob, sales, stock, placements } = await shop()
  await run('positions.update', { id: sales, minimumFit: 9000 })
  await run('positions.update', { id: stock, minimumFit: 6000 })
  const { why, remedies } = await run('explain.vacancy', { positionId: stock })
  expect(say(why)).toMatch(/^2 seats \(Stock, Sales\) share 1 eligible person/)
  expect(remedies.map(({ what }) => say(what).replace(/\s/g, ' '))).toEqual([
    'Bob needs Order 1 → 3',
    'Cat needs Order 0 → 3',
    'Lower the minimum fit to 20%',
  ])
  expect(remedies[2].candidateId).toBe(bob)
  await run('explain.applyRemedy', { positionId: stock, what: remedies[2].what })
  expect(placements()).toEqual({ Ann: 'Sales', Bob: 'Stock' })
})

test('under shaken weights a clear choice always holds and a tie holds about half the time', async () => {
  const { run, addPosition, addCandidate } = await shop()
  await addPosition('Desk', ['Words', 'Sums'])
  await addCandidate('Dan', { Words: 5 })
  await addCandidate('Eve', { Sums: 5 })
  const result = await run('explain.robustness')
  expect(result).toMatchObject({ trials: 100, count: 3, always: 2 })
  expect(result.rows[0].position).toBe('Desk')
  expect(Math.abs(result.rows[0].held - 50)).toBeLessThan(20)
  expect(await run('explain.robustness')).toEqual(result)
})

test('an approved plan keeps its PDF and compares with today', async () => {
  const { run, rate, bob, cat, sales } = await shop()
  const approvalId = await run('approvals.add', { name: 'November' })
  const pdf = async () => pdfText((await run('report.plan', { approvalId, breakdowns: true, weights: true })).bytes)
  const before = await pdf()
  await rate(cat, 'Talk', 5)
  await run('positions.update', { id: sales, name: 'Shop floor' })
  await run('candidates.delete', { ids: [bob] })

  expect(await pdf()).toBe(before)
  expect(before).toMatch(/November.*Sales .*Bob/)
  const { moves, changes, ...totals } = await run('approvals.compare', { from: approvalId, to: null })
  expect(totals).toMatchObject({ before: { total: 16_000 }, after: { total: 18_000 } })
  expect(moves.rows).toMatchObject([
    { candidate: 'Bob', from: 'Sales', to: null },
    { candidate: 'Cat', from: null, to: 'Shop floor' },
  ])
  expect(changes.rows.map(({ subject, what }) => `${subject}: ${say(what)}`)).toEqual([
    'Shop floor: Renamed from Sales',
    'Cat: Talk: 2 → 5',
    'Bob: No longer a candidate',
  ])
})

test('a deleted approval comes back whole on undo, even after another was approved', async () => {
  const { run } = await shop()
  const from = await run('approvals.add', { name: 'First' })
  await run('approvals.delete', { id: from })
  await run('approvals.add', { name: 'Second' })
  await run('history.undo')
  await run('history.undo')
  expect((await run('approvals.compare', { from, to: null })).before.total).toBe(16_000)
})

test('after an approval a move must gain more than the threshold, not just as much', async () => {
  const { run, rate, bob, cat, placements } = await shop()
  await run('approvals.add', { name: 'November' })
  await rate(cat, 'Talk', 5) // 20 points above Bob
  await run('settings.update', { moveThreshold: 2000 })
  expect(placements()).toEqual({ Ann: 'Stock', Bob: 'Sales' })
  expect((await run('plan.firmness', { ids: [bob] }))[0].firmness).toBe('kept')
  await run('settings.update', { moveThreshold: 1999 })
  expect(placements()).toEqual({ Ann: 'Stock', Cat: 'Sales' })
})
