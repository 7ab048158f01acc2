import { expect, test } from 'vitest'
import { importer } from './support'

const SHOP =
  'Position,Qualities\nBuyer,Sales\nClerk,Excel\nPorter,Lifting\n\nName,Excel,Sales\nAnn,5,4\nBob,3,2\nCy,2,3'

async function shop(more) {
  const app = await importer()
  await app.load(SHOP)
  if (more) await app.load(more)
  const name = (kind, id) => app.session.workspace.records.get(kind, id).name
  const overrides = () =>
    app
      .all('override')
      .map((one) => `${name('candidate', one.candidateId)} ${one.kind} ${name('position', one.positionId)}`)
      .sort()
  return { ...app, overrides }
}

const people = (header, ...rows) => `Name,Excel,${header}\n${rows.join('\n')}`

test('a misspelt position removes no rule-out, while the known names beside it are added', async () => {
  const app = await shop(people('Ruled out for', 'Ann,5,Buyer; Clerk'))
  const { skipped } = await app.load(people('Ruled out for', 'Ann,5,Buyer; Clerc; Porter'))
  expect(skipped).toMatchObject([{ code: 'import.skip.position', params: { name: 'Clerc' }, place: { row: 2 } }])
  expect(app.overrides()).toEqual(['Ann rule-out Buyer', 'Ann rule-out Clerk', 'Ann rule-out Porter'])
  expect(app.placements().Ann).toBeUndefined()
  await app.load(people('Ruled out for', 'Ann,5,Buyer'))
  expect(app.overrides()).toEqual(['Ann rule-out Buyer'])
})

test('a misspelt position removes no pin, while an empty cell lifts it', async () => {
  const app = await shop(people('Pinned to', 'Cy,2,Clerk'))
  await app.load(people('Pinned to', 'Cy,2,Clerc'))
  expect(app.overrides()).toEqual(['Cy pin Clerk'])
  await app.load(people('Pinned to', 'Cy,2,'))
  expect(app.overrides()).toEqual([])
})

test('two tables cannot pin one person to two positions, or pin what the other rules out', async () => {
  const app = await shop()
  const pin = (position) => people('Pinned to', `Cy,2,${position}`)
  expect(await app.refused([pin('Clerk'), pin('Buyer')])).toMatchObject({
    code: 'import.inTwoTables',
    params: { name: 'Cy', fact: 'pin' },
    place: { file: 'file2.csv', row: 2 },
  })
  expect(await app.refused([pin('Clerk'), people('Ruled out for', 'Cy,2,Clerk')])).toMatchObject({
    code: 'import.pinnedAndRuledOut',
    place: { file: 'file2.csv', row: 2 },
  })
  expect(app.overrides()).toEqual([])
  await app.load([pin('Clerk'), pin('clerk')])
  expect(app.overrides()).toEqual(['Cy pin Clerk'])
})

test('the preview counts pins and rule-outs, and names the moves that the import then makes', async () => {
  const app = await shop(people('Pinned to,Ruled out for', 'Cy,2,Clerk,', 'Bob,3,,Porter'))
  const update = people('Pinned to,Ruled out for', 'Cy,2,,Clerk', 'Bob,3,Buyer,Porter')
  const before = app.placements()
  const { changes, moves } = await app.preview(update)
  expect(changes).toMatchObject({
    anyChange: true,
    candidates: { added: 0, changed: 0 },
    pins: {
      added: 1,
      removed: 1,
      pairs: [
        { candidate: 'Cy', position: 'Clerk', removed: true },
        { candidate: 'Bob', position: 'Buyer', removed: false },
      ],
    },
    ruleOuts: { added: 1, removed: 0 },
  })
  expect(moves.first).toContainEqual(expect.objectContaining({ candidate: 'Ann', from: 'Buyer', to: 'Clerk' }))
  expect(app.placements()).toEqual(before)

  await app.load(update)
  const moved = ['Ann', 'Bob', 'Cy']
    .map((candidate) => ({ candidate, from: before[candidate] ?? null, to: app.placements()[candidate] ?? null }))
    .filter(({ from, to }) => from !== to)
  expect(moves).toMatchObject({ count: moved.length, first: moved })
  expect(await app.preview(update)).toMatchObject({ changes: { anyChange: false }, moves: { count: 0 } })
})

test('among new people who tie, the preview names the one whom the import appoints', async () => {
  const app = await shop()
  for (const batch of ['Di', 'Ed', 'Flo']) {
    const rows = [...'abcdefgh'].map((letter) => `${batch} ${letter},5`)
    const update = `Position,Qualities\n${batch} desk,${batch} skill\n\nName,${batch} skill\n${rows.join('\n')}`
    const { moves } = await app.preview(update)
    await app.load(update)
    expect(app.placements()[moves.first.find(({ to }) => to === `${batch} desk`).candidate]).toBe(`${batch} desk`)
  }
})

test('more pins than seats are refused at the row that adds the pin or lowers the seats', async () => {
  const app = await shop()
  const pins = people('Pinned to', 'Ann,5,Clerk', 'Bob,3,Clerk')
  const seats = (count) => `Position,Qualities,Seats\nClerk,Excel,${count}`
  const fault = { code: 'error.seatsPinned', params: { position: 'Clerk' } }
  expect(await app.refused(pins)).toMatchObject({ ...fault, place: { row: 3 } })
  await app.load([seats(2), pins])
  expect((await app.preview(seats(1))).fault).toMatchObject({ ...fault, place: { row: 2 } })
})
