import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withPairReversed } from '@main/domain/plan/alternatives'
import { firmnessOf } from '@main/domain/explain/firmness'
import { fitOf } from '@main/domain/fit/fit'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { startApp } from '../support/app'
import { planOf } from '../support/staffing'

// Small promises of the manual, each tested at the very point where it would first break.

/** Each position asks for one quality of its own, so a fit is the level over 5. `levels` has a row per person. */
function planOfLevels(levels) {
  const ids = levels[0].map((_, at) => at + 1)
  return planOf({
    settings: { id: 1, name: 'Shop', countNegatives: true, fillFirst: false, moveThreshold: null },
    fields: [],
    rules: [],
    raters: [],
    traits: ids.map((id) => ({ ...newTrait(`T${id}`, 'positive'), id })),
    positions: ids.map((id) => ({ ...newPosition(`P${id}`), id, qualities: [newQuality(id)] })),
    candidates: levels.map((row, at) => ({
      ...newCandidate(`C${at + 1}`),
      id: at + 1,
      levels: Object.fromEntries(row.map((level, column) => [column + 1, level])),
    })),
    overrides: [],
  })
}

test.for(['Excel', 'Spreadsheets'])('merging two traits keeps the stricter demands, made of %s', async (strict) => {
  const { run, addPosition, idOf, session } = await startApp()
  const trait = (name) => idOf('trait', name)
  const id = await addPosition('Clerk', ['Excel', 'Spreadsheets'])
  const lenient = strict === 'Excel' ? 'Spreadsheets' : 'Excel'
  await run('positions.updateQuality', { id, traitId: trait(strict), mustHave: true, requiredLevel: 4 })
  await run('positions.updateQuality', { id, traitId: trait(lenient), requiredLevel: 2 })
  await run('traits.merge', { id: trait('Spreadsheets'), into: trait('Excel') })
  expect(session.workspace.records.find('position', id).qualities).toMatchObject([
    { traitId: trait('Excel'), mustHave: true, requiredLevel: 4 },
  ])
})

test('the last 200 steps can be undone, and no more', async () => {
  const { run, session } = await startApp()
  // Waiting for the disk 400 times would only make the test slow.
  session.workspace.db.pragma('synchronous = OFF')
  const id = await run('candidates.add', { name: 'Step 0' })
  for (let step = 1; step <= 201; step++) await run('candidates.update', { id, name: `Step ${step}` })
  for (let step = 0; step < 200; step++) await run('history.undo', {})
  expect(session.workspace.records.find('candidate', id).name).toBe('Step 1')
  expect(session.workspace.nextLabel('undo')).toBeNull()
})

test('a fit that ends in exactly half a hundredth of a point rounds up, whatever floating point makes of it', () => {
  // A weight in thousandths times a level in quarters, over 5, is a whole number of half hundredths.
  for (let thousandths = 1; thousandths < 1000; thousandths += 2) {
    for (const quarters of [1, 7, 13, 19]) {
      const demands = { qualities: [{ traitId: 1, weight: thousandths / 1000, requiredLevel: 5 }] }
      expect(fitOf(demands, { levels: { 1: quarters / 4 }, negatives: [] })).toBe((thousandths * quarters + 1) / 2)
    }
  }
})

test('a loss of just under 2 points is a close call, and one of exactly 2 is not', () => {
  expect([4.9005, 4.9].map((rival) => firmnessOf(planOfLevels([[5], [rival]]), 0))).toEqual(['close', 'clear'])
})

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))

test('of the equally good ways to give someone another seat, the one shown moves the fewest people', () => {
  const seats = [0, 1, 2, 3, 4]
  const orders = ordersOf(seats)
  const five = (item) => fc.array(item, { minLength: 5, maxLength: 5 })
  // Everyone suits every seat well, so the best plans leave nobody out.
  fc.assert(
    fc.property(five(five(fc.constantFrom(4.5, 4.75, 5))), (levels) => {
      const plan = planOfLevels(levels)
      const total = (order) => order.reduce((sum, column, row) => sum + levels[row][column], 0)
      const moved = (order) => order.filter((column, row) => column !== plan.columnOf[row]).length
      for (const row of seats) {
        for (const column of seats.filter((other) => other !== plan.columnOf[row])) {
          const possible = orders.filter((order) => order[row] === column)
          const best = Math.max(...possible.map(total))
          const fewest = Math.min(...possible.filter((order) => total(order) === best).map(moved))
          expect(withPairReversed(plan, row, column).steps).toHaveLength(fewest)
        }
      }
    }),
    { numRuns: 200 },
  )
})

test('a default name that a workspace already has is given a number', async () => {
  const { session, run } = await startApp()
  await run('workspace.create')
  expect(session.workspace.records.settings.name).toBe('My staffing plan 2')
})
