import { expect, test } from 'vitest'
import { positionLabel } from '@main/domain/names/positions'
import { importer } from './support'

// Everyone in these tables is fictional.

const POSITIONS = 'Position,Skills\nSales,Talk\nBuyer,Care\nClerk,Care\nDriver,Pace'
const TWO_SUPERVISORS = 'Department,Position,Seats,Skills\nYard,Supervisor,1,Rigging\nOffice,Supervisor,2,Drafting'

const labelIn = (app) => (id) =>
  typeof id === 'number' ? positionLabel(app.all('position'), app.session.workspace.records.get('position', id)) : id
const wishesIn = (app) =>
  app.all('candidate').map(({ wishes }) => wishes.map((tier) => tier.map(labelIn(app)).join(' = ')).join('; '))
const postsIn = (app) => app.all('candidate').map(({ currentPosition }) => labelIn(app)(currentPosition))
async function withPositions(positions = POSITIONS) {
  const app = await importer()
  await app.load(positions)
  return app
}

test('wishes are read from lists, choice columns and grids of ranks, and each replaces the last', async () => {
  const app = await withPositions()
  for (const [content, wishes] of [
    ['Name,Care,Wishes\nIna,4,Sales; Buyer = Clerk; Driver', 'Sales; Buyer = Clerk; Driver'],
    ['Name,Care,Applied for\nIna,4,"Clerk, sales"', 'Clerk = Sales'],
    ['Name,Wishes\nIna,"1. Driver\n2. Buyer"', 'Driver; Buyer'],
    ['Name,2nd preference,First choice,Choice 3\nIna,Sales,Clerk,No preference', 'Clerk; Sales'],
    ['Name,Which job? [3rd choice],Which job? [1st choice],Any comments?\nIna,Buyer,Sales,Thank you', 'Sales; Buyer'],
    ['Name,Rank the roles in order of preference\nIna,Buyer;Driver;Sales;', 'Buyer; Driver; Sales'],
    ['ФИО;Приоритет 2;Приоритет 1\nIna;Clerk;Driver', 'Driver; Clerk'],
    ['Name,Care,Sales,Buyer,Clerk,Driver\nIna,4,2,,1,2', 'Clerk; Sales = Driver'],
    [
      'Name,Rank the jobs [Sales],Rank the jobs [Buyer],Rank the jobs [Clerk]\nIna,2nd choice,First choice,',
      'Buyer; Sales',
    ],
    ['Timestamp,ID,Name,First choice\n2025-03-02,7,Ina,Clerk\n2025-03-01,7,Ina,Sales', 'Clerk'],
    ['Name,Care,Option 2,Option 1\nIna,4,Sales,Driver', 'Driver; Sales'],
    ['Name,Position,Rank\nIna,Sales,2\nIna,Clerk,1\nIna,Buyer,2', 'Clerk; Sales = Buyer'],
    ['Name,Skill,Applied for\nIna,Care,Buyer\nIna,Care,Driver\nIna,Care,Buyer', 'Buyer = Driver'],
    ['Name,Care\nIna,4', 'Buyer = Driver'],
    ['Name,Care,Wishes\nIna,4,I would like to work near my home', 'Buyer = Driver'],
    ['Name,Care,Wishes\nIna,4,', ''],
  ]) {
    await app.load(content)
    expect([content, wishesIn(app)]).toEqual([content, [wishes]])
  }
  expect(app.all('trait').map(({ name }) => name)).toEqual(['Talk', 'Care', 'Pace'])
})

test('a grid under positions’ names that may hold levels is asked about', async () => {
  const app = await withPositions(`${POSITIONS}\nTalk,Talk`)
  for (const content of [
    'Name,Buyer,Clerk\nIna,5,4',
    'Name,Your preference [Buyer],Your preference [Clerk]\nIna,5,4',
    'Name,Buyer,Clerk\nIna,x,',
    'Name,Talk,Buyer,Clerk\nIna,3,1,2',
  ])
    expect((await app.preview(content)).tables[0].questions).toMatchObject([{ code: 'import.ask.positionGrid' }])
  await app.load('Name,Talk,Buyer,Clerk\nIna,1,3,2')
  expect(wishesIn(app)).toEqual(['Talk; Clerk; Buyer'])
})

test('a faulty wish stops the import at its cell, until the user says what it means', async () => {
  const app = await withPositions()
  for (const [content, code, cell, answer, wishes] of [
    [
      'Name,Wishes\nIna,Clerk; Drivr',
      'import.ask.unknownWish',
      'B2',
      { positionNames: [['drivr', 'Driver']] },
      'Clerk; Driver',
    ],
    ['Name,Wishes\nIna,Pilot; Buyer', 'import.ask.unknownWish', 'B2', { positionNames: [['Pilot', null]] }, 'Buyer'],
    ['Name,Sales,Byuer,Clerk\nIna,3,1,2', 'import.ask.unknownWish', 'C2', { skipBadWishes: true }, 'Clerk; Sales'],
    ['Name,Choice 1,Choice 2\nIna,Sales,sales', 'import.wishedTwice', 'C2', { skipBadWishes: true }, 'Sales'],
    ['Name,Rank: Sales,Rank: Clerk\nA,1,2\nB,1,2\nC,1,2\nIna,1,maybe so', 'import.notRank', 'C5'],
    ['Name,Skill,Wishes\nIna,Care,Sales\nIna,Pace,Clerk', 'import.disagrees', 'C3'],
  ]) {
    const before = app.all('candidate')
    const { place, ...refusal } = await app.refused(content)
    expect([refusal.code, place.column + place.row]).toEqual([code, cell])
    expect(app.all('candidate')).toEqual(before)
    if (answer) await app.load(content, answer)
    if (answer) expect(wishesIn(app)).toEqual([wishes])
  }
  expect((await app.preview('Name,Wishes\nIna,Drivr')).tables[0].questions[0].options[0]).toBe('Driver')
  expect((await app.refused(['Name,Wishes\nIna,Sales', 'Name,Wishes\nIna,Clerk'])).params.fact).toBe('wishes')
})

