import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startApp } from '../support/app'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'
import { say, shop } from './support'

const HEADER = 'Rule,Who,Where,Limit\n'
const POSITIONS = 'Position,Department,Seats,Qualities\nSales,Floor,2,Selling\nTill,Office,1,Sums\n'
const PEOPLE = `Name,Selling,Sums,First aid,Cost
Ann,5,1,0,50
Bob,4,2,0,40
Cy,1,5,0,30
Di,2,1,4,20
`

const file = (name, text) => ({ name, bytes: typeof text === 'string' ? Buffer.from(text) : text })

/** As the import screen does it. */
async function staged(app, ...files) {
  onTestFinished(() => app.session.close())
  const ids = []
  for (const one of files) ids.push(await app.run('import.add', { ...one, keep: [...ids] }))
  return { files: ids.map((id) => ({ id })) }
}
const sentencesOf = async (app) => (await app.run('rules.list')).map(({ sentence, on }) => [say(sentence), on])

describe('a table of rules', () => {
  test('keeps the columns that it names as fields, wherever it stands among the tables', async () => {
    const app = await startApp()
    const rules = `Our rules\n${HEADER}at least,First aid >= 3,department: Floor,1\n\ntotal,Cost,all,100\n`
    const input = await staged(app, file('all.csv', `${POSITIONS}\n${rules}\n${PEOPLE}`))
    expect(await app.run('import.preview', input)).toMatchObject({ changes: { rules: { added: 2, removed: 0 } } })
    await app.run('import.apply', input)
    await app.run('plan.wait')
    expect((await app.run('fields.list')).map(({ name }) => name)).toEqual(['First aid', 'Cost'])
    expect(app.placements()).toEqual({ Ann: 'Sales', Di: 'Sales', Cy: 'Till' })
  })

  test('replaces the rules in one undo step, and changes nothing the second time', async () => {
    const app = await shop()
    await app.run('rules.add', { kind: 'apart', people: [app.ann, app.cy] })
    await app.run('rules.add', { kind: 'total', fieldId: app.salary, limit: 500 })
    const before = await app.sentences()
    const input = await staged(
      app,
      file('rules.csv', `${HEADER}total,Salary,all,500\nonly,Town = York,position: Sales,`),
    )
    const counts = async () => (await app.run('import.apply', input)).changes
    expect(await counts()).toMatchObject({ rules: { added: 1, removed: 1, unchanged: 1 } })
    expect(await counts()).toMatchObject({ anyChange: false, rules: { unchanged: 2 } })
    await app.run('history.undo')
    expect(await app.sentences()).toEqual(before)
    await app.run('import.files', { rules: file('none.csv', HEADER) })
    expect(await app.sentences()).toEqual([])
  })

  test('is refused at the cell to blame, and nothing is imported', async () => {
    const app = await shop()
    await app.run('fields.add', { name: 'Gender', protected: true })
    const debt = await app.run('fields.add', { name: 'Debt', type: 'number' })
    await app.run('fields.setValue', { ids: [app.bob], fieldId: debt, value: -5 })
    for (const [row, code, column] of [
      ['sometimes,,all,1', 'error.rule.kind', 'A'],
      ['total,Wage,all,1', 'error.rule.noField', 'B'],
      ['apart,Ann; Zed,each position,', 'error.rule.noPerson', 'B'],
      ['at most,Gender = F,all,1', 'error.rule.protected', 'B'],
      ['total,Debt,all,9', 'error.rule.negative', 'B'],
      ['total,Salary,position: Cook,9', 'error.rule.noPosition', 'C'],
      ['total,Salary,all,lots', 'error.rule.limitNumber', 'D'],
      ['total,Salary,all,#REF!', 'import.errorCell', 'D'],
      ['total,Salary,all,"900,000"', 'import.ambiguousNumber', undefined],
      ['total,Salary,all,900,000', 'import.ragged', undefined],
    ]) {
      const fault = await app.refusal('import.files', { rules: file('rules.csv', `${HEADER}at most,,all,3\n${row}`) })
      expect([fault.code, fault.place.row, fault.place.column], row).toEqual([code, 3, column])
    }
    for (const text of ['Rule,Whom,Where,Limit\nat most,Town = York,all,1', 'at most,,all,1\nat least,,all,1'])
      expect((await app.refusal('import.files', { rules: file('rules.csv', text) })).code).toBe('import.rules.header')
    expect(await app.sentences()).toEqual([])

    await app.run('rules.add', { kind: 'total', fieldId: app.salary, limit: 500 })
    const candidates = file('people.csv', 'Name,Selling,Salary\nEd,3,10\nFay,3,-10')
    expect(await app.refusal('import.files', { candidates })).toMatchObject({
      code: 'error.rule.negative',
      place: { row: 3 },
    })
  })
})

