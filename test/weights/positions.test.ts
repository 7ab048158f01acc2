import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'

test('a bad name, seat count, minimum fit or quality is refused at its field and nothing is saved', async () => {
  const { run, refusal, addPosition, addCandidate } = await startApp()
  await addPosition('Baker', ['Baking'])
  await addCandidate('Ada', {}, { Rudeness: 5 })
  const id = await addPosition('Cashier', ['Accuracy'])
  const before = [await run('positions.get', { id }), await run('traits.list')]
  const cases = [
    ['positions.update', { name: '  ' }, { code: 'error.emptyName', field: 'name' }],
    ['positions.update', { name: ' BAKER', seats: 3 }, { code: 'error.positionTaken', field: 'name' }],
    ['positions.update', { seats: 0 }, { code: 'error.seats', field: 'seats' }],
    ['positions.update', { seats: 1.5 }, { code: 'error.seats', field: 'seats' }],
    ['positions.update', { minimumFit: 10_001 }, { code: 'error.minimumFit', field: 'minimumFit' }],
    ['positions.addQualities', { names: ['Warmth', 'rudeness'] }, { code: 'error.isNegative' }],
    ['positions.addQualities', { names: ['Warmth'], levels: [6] }, { code: 'error.requiredLevel' }],
    ['positions.addQualities', { names: [...Array(200).keys()].map(String) }, { code: 'limit.qualities' }],
    ['positions.addNegativeRules', { names: ['Accuracy'] }, { code: 'error.isPositive' }],
  ]
  for (const [name, input, fault] of cases) expect(await refusal(name, { id, ...input })).toMatchObject(fault)
  expect([await run('positions.get', { id }), await run('traits.list')]).toEqual(before)
})

test('required levels, must-haves, penalties, rule-outs and the minimum fit each decide who fits', async () => {
  const { run, idOf, addPosition, addCandidate } = await startApp()
  const id = await addPosition('Cashier', ['Accuracy', 'Warmth'])
  await addCandidate('Ada', { Accuracy: 2, Warmth: 5 }, { Lateness: 5 })
  const fitAfter = async (name, input) => {
    await run(name, { id, ...input })
    return (await run('weights.best', { id }))[0]?.fit
  }
  const [accuracy, lateness] = ['Accuracy', 'Lateness'].map((name) => ({ traitId: idOf('trait', name) }))
  expect(await fitAfter('positions.addQualities', { names: ['accuracy'], levels: [4] })).toBe(2500 + 5000 - 200)
  expect(await fitAfter('positions.updateQuality', { ...accuracy, mustHave: true })).toBeUndefined()
  expect(await fitAfter('positions.updateQuality', { ...accuracy, requiredLevel: 2 })).toBe(9800)
  await run('positions.addNegativeRules', { id, names: ['Lateness'] })
  expect(await fitAfter('positions.updateNegativeRule', { ...lateness, penalty: 0.1 })).toBe(9000)
  expect(await fitAfter('positions.updateNegativeRule', { ...lateness, rulesOut: true })).toBeUndefined()
  expect(await fitAfter('positions.removeTrait', lateness)).toBe(9800)
  expect(await fitAfter('positions.update', { minimumFit: 9801 })).toBeUndefined()
})

test('a duplicate differs only in its name, and a deleted position comes back on undo', async () => {
  const { run, placements } = await startApp({ example: 'company' })
  const [{ id, name }] = await run('positions.list')
  const [original, plan] = [await run('positions.get', { id }), placements()]
  await run('positions.delete', { ids: [id] })
  expect(await run('weights.get', { id })).toBeNull()
  await run('history.undo')
  expect(placements()).toEqual(plan)
  const copy = await run('positions.duplicate', { id })
  expect(await run('positions.get', { id: copy })).toEqual({ ...original, id: copy, name: `${name} 2` })
})

