import { expect, test } from 'vitest'
import { workbook } from '../support/workbooks'
import { importer } from './support'

const PEOPLE = { 'Ann Lee': { Excel: 4, SQL: 5 }, 'Bob Ray': { Excel: 2 } }

test.each(
  Object.entries({
    'a clean grid': 'Name,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'clean lists': 'Name,Positive traits\nAnn Lee,Excel: 4; SQL\nBob Ray,Excel: 2',
    'lists with commas and brackets': 'Employee,Skills\nAnn Lee,"Excel (advanced), SQL"\nBob Ray,Excel - 2',
    'lists with line breaks': 'Name,Skills\nAnn Lee,"• Excel: 4\n• SQL"\nBob Ray,Excel: 2',
    'a trait listed twice': 'Name,Skills\nAnn Lee,Excel: 4; SQL; excel: 1\nBob Ray,Excel: 2',
    'Russian headers': 'ФИО;Отдел;Excel;SQL\nAnn Lee;Склад;4,0;да\nBob Ray;Касса;базовый;',
    'titles, totals and footers':
      'Skills audit\nDepartment,Sales\n\nNAME ,Excel,SQL\nAnn Lee,4,x\n\nBob Ray,2\nTotal,6,5\n\nPrepared by HR',
    'export details right above the header': 'Report:,Skills\nName:,Q3 audit\nName,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'margins, spacers and row numbers': ',,,,,\n,No.,Name,Excel,,SQL\n,1,Ann Lee,4,,5\n,2,Bob Ray,2,,',
    'a row of units and scales in headers': 'Name,Excel (1-5),SQL\n,(0-5),(0-5)\nAnn Lee,4,5\nBob Ray,2,',
    'a row of dashes under the header': 'Name,Excel,SQL\n,-,-\nAnn Lee,4,5\nBob Ray,2,',
    'sums with no label': 'Name,Excel,SQL,Total\nAnn Lee,4,5,9\nBob Ray,2,,2\n,6,5,11',
    'sections that repeat the header': 'North\nName,Excel,SQL\nAnn Lee,4,5\n\nSouth\nName,Excel,SQL\nBob Ray,2,',
    'first and last names apart':
      'Surname,First name,Email,Age,Excel,SQL\nLee,Ann,a@example.org,31,4,5\nRay,Bob,b@example.org,45,2,',
    'groups above the header': ',Office,Data\nName,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'a group between the name and the traits': 'Name,Skills,\n,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'people across the columns': 'Skill,Ann Lee,Bob Ray\nExcel,4,2\nSQL,5,',
    'people across, under a title and with categories':
      'Matrix\n\nCategory,Skill,Ann Lee,Bob Ray\nOffice,Excel,4,2\nData,SQL,5,',
    'people across, with an empty corner': ',Ann Lee,Bob Ray\nExcel,4,2\nSQL,5,',
    'lists turned on their side': 'Name,Ann Lee,Bob Ray\nPositive traits,Excel: 4; SQL,Excel: 2',
    'an empty corner': ',Excel,SQL\nAnn Lee,4,5\nBob Ray,2,',
    'a row per person and trait': 'Name,Skill,Level\nAnn Lee,Excel,4\nBob Ray,Excel,2\nAnn Lee,SQL,Expert',
    'a row per trait, with levels under an unfamiliar header':
      'Name,Skill,Self-assessment\nAnn Lee,Excel,4\nAnn Lee,SQL,5\nBob Ray,Excel,2',
    'subtotals, and availability in words':
      'Name,Availability,Excel,SQL\nAnn Lee,Full-time,4,5\nNorth Total,,4,5\nBob Ray,From May,2,',
    'a catalogue of skills beside it':
      'Name,Excel,SQL\nAnn Lee,4,5\nBob Ray,2,\n\nSkill,Type\nExcel,Office\nSQL,Technical',
    'a row per trait under each name': 'Name,Skill,Level\nAnn Lee,Excel,4\n,SQL,5\nBob Ray,Excel,2',
    'numbered pairs of columns': 'Name,Skill 1,Level 1,Skill 2,Level 2\nAnn Lee,Excel,4,SQL,5\nBob Ray,Excel,2,,',
    'labelled levels, stars and shares': 'Name,Excel,SQL\nAnn Lee,8/10,★★★★★\nBob Ray,2 - Intermediate,n/a',
    'a questionnaire':
      'Timestamp,Full name,Rate your skills [Excel],Rate your skills [SQL]\n2024-05-01 10:00,Ann Lee,4,5\n2024-05-02 11:00,Bob Ray,2,',
    'prefixed headers': 'p-name,p-title,Excel,SQL\nAnn Lee,Clerk,4,5\nBob Ray,Clerk,2,',
    'a legend below': 'Name,Excel,SQL\nAnn Lee,a,x\nBob Ray,b,o\n\n"x = expert, a = 4, b = basic, o = not rated"',
    'a legend beside': 'Name,Excel,SQL,,Key,Meaning\nAnn Lee,a,5,,a,4\nBob Ray,b,,,b,2',
    'a job title that is also a header, after a gap':
      'Name,Role,Skills\nAnn Lee,Clerk,Excel: 4; SQL\n\nBob Ray,Graduate,Excel: 2',
    'a Markdown table': '| Name | Excel | SQL |\n| --- | --- | --- |\n| Ann Lee | 4 | 5 |\n| Bob Ray | 2 | |',
    'merged headers and a merged banner': workbook({
      A: {
        rows: [['Name', 'Skills'], [null, 'Excel', 'SQL'], ['North'], ['Ann Lee', 4, true], ['Bob Ray', 2]],
        merges: ['A1:A2', 'B1:C1', 'A3:C3'],
      },
    }),
    'merged names': workbook(
      {
        A: {
          rows: [
            ['Name', 'Trait', 'Level'],
            ['Ann Lee', 'Excel', 4],
            [null, 'SQL', 5],
            ['Bob Ray', 'Excel', 2],
          ],
          merges: ['A2:A3'],
        },
      },
      'ods',
    ),
    'a sheet per skill, among notes and a hidden sheet': workbook(
      {
        Notes: [
          ['Prepared by', 'HR'],
          ['Version', 2],
        ],
        Old: {
          rows: [
            ['Name', 'Excel'],
            ['Cy', 1],
          ],
          hidden: true,
        },
        One: [
          ['Name', 'Excel'],
          ['Ann Lee', 4],
          ['Bob Ray', 2],
        ],
        Two: [
          ['Name', 'SQL'],
          ['Ann Lee', 5],
        ],
      },
      'xls',
    ),
  }),
)('%s gives the same people', async (_, content) => {
  const app = await importer()
  await app.load(content)
  expect(app.people()).toEqual(PEOPLE)
})

