import { expect, test } from 'vitest'
import { format1With } from '../formats/format-1'
import { add, contentsOf, smallApp } from '../storage/support'

const pin = (candidateId, positionId) => ({ kind: 'pin', candidateId, positionId, reason: '' })

test.each([
  ['a second pin for one person', ({ ann, clerk }) => pin(ann, clerk), 'error.pinnedElsewhere'],
  ['more pins than seats', ({ bob, position }) => pin(bob, position), 'error.pinnedFull'],
  [
    'two overrides for one pair',
    ({ ann, position }) => ({ ...pin(ann, position), kind: 'rule-out' }),
    'error.overrideTwice',
  ],
])('%s is refused in any edit or dry run, whatever its source', async (_, overrideFor, code) => {
  const app = await smallApp()
  const override = overrideFor({ ...app, clerk: await app.addPosition('Clerk', ['Haggling']) })
  const { workspace } = app.session
  add(workspace, 'override', pin(app.ann, app.position))
  const before = contentsOf(workspace)
  expect(() => add(workspace, 'override', override)).toThrow(code)
  expect(() => workspace.dryRun((draft) => draft.add('override', override))).toThrow(code)
  expect(contentsOf(workspace)).toEqual(before)
})

test('a file of format 1 that pins one person twice opens with the later pin, also after undo and redo', async () => {
  const { session, run, host, placements } = await smallApp()
  const path = format1With(`INSERT INTO override VALUES (3, 'pin', 2, 1, 'Later');
    INSERT INTO undo_image SELECT step_id, kind, 3, NULL FROM undo_image WHERE kind = 'override' AND record_id = 1;
    INSERT INTO undo_image SELECT max(id), 'override', 4, '${JSON.stringify({ id: 4, ...pin(2, 2) })}' FROM undo_step`)
  await host('host.open', { path })
  const pins = () => session.workspace.records.all('override').flatMap(({ kind, id }) => (kind === 'pin' ? id : []))
  expect([pins(), placements()]).toEqual([[3], { Борис: 'Buyer' }])
  expect((await run('explain.vacancy', { positionId: 2 })).seats).toBe(2)

  await run('history.redo')
  expect(pins()).toEqual([4])
  await run('history.undo')
  expect(pins()).toEqual([3])
})

test('“Kept in place” is said only of someone who has that seat in the approved plan', async () => {
  const { run, addPosition, addCandidate, placements, ann, bob } = await smallApp()
  await run('candidates.delete', { ids: [bob] })
  await run('approvals.add', { name: 'Spring' })
  await run('settings.update', { moveThreshold: 5000 })
  const cy = await addCandidate('Cy', { Haggling: 5, Sums: 3 })
  await addPosition('Clerk', ['Sums'])
  await run('candidates.addTraits', { ids: [ann], kind: 'positive', traits: [{ name: 'Sums', level: 4 }] })
  // Swapping them would add 40 points, which is less than it takes to move Ann.
  expect(placements()).toEqual({ Ann: 'Buyer', Cy: 'Clerk' })
  const labels = await run('plan.firmness', { ids: [ann, cy] })
  expect(labels.map(({ firmness }) => firmness)).toEqual(['kept', 'close'])
})
