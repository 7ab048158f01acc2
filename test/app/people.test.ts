import { expect, test } from 'vitest'
import { translator } from '@locales'
import { startApp } from '../support/app'

const { say } = translator('en')
const levelsOf = async (app, id) =>
  Object.fromEntries((await app.run('candidates.get', { id })).traits.map(({ name, level }) => [name, level]))

test('fit adds weighted levels, caps each at its required level and takes off penalties', async () => {
  const app = await startApp()
  const positionId = await app.addPosition('Cook', ['Taste', 'Speed', 'Calm'])
  await app.run('positions.updateQuality', { id: positionId, traitId: app.idOf('trait', 'Speed'), requiredLevel: 2 })
  const candidateId = await app.addCandidate('Ann', { Taste: 3, Speed: 4 }, { Late: 4 })
  const fit = async () => (await app.run('explain.pair', { candidateId, positionId })).fit
  expect(await fit()).toBe(5173) // (3/5 + 1 + 0) / 3 − 0.02 × 4/5
  await app.run('settings.update', { countNegatives: false })
  expect(await fit()).toBe(5333)
})

test('trait names match across case, spaces and ё, and a repeat counts at the higher level', async () => {
  const app = await startApp()
  const id = await app.addCandidate('Ann', { 'Трезвый расчёт': 4, ' трезвый  РАСЧЕТ': 2 })
  expect(await levelsOf(app, id)).toEqual({ 'Трезвый расчёт': 4 })
})

test('merging traits keeps the higher level and the old name as an alias', async () => {
  const app = await startApp()
  const ann = await app.addCandidate('Ann', { Excel: 2, Spreadsheets: 4 })
  await app.run('traits.merge', { id: app.idOf('trait', 'Spreadsheets'), into: app.idOf('trait', 'Excel') })
  const bob = await app.addCandidate('Bob', { spreadsheets: 1 })
  expect([await levelsOf(app, ann), await levelsOf(app, bob)]).toEqual([{ Excel: 4 }, { Excel: 1 }])
})

test('bad input is refused at its field, and nothing of it is kept', async () => {
  const app = await startApp()
  const id = await app.addCandidate('Ann', { Calm: 5 })
  expect(await app.refusal('candidates.add', { name: ' \u200b ' })).toEqual({ code: 'error.emptyName', field: 'name' })
  const traits = [{ name: 'Late' }, { name: 'calm' }]
  expect(await app.refusal('candidates.addTraits', { ids: [id], kind: 'negative', traits })).toMatchObject({
    code: 'error.isPositive',
  })
  expect((await app.run('traits.list')).map(({ name }) => name)).toEqual(['Calm'])
})

test('a pasted block fills the grid in the order shown, or names the cell that is no level', async () => {
  const app = await startApp()
  const zoe = await app.addCandidate('Zoe', { A: 1, B: 1 })
  const ann = await app.addCandidate('Ann')
  const paste = (...texts) => ({ ids: [ann, zoe], traitIds: [1, 2], texts })
  await app.run('candidates.typeLevels', paste(['x', '2,5'], ['', '0']))
  expect(say(await app.refusal('candidates.typeLevels', paste(['1', '1'], ['47', '1'])))).toMatch(
    /^Zoe, A: “47” is not a level/,
  )
  expect((await app.refusal('candidates.typeLevels', paste(['1'], ['2'], ['3']))).code).toBe('grid.tooLarge')
  expect([await levelsOf(app, ann), await levelsOf(app, zoe)]).toEqual([{ A: 5, B: 2.5 }, { B: 0 }])
})

test('data that would distort the plan is pointed out', async () => {
  const app = await startApp()
  await app.addPosition('Cook', ['Leadership', 'Taste'])
  await app.addCandidate('Ann', { Leadershp: 5, Taste: 1 })
  await app.addCandidate('Bob')
  expect((await app.run('hints.list')).rows.map(({ message }) => [message.code, message.params.name])).toEqual([
    ['hints.unweighed', 'Cook'],
    ['hints.alike', 'Leadershp'],
    ['hints.nobodyHas', 'Leadership'],
    ['hints.noTraits', 'Bob'],
  ])
})

test.each(['en', 'ru'])(
  'the company example in %s has one vacancy and beats filling positions in turn',
  async (locale) => {
    const { run } = await startApp({ example: 'company', locale })
    const { totals } = await run('plan.summary')
    const { plan, oneByOne } = await run('explain.gain')
    expect(totals.seats - totals.filled).toBe(1)
    expect(plan.total).toBeGreaterThan(oneByOne.total)
    expect((await run('hints.list')).rows).toEqual([])
  },
)

test('namesakes are told apart wherever a person is named, and nobody else gets a tag', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  const positionId = await addPosition('Clerk', ['Excel'])
  const first = await addCandidate('Ann', { Excel: 4 })
  const second = await addCandidate('Ann', { Excel: 3 })
  await addCandidate('Bob', { Excel: 1 })
  await run('candidates.update', { id: first, externalId: 'E7' })
  const [byId, byRecord] = ['Ann (E7)', `Ann (#${second})`]
  const names = (rows) => rows.map((row) => row.candidate ?? row.name)

  expect((await run('plan.lines', {})).rows).toMatchObject([{ candidate: 'Ann', tag: 'E7' }])
  expect(await run('plan.firmness', { ids: [1, 2, 3] })).toMatchObject([{ backup: byRecord }])
  expect(names((await run('plan.unplaced')).rows)).toEqual([byRecord, 'Bob'])
  expect(names((await run('plan.unplaced', { search: 'BO' })).rows)).toEqual(['Bob'])
  expect((await run('matrix.rows', {})).rows.map(({ tag }) => tag)).toEqual(['E7', `#${second}`, ''])
  const answer = await run('explain.pair', { candidateId: first, positionId })
  expect([answer.candidate, ...names(answer.rivals)]).toEqual([byId, byRecord, 'Bob'])

  await run('approvals.add', { name: 'May' })
  await run('candidates.setAvailable', { ids: [first], available: false })
  const { moves, changes } = await run('approvals.compare', { from: (await run('approvals.list'))[0].id, to: null })
  expect(names(moves.rows)).toEqual([byId, byRecord])
  expect(changes.rows.map(({ subject }) => subject)).toEqual([byId])
})

test('search puts a whole word before its start, and its start before its middle', async () => {
  const { run, addPosition, addCandidate } = await startApp()
  await addPosition('Planner', ['Excel'])
  for (const name of ['Annette', 'Lee Ann']) await addCandidate(name)
  expect((await run('search.all', { search: 'ann' })).map(({ name }) => name)).toEqual([
    'Lee Ann',
    'Annette',
    'Planner',
  ])
})