const POSITIONS = { Analyst: [2, { Excel: 3, SQL: 5 }], Clerk: [1, { Excel: 5 }] }

test.each(
  Object.entries({
    'a row each': 'Position,Seats,Qualities\nAnalyst,2,Excel: 3; SQL\nClerk,,Excel',
    'a row per quality': 'Position,Seats,Quality,Level\nAnalyst,2,Excel,3\nClerk,1,Excel,\nAnalyst,2,SQL,5',
    'names given once, in Russian':
      '№;Должность;Кол-во;Качество;Уровень\n1;Analyst;2;Excel;3\n;;;SQL;\n2;Clerk;1;Excel;\n;Итого;3;;',
    'a grid of words': 'Role,Headcount,Excel,SQL\nAnalyst,2,intermediate,x\nClerk,1,x,no',
    'positions across': 'Position,Analyst,Clerk\nSeats,2,1\nQualities,Excel: 3; SQL,Excel',
    'columns in reverse': 'Qualities,Seats,Job title\nExcel: 3; SQL,2,Analyst\nExcel,1,Clerk',
  }),
)('%s gives the same positions', async (_, content) => {
  const app = await importer()
  await app.load(content)
  expect(app.positions()).toEqual(POSITIONS)
})

test('tables side by side and below each other import in one step', async () => {
  const app = await importer()
  await app.load(
    'Name,Excel,Rudeness,,Position,Quality,Weight,Must have\nAnn,4,5,,Clerk,Spreadsheets,3,\nBob,5,,,Clerk,Typing,1,no\n\nTrait,Kind,Penalty,Aliases\nRudeness,negative,10%,\nExcel,positive,,Spreadsheets',
  )
  // Ann: 3/4 × 4/5 − 0.1. Bob: 3/4.
  expect(app.fits()).toEqual([[5000], [7500]])
})