test('one import may bring positions, people and their wishes in any order, and turns no switch on', async () => {
  const app = await importer()
  const { settings } = app.session.workspace.records
  const { changes, skipped } = await app.load([
    'Name,First choice\nIna,Clerk\nOmra,Sales',
    'Name,Care,Current position,Must place\nIna,4,Buyer,yes\nOmar,2,Typist,',
    POSITIONS,
  ])
  expect([wishesIn(app), postsIn(app)]).toEqual([
    ['Clerk', 'Sales', ''],
    ['Buyer', null, 'Typist'],
  ])
  expect(app.all('candidate').map(({ mustPlace }) => mustPlace)).toEqual([true, false, false])
  expect(skipped).toMatchObject([{ code: 'import.note.strangers', params: { names: 'Omra' } }])
  expect(changes.offers).toEqual({ wishes: true, staying: true })
  expect(app.session.workspace.records.settings).toEqual(settings)
  expect((await app.load('Name,Care\nIna,5')).changes.offers).toEqual({ wishes: false, staying: false })
})

test('before there are positions, wishes are left out with a note, and current positions wait for them', async () => {
  const app = await importer()
  const content = 'Name,Care,Pace,Wishes,Current position\nIna,4,2,Clerk,Buyer'
  expect((await app.preview(content)).tables[0].notes).toMatchObject([{ code: 'import.note.noPositionsYet' }])
  await app.load(content)
  await app.load(POSITIONS)
  expect(app.all('candidate')[0].currentPosition).toBe(app.idOf('position', 'Buyer'))
})

test('an outside applicant’s current role is no current position', async () => {
  const app = await withPositions()
  await app.load('Name,Current role,Current employer,Care\nIna,Buyer,Acme,4')
  await app.load('Name,Current role,Care\nOmar,Buyer,4')
  await app.load('Name,Current position,Care\nZoe,External,4')
  expect(postsIn(app)).toEqual([null, 'Buyer', null])
  const { notes } = (await app.preview('Name,Job title,Care\nOmar,Clerk,4')).tables[0]
  expect(notes).toMatchObject([{ code: 'import.note.namesPositions' }])
})

test('two departments can each have a position of one name', async () => {
  const app = await withPositions(TWO_SUPERVISORS)
  const seats = () => app.all('position').map(({ id, seats }) => [labelIn(app)(id), seats])
  expect(seats()).toEqual([
    ['Supervisor (Yard)', 1],
    ['Supervisor (Office)', 2],
  ])
  await app.load(
    'Name,Rigging,Department,Current position,Wishes,Pinned to\nIna,4,Office,Supervisor,Supervisor (Yard),supervisor (yard)',
  )
  expect([wishesIn(app), postsIn(app)]).toEqual([['Supervisor (Yard)'], ['Supervisor (Office)']])
  expect(app.all('override').map(({ positionId }) => labelIn(app)(positionId))).toEqual(['Supervisor (Yard)'])
  for (const [content, code] of [
    ['Name,Wishes\nIna,Supervisor', 'import.ask.whichPosition'],
    ['Name,Current position\nIna,Supervisor', 'import.ask.whichPosition'],
    ['Name,Pinned to\nIna,Supervisor', 'error.whichPosition'],
    ['Position,Seats\nSupervisor,4', 'import.whichDepartment'],
  ])
    expect((await app.refused(content)).code).toBe(code)

  await app.load('Position,Seats\nSupervisor (Yard),3')
  await app.load(
    'Position,Department,Seats,Quality\nSupervisor,office,4,Care\nSupervisor,,,Pace\nSupervisor,Stores,5,Tact',
  )
  expect(seats()).toEqual([
    ['Supervisor (Yard)', 3],
    ['Supervisor (office)', 4],
    ['Supervisor (Stores)', 5],
  ])
  expect(app.all('position').map(({ qualities }) => qualities.length)).toEqual([1, 2, 1])
})

test('a name that occurs once in the file and once in the workspace is one position, in whatever department', async () => {
  const app = await withPositions('Position,Department,Skills\nSupervisor,Yard,Rigging')
  await app.load('Position,Department\nSupervisor,Office')
  expect(app.all('position')).toMatchObject([{ department: 'Office' }])
  await app.load(TWO_SUPERVISORS)
  expect(app.all('position')).toMatchObject([{ id: 1, department: 'Office', seats: 2 }, { department: 'Yard' }])
})
