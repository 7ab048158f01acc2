import { expect, test } from 'vitest'
import { translator } from '@locales'
import { statusOf } from '@main/app/session/status'
import { readRule, subjectIn } from '@main/domain/rules/read-text'
import { writeRule } from '@main/domain/rules/write-text'
import { parseNumber } from '@main/spreadsheets/grid/numbers'
import { say, shop } from './support'

const read = (app, [rule, who, where, limit]) =>
  readRule({ rule, who, where, limit }, app.session.workspace.records.inputs, parseNumber)
const notes = ({ session }) => statusOf(session).lastChange.ruleNotes.map(say)

test('each kind of rule is read from its cells, said as a sentence, and written back in either language', async () => {
  const app = await shop()
  await app.run('candidates.update', { id: app.bob, name: 'Ann', externalId: 'E117' })
  await app.run('candidates.update', { id: app.ann, externalId: 'E1' })
  await app.run('candidates.update', { id: app.cy, name: 'Cy; "Jr"' })
  await app.run('fields.add', { name: 'Sums', type: 'number' })
  const rows = [
    [['at least', 'First aid >= 3', 'each department', 1], 'At least 1 person with First aid ≥ 3 in each department'],
    [['at most', 'Town = York', 'each position', 2], 'At most 2 people with Town = York in each position'],
    [['at most', '', 'all', 5], 'At most 5 people in the whole plan'],
    [['only', 'field: Sums != 1.2340', 'position: Till', null], 'Only people with Sums ≠ 1.234 in the position Till'],
    [['total', 'Salary', 'department: Floor', 9000.5], 'Salary adds up to at most 9,000.5 in the department Floor'],
    [['apart', 'Di; E117', 'each position', null], 'Di, Ann (E117): never in the same position'],
    [['together', '"Cy; ""Jr"""; Di', 'each department', null], 'Cy; "Jr", Di: in the same department, if placed'],
  ]
  for (const [cells] of rows) {
    const rule = read(app, cells)
    const written = (language) =>
      Object.values(writeRule(rule, app.session.workspace.records.inputs, translator(language)))
    expect(written('en')).toEqual(cells)
    expect(read(app, written('ru'))).toEqual(rule)
    await app.run('rules.add', { ...rule, on: false })
  }
  expect(await app.sentences()).toEqual(rows.map(([, sentence]) => sentence))
  expect(rows.slice(0, 6).map(([[rule, who]]) => subjectIn({ rule, who }) ?? '')).toEqual([
    'First aid',
    'Town',
    '',
    'Sums',
    'Salary',
    '',
  ])
})

test('a bad rule is refused at the cell to blame', async () => {
  const app = await shop()
  await app.run('fields.add', { name: 'Gender', protected: true })
  const bonus = await app.run('fields.add', { name: 'Bonus', type: 'number' })
  await app.run('fields.setValue', { ids: [app.di], fieldId: bonus, value: -1 })
  for (const [cells, field, code] of [
    [['exactly', '', 'all', 1], 'rule', 'kind'],
    [['only', 'Height >= 3', 'all'], 'who', 'noSubject'],
    [['only', 'Salary > 3', 'all'], 'who', 'test'],
    [['only', 'Town >= York', 'all'], 'who', 'textOrder'],
    [['only', 'Sums >= 6', 'all'], 'who', 'level'],
    [['only', 'Salary <= lots', 'all'], 'who', 'valueNumber'],
    [['at most', 'Gender = F', 'all', 1], 'who', 'protected'],
    [['total', 'Bonus', 'all', 1], 'who', 'negative'],
    [['total', 'Town', 'all', 1], 'who', 'totalOfText'],
    [['apart', 'Ann; Zed', ''], 'who', 'noPerson'],
    [['apart', 'Ann; ann', ''], 'who', 'twoPeople'],
    [['together', 'Ann; Bob', 'all'], 'where', 'scope'],
    [['at most', '', 'department: Yard', 1], 'where', 'noDepartment'],
    [['at most', '', 'position: Cook', 1], 'where', 'noPosition'],
    [['at most', '', 'Sales', 1], 'where', 'where'],
    [['at most', '', 'all', 1.5], 'limit', 'count'],
    [['total', 'Salary', 'all', 'plenty'], 'limit', 'limitNumber'],
    [['total', 'Salary', 'all', -1], 'limit', 'amount'],
    [['total', 'Salary', 'all', ''], 'limit', 'amount'],
  ]) {
    const fault = expect.objectContaining({ code: `error.rule.${code}`, field })
    expect(() => read(app, cells), cells.join()).toThrow(expect.objectContaining({ fault }))
  }
  expect(await app.refusal('rules.add', { kind: 'total', fieldId: app.salary, limit: 'x' })).toMatchObject({
    field: 'limit',
  })
})

