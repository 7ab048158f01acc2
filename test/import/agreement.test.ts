import { describeFault, translator } from '@locales'
import { expect, test } from 'vitest'
import { importer } from './support'

const POSITIONS = 'Position,Qualities\nBuyer,Sales\nClerk,Excel'
const person = (header) => (value) => `Name,Excel,${header}\nAnn,3,${value}`
const position = (header) => (value) => `Position,Qualities,${header}\nClerk,Excel,${value}`
const trait = (header) => (value) => `Trait,Kind,${header}\nLateness,negative,${value}`

/** A fact, a table that states it, and three values: one, the same written differently, and another. */
const FACTS = [
  ['name', (name) => `Name,ID,Excel\n${name},7,3`, 'Ann Lee', 'ANN LEE', 'Ann Roy'],
  ['notes', person('Notes'), 'Part time', 'Part time', 'Full time'],
  ['available', person('Available'), 'no', 'No', 'yes'],
  ['level', person('Sales'), '2', '2.0', '4'],
  ['pin', person('Pinned to'), 'Clerk', 'clerk', 'Buyer'],
  ['ruledOutFor', person('Ruled out for'), 'Buyer; Clerk', 'clerk; Buyer', 'Buyer'],
  ['wishes', person('Wishes'), 'Buyer = Clerk', 'clerk = Buyer', 'Buyer; Clerk'],
  ['currentPosition', person('Current position'), 'Clerk', 'clerk', 'Buyer'],
  ['mustPlace', person('Must place'), 'no', 'No', 'yes'],
  ['field', person('Field: Desk'), 'North', 'north', 'South'],
  ['seats', position('Seats'), '2', '2', '3'],
  ['minimumFit', position('Minimum fit'), '50%', '0.5', '60%'],
  ['mustFill', position('Must fill'), 'yes', 'Yes', 'no'],
  [
    'penalties',
    position('Own penalties'),
    'Lateness: 0.1; Rudeness: 5%',
    'Rudeness: 0.05; Lateness: 10%',
    'Lateness: 0.2',
  ],
  ['ruleOuts', position('Ruled out by'), 'Lateness; Rudeness', 'Rudeness; Lateness', 'Lateness'],
  ['qualities', (list) => `Position,Qualities\nClerk,${list}`, 'Excel; SQL', 'SQL; Excel', 'Excel; SQL: 3'],
  ['kind', (kind) => `Trait,Kind\nCaution,${kind}`, 'negative', 'Negative', 'positive'],
  ['penalty', trait('Penalty'), '0.1', '10%', '0.2'],
  ['aliases', trait('Aliases'), 'Tardy; Late', 'Late; Tardy', 'Slow'],
]

test.each(FACTS)(
  'two tables may agree on %s, and are refused where they do not',
  async (fact, table, one, same, other) => {
    const app = await importer()
    await app.load(POSITIONS)
    const before = app.session.workspace.records.inputs
    const fault = await app.refused([table(one), table(other)])
    expect(fault).toMatchObject({ code: 'import.inTwoTables', params: { fact }, place: { file: 'file2.csv', row: 2 } })
    expect(app.session.workspace.records.inputs).toEqual(before)
    for (const words of [translator('en'), translator('ru')])
      expect(describeFault(words, fault)).not.toBe(
        describeFault(words, { ...fault, params: { ...fault.params, fact: '' } }),
      )
    expect((await app.load([table(one), table(same)])).changes.anyChange).toBe(true)
  },
)

const MAY_BE_EMPTY = [
  'notes',
  'pin',
  'ruledOutFor',
  'seats',
  'department',
  'penalties',
  'ruleOuts',
  'penalty',
  'aliases',
]

test.each(FACTS.filter(([fact]) => MAY_BE_EMPTY.includes(fact)))(
  'an empty cell gives way to another table’s %s, in either order',
  async (_, table, value) => {
    const app = await importer()
    await app.load(POSITIONS)
    await app.load(table(value))
    for (const both of [
      [table(value), table('')],
      [table(''), table(value)],
    ])
      expect((await app.preview(both)).changes.anyChange).toBe(false)
  },
)

test('two IDs for one stored person are refused, and for a new name they make two people and a note', async () => {
  const app = await importer()
  const both = (name) => [`Name,ID,Excel\n${name},1,3`, `Name,ID,Sales\n${name},2,4`]
  await app.load('Name,Excel\nAnn,3')
  expect(await app.refused(both('Ann'))).toMatchObject({
    params: { name: 'Ann', fact: 'id' },
    place: { file: 'file2.csv', row: 2 },
  })
  expect((await app.load(both('Bob'))).skipped).toMatchObject([
    { code: 'import.note.namesakes', place: { file: 'file2.csv', row: 2 } },
  ])
  expect(Object.keys(app.people())).toEqual(['Ann', 'Bob #1', 'Bob #2'])
})
