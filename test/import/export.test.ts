import { read, utils } from '@e965/xlsx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LANGUAGES } from '@locales'
import { planJson } from '@main/app/plan/plan-json'
import { nameKey, tidyName } from '@main/domain/names/names'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { workbook } from '../support/workbooks'
import { file, importer } from './support'

const exported = async (app, what, format) => (await app.run('export.table', { what, format })).bytes
const change = (app, work) => app.session.workspace.edit((draft) => (work(draft), { code: 'did.changeRules' }))
const sheetsOf = (bytes) =>
  Object.fromEntries(
    Object.entries(read(bytes).Sheets).map(([name, sheet]) => [
      name,
      utils.sheet_to_json(sheet, { header: 1, defval: null }),
    ]),
  )

test.each(LANGUAGES.flatMap((language) => ['xlsx', 'csv'].map((format) => [format, language])))(
  'an export as %s in %s imports to the same fits elsewhere, and changes nothing where it came from',
  async (format, locale) => {
    const app = await importer({ example: 'company', locale })
    change(app, (draft) => {
      const [first, second] = draft.all('candidate')
      draft.update('candidate', first.id, { available: false, notes: 'Away; "back" in May\nAsk first' })
      draft.update('candidate', second.id, { externalId: '' })
      draft.add('candidate', { ...second, externalId: '', levels: {} })
      draft.update('position', 1, { mustFill: true, minimumFit: 1234 })
      draft.add('position', newPosition('Unplanned'))
      draft.add('override', { kind: 'rule-out', candidateId: second.id, positionId: 2, reason: '' })
      draft.add('override', { kind: 'pin', candidateId: second.id, positionId: 3, reason: '' })
    })
    const files = {
      positions: file(await exported(app, 'positions', format)),
      candidates: file(await exported(app, 'candidates', format)),
    }
    const [apart, together] = [await importer(), await importer()]
    await apart.run('import.files', files)
    await together.load(await exported(app, 'all', format))
    const details = ({ all }) => [
      all('position').map(({ name, seats, department, mustFill }) => [name, seats, department, mustFill]),
      all('candidate').map(({ name, notes }) => [name, notes]),
      all('trait').map(({ name, kind, penalty, aliases }) => [name, kind, penalty, aliases]),
      all('override')
        .map(({ kind }) => kind)
        .sort(),
    ]
    for (const copy of [apart, together]) expect([copy.fits(), details(copy)]).toEqual([app.fits(), details(app)])

    const before = app.session.workspace.plan
    await app.run('import.files', files)
    expect(app.session.workspace.plan).toBe(before)
  },
)

/** The reorganisation, with every name and value that could be read back as something else. */
async function awkwardRound(locale) {
  const app = await importer({ example: 'reorganisation', locale })
  change(app, (draft) => {
    const [first, second, third] = draft.all('candidate')
    const { id, ...copied } = draft.all('position')[0]
    const added = [{ department: '' }, { name: 'R=D; "Lab", 2' }].map(
      (own) => draft.add('position', { ...copied, ...own }).id,
    )
    const values = [
      [{ name: 'Shoe size', type: 'number' }, 4],
      [{ name: 'Notes' }, '007'],
      [{ name: draft.all('trait')[0].name, type: 'number' }, 12.125],
      [{ name: 'Faith', protected: true }, 'Druid'],
    ].map(([field, value]) => [draft.add('field', field).id, value])
    draft.update('candidate', first.id, { wishes: [added, [id]], fields: Object.fromEntries(values) })
    draft.update('candidate', second.id, { currentPosition: added[0] })
    draft.update('candidate', third.id, { mustPlace: true, available: false })
  })
  return app
}