test('a rule follows what it names, and the change is told', async () => {
  const app = await shop()
  const { run, sentences } = app
  await run('rules.add', { kind: 'apart', people: [app.ann, app.cy, app.di] })
  await run('rules.add', {
    kind: 'atMost',
    traitId: app.firstAid,
    value: '3',
    limit: '9',
    scope: 'department',
    department: 'floor',
  })
  await run('rules.add', {
    kind: 'total',
    fieldId: app.salary,
    limit: '1,000',
    scope: 'position',
    positionId: app.till,
  })
  const all = await sentences()
  async function told(name, input) {
    await run(name, input)
    const said = notes(app)
    await run('history.undo')
    expect(await sentences()).toEqual(all)
    return said.join(' ')
  }
  const removed = (at) => `The rule “${all[at]}” was removed.`
  expect(await told('candidates.delete', { ids: [app.di] })).toBe(
    'A rule now reads “Ann, Cy: never in the same position”.',
  )
  expect(await told('candidates.delete', { ids: [app.di, app.cy] })).toBe(removed(0))
  expect(await told('traits.delete', { ids: [app.firstAid] })).toBe(removed(1))
  expect(await told('traits.merge', { id: app.firstAid, into: app.idOf('trait', 'Sums') })).toContain('with Sums ≥ 3')
  expect(await told('positions.update', { id: app.sales, department: 'Shop' })).toMatch(/department Shop”\.$/)
  expect(await told('positions.update', { id: app.sales, department: 'Office' })).toContain('switched off')
  expect(await told('positions.delete', { ids: [app.sales, app.till] })).toBe(`${removed(1)} ${removed(2)}`)
  expect(await told('fields.delete', { ids: [app.salary] })).toBe(removed(2))
  expect(await told('fields.update', { id: app.salary, type: 'text' })).toBe(removed(2))
  expect((await app.refusal('fields.update', { id: app.salary, protected: true })).code).toBe('error.rule.usesField')
})

test('`only`, and a total for someone with no amount, are plain eligibility', async () => {
  const app = await shop()
  const bars = async (candidateId) =>
    (await app.run('explain.pair', { candidateId, positionId: app.sales })).bars.map(say)
  const id = await app.run('rules.add', {
    kind: 'only',
    fieldId: app.town,
    operator: '=',
    value: 'hull',
    scope: 'position',
    positionId: app.sales,
  })
  expect(app.placements()).toEqual({ Di: 'Sales', Cy: 'Till' })
  expect(await bars(app.ann)).toEqual(['Does not meet the rule “Only people with Town = hull in the position Sales”.'])
  await app.run('rules.update', { id, kind: 'total', fieldId: app.salary, limit: 1000 })
  await app.run('fields.setValue', { ids: [app.ann], fieldId: app.salary, value: null })
  await app.run('fields.setValue', { ids: [app.bob], fieldId: app.salary, value: -5 })
  expect([...(await bars(app.ann)), ...(await bars(app.bob))].join()).toMatch(
    /^Has no value for Salary.*Has a negative/,
  )
  await app.run('rules.update', { id, on: false })
  expect(app.placements()).toEqual({ Ann: 'Sales', Bob: 'Sales', Cy: 'Till' })
})