test('a position’s own rules bear on fit', async () => {
  const app = await importer()
  await app.load(`Position,Qualities,Must have,Minimum fit,Own penalties,Ruled out by,Department,Must fill
Clerk,Excel,,50,Lateness: 0.25,,Office,yes
Driver,Excel,Driving: 2,,,Lateness,,

Name,Positive traits,Negative traits,Available
Ann,Excel; Driving,Lateness,
Bob,Excel: 2; Driving: 2,,yes
Cy,Excel; Driving: 1,,yes
Di,Excel; Driving,,no`)
  expect(app.fits()).toEqual([
    [7500, null],
    [null, 7000],
    [10_000, null],
    [null, null],
  ])
  expect(app.all('position')[0]).toMatchObject({ department: 'Office', mustFill: true })
})

test('Russian name parts keep the surname first', async () => {
  const app = await importer()
  await app.load('Фамилия;Имя;Отчество;Таб. №;Воля\nОрлов;Пётр;Ильич;007;3')
  expect(app.people()).toEqual({ 'Орлов Пётр Ильич #007': { Воля: 3 } })
})

test('a trait may be called like a header, and a person like a total', async () => {
  const app = await importer()
  await app.load('Name,ID,Phone,Quality,Shift\nTotal,7,4,3,2\nAnn,8,x,5,1')
  expect(app.people()).toEqual({ 'Total #7': { Phone: 4, Quality: 3 }, 'Ann #8': { Phone: 5, Quality: 5 } })
})

test('levels under Code or People are traits, not IDs or names', async () => {
  const app = await importer()
  await app.load('Name,Code,People,C,R\nAnn,3,4,1,2\nBob,3,x,,\n\nPosition,People,Code\nLead,x,')
  expect(app.people()).toEqual({ Ann: { Code: 3, People: 4, C: 1, R: 2 }, Bob: { Code: 3, People: 5 } })
  expect(app.positions()).toEqual({ Lead: [1, { People: 5 }] })
})

test('whatever is left out is listed, and a skipped row can be read after all', async () => {
  const app = await importer()
  const text = 'Audit\nName,Email,Excel\nAnn,a@example.org,4\nCy\nAverage,,4\nsee the other sheet for leavers'
  const [{ skipped, notes }] = (await app.preview(text)).tables
  expect(skipped.map(({ params }) => params.text ?? params.names)).toEqual([
    'Audit',
    'Email',
    'Average',
    'see the other sheet for leavers',
  ])
  expect(notes).toMatchObject([{ code: 'import.note.noTraits', params: { name: 'Cy' } }])
  await app.load(text, { rows: { 4: 'skip', 5: 'keep' } })
  expect(app.people()).toEqual({ Ann: { Excel: 4 }, Average: { Excel: 4 } })
})

test('prose is said to hold nothing to import', async () => {
  const app = await importer()
  const preview = await app.preview(
    'Area,Skill/Attribute,Junior,Senior\nCraft,Testing,Writes simple tests.,Designs a strategy.\nCraft,Design,Follows a design.,Leads designs.',
  )
  expect(preview).toMatchObject({ changes: null, fault: { code: 'import.nothingFound' } })
})

test('a table of costs is offered as a score table, with its best total', async () => {
  const app = await importer()
  const text =
    'Costs\n,North,South,West\nAnn,$800,"$1,100",$900\nBob,$500,"$1,600",$700\n\n,North,South,West\nAnn,0,0,1\nBob,1,0,0'
  const { tables } = await app.preview(text, { goal: 'min' })
  expect(tables.map(({ kind }) => kind)).toEqual(['scores', 'skip'])
  expect(tables[0].scores).toMatchObject({ range: 'B3:D4', total: 1400, unfilled: ['South'] })
  await app.load(text, { goal: 'min' })
  expect(app.all('scoreTable')).toMatchObject([{ goal: 'min', rowLabels: ['Ann', 'Bob'] }])
})
