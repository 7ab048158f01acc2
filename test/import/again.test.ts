import { expect, test } from 'vitest'
import { Refusal } from '@main/domain/refusal'
import { workbook } from '../support/workbooks'
import { file, importer } from './support'

test('people are updated by ID, else by name, and whoever is missing stays', async () => {
  const app = await importer()
  await app.load('Name,ID,Excel\nAnn,1,2\nBob,,2\nCy,3,2\nDi,4,2')
  await app.load('Name,ID,Excel\nAnn Lee,1,3\nBOB,2,4\nCy,9,5')
  expect(app.people()).toEqual({
    'Ann Lee #1': { Excel: 3 },
    'Bob #2': { Excel: 4 },
    'Cy #3': { Excel: 2 },
    'Di #4': { Excel: 2 },
    'Cy #9': { Excel: 5 },
  })
  expect(await app.refused('Name,Excel\nCy,2')).toMatchObject({ code: 'import.whichPerson', place: { row: 2 } })
})

test('namesakes who were called different people stay two on the next import', async () => {
  const app = await importer()
  for (const level of [3, 4]) await app.load(`Name,Excel\nAnn,2\nAnn,${level}`, { duplicates: 'separate' })
  expect(app.all('candidate').map(({ levels }) => Object.values(levels))).toEqual([[2], [4]])
})

test('a list row replaces the traits, and a grid row sets only its columns', async () => {
  const app = await importer()
  await app.load('Name,Positive traits,Negative traits\nAnn,Excel; SQL; Sales,Lateness')
  await app.load('Name,Excel,SQL,Lateness\nAnn,2,,3')
  expect(app.people()).toEqual({ Ann: { Excel: 2, Sales: 5, '-Lateness': 3 } })
  await app.load('Name,Positive traits,Negative traits\nAnn,Typing,')
  expect(app.people()).toEqual({ Ann: { Typing: 5 } })
})

test('a grid of 0 and 1 holds ticks, unless its traits already have levels, and the user can say otherwise', async () => {
  const app = await importer()
  const text = 'Name,Excel,SQL\nAnn,1.0,0.0'
  expect((await app.preview(text)).tables[0].notes[0].code).toBe('import.note.zeroOneTicks')
  for (let time = 0; time < 2; time++) await app.load(text)
  expect(app.people().Ann).toEqual({ Excel: 5, SQL: 0 })
  await app.load('Name,Excel\nBob,3')
  await app.load(text)
  expect(app.people().Ann).toEqual({ Excel: 1, SQL: 0 })
  await app.load(text, { zeroOne: 'ticks' })
  expect(app.people().Ann).toEqual({ Excel: 5, SQL: 0 })
})

test('a position’s rows replace its qualities, keeping absent columns and the answers that still apply', async () => {
  const app = await importer()
  await app.load('Position,Seats,Quality,Level,Must have\nClerk,3,Excel,2,yes\nClerk,3,SQL,4,\nClerk,3,Typing,,')
  const [excel, sql, typing] = ['Excel', 'SQL', 'Typing'].map((name) => app.idOf('trait', name))
  const answers = [
    { first: excel, second: sql, value: 2 },
    { first: sql, second: typing, value: 2 },
  ]
  app.session.workspace.edit((draft) => (draft.update('position', 1, { answers }), { code: 'did.changeRules' }))
  await app.load('Position,Qualities\nclerk,SQL; Excel; Sales')
  expect(app.positions()).toEqual({ Clerk: [3, { SQL: 4, Excel: 2, Sales: 5 }] })
  expect(app.all('position')[0]).toMatchObject({
    method: 'points',
    answers: [answers[0]],
    qualities: [{}, { mustHave: true }, {}],
  })
  await app.load('Position,Seats\nClerk,5')
  expect(app.positions()).toEqual({ Clerk: [5, { SQL: 4, Excel: 2, Sales: 5 }] })
})

test('a traits file can turn a trait of a grid negative, unless a position asks for it', async () => {
  const app = await importer()
  await app.load('Name,Excel,Lateness\nAnn,4,3\n\nPosition,Qualities\nClerk,Excel')
  await app.load('Trait,Kind\nLateness,negative')
  expect(app.people().Ann).toEqual({ Excel: 4, '-Lateness': 3 })
  expect((await app.refused('Trait,Kind\nExcel,negative')).code).toBe('error.kindInUse')
})

test('two tables may add to a person but not contradict each other', async () => {
  const app = await importer()
  const months = workbook({
    May: [
      ['Name', 'Excel'],
      ['Ann', 2],
    ],
    June: [
      ['Name', 'Excel'],
      ['Ann', 3],
    ],
  })
  expect(await app.refused(months)).toMatchObject({ code: 'import.inTwoTables', place: { sheet: 'June', row: 2 } })
  await app.load(months, { tables: { 0: { kind: 'skip' } } })
  expect(app.people()).toEqual({ Ann: { Excel: 3 } })
})

test('the preview tells what will change and changes nothing; the import says who moved and is one undo step', async () => {
  const app = await importer()
  await app.load('Position,Qualities\nClerk,Excel\n\nName,Excel\nAnn,4\nBob,3')
  const update = 'Name,Excel\nAnn,4\nBob,5\nCy,2'
  expect((await app.preview(update)).changes.candidates).toEqual({
    added: 1,
    changed: 1,
    unchanged: 1,
    addedNames: ['Cy'],
    changes: [{ name: 'Bob', levels: [{ trait: 'Excel', from: 3, to: 5 }] }],
  })
  expect(app.people()).toEqual({ Ann: { Excel: 4 }, Bob: { Excel: 3 } })
  await app.load(update)
  expect(app.placements()).toEqual({ Bob: 'Clerk' })
  await app.run('history.undo')
  expect([app.people(), app.placements()]).toEqual([{ Ann: { Excel: 4 }, Bob: { Excel: 3 } }, { Ann: 'Clerk' }])
})

test('traits that a grid adds do not hide those that the traits table leaves unchanged', async () => {
  const app = await importer()
  const traits = 'Trait,Kind\nExcel,positive'
  await app.load(traits)
  expect((await app.preview(`${traits}\n\nName,SQL\nAnn,3`)).changes.traits).toMatchObject({ added: 1, unchanged: 1 })
})

test('a fault in the last file, or a cancel at any stage, leaves nothing behind', async () => {
  const app = await importer()
  const positions = file('Position,Qualities\nClerk,Excel')
  const fault = await app.refusal('import.files', { positions, candidates: file('Name,Negative traits\nAnn,Excel') })
  expect(fault).toMatchObject({ code: 'error.isPositive', place: { row: 2 } })
  for (const stage of ['progress.importing', 'progress.scoring', 'progress.saving']) {
    app.session.progress = (now) => {
      if (now === stage) throw new Refusal('error.cancelled')
    }
    expect((await app.refusal('import.files', { positions, candidates: file('Name,Excel\nAnn,3') })).code).toBe(
      'error.cancelled',
    )
  }
  expect([app.all('trait'), app.all('position'), app.all('candidate')]).toEqual([[], [], []])
})