test.each([
  ['en', 'xlsx'],
  ['ru', 'csv'],
])('an export in %s as %s imports back to the same rules and plan', async (locale, format) => {
  const app = await shop({ locale })
  // The namesake's number differs in the other workspace.
  await app.run('candidates.delete', { ids: [await app.addCandidate('Gone')] })
  const otherAnn = await app.addCandidate('Ann', { Sums: 2 })
  await app.run('fields.setValue', { ids: [otherAnn], fieldId: app.salary, value: 1.125 })
  for (const rule of [
    { kind: 'total', fieldId: app.salary, limit: 100.125 },
    { kind: 'atLeast', traitId: app.firstAid, value: 2.5, limit: 1, scope: 'department', department: 'Floor' },
    { kind: 'atMost', fieldId: app.town, operator: '!=', value: 'York', limit: 0, on: false },
    { kind: 'only', fieldId: app.salary, operator: '<=', value: 45, scope: 'position', positionId: app.till },
    { kind: 'apart', people: [otherAnn, app.bob], scope: 'eachDepartment' },
    { kind: 'together', people: [app.ann, app.di] },
  ])
    await app.run('rules.add', rule)
  const { name, bytes } = await app.run('export.table', { what: 'all', format })
  await app.run('plan.wait')
  expect((await app.run('import.preview', await staged(app, file(name, bytes)))).changes.rules).toMatchObject({
    unchanged: 6,
    added: 0,
  })

  const other = await startApp()
  await other.run('import.apply', await staged(other, file(name, bytes)))
  await other.run('plan.wait')
  const untagged = (rows) => rows.map(([sentence, on]) => [sentence.replace(/ \(.*?\)/, ''), on])
  expect(untagged(await sentencesOf(other))).toEqual(untagged(await sentencesOf(app)))
  const [apart] = (await other.run('rules.list'))[4].people
  expect(Object.values(other.session.workspace.records.get('candidate', apart).fields)).toEqual([1.125])
  expect(other.placements()).toEqual(app.placements())
})

test('the command line takes --rules with files, or with a workspace for one run', () => {
  const folder = tempFolder()
  const written = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name))
  const files = ['--positions', written('p.csv', POSITIONS), '--candidates', written('c.csv', PEOPLE)]
  const rules = written('r.csv', `${HEADER}total,Cost,all,100\nat least,First aid >= 3,each department,1`)
  const workspace = join(folder, 'shop.rolecast')
  expect(rolecast('import', workspace, ...files, '--rules', rules, '--json').json().rules.added).toBe(2)

  const tight = rolecast('plan', workspace, '--rules', written('t.csv', `${HEADER}total,Cost,,80`), '--json').json()
  expect(tight).toMatchObject({ total: 2, vacancies: [{ position: 'Sales', reason: 'rule' }], rules: [{ value: 80 }] })
  expect(rolecast('plan', workspace, '--time-limit', '30', '--json').json()).toMatchObject({
    status: 'optimal',
    gap: 0,
    score: 2.4,
    rules: [
      { rule: 'total', who: 'Cost', where: 'all', limit: 100, value: 100, met: true },
      { rule: 'at least', who: 'First aid >= 3', where: 'department: Floor', limit: 1, value: 1, met: true },
      { where: 'department: Office', value: 0, met: false },
    ],
  })
  expect(rolecast('plan', ...files, '--rules', written('bad.csv', `${HEADER}total,Cost,all,lots`))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad\.csv.*D2.*“lots” is not one/),
  })
})
