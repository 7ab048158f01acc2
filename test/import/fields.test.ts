import { expect, test } from 'vitest'
import { file, importer } from './support'

// Everyone in these tables is fictional.

const valuesIn = (app) =>
  Object.fromEntries(
    app
      .all('field')
      .map(({ id, name, ...field }) => [
        field.protected ? `(${name})` : name,
        app.all('candidate').map(({ fields }) => fields[id] ?? null),
      ]),
  )
const notesOf = async (app, content) => (await app.preview(content)).tables[0].notes.map(({ code }) => code)

test('work facts are kept unasked, personal ones when chosen, and both are updated from then on', async () => {
  const app = await importer()
  const content =
    'Name,Department,Salary,FTE,Grade,Gender,Email,Manager,Care,Pace\n' +
    'Ina,Yard,"31,000",80%,07,F,i@example.org,Pat,4,2\nOmar,,n/a,1,08,M,o@example.org,Pat,1,5'
  const work = { Department: ['Yard', null], Salary: [31_000, null], FTE: [0.8, 1], Grade: ['07', '08'] }
  expect((await app.load(content)).changes.fields).toMatchObject({ added: 4 })
  expect(valuesIn(app)).toEqual(work)
  await app.load(content, { columns: { Gender: 'protected', Manager: 'field' } })
  await app.load('Name,gender,Salary\nOmar,X,27500\nIna,F,', { columns: { gender: 'field' } })
  await app.load('Name,Manager\nIna,Rae')
  expect(valuesIn(app)).toEqual({ ...work, Salary: [null, 27_500], '(Gender)': ['F', 'X'], Manager: ['Rae', 'Pat'] })
  expect(app.people()).toEqual({ Ina: { Care: 4, Pace: 2 }, Omar: { Care: 1, Pace: 5 } })
})

test('text in a number field stops the import at its cell', async () => {
  const app = await importer()
  const content = 'Name,Care,Pace,Budget\nIna,4,1,310\nOmar,2,1,lots'
  const refusal = { code: 'import.ask.notNumber', place: { column: 'D', row: 3 } }
  expect(await app.refused(content, { columns: { Budget: 'field' } })).toMatchObject(refusal)
  expect([app.all('candidate'), app.all('field')]).toEqual([[], []])
  await app.load('Name,Care,Salary\nIna,4,31000')
  expect(await app.refused(content.replace('Budget', 'Salary'))).toMatchObject(refusal)
  await app.load(content, { columns: { Budget: 'text-field' } })
  expect(valuesIn(app)).toEqual({ Salary: [31_000, null], Budget: ['310', 'lots'] })
})

test('a fact that nobody asked for never stops an import, and says what became of it', async () => {
  const app = await importer()
  expect(await notesOf(app, 'Name,Care,Salary\nIna,4,31000\nOmar,2,lots')).toEqual(['import.note.fieldAsText'])
  const perSkill = 'Name,Skill,Level,Years of experience,City\nIna,Care,4,6,York\nIna,Pace,2,1,'
  expect(await notesOf(app, perSkill)).toEqual(['import.note.fieldVaries'])
  const { skipped } = await app.load([perSkill, 'Name,City,Tact,Care\nIna,Hull,3,4'])
  expect(skipped).toMatchObject([{ code: 'import.note.fieldInTwoTables' }])
  expect(valuesIn(app)).toEqual({ City: ['York'] })
  expect((await app.refused('Name,Skill,City\nIna,Care,York\nIna,Pace,Hull')).code).toBe('import.disagrees')
})

test('a column that the caller names is a field, unless a position asks for it', async () => {
  const app = await importer()
  await app.load('Position,Skills\nClerk,Care')
  const id = await app.run('import.add', file('Name,Care,First aid,Sex\nIna,4,3,F'))
  await app.run('import.apply', { files: [{ id }], keepAsFields: ['care', 'first aid', 'Sex', 'Absent'] })
  expect([valuesIn(app), app.people()]).toEqual([{ 'First aid': [3], Sex: ['F'] }, { Ina: { Care: 4 } }])
})

test('a header that is both a field and a trait is asked about', async () => {
  const app = await importer()
  await app.load('Name,Care,Tenure\nIna,4,8')
  await app.run('fields.makeTrait', { id: app.idOf('field', 'Tenure'), top: 10 })
  expect((await app.preview('Name,Tenure\nIna,3')).tables[0].questions).toMatchObject([
    { roles: ['grid', 'field', 'ignore'] },
  ])
})
