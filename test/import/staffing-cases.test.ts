import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { importer } from './support'

// Everyone in these tables is fictional.

const saved = (name) => readFileSync(join(import.meta.dirname, 'cases/staffing', name))
const PEOPLE = { 'Ina Volk': { Welding: 4, Drafting: 2 }, 'Omar Teague': { Welding: 1, Drafting: 5 } }
const withoutIds = (people) =>
  Object.fromEntries(Object.entries(people).map(([name, levels]) => [name.split(' #')[0], levels]))

test.each(
  Object.entries({
    'empty personnel columns': saved('horilla-empty.xlsx'),
    'a form’s times and its empty Name': saved('msforms.xlsx'),
    'a form’s questions':
      'Timestamp,Email Address,What is your name?,How would you rate your Welding skills?,Rate your Drafting (1 = none; 5 = expert),Any comments?\n' +
      '3/1/2025 9:00:00,i@example.org,Ina Volk,4,2,\n3/2/2025 9:10:00,o@example.org,Omar Teague,1,5,None',
    'JSON objects':
      'Name,Skills\nIna Volk,"{""Welding"": 4, ""Drafting"": 2}"\nOmar Teague,"{\'Welding\': 1, \'Drafting\': 5}"',
    'JSON records':
      "Name;Skills\nIna Volk;[{'skill': 'Welding', 'level': 4}, {'name': 'Drafting', 'rating': 'basic'}]\nOmar Teague;['Welding: 1', 'Drafting']",
    'lists parted by bars': 'Name,Skills\nIna Volk,Welding:4|Drafting:2\nOmar Teague,Drafting | Welding=1',
    'a list under a longer header, beside a number':
      'Name,term,current_skills\nIna Volk,4,"Welding: 4, Drafting: 2"\nOmar Teague,2,"Drafting, Welding: 1"',
    'French headers, with no accents':
      'id_candidat,prenom,nom,competences\nc-01,Ina,Volk,"Welding (avancé), Drafting (notions)"\nc-02,Omar,Teague,"Drafting, Welding (debutant)"',
    'German headers':
      'Pers.-Nr.;Name;Vorname;Alter;Eintritt;Welding;Drafting\n7;Volk;Ina;41;01.04.2019;gut;2\n8;Teague;Omar;29;14.06.2021;1;Experte',
    'Spanish headers':
      'NOMBRE;APELLIDOS;HABILIDAD;NIVEL\nIna;Volk;Welding;Avanzado\nIna;Volk;Drafting;Básico\nOmar;Teague;Welding;1\nOmar;Teague;Drafting;5',
    'Portuguese headers': 'Matrícula;Nome;Filhos;Welding;Drafting\n7;Ina Volk;2;4;2\n8;Omar Teague;0;1;5',
    'traits by their IDs':
      'employee,skill_id,proficiency_level,years_experience,certified\nIna Volk,Welding,Advanced,4,False\nIna Volk,Drafting,2,2,True\nOmar Teague,Welding,1,1,True\nOmar Teague,Drafting,5,1,True',
    'older ratings':
      'name,skill_name,skill_level,date_uploaded\nIna Volk,Welding,4,2025-03-01\nIna Volk,Welding,5,2021-03-01\nIna Volk,Drafting,2,2025-03-01\nOmar Teague,Welding,3,2021-03-01\nOmar Teague,Welding,1,2025-03-01\nOmar Teague,Drafting,5,',
    'a form sent twice under one ID':
      'Timestamp,Staff ID,Name,Welding,Drafting\n3/14/2025 9:00,7,Ina Volk,4,2\n3/2/2025 9:00,7,Ina Volk,5,1\n3/2/2025 9:00,8,Omar Teague,1,5',
    'levels after a space': 'Name,Skills\nIna Volk,"Welding 4, Drafting 2"\nOmar Teague,"Drafting 5, Welding 1"',
    'lists parted by slashes':
      'Name,Skills\nIna Volk,Welding: 4 / Drafting: 2\nOmar Teague,Drafting / Welding: 1 / Drafting',
    'years under Experience': 'Name,Experience,Welding,Drafting\nIna Volk,12,4,2\nOmar Teague,3,1,5',
    'comments between the ratings':
      'Name,Title,City,Welding,Welding comments,Drafting,Drafting comments\nIna Volk,Fitter,York,4,Neat,2,\nOmar Teague,Driver,Hull,1,Slow,5,',
  }),
)('a file with %s is read with no question', async (_, content) => {
  const app = await importer()
  await app.load(content)
  expect(withoutIds(app.people())).toEqual(PEOPLE)
  expect(app.all('trait')).toHaveLength(2)
})

