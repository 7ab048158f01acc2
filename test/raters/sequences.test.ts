import { expect, test } from 'vitest'
import { updateMatrix } from '@main/domain/fit/matrix'
import { seededRandom } from '@main/domain/random'
import { Workspace } from '@main/storage/workspace'
import { startApp } from '../support/app'
import { bestAssignments } from '../support/staffing'

test('through ratings, merges and undos the stored matrix equals a fresh one, and the plan is one of the best', async () => {
  const { session, run, addPosition, addCandidate } = await startApp()
  const random = seededRandom(15)
  const pick = (...items) => items[Math.floor(random() * items.length)]
  const all = (kind) => session.workspace.records.all(kind)
  const any = (kind) => pick(...all(kind)).id
  for (const [name, asks] of Object.entries({ P: ['A'], Q: ['B'], R: ['A', 'B'] })) await addPosition(name, asks)
  for (const name of 'VWXY') await addCandidate(name, {}, name === 'V' ? { Late: 2 } : {})

  const cell = () => ({ candidateId: any('candidate'), traitId: any('trait'), level: pick(null, 0, 1, 2, 4, 5) })
  const rate = () => run('raters.rate', { ratings: [1, 2, 3].map(() => ({ ...cell(), raterId: any('rater') })) })
  const edits = [
    ...Array(8).fill(rate),
    () => run('candidates.setLevels', { cells: [{ ...cell(), level: pick(null, null, 3) }] }),
    () => run('raters.evenOut', { on: pick(true, true, false) }),
    () => run('raters.merge', { id: all('rater')[0].id, into: all('rater')[1].id }),
    () => run('raters.delete', { id: any('rater') }),
    () => run('candidates.delete', { ids: [any('candidate')] }),
  ]
  function expectFresh({ matrix, columnOf }) {
    expect(matrix.cells).toEqual(updateMatrix(matrix.inputs).matrix.cells)
    expect(bestAssignments(matrix.inputs)).toContainEqual([...columnOf])
  }
  let evened = 0
  for (let step = 0; step < 120; step++) {
    while (all('rater').length < 3) await run('raters.add', { name: `Rater ${random()}` })
    if (all('candidate').length < 4) await addCandidate(`Person ${step}`)
    const before = session.workspace.plan
    await pick(...edits)()
    const { matrix } = session.workspace.plan
    expectFresh(session.workspace.plan)
    const plain = updateMatrix({ ...matrix.inputs, settings: { ...matrix.inputs.settings, evenRaters: false } })
    if (String(plain.matrix.cells) !== String(matrix.cells)) evened++
    if (session.workspace.plan !== before && random() < 0.3) {
      await run('history.undo')
      expect(session.workspace.plan.matrix.cells).toEqual(updateMatrix(before.matrix.inputs).matrix.cells)
      expect(session.workspace.plan.appointments).toEqual(before.appointments)
    }
    if (step % 10 > 0) continue
    const reopened = Workspace.open(session.workspace.path, { readOnly: true })
    reopened.close()
    expectFresh(reopened.plan)
  }
  expect(evened).toBeGreaterThan(20)
})
