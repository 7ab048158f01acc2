import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { file, importer } from './support'

test.each([
  [
    'x and o',
    'Login,Lift,Pack\nann,x,o',
    ['mark', 'mark'],
    {
      marks: [
        ['x', 5],
        ['O', 2],
      ],
    },
    { ann: { Lift: 5, Pack: 2 } },
  ],
  ['x beside a tick', 'Name,Lift,Pack\nAnn,✓,x', ['mark'], { marks: [['x', 0]] }, { Ann: { Lift: 5, Pack: 0 } }],
  [
    'words of their own',
    'Name,Lift,Pack\nAnn,Guru,Guru',
    ['mark'],
    { marks: [['guru', 4]] },
    { Ann: { Lift: 4, Pack: 4 } },
  ],
  ['a level of 47', 'Name,Lift,Pack\nAnn,47,3', ['scale'], { marks: [['47', 4]] }, { Ann: { Lift: 4, Pack: 3 } }],
  ['a negative level', 'Name,Skills\nAnn,Lift: -1', ['mark'], { marks: [['-1', null]] }, { Ann: {} }],
  ['a scale to 10', 'Name,Lift,Pack\nAnn,9,3', ['scale'], { scale: 10 }, { Ann: { Lift: 4.5, Pack: 1.5 } }],
  ['a scale named in a header', 'Name,Lift (1-10)\nAnn,4', ['scale'], { scale: 10 }, { Ann: { Lift: 2 } }],
  [
    'percentages in one column',
    'Name,Test,Pack\nAnn,80%,3',
    ['scale'],
    { scales: { B: 100 } },
    { Ann: { Test: 4, Pack: 3 } },
  ],
  [
    'one name twice',
    'Name,Lift,Pack\nAnn,4,1\nANN,2,3',
    ['duplicates'],
    { duplicates: 'merge' },
    { Ann: { Lift: 4, Pack: 3 } },
  ],
  ['one ID twice', 'Name,ID,Lift\nAnn,1,4\nBob,1,2', ['duplicates'], { duplicates: 'last' }, { 'Bob #1': { Lift: 2 } }],
  [
    'a row with no name',
    'Name,Lift\nAnn,4\n,3\nBob,2',
    ['badRow'],
    { skipBadRows: true },
    { Ann: { Lift: 4 }, Bob: { Lift: 2 } },
  ],
  [
    'an unquoted comma',
    'Name,Lift\nLee, Ann,4\nBob,2\nCy,3',
    ['badRow'],
    { rows: { 2: 'skip' } },
    { Bob: { Lift: 2 }, Cy: { Lift: 3 } },
  ],
  [
    'two columns of levels',
    'Name,Skill,Self,Boss\nAnn,Lift,5,3',
    ['column'],
    { columns: { D: 'level' } },
    { Ann: { Lift: 3 } },
  ],
  [
    'an unfamiliar list',
    'Name,Good at\nAnn,Lift; Pack',
    ['traits'],
    { columns: { 'good at': 'list' } },
    { Ann: { Lift: 5, Pack: 5 } },
  ],
])('%s is asked about, refused until answered, and then read as told', async (_, text, asks, answer, people) => {
  const app = await importer()
  const preview = await app.preview(text)
  expect(preview.tables[0].questions.map(({ ask }) => ask)).toEqual(asks)
  expect(preview.changes).toBeNull()
  expect((await app.refused(text)).place).toMatchObject({ file: 'file.csv', row: expect.any(Number) })
  expect(app.people()).toEqual({})
  await app.load(text, answer)
  expect(app.people()).toEqual(people)
})