test('the duplicate of a position with the longest name still has a name that can be saved', async () => {
  const { run } = await startApp()
  const id = await run('positions.duplicate', { id: await run('positions.add', { name: 'x'.repeat(300) }) })
  expect((await run('positions.get', { id })).name.length).toBeLessThanOrEqual(300)
})

test.each([
  ['en', 'Director'],
  ['ru', 'Директор'],
])('the %s templates are twelve starters and five classics, added unweighed in one step', async (locale, director) => {
  const { run } = await startApp({ locale })
  const { starters, classic } = await run('positions.templates')
  expect([starters.length, classic.length]).toEqual([12, 5])
  await run('positions.addCopies', { positions: [...starters, ...classic] })
  const list = await run('positions.list')
  expect(list[12]).toMatchObject({ name: director, qualities: 15 })
  expect(list.filter(({ weighed, qualities }) => weighed || qualities < 5)).toEqual([])
  await run('history.undo')
  expect([await run('positions.list'), await run('traits.list')]).toEqual([[], []])
})

test('positions copied from another workspace keep their weights and rules, and no file is touched or made', async () => {
  const source = await startApp({ example: 'company' })
  const bytes = readFileSync(source.session.workspace.path)
  const target = await startApp()
  await target.addPosition('Porter', ['Strength', 'Excel'])
  const files = readdirSync(target.home, { recursive: true })
  const positions = await target.run('positions.inFile', { name: 'old.rolecast', bytes })
  expect(readdirSync(target.home, { recursive: true })).toEqual(files)
  await target.run('positions.addCopies', { positions })

  const described = async ({ run, session }, { id, name, department, seats }) => ({
    heading: [name, department, seats],
    qualities: (await run('weights.get', { id })).qualities.map(({ traitId, ...rest }) => rest),
    rules: (await run('positions.get', { id })).negativeRules.map(({ traitId, ...rest }) => ({
      ...rest,
      name: session.workspace.records.get('trait', traitId).name,
    })),
  })
  const all = async (app) => Promise.all((await app.run('positions.list')).map((row) => described(app, row)))
  expect((await all(target)).slice(1)).toEqual(await all(source))
  expect(target.session.workspace.records.all('candidate')).toEqual([])
  expect(bytes.equals(readFileSync(source.session.workspace.path))).toBe(true)
})

test('a copy takes a free name, and two of its qualities that are one trait here become one', async () => {
  const { run, idOf, addPosition } = await startApp()
  await addPosition('Cashier', ['Accuracy'])
  await run('traits.update', { id: idOf('trait', 'Accuracy'), aliases: ['Precision'] })
  const qualities = ['Accuracy', 'Precision', 'Warmth'].map((name) => ({ name }))
  const answers = [
    { first: 0, second: 1, value: 2 },
    { first: 1, second: 2, value: 2 },
    { first: 0, second: 7, value: 2 },
  ]
  const [id] = await run('positions.addCopies', { positions: [{ name: 'Cashier', qualities, answers }] })
  expect((await run('positions.get', { id })).name).toBe('Cashier 2')
  expect((await run('weights.get', { id })).qualities).toMatchObject([{ weight: 0.75 }, { weight: 0.25 }])
})

test('a file that is no workspace, is cut short or is from a newer version is refused by name', async () => {
  const { refusal, session } = await startApp({ example: 'company' })
  const whole = readFileSync(session.workspace.path)
  const newer = Buffer.from(whole)
  newer.writeUInt32BE(999, 60) // SQLite's user_version
  const cases = [
    [Buffer.from('Name,Traits\n'.repeat(20)), 'file.foreign'],
    [Buffer.alloc(0), 'file.foreign'],
    [whole.subarray(0, 8192), 'positions.copy.damaged'],
    [newer, 'file.newer'],
  ]
  for (const [bytes, code] of cases)
    expect(await refusal('positions.inFile', { name: 'x', bytes })).toMatchObject({ code, params: { path: 'x' } })
})
