import { expect, test } from 'vitest'
import { importer } from './support'

const PEOPLE = { 'Ann Lee': { Excel: 4, SQL: 5 }, 'Bob Ray': { Excel: 2 } }

test.each(
  Object.entries({
    'facts from the personnel file':
      'Name;Years of service;Стаж, лет;Notice (weeks);Active;Рейтинг;Excel;SQL\nAnn Lee;5;3;4;yes;1;4;5\nBob Ray;2;1;2;no;2;2;',
    'numbered columns and a signature':
      'ФИО;Excel;SQL\n1;2;3\nAnn Lee;4;5\nBob Ray;2;\n\nНачальник отдела;______;Смирнова Е.В.\nДата:;01.02.2026',
    'required levels and gaps among the people':
      'Name,Excel,SQL\nRequired level,4,3\nAnn Lee,4,5\nBob Ray,2,\nGap,2,3\nNo. of people trained,2,1',
    'people across, beside a required level':
      'Skill,Category,Ann Lee,Bob Ray,Required level,Team average\nExcel,Office,4,2,3,3\nSQL,Data,5,,4,5',
    'current and target levels': ',Excel,,SQL,\nName,Current,Target,Current,Target\nAnn Lee,4,5,5,5\nBob Ray,2,3,,1',
    'a legend under the table': 'Name,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,\n\nLegend\n1,Novice\n5,Can train others',
    'people across, over their departments': 'Nome;Ann Lee;Bob Ray\nSetor;Vendas;Loja\nExcel;4;2\nSQL;5;',
    'stars beside hours': 'Who,Hours/week,Excel,SQL\nAnn Lee,28,★★★★☆,★★★★★\nBob Ray,40,★★☆☆☆,-',
    'numbered skills beside an office':
      'Preferred Name,Office,Skill 1,Skill 2\nAnn Lee,York,Excel: 4,SQL\nBob Ray,York,Excel: 2,',
    'a system’s field names over the labels': 'FULL_NAME,EXCEL,SQL\nFull name,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'teams in capitals': 'Name,Excel,SQL\nDAIRY TEAM\nAnn Lee,4,5\n\nARABLE TEAM\nBob Ray,2,',
    'a required level beside one in unknown words':
      'Salarié;Compétence;Niveau atteint;Niveau requis\nAnn Lee;Excel;4;3\nAnn Lee;SQL;5;3\nBob Ray;Excel;2;3',
    'a surname under Name': 'Name;Vorname;Excel;SQL\nLee;Ann;4;5\nRay;Bob;2;',
    'a questionnaire': 'Your name,Rate your skills [Excel],Rate your skills [SQL]\nAnn Lee,4,5\nBob Ray,2,',
    'language levels, one typed in Cyrillic':
      'Name,Excel,SQL\nAnn Lee,Upper-Intermediate,С1\nBob Ray,pre-intermediate,',
    'numbered lists, full stops and no weaknesses':
      'Name,Skills,Weaknesses\nAnn Lee,"1. Excel: 4\n2. SQL.",не выявлено\nBob Ray,Excel: 2,None noted',
    'a total under each person': 'Name,Skill,Level\nAnn Lee,Excel,4\n,SQL,5\n,Total,9\nBob Ray,Excel,2\n,Total,2',
  }),
)('a sheet with %s gives the same people as a clean one', async (_, text) => {
  const app = await importer()
  await app.load(text)
  expect(app.people()).toEqual(PEOPLE)
})

test('people called Max and Min are not taken for statistics', async () => {
  const app = await importer()
  await app.load('Name,Excel\nMax,4\nMin,2')
  expect(app.people()).toEqual({ Max: { Excel: 4 }, Min: { Excel: 2 } })
})

test.each([
  ['a total under its weights', 'Role,Competency,Weight\nAnalyst,Excel,75%\n,SQL,25%\n,Total,100%'],
  ['importance in words', 'Role,Competency,Importance\nAnalyst,Excel,High\nAnalyst,SQL,Low'],
])('a position with %s weighs its qualities 3 to 1', async (_, text) => {
  const app = await importer()
  await app.load(text)
  await app.load('Name,Skills\nAnn,Excel\nBob,SQL')
  expect(app.fits()).toEqual([[7500], [2500]])
})

test.each([
  'Job title,Vacancies,Essential skills,Desirable skills\nAnalyst,2,Excel,SQL',
  'Вакансия;Требуется, чел.;Обязательные требования;Желательные требования\nAnalyst;2;Excel;SQL',
])('a list of vacancies gives seats and must-haves: %s', async (text) => {
  const app = await importer()
  await app.load(text)
  await app.load('Name,Skills\nAnn,Excel\nBob,SQL')
  expect(app.positions()).toEqual({ Analyst: [2, { Excel: 5, SQL: 5 }] })
  expect(app.fits()).toEqual([[5000], [null]])
})

