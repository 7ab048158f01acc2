import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { translator } from '@locales'
import { statusOf } from '@main/app/session/status'
import { filesUnder } from '../storage/support'
import { startApp } from '../support/app'

async function office() {
  const app = await startApp()
  const { run, addCandidate } = app
  const buyer = await app.addPosition('Buyer', ['Sums'])
  const [ann, bob, cy] = [await addCandidate('Ann', { Sums: 5 }), await addCandidate('Bob'), await addCandidate('Cy')]
  const years = await run('fields.add', { name: 'Years', type: 'number' })
  const town = await run('fields.add', { name: 'Town' })
  const set = (id, fieldId, value) => run('fields.setValue', { ids: [id], fieldId, value })
  await set(ann, years, '12')
  await set(cy, years, 3)
  await set(ann, town, 'Ulverthorpe')
  const names = async (filter) => (await run('candidates.list', filter)).rows.map(({ name }) => name).join()
  return { ...app, buyer, ann, bob, cy, years, town, set, names }
}

test('a list is sorted and filtered by a field, and carries the chosen ones', async () => {
  const { run, years, town, names } = await office()
  const sort = { by: 'field', id: years }
  expect([await names({ sort }), await names({ sort, descending: true })]).toEqual(['Cy,Ann,Bob', 'Ann,Cy,Bob'])
  const filters = [
    { id: years, min: 4 },
    { id: years, max: 3 },
    { id: town, is: 'ULVERTHORPE' },
    { id: town, is: null },
  ]
  expect(await Promise.all(filters.map((one) => names({ where: [one] })))).toEqual(['Ann', 'Cy', 'Ann', 'Bob,Cy'])
  const { rows } = await run('candidates.list', { fieldIds: [years] })
  expect(rows.map(({ fields }) => fields)).toEqual([12, null, 3].map((value) => ({ [years]: value })))
  expect((await run('fields.values', { id: years })).rows.map(({ value }) => value)).toEqual([3, 12])
})

test('text in a number field is refused with the person’s name, and nothing is half applied', async () => {
  const { session, run, refusal, ann, bob, years, town } = await office()
  const { inputs } = session.workspace.records
  const cells = [
    { candidateId: ann, fieldId: years, value: 1 },
    { candidateId: bob, fieldId: years, value: 'many' },
  ]
  expect(await refusal('fields.setValues', { cells })).toMatchObject({ params: { name: 'Bob' }, field: 'value' })
  expect(await refusal('fields.update', { id: town, type: 'number' })).toMatchObject({
    params: { name: 'Ann' },
    field: 'type',
  })
  expect(await refusal('fields.add', { name: 'town' })).toMatchObject({ code: 'error.fieldTaken', field: 'name' })
  expect(session.workspace.records.inputs).toEqual(inputs)

  await run('fields.update', { id: years, type: 'text' })
  await run('fields.delete', { ids: [town] })
  expect((await run('candidates.get', { id: ann })).fields).toEqual({ [years]: '12' })
  for (let steps = 2; steps > 0; steps--) await run('history.undo')
  expect(session.workspace.records.inputs).toEqual(inputs)
})

test('a number field becomes a trait, in proportion up to its top', async () => {
  const { run, refusal, ann, bob, cy, years } = await office()
  const trait = await run('fields.makeTrait', { id: years, top: 10 })
  expect(await run('candidates.levels', { ids: [ann, bob, cy], traitIds: [trait] })).toEqual([[5], [null], [1.5]])
  expect(await refusal('fields.makeTrait', { id: years, top: 10, name: 'Sums' })).toMatchObject({ field: 'name' })
  expect(await refusal('fields.makeTrait', { id: years, top: 0 })).toMatchObject({ field: 'top' })
})

