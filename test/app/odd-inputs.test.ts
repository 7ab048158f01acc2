import { expect, test } from 'vitest'
import { nameKey } from '@main/domain/names/names'
import { rolecast } from '../support/cli'
import { startApp } from '../support/app'

test('a remedy for one of two namesakes is applied to that one', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  const positionId = await addPosition('Cook', ['Soup'])
  const ids = [await addCandidate('Ann', { Soup: 5 }), await addCandidate('Ann', { Soup: 3 })]
  await run('candidates.setAvailable', { ids, available: false })
  const { remedies } = await run('explain.vacancy', { positionId })
  await run('explain.applyRemedy', { positionId, what: remedies.find(({ fit }) => fit === 6000).what })
  expect((await run('candidates.list')).rows.map(({ available }) => available)).toEqual([false, true])
})

test('the moves of rolecast explain tell namesakes apart by ID', async () => {
  const { run, session, addPosition, addCandidate } = await startApp()
  await addPosition('Cook', ['Soup'])
  for (const [externalId, Soup] of Object.entries({ A1: 5, A2: 3 }))
    await run('candidates.update', { id: await addCandidate('Ann', { Soup }), externalId })
  const answer = rolecast('explain', session.workspace.path, '--candidate', 'A2', '--position', 'Cook', '--json')
  expect(answer.json().moves).toEqual([
    { candidate: 'Ann', candidateId: 'A1', from: 'Cook', to: null },
    { candidate: 'Ann', candidateId: 'A2', from: null, to: 'Cook' },
  ])
})

test('rolecast explain lists namesakes without IDs in a form that it then accepts', async () => {
  const { session, addPosition, addCandidate } = await startApp()
  await addPosition('Cook', ['Soup'])
  for (const Soup of [5, 3]) await addCandidate('Ann', { Soup })
  const explain = (name) =>
    rolecast('explain', session.workspace.path, '--candidate', name, '--position', 'Cook', '--json')
  expect(explain('Ann')).toMatchObject({ status: 2, stderr: expect.stringContaining('Ann (#1), Ann (#2)') })
  expect(explain('Ann (#2)').json().fit).toBe(0.6)
})

test('text with half an emoji reads the same after the workspace is reopened', async () => {
  const { run, session, addCandidate } = await startApp()
  const id = await addCandidate('Ann \ud83d')
  await run('candidates.update', { id, notes: 'Cut \ud83d' })
  const expected = { name: 'Ann \ufffd', notes: 'Cut \ufffd' }
  expect(await run('candidates.get', { id })).toMatchObject(expected)
  const { path } = session.workspace
  await run('workspace.close')
  await run('workspace.openRecent', { path })
  expect(await run('candidates.get', { id })).toMatchObject(expected)
})

test('a capital sharp s matches the small one', () => expect(nameKey('WEIẞ')).toBe(nameKey('Weiß')))

test('the hints name each asked quality that nobody has, among many', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  const names = Array.from({ length: 40 }, (_, at) => `Skill ${at}`)
  await addPosition('Cook', names)
  await addCandidate('Ann', Object.fromEntries(names.slice(0, 38).map((name, at) => [name, at === 7 ? 0 : 1])))
  await addCandidate('Bob', { 'Skill 39': 2 })
  const hints = (await run('hints.list')).rows.filter(({ message }) => message.code === 'hints.nobodyHas')
  expect(hints.map(({ message }) => message.params.name)).toEqual(['Skill 7', 'Skill 38'])
})

test('a bottleneck counts the positions that share its people, and no others', async () => {
  const { run, addCandidate } = await startApp()
  const [sizes, positions] = [{ Soup: 70, Bread: 40 }, []]
  for (const [name, count] of Object.entries(sizes)) {
    for (let at = 0; at <= count; at++) positions.push({ name: `${name} ${at}`, qualities: [{ name }] })
    const ids = []
    for (let at = 0; at < count; at++) ids.push(await addCandidate(`${name} maker ${at}`))
    await run('candidates.addTraits', { ids, kind: 'positive', traits: [{ name }] })
  }
  await run('positions.addCopies', { positions })
  expect((await run('plan.lines', { show: 'vacant' })).rows.map(({ why }) => why.params)).toMatchObject([
    { seats: 71, people: 70 },
    { seats: 41, people: 40 },
  ])
})