test.each([
  ['Rate each skill from 1 to 4', true],
  ['Оценки по 10-балльной шкале', true],
  ['Scale: 1 = novice, 4 = expert', true],
  ['Scale: 1 = novice, 5 = expert', false],
  ['Rate each skill from 1 to 5', false],
  ['Levels as of 01-02-2026', false],
])('the title “%s” is pointed out as another scale: %s', async (title, told) => {
  const app = await importer()
  const preview = await app.preview(`${title}\n\nName,Excel,SQL\nAnn,4,2\nBob,3,1`)
  expect(JSON.stringify(preview).includes('import.note.spokenScale')).toBe(told)
})

test('codes such as B1 are levels under the name of a language, and asked about under any other header', async () => {
  const app = await importer()
  const table = (header) => `Name,${header},Triage\nAnn Lee,A2,x\nBob Ray,B1,`
  for (const header of ['Ward', 'Licence', 'Бокс'])
    expect(await app.refused(table(header))).toMatchObject({ code: 'import.ask.meaning', params: { names: header } })
  for (const header of ['Polish', 'Englischkenntnisse', 'Английский', 'Second language']) {
    await app.load(table(header))
    expect(app.people()['Bob Ray'][header]).toBe(3)
  }
})

test('numbered priorities weigh a position’s qualities as a ranking does', async () => {
  const app = await importer()
  await app.load('Role,Priority 1,Priority 2,Priority 3\nNurse,Triage,Care,Teaching\nTutor,Teaching,Care,')
  expect(app.positions()).toEqual({
    Nurse: [1, { Triage: 5, Care: 5, Teaching: 5 }],
    Tutor: [1, { Teaching: 5, Care: 5 }],
  })
  await app.load('Name,Triage,Care\nAnn Lee,5,0\nBob Ray,0,5')
  expect(app.fits()).toEqual([
    [5556, 0],
    [3333, 2500],
  ])
})

test.each(
  Object.entries({
    'a rank for each': 'Post,Quality,Rank\nNurse,Care,2\nNurse,Triage,1',
    'numbered pairs': 'Puesto,Requisito 1,Peso 1,Requisito 2,Peso 2\nNurse,Care,25,Triage,75',
    'numbered triples': 'Post,Skill 1,Weight 1,Level 1,Skill 2,Weight 2,Level 2\nNurse,Care,1,5,Triage,3,5',
  }),
)('a position’s qualities are weighed by %s', async (_, text) => {
  const app = await importer()
  await app.load(text)
  await app.load('Name,Triage,Care\nAnn Lee,5,0\nBob Ray,0,5')
  expect(app.fits()).toEqual([[7500], [2500]])
})

test('what is nice to have is asked for beside the must-haves', async () => {
  const app = await importer()
  await app.load('Vacancy,Must have,Nice to have\nClerk,Excel,Typing')
  expect(app.positions()).toEqual({ Clerk: [1, { Typing: 5, Excel: 5 }] })
})

test('repeated personal names under an unknown header are not taken for positions', async () => {
  const app = await importer()
  const text = 'Nurse,Unit,Skill,Level\nAnn Lee,A&E,Excel,4\nAnn Lee,A&E,SQL,5\nBob Ray,ICU,Excel,2'
  expect(await app.refused(text)).toMatchObject({ code: 'import.ask.kind' })
  await app.load(text, { kind: 'candidates' })
  expect(app.people()).toEqual(PEOPLE)
})

test('a score table’s first and last names are joined', async () => {
  const app = await importer()
  await app.load('Nachname,Vorname,Desk,Lab\nLee,Ann,70,20\nRay,Bob,30,90', { kind: 'scores' })
  expect(app.all('scoreTable')).toMatchObject([{ rowLabels: ['Ann Lee', 'Bob Ray'], columnLabels: ['Desk', 'Lab'] }])
})

test('a required level alone is not taken for a person’s own', async () => {
  const app = await importer()
  expect(await app.refused('Name,Skill,Required level\nAnn,Excel,4')).toMatchObject({ code: 'import.ask.targetLevel' })
})

test('numbered strengths and weaknesses are lists, and other numbered words are asked about', async () => {
  const app = await importer()
  await app.load('Name,Strength 1,Strength 2,Weakness 1\nAnn,Tact,Calm,Haste\nBob,Calm,,')
  expect(app.people()).toEqual({ Ann: { Tact: 5, Calm: 5, '-Haste': 5 }, Bob: { Calm: 5 } })
  expect(await app.refused('Name,Gift 1,Gift 2\nCy,Wit,Grit\nDi,Grit,Flair')).toMatchObject({
    code: 'import.ask.meaning',
    params: { names: 'Gift 1, Gift 2' },
  })
})

test('a roster is joined to the ratings that follow it by ID', async () => {
  const app = await importer()
  const roster = 'Employee ID,Name,Department\nP1,Ann Lee,Yard\nP2,Bob Ray,Shop'
  expect(await app.refused(roster)).toMatchObject({ code: 'import.ask.traits' })
  await app.load([roster, 'Employee ID,Skill,Rating\nP1,Excel,4\nP1,SQL,5\nP2,Excel,2'])
  expect(app.people()).toEqual({ 'Ann Lee #P1': PEOPLE['Ann Lee'], 'Bob Ray #P2': PEOPLE['Bob Ray'] })
})
