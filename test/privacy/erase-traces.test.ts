import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readApproved } from '@main/storage/records/approvals'
import { add, filesUnder, smallApp } from '../storage/support'

const holds = ({ home }, text) => filesUnder(home).some((file) => readFileSync(file).includes(text))
const notesOf = ({ session }, id) => session.workspace.records.get('candidate', id).notes

test.each([
  ['their ID', { name: 'Zed Quill', externalId: 'EMP-90417' }, 'Swap with EMP-90417.', 'Swap with Erased person 3.'],
  ['another apostrophe', { name: "Sean O'Neil" }, 'Ask Sean O’Neil', 'Ask Erased person 3'],
  ['a short name', { name: 'Li' }, 'Li likes Lisbon', 'Erased person 3 likes Lisbon'],
  ['their name the other way round', { name: 'Zed Quill' }, 'See Quill, Zed', 'See Erased person 3'],
])('erasure finds %s in a note', async (_, person, note, left) => {
  const app = await smallApp()
  const id = await app.addCandidate(person.name)
  await app.run('candidates.update', { id, ...person })
  await app.run('candidates.update', { id: app.bob, notes: note })
  expect((await app.run('privacy.erase', { candidateId: id })).complete).toBe(true)
  expect([notesOf(app, app.bob), holds(app, note)]).toEqual([left, false])
})

test('erasure is not complete while a note has part of their name', async () => {
  const app = await smallApp()
  const id = await app.addCandidate('Zed Quill')
  await app.run('candidates.update', { id: app.bob, notes: 'Fell out with Mr Quill' })
  expect(await app.run('privacy.erase', { candidateId: id })).toMatchObject({
    complete: false,
    rebuilt: true,
    mayBeNamedIn: ['Fell out with Mr Quill'],
  })
})

test('erasure takes their numbers from a score table that knows them by ID', async () => {
  const app = await smallApp()
  const id = await app.addCandidate('Zed Quill')
  await app.run('candidates.update', { id, externalId: 'EMP-90417' })
  const table = { name: 'Tests', goal: 'max', columnLabels: ['Desk'], supply: [1, 1], seats: [1] }
  add(app.session.workspace, 'scoreTable', { ...table, rowLabels: ['EMP-90417', 'Bob'], cells: [[71.375], [3]] })
  await app.run('backups.make')
  await app.run('privacy.erase', { candidateId: id })
  expect([holds(app, 'EMP-90417'), holds(app, '71.375')]).toEqual([false, false])
  expect(app.session.workspace.records.all('scoreTable')[0].cells.at(-1)).toEqual([3])
})

test('erasure takes a deleted record under a name that they later changed', async () => {
  const app = await smallApp()
  const first = await app.addCandidate('Zed Quill')
  await app.run('candidates.update', { id: first, notes: 'Has migraines' })
  await app.run('candidates.delete', { ids: [first] })
  const id = await app.addCandidate('Zed Quill')
  await app.run('candidates.update', { id, name: 'Zed Marsh' })
  await app.run('privacy.erase', { candidateId: id })
  expect(['Quill', 'Marsh', 'migraines'].filter((text) => holds(app, text))).toEqual([])
})

test('erasure takes their name from what a position was called in an approved plan', async () => {
  const app = await smallApp()
  const id = await app.addCandidate('Zed Quill')
  const deputy = await app.addPosition('Deputy to Zed Quill', ['Juggling'])
  await app.run('approvals.add', { name: 'Spring' })
  await app.run('positions.update', { id: deputy, name: 'Deputy' })
  expect((await app.run('privacy.erase', { candidateId: id })).complete).toBe(true)
  expect(holds(app, 'Quill')).toBe(false)
})

test('erasure says who moves, and leaves of their fits only the one that an approved total needs', async () => {
  const app = await smallApp()
  await app.addPosition('Clerk', ['Sums'])
  // Fits of 93.72% and 61.58%, which nobody else has.
  const id = await app.addCandidate('Zed Quill', { Haggling: 4.686, Sums: 3.079 })
  const approval = await app.run('approvals.add', { name: 'Spring' })
  await app.run('positions.update', { id: app.position, seats: 2 })
  const fitsIn = (sql) =>
    app.session.workspace.db
      .prepare(sql)
      .pluck()
      .all()
      .flatMap((cells) =>
        [...new Uint16Array(new Uint8Array(cells).buffer)].filter((fit) => [9372, 6158].includes(fit)),
      )
  const stored = () => [
    fitsIn('SELECT cells FROM fit'),
    fitsIn('SELECT cells FROM approved_plan UNION ALL SELECT cells FROM approved_matrix'),
  ]
  const { total } = readApproved(app.session.workspace.db, approval)
  expect(stored()).toEqual(Array(2).fill([9372, 6158]))

  await app.run('positions.update', { id: app.idOf('position', 'Clerk'), minimumFit: 7000 })
  const { moves } = await app.run('privacy.erase', { candidateId: id })
  expect(moves).toMatchObject([{ candidate: 'Bob', from: null, to: 'Buyer' }])
  expect([stored(), readApproved(app.session.workspace.db, approval).total]).toEqual([[[], [6158]], total])
})