test.each([
  [
    'projects',
    'Project_ID,Company,Project_Title,Welding,Drafting\nP1,Acme,Gantry,4,2',
    'kind',
    { kind: 'candidates' },
    { P1: { Welding: 4, Drafting: 2 } },
  ],
  [
    'two columns that are both called levels',
    'Name,Level,Skill,Proficiency\nIna,3,Care,5',
    'column',
    { columns: { D: 'level' } },
    { Ina: { Care: 5 } },
  ],
  ['an age, a salary and tests', 'Nr;Alter;Letztes_Brutto;Test1\n1;41;31000;55\n2;29;27500;71', 'kind'],
  ['a staffing schedule with its rates', saved('scores-ru-staffing.xlsx'), 'traits', { namesOnly: true }, {}],
  [
    'levels with no known column of traits',
    'index,scorecard_id,name,rating,topic\n1,5400001,Ina,4,Care',
    'column',
    { columns: { topic: 'trait' } },
    { Ina: { Care: 4 } },
  ],
  [
    'a yes or no in a roster',
    'Name,Title,Hire Date,Share Photo\nIna,Fitter,2019-04-01,Yes',
    'meaning',
    { columns: { D: 'grid' } },
    { Ina: { 'Share Photo': 5 } },
  ],
  [
    'one header twice',
    'Name,Drafting,Welding,Drafting\nIna,4,3,1',
    'levels',
    { duplicates: 'merge' },
    { Ina: { Drafting: 4, Welding: 3 } },
  ],
  [
    'one’s own and a manager’s rating',
    'Name,Care (self),Care (manager)\nIna,4,1',
    'levels',
    { duplicates: 'last' },
    { Ina: { Care: 1 } },
  ],
  [
    'dates that could be read either way',
    'Name,Skill,Level,Date\nIna,Care,5,01/02/2025\nIna,Care,1,02/01/2025',
    'levels',
  ],
  [
    'dates that are not of the rating',
    'Name,Skill,Level,Expiry date\nIna,Care,5,2025-01-01\nIna,Care,1,2026-01-01',
    'levels',
  ],
])('%s: one question is asked', async (_, content, ask, answer, people) => {
  const app = await importer()
  expect((await app.preview(content)).tables[0].questions).toMatchObject([{ ask }])
  if (!answer) return
  await app.load(content, answer)
  expect(app.people()).toEqual(people)
})

test('a stray column needs no question once a position asks for it', async () => {
  const app = await importer()
  await app.load(['Name,Title,Hire Date,Forklift\nIna,Fitter,2019-04-01,Yes', 'Position,Skills\nPorter,Forklift'])
  expect(app.people()).toEqual({ Ina: { Forklift: 5 } })
})

test('a form’s response numbers are nobody’s ID', async () => {
  const app = await importer()
  await app.load(saved('msforms.xlsx'))
  expect(app.people()).toEqual(PEOPLE)
})

test('a column that is seldom filled is not taken for an empty one', async () => {
  const app = await importer()
  const rows = Array.from({ length: 700 }, (_, at) => `P${at},York,3,${at === 1 ? 4 : ''}`)
  await app.load(`Name,City,Excel,Welding\n${rows.join('\n')}`)
  expect(app.people().P1).toEqual({ Excel: 3, Welding: 4 })
})