test.each([
  ['xlsx', 'en'],
  ['csv', 'ru'],
])('wishes, posts and fields exported as %s in %s come back as the same plan', async (format, locale) => {
  const [app, copy] = [await awkwardRound(locale), await importer()]
  const switches = { appliedOnly: true, wishPoints: 1000, movesFrom: 'today', moveThreshold: 500 }
  for (const one of [app, copy]) await one.run('settings.updateRound', switches)
  const { bytes, warnings } = await app.run('export.table', { what: 'all', format, withProtected: true })
  expect(warnings).toEqual([{ code: 'export.switchesOn' }])
  await copy.load(bytes)
  const round = ({ all }) => [
    all('field'),
    all('position').map(({ name, department }) => [name, department]),
    all('candidate').map(({ fields, wishes, currentPosition, mustPlace }) => [
      fields,
      wishes,
      currentPosition,
      mustPlace,
    ]),
  ]
  expect([round(copy), copy.fits()]).toEqual([round(app), app.fits()])
  const score = ({ session }) => planJson(session.workspace.plan).score
  expect(score(copy)).toBe(score(app))
  expect((await app.load(bytes)).changes.anyChange).toBe(false)
})

test('a plan’s workbook lists the moves and is no input, and protected fields are written only on request', async () => {
  const app = await awkwardRound('en')
  const bytes = await exported(app, 'plan', 'xlsx')
  const [header, ...rows] = sheetsOf(bytes).Moves
  const { rows: moves } = await app.run('plan.moves', { limit: 200 })
  const words = { moves: 'Moves', without: 'Left without a post', new: 'New', stays: 'Stays' }
  expect(header.slice(2, 5)).toEqual(['Change', 'Current position', 'New position'])
  expect(rows.map(([name, , change, from, to]) => [name, change, from, to])).toEqual(
    moves.map(({ candidate, kind, from, abolished, to }) => [
      candidate,
      words[kind],
      abolished ? `${from} (no longer exists)` : from,
      to,
    ]),
  )
  expect(rows.map((row) => row.at(-1))).toContain('Marked as unavailable.')
  expect(String(Buffer.from(await exported(app, 'plan', 'csv')))).toMatch(
    /Not placed\. Marked as unavailable\.,.*Left without a post/,
  )
  expect((await app.refused(bytes)).code).toBe('import.nothingFound')
  expect(String(Buffer.from(await exported(app, 'all', 'csv')))).not.toMatch(/Faith|Druid/)
})

const AWKWARD = [
  '=1+1',
  '+SUM(A1)',
  '-2+3',
  '@cmd',
  "'=quoted",
  'a;b',
  'a, b',
  'Excel: 3',
  '"q"',
  'Name',
  'Total',
  'Notes',
  'Level',
  'Position',
  'Skills',
  '007',
  'x',
  '_x0041_',
  '<b>&amp;',
  'SQL (3)',
  'Пётр',
  'none',
  'Note: new',
  '(intern)',
  'Plain',
]

test('awkward names and levels of only 0 and 1 survive the round trip', async () => {
  const names = fc.uniqueArray(fc.constantFrom(...AWKWARD).map(tidyName), {
    minLength: 2,
    maxLength: 4,
    selector: nameKey,
  })
  const [app, copy] = [await importer(), await importer()]
  await fc.assert(
    fc.asyncProperty(
      names,
      names,
      names,
      fc.constantFrom(1, 2.5),
      fc.constantFrom('csv', 'xlsx'),
      async (traits, positions, people, top, format) => {
        change(app, (draft) => {
          const [bad, ...good] = traits.map(
            (name, at) => draft.add('trait', newTrait(name, at === 0 ? 'negative' : 'positive')).id,
          )
          const negativeRules = [{ traitId: bad, penalty: 0.05, rulesOut: false }]
          for (const name of positions)
            draft.add('position', { ...newPosition(name), qualities: good.map(newQuality), negativeRules })
          people.forEach((name, at) =>
            draft.add('candidate', {
              ...newCandidate(name),
              externalId: `00${at}`,
              levels: { [good[at % good.length]]: top, [bad]: at % 2 },
            }),
          )
        })
        const expected = [app.people(), app.positions(), app.fits()]
        const bytes = await exported(app, 'all', format)
        await app.run('history.undo')
        await copy.load(bytes)
        const found = [copy.people(), copy.positions(), copy.fits()]
        await copy.run('history.undo')
        expect(found).toEqual(expected)
      },
    ),
    { numRuns: Number(process.env.FC_RUNS ?? 25) },
  )
})

