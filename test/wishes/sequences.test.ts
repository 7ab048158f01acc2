import { expect, test } from 'vitest'
import { updateMatrix } from '@main/domain/fit/matrix'
import { seededRandom } from '@main/domain/random'
import { dispatch } from '@main/app/core/dispatch'
import { Workspace } from '@main/storage/workspace'
import { startApp } from '../support/app'
import { bestAssignments } from '../support/staffing'

test('through any edits and undos the plan is one of the best, and undo brings back the very plan', async () => {
  const { session, run, addPosition, addCandidate } = await startApp()
  const random = seededRandom(5)
  const pick = (...items) => items[Math.floor(random() * items.length)]
  const any = (kind) => pick(...session.workspace.records.all(kind))?.id
  const levels = () => ({ A: pick(0, 2, 5), B: pick(1, 3, 5) })
  for (const [name, asks] of Object.entries({ P: ['A'], Q: ['B'], R: ['A', 'B'] })) await addPosition(name, asks)
  for (const name of 'VWXYZ') await addCandidate(name, levels())

  const person = () => ({ ids: [any('candidate')] })
  const edits = [
    () => [
      'wishes.set',
      { ...person(), wishes: pick([], [[any('position')]], [[any('position')], [any('position')]]) },
    ],
    () => [
      'candidates.setCurrentPosition',
      { ...person(), position: pick(null, 'Gone', any('position'), any('position')) },
    ],
    () => ['candidates.setMustPlace', { ...person(), mustPlace: pick(true, false) }],
    () => [
      'candidates.setLevels',
      { cells: [{ candidateId: any('candidate'), traitId: any('trait'), level: pick(0, 2, 5) }] },
    ],
    () => ['settings.updateRound', pick({ wishPoints: pick(0, 3000, 10_000) }, { appliedOnly: pick(true, false) })],
    () => [
      'settings.updateRound',
      { movesFrom: pick('today', 'today', 'approval'), moveThreshold: pick(null, 0, 4000) },
    ],
    () => ['positions.update', { id: any('position'), mustFill: pick(true, false), seats: pick(1, 1, 2) }],
    () => [
      'overrides.set',
      { kind: pick('pin', 'rule-out'), candidateId: any('candidate'), positionId: any('position') },
    ],
    () => ['overrides.lift', { id: any('override') }],
    () => [
      session.workspace.plan.matrix.demands.length > 2 ? 'positions.delete' : 'positions.duplicate',
      { id: any('position'), ids: [any('position')] },
    ],
    () => ['approvals.add', { name: `Plan ${random()}` }],
  ]
  function expectBest({ matrix, columnOf }) {
    expect(matrix.cells).toEqual(updateMatrix(matrix.inputs).matrix.cells)
    expect(bestAssignments(matrix.inputs)).toContainEqual([...columnOf])
  }
  let undone = 0
  for (let step = 0; step < 200; step++) {
    const before = session.workspace.plan
    const [name, input] = pick(...edits)()
    const reply = await dispatch(session, { name, input })
    if (!reply.ok) expect(reply.error.code).toMatch(/pinned|Pinned|wishedTwice|badRequest/)
    expectBest(session.workspace.plan)
    if (session.workspace.plan === before || random() > 0.25) continue
    await run('history.undo')
    undone++
    expect(session.workspace.plan.appointments).toEqual(before.appointments)
    expect(session.workspace.records.inputs).toEqual(before.matrix.inputs)
  }
  expect(undone).toBeGreaterThan(10)
  const reopened = Workspace.open(session.workspace.path, { readOnly: true })
  reopened.close()
  expect(reopened.records.inputs).toEqual(session.workspace.records.inputs)
  expect(reopened.plan.appointments).toEqual(session.workspace.plan.appointments)
})