test.each([
  ['Position,Seats,Qualities\nA,two,Excel', 'import.seats', 'B'],
  ['Position,Seats,Qualities\nA,0,Excel', 'import.seats', 'B'],
  ['Position,Quality,Weight\nA,Excel,-1', 'import.weight', 'C'],
  ['Position,Quality,Level\nA,Excel,0', 'error.requiredLevel', 'C'],
  ['Position,Quality,Must have\nA,Excel,maybe', 'import.notYesOrNo', 'C'],
  ['Position,Qualities,Minimum fit\nA,Excel,120%', 'import.minimumFit', 'C'],
  ['Trait,Kind\nExcel,good', 'import.kind', 'B'],
  ['Trait,Kind,Penalty\nRude,negative,5', 'import.penalty', 'C'],
  ['Name,Excel\n#REF!,3', 'import.errorCell', 'A'],
  ['Name,Excel\nAnn,#DIV/0!', 'import.ask.mark', 'B'],
])('a bad cell is refused by its place and cause: %j', async (text, code, column) => {
  const app = await importer()
  expect(await app.refused(text)).toMatchObject({ code, place: { row: 2, column } })
})

test('files given the wrong way round are refused', async () => {
  const app = await importer()
  const [people, jobs] = [file('Name,Positive traits\nAnn,Excel'), file('Position,Qualities\nClerk,Excel')]
  expect((await app.refusal('import.files', { positions: people })).code).toBe('import.need.positions')
  expect((await app.refusal('import.files', { candidates: jobs })).code).toBe('import.need.candidates')
})

test('rows of one position must agree', async () => {
  const app = await importer()
  for (const text of ['Position,Seats,Quality\nA,1,Excel\nA,2,SQL', 'Position,Quality,Weight\nA,Excel,1\nA,excel,2'])
    expect(await app.refused(text)).toMatchObject({ code: 'import.disagrees', place: { row: 3 } })
})

test('small numbers in a grid of positions are weights or levels, as the user says', async () => {
  const app = await importer()
  const text = 'Position,Excel,SQL\nAnalyst,3,1\n\nName,Excel,SQL\nAnn,3,0'
  expect((await app.refused(text)).code).toBe('import.ask.numbers')
  await app.load(text, { numbers: 'levels' })
  expect(app.fits()).toEqual([[5000]])
  await app.run('history.undo')
  await app.load(text, { numbers: 'weights' })
  expect(app.fits()).toEqual([[4500]])
})

test('an export of another system imports once its column of qualities is named', async () => {
  const app = await importer()
  const text =
    'job_code,title,item_name,importance,item_id\n1-1,Baker,Timing,3,2.A\n1-1,Baker,Taste,1,2.B\n1-2,Cook,Taste,4,2.B'
  expect((await app.preview(text)).tables[0].questions).toMatchObject([{ ask: 'column', meaning: 'quality' }])
  await app.load(text, { columns: { C: 'quality' } })
  expect(app.positions()).toEqual({ Baker: [1, { Timing: 5, Taste: 5 }], Cook: [1, { Taste: 5 }] })
})

test('the user can set the range, the orientation and the encoding', async () => {
  const app = await importer()
  const bytes = iconv.encode('Name,Łucja,Piotr,Old\nLift,4,2,9\nPack,1,1,1', 'windows-1250')
  await app.load(bytes, { range: 'a1:c2', orientation: 'columns', encoding: 'windows-1250' })
  expect(app.people()).toEqual({ Łucja: { Lift: 4 }, Piotr: { Lift: 2 } })
  expect((await app.preview(bytes, { range: 'top left' })).tables[0].fault.code).toBe('import.badRange')
})

test('a near match is offered, never merged unasked, and remembered once merged', async () => {
  const app = await importer()
  await app.addPosition('Buyer', ['Negotiation'])
  const text = 'Name,Negotiaton\nAnn,4'
  expect((await app.preview(text)).changes).toMatchObject({
    traits: { added: 1 },
    similar: [{ name: 'Negotiaton', like: 'Negotiation' }],
  })
  await app.load(text, { merges: [['Negotiaton', 'Negotiation']] })
  await app.load('Name,Negotiaton\nBob,2')
  expect(app.people()).toEqual({ Ann: { Negotiation: 4 }, Bob: { Negotiation: 2 } })
})