test('someone with no ID who is renamed in an export is still the same person', async () => {
  const app = await importer()
  await app.load('Name,Excel\nAnn,3')
  const edited = Buffer.from(await exported(app, 'candidates', 'csv'))
    .toString()
    .replace('Ann,', 'Ann Lee,')
  for (let time = 0; time < 2; time++) await app.load(edited)
  expect(app.all('candidate').map(({ name }) => name)).toEqual(['Ann Lee'])
})

test('the plan and the matrix hold real numbers, and text that looks like a formula stays text', async () => {
  const app = await importer()
  await app.load('Position,Seats,Qualities,Minimum fit\nClerk,2,Excel,50%\n\nName,ID,Excel\n=1+1,007,4\nBob,2,2')
  const bytes = await exported(app, 'plan', 'xlsx')
  expect(sheetsOf(bytes)).toMatchObject({
    Plan: [
      ['Position', 'Department', 'Candidate', 'ID', 'Fit', 'Remark'],
      ['Clerk', null, '=1+1', '007', 0.8, null],
      ['Clerk', null, null, null, null, expect.stringMatching(/^Vacant/)],
    ],
    'Not placed': [
      ['Candidate', 'ID'],
      ['Bob', '2'],
    ],
  })
  const book = read(bytes, { bookFiles: true })
  expect(book.Sheets.Plan.C2.f).toBeUndefined()
  expect(book.Sheets.Plan.E2.w).toBe('80.00%')
  expect(Buffer.from(book.files['xl/worksheets/sheet1.xml'].content).toString()).toMatch(/<pane [^>]*state="frozen"/)
  expect(Buffer.from(await exported(app, 'matrix', 'csv')).toString()).toBe(
    "\ufeffCandidate,ID,Clerk\r\n'=1+1,007,0.8\r\nBob,2,\r\n",
  )
  for (const result of [bytes, await exported(app, 'matrix', 'csv')])
    expect((await app.preview(result)).changes).toBeNull()
})

test.each(LANGUAGES)('the blank template in %s imports once it is filled in', async (locale) => {
  const app = await importer({ locale })
  const blank = await exported(app, 'template', 'xlsx')
  expect((await app.refused(blank)).code).toBe('import.noRows')
  const sheets = sheetsOf(blank)
  const [positions, candidates] = Object.values(sheets)
  positions.push(['Clerk', null, 'Excel'])
  candidates.push(['Ann', null, 'Excel: 3'])
  await app.load(workbook(sheets))
  expect(app.fits()).toEqual([[6000]])
})

test('a name that JavaScript gives every object stays a name in a workbook', async () => {
  const app = await importer()
  await app.load('Position,Qualities\nconstructor,toString\n\nName,ID,Positive traits\n__proto__,valueOf,toString')
  expect(Object.values(sheetsOf(await exported(app, 'matrix', 'xlsx')))[0]).toEqual([
    ['Candidate', 'ID', 'constructor'],
    ['__proto__', 'valueOf', 1],
  ])
})

test('a row grows to hold text that is wider than its column', async () => {
  const app = await importer()
  await app.load(`Position,Qualities\nClerk,Excel\n\nName,Excel\nAnn,4\n${'Bartholomew '.repeat(8)},2`)
  const [sheet] = Object.values(read(await exported(app, 'matrix', 'xlsx'), { cellStyles: true }).Sheets)
  expect([1, 2].map((row) => sheet['!rows'][row]?.hpt)).toEqual([undefined, 30])
})

test('text that looks like a formula has the text format however long it is, so that editing it keeps it text', async () => {
  const app = await importer()
  await app.load(`Position,Qualities\nClerk,Excel\n\nName,Excel\n=1+1,4\n=1${'+1'.repeat(40)},2`)
  const [sheet] = Object.values(read(await exported(app, 'matrix', 'xlsx'), { cellNF: true }).Sheets)
  expect([sheet.A2.z, sheet.A3.z]).toEqual(['@', '@'])
})
