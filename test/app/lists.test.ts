import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { topicsAt } from '../../src-renderer/features/help/topics'
import { startApp } from '../support/app'

test('the lists name main qualities, appointees, strengths and who asks for a trait', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  const id = await addPosition('Cook', ['A', 'B', 'C', 'D'])
  await addPosition('Porter', ['B'])
  await run('positions.update', { id, seats: 2 })
  await run('weights.rank', { id, tiers: [[4], [2], [1], [3]] })
  const ann = await addCandidate('Ann', { A: 1, B: 0, C: 4, D: 5 })
  await addCandidate('Bob', { A: 0, D: 5 })
  await run('candidates.addTraits', { ids: [ann], kind: 'negative', traits: [{ name: 'Rude' }] })

  // Ann has 7/16 + 3/16 × 1/5 + 1/16 × 4/5 − 0.02, and Bob 7/16.
  expect(await run('positions.outlines', { ids: [id, 99] })).toEqual([
    {
      id,
      qualities: [
        { name: 'D', weight: 7 / 16 },
        { name: 'B', weight: 5 / 16 },
        { name: 'A', weight: 3 / 16 },
      ],
      appointed: ['Ann', 'Bob'],
      averageFit: (5050 + 4375) / 2,
    },
  ])
  const { rows } = await run('candidates.list')
  expect(rows.map(({ strengths }) => strengths.map(({ name, level }) => name + level))).toEqual([
    ['D5', 'C4', 'A1'],
    ['D5'],
  ])
  expect((await run('traits.usage')).slice(0, 2)).toMatchObject([
    { askedBy: ['Cook'], candidates: 1 },
    { askedBy: ['Cook', 'Porter'], candidates: 0 },
  ])
})

test('softening turns nine times into three, and keeps the order and the answers', async () => {
  const { run, addPosition } = await startApp()
  const id = await addPosition('Cook', ['A', 'B', 'C', 'D', 'E'])
  await run('weights.rank', { id, tiers: [[1], [2], [3], [4], [5]] })
  const percents = async () =>
    (await run('weights.get', { id })).qualities.map(({ weight }) => Math.round(weight * 100))
  expect((await run('weights.get', { id })).spread).toBeCloseTo(9)
  await run('weights.soften', { id })
  expect((await run('weights.get', { id })).spread).toBeCloseTo(3, 2)
  expect(await percents()).toEqual([28, 25, 21, 16, 9])
  await run('weights.setMethod', { id, method: 'points' })
  expect(await percents()).toEqual([36, 28, 20, 12, 4])
})

test.each(['en', 'ru'])('the classic example in %s opens with one note', async (locale) => {
  const { run } = await startApp({ example: 'classic', locale })
  expect((await run('hints.groups')).map(({ kind }) => kind)).toEqual(['nobodyHas'])
})

test('the preview of a restore says what it would do, and does none of it', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  await addPosition('Cook', ['Taste'])
  const [ann, bob] = [await addCandidate('Ann', { Taste: 3 }), await addCandidate('Bob')]
  await run('approvals.add', { name: 'Spring' })
  await run('backups.make')
  const [{ id }] = await run('backups.list')
  await addCandidate('Cat', { Speed: 2 })
  await run('candidates.update', { id: ann, notes: 'Called back' })
  await run('candidates.delete', { ids: [bob] })
  await run('approvals.add', { name: 'Summer' })

  const before = await run('candidates.list')
  expect(await run('backups.preview', { id })).toEqual({
    removed: [
      { kind: 'candidate', count: 1, names: ['Cat'] },
      { kind: 'trait', count: 1, names: ['Speed'] },
      { kind: 'approval', count: 1, names: ['Summer'] },
    ],
    reverted: [{ kind: 'candidate', count: 1, names: ['Ann'] }],
    returned: [{ kind: 'candidate', count: 1, names: ['Bob'] }],
  })
  expect(await run('candidates.list')).toEqual(before)
  await run('backups.restore', { id })
  expect(await run('backups.preview', { id })).toEqual({ removed: [], reverted: [], returned: [] })
})

test('every screen has help', () => {
  const files = readdirSync('src-renderer/features', { recursive: true, encoding: 'utf8' })
  const screens = files.flatMap((file) => /^(.+)[\\/]screen\.ts$/.exec(file)?.[1] ?? [])
  expect(screens).toContain('plan')
  expect(screens.filter((screen) => topicsAt(`/${screen}`, {}).length === 0)).toEqual([])
})