test('the trait follows its field through edits and undo, until it is unlinked', async () => {
  const { run, refusal, ann, bob, cy, years, set } = await office()
  const traitId = await run('fields.makeTrait', { id: years, top: 10 })
  const levels = async () => (await run('candidates.levels', { ids: [ann, bob, cy], traitIds: [traitId] })).flat()
  await set(bob, years, 8)
  await set(ann, years, '')
  expect(await levels()).toEqual([null, 4, 1.5])
  await run('history.undo')
  expect(await levels()).toEqual([5, 4, 1.5])
  await run('fields.makeTrait', { id: years, top: 3, bottom: 13 })
  expect(await levels()).toEqual([0.5, 2.5, 5])

  const cells = [{ candidateId: bob, traitId, level: 1 }]
  expect((await refusal('candidates.setLevels', { cells })).code).toBe('error.traitFollows')
  for (const patch of [{ protected: true }, { type: 'text' }])
    expect((await refusal('fields.update', { id: years, ...patch })).code).toBe('error.fieldSetsTrait')
  await run('fields.unlinkTrait', { id: years })
  await run('candidates.setLevels', { cells })
  await set(cy, years, 13)
  expect(await levels()).toEqual([0.5, 1, 5])

  await run('fields.makeTrait', { id: years, top: 10, replace: true })
  await run('traits.delete', { ids: [traitId] })
  expect((await run('fields.list'))[0]).toMatchObject({ scale: null, trait: null })
})

test('a protected value is only in the person’s own editor and export, even if protected after approval', async () => {
  const { session, run, refusal, ann, town, set } = await office()
  const first = await run('approvals.add', { name: 'Spring' })
  await set(ann, town, 'Wexcombe')
  const second = await run('approvals.add', { name: 'Summer' })
  await run('fields.update', { id: town, protected: true })
  const shown = [
    statusOf(session),
    await run('candidates.list', { fieldIds: [town] }),
    await run('fields.list'),
    await run('plan.lines'),
    await run('plan.moves'),
    await run('approvals.compare', { from: first, to: second }),
    await run('approvals.compare', { from: first, to: null }),
  ]
  expect(JSON.stringify(shown)).not.toMatch(/Ulverthorpe|Wexcombe/)
  expect(await run('search.all', { search: 'Wexcombe' })).toEqual([])
  for (const [name, input] of [
    ['candidates.list', { sort: { by: 'field', id: town } }],
    ['candidates.ids', { where: [{ id: town, is: 'Wexcombe' }] }],
    ['fields.values', { id: town }],
    ['fields.makeTrait', { id: town, top: 1 }],
  ])
    expect((await refusal(name, input)).code).toBe('error.fieldProtected')
  expect((await run('candidates.get', { id: ann })).fields[town]).toBe('Wexcombe')
  expect(`${Buffer.from((await run('privacy.export', { candidateId: ann, format: 'json' })).bytes)}`).toContain(
    'Wexcombe',
  )
})

test('fields, wishes and today’s post are compared, exported and erased, and stored only where set', async () => {
  const { session, home, run, buyer, ann, bob, years, set } = await office()
  const from = await run('approvals.add', { name: 'Spring' })
  await set(ann, years, 13)
  await run('wishes.set', { ids: [ann], wishes: [[buyer]] })
  await run('candidates.setCurrentPosition', { ids: [ann], position: 'Lamplighter' })
  await run('candidates.setMustPlace', { ids: [ann], mustPlace: true })
  const { changes } = await run('approvals.compare', { from, to: null })
  expect(changes.rows.map(({ what }) => translator('en').say(what))).toEqual([
    'Years: 12 → 13',
    'Wishes: – → Buyer',
    'Current position: – → Lamplighter',
    'Now must be placed',
  ])
  const { current } = JSON.parse(Buffer.from((await run('privacy.export', { candidateId: ann, format: 'json' })).bytes))
  expect(current).toMatchObject({ wishes: [['Buyer']], currentPosition: 'Lamplighter', mustPlace: true })
  expect(current.fields).toContainEqual({ field: 'Years', value: 13 })
  const stored = session.workspace.db.prepare("SELECT data FROM record WHERE kind = 'candidate' AND record_id = ?")
  expect(stored.pluck().get(bob)).not.toMatch(/fields|wishes|currentPosition|mustPlace/)

  await run('approvals.add', { name: 'Summer' })
  await run('backups.make')
  await run('privacy.erase', { candidateId: ann })
  expect(filesUnder(home).filter((file) => /Ulverthorpe|Lamplighter/.test(readFileSync(file, 'latin1')))).toEqual([])
})
