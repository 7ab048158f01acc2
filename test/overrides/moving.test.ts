import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { isReplacedBy, previewMove } from '@main/app/overrides/move'
import { replan } from '@main/domain/plan/planner'
import { strictly } from '@main/domain/plan/what-if'
import { shop } from '../rules/support'
import { startApp } from '../support/app'
import { anyInputs, planOf } from '../support/staffing'

test('a preview names those whom the pin then displaces, with wishes, must-place people and ties', () => {
  fc.assert(
    fc.property(anyInputs, fc.nat(), fc.nat(), (inputs, person, post) => {
      const { candidates, positions } = inputs
      const pair = { candidateId: (person % candidates.length) + 1, positionId: (post % positions.length) + 1 }
      const plan = planOf(inputs)
      const preview = previewMove(plan, pair, strictly)
      fc.pre(preview.state === 'known')
      const kept = inputs.overrides.filter((one) => !isReplacedBy(pair, one))
      const after = replan(plan, { ...inputs, overrides: [...kept, { ...pair, id: 99, kind: 'pin', reason: '' }] })
      const moved = candidates.filter(({ id }) => plan.appointments.get(id) !== after.appointments.get(id))
      const gone = moved.filter(({ id }) => plan.appointments.get(id) === pair.positionId)
      expect(preview.displaced.map(({ candidate }) => candidate)).toEqual(gone.map(({ name }) => name))
      expect(preview.others).toBe(moved.length - gone.length - 1)
    }),
  )
})

test('under a budget a preview waits for its search, and the move does what it said', async () => {
  const { session, run, idOf, salary, placements } = await shop()
  onTestFinished(() => session.close())
  await run('rules.add', { kind: 'total', fieldId: salary, limit: 100 })
  const pair = { candidateId: idOf('candidate', 'Bob'), positionId: idOf('position', 'Sales') }
  const pending = { state: 'pending', displaced: [], effects: [] }
  await run('plan.wait')
  expect(placements()).toEqual({ Ann: 'Sales', Di: 'Sales', Cy: 'Till' })
  expect(await run('overrides.previewMove', pair)).toMatchObject(pending)
  await session.planning.idle()
  // Without the budget it would be Di, who fits worst.
  expect((await run('overrides.previewMove', pair)).displaced).toEqual([{ candidate: 'Ann', to: null }])
  await run('overrides.move', pair)
  await run('plan.wait')
  expect(placements()).toEqual({ Bob: 'Sales', Di: 'Sales', Cy: 'Till' })
})

test('a move replaces a rule-out, warns of it first, and is refused where pins hold every seat', async () => {
  const { run, refusal, addPosition, addCandidate, placements } = await startApp()
  const positionId = await addPosition('Sales', ['Talk'])
  const [ann, bob] = [await addCandidate('Ann', { Talk: 5 }), await addCandidate('Bob', { Talk: 3 })]
  await run('overrides.set', { kind: 'rule-out', candidateId: bob, positionId })
  expect((await run('overrides.previewMove', { candidateId: bob, positionId })).against).toEqual([
    { code: 'bar.manager' },
  ])
  await run('overrides.move', { candidateId: bob, positionId })
  expect(placements()).toEqual({ Bob: 'Sales' })
  expect((await run('overrides.previewMove', { candidateId: ann, positionId })).state).toBe('full')
  expect((await refusal('overrides.move', { candidateId: ann, positionId })).code).toBe('error.pinnedFull')
})

test('a bulk action is one step, keeps the reason of a pin that stands, and is never half done', async () => {
  const { session, run, refusal } = await startApp({ example: 'reorganisation' })
  const overrides = () => session.workspace.records.all('override')
  const before = new Map(session.workspace.plan.appointments)
  const ids = await run('plan.shownIds', {})
  await run('overrides.set', { kind: 'pin', candidateId: ids[0], positionId: before.get(ids[0]), reason: 'Promised' })
  const unplaced = session.workspace.table.unplaced[0].id
  expect((await refusal('overrides.decide', { ids: [...ids, unplaced], decision: 'pin' })).code).toBe(
    'error.notAppointed',
  )
  expect(overrides()).toHaveLength(1)

  await run('overrides.decide', { ids, decision: 'pin' })
  expect([overrides().length, overrides()[0].reason]).toEqual([56, 'Promised'])
  expect(session.workspace.plan.appointments).toEqual(before)
  await run('overrides.decide', { ids, decision: 'unpin' })
  expect(overrides()).toEqual([])
  await run('history.undo')
  await run('overrides.decide', { ids: ids.slice(0, 2), decision: 'rule-out' })
  expect(session.workspace.plan.appointments.get(ids[0])).not.toBe(before.get(ids[0]))
  expect(overrides()).toHaveLength(56)
})