test('positions across the top may have a column that explains each quality', async () => {
  const app = await importer()
  await app.load(saved('across-explained.xlsx'), { kind: 'positions', orientation: 'columns', numbers: 'levels' })
  expect(app.positions()).toEqual({
    Fitter: [1, { Welding: 4, Drafting: 1, Rigging: 2 }],
    Planner: [1, { Welding: 1, Drafting: 4, Rigging: 3 }],
  })
})

test('a priority in words is a weight, and an unknown word is asked about', async () => {
  const app = await importer()
  const text =
    'Position,skill_name,priority\nFitter,Welding,High\nFitter,Drafting,Low\nPlanner,Drafting,Critical\nPlanner,Rigging,Low'
  expect((await app.preview(text)).tables[0].questions).toMatchObject([{ ask: 'weight', mark: 'Critical' }])
  await app.load(text, { marks: [['critical', 4]] })
  await app.load('Name,Skills\nIna,Welding\nOmar,Drafting')
  expect(app.fits()).toEqual([
    [7500, 0],
    [2500, 8000],
  ])
})

test.each([
  [
    'a full stop after a position’s name',
    'Position,Seats,Quality\nFitter.,2,Welding\nFitter,2,Drafting',
    'import.note.samePosition',
  ],
  ['a slip in a position’s name', 'Position,Quality\nPlanner,Welding\nPlaner,Drafting', 'import.note.similarPosition'],
  ['a legend from 0 to 4', saved('footer-legend-0-4.xlsx'), 'import.note.spokenScale'],
  ['the newest level', 'ID,Skill,Level,Date\n7,Care,5,01.02.2025\n7,Care,1,02.01.2025', 'import.note.newest'],
  ['the highest of two levels in one cell', 'Name,Skills\nIna,Care: 1; care: 4', 'import.note.levelsSettled'],
  [
    'the highest level, when asked for',
    'Name,Care\nIna,1\nIna,4',
    'import.note.levelsSettled',
    { duplicates: 'merge' },
  ],
  ['two scales', 'Name,Care\nIna,8\n\nPosition,Quality,Level\nNurse,Care,4', 'import.note.twoScales', { scale: 10 }],
])('the import points out %s', async (_, content, code, choices) => {
  const app = await importer()
  const { tables, skipped, changes } = await app.preview(content, choices)
  expect(changes).not.toBeNull()
  expect([...tables.flatMap(({ notes }) => notes), ...skipped].map((note) => note.code)).toContain(code)
})

test('a person’s later rows add their pins, rule-outs and notes, and may not contradict the first', async () => {
  const app = await importer()
  await app.load('Position,Skills\nFitter,Care\nPorter,Care\nDriver,Care')
  const table = (second) => `Name,Skill,Pinned to,Ruled out for,Notes,Available\nIna,Care,,Porter,Days,yes\n${second}`
  await app.load(table('Ina,Pace,Fitter,Driver,No lifting,'))
  expect(app.all('override').map(({ kind }) => kind)).toEqual(['pin', 'rule-out', 'rule-out'])
  expect(app.all('candidate')).toMatchObject([{ notes: 'Days\nNo lifting', available: true }])
  for (const rows of ['Ina,Pace,,,,no', 'Ina,Pace,Fitter\nIna,Tact,Driver'])
    expect((await app.refused(table(rows))).code).toBe('import.disagrees')
})

test('the account says what each column became, and why the others were left out', async () => {
  const app = await importer()
  const [{ account, columns }] = (
    await app.preview(
      'Name,Born,Gender,Salary,Shoe,Desk,Excel,SQL,Why us\nIna,1990-01-02,F,31000,wide,,4,2,I would like to work near my home',
    )
  ).tables
  expect(account.filter(({ why }) => !why).map(({ role, columns }) => [role, columns])).toEqual([
    ['name', 'Name'],
    ['grid', 'Excel, SQL'],
    ['field', 'Salary'],
  ])
  expect(columns.flatMap(({ leftOut }) => leftOut ?? [])).toEqual([
    { why: 'date', topic: 'date' },
    { why: 'personal', topic: 'gender' },
    { why: 'unknown' },
    { why: 'empty' },
    { why: 'text' },
  ])
})
