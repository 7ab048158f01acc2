import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { read, utils } from '@e965/xlsx'
import { describe, expect, test } from 'vitest'
import { importer } from '../import/support'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'
import { workbook } from '../support/workbooks'
import { panelApp, readers } from './support'

const fresh = async (options) => {
  const app = await importer(options)
  return { ...app, ...readers(app) }
}
const rowsIn = (bytes, sheet = 0) => utils.sheet_to_json(Object.values(read(bytes).Sheets)[sheet], { header: 1 })
const codesOf = (faults) => faults.map(({ code }) => code)

describe('a rater column', () => {
  test('makes three interviewers’ 5, 1 and 3 a 3', async () => {
    const app = await fresh()
    const rows = ['Ina,Pat,5', 'Ina,Quinn,1', 'Ina,Rae,3', 'Omar,Pat,4', 'Omar,Quinn,4', 'Omar,Rae,4']
    const file = ['Candidate,Interviewer,Score,Criterion', ...rows.map((row) => `${row},Listening`)].join('\n')
    const { changes } = await app.load(file)
    expect(app.levels()).toEqual({ Ina: { Listening: 3 }, Omar: { Listening: 4 } })
    expect(changes.raters.addedNames).toEqual(['Pat', 'Quinn', 'Rae'])
    expect((await app.load(file)).changes.anyChange).toBe(false)
    await app.run('history.undo')
    expect(app.all('rater')).toEqual([])
  })

  test.each([
    ['a grid', 'Name,Assessor,Care,Sums\nIna,Pat,5,2\nIna,Rae,1,'],
    ['a grid that names each person once', 'Name,Rater,Care,Sums\nIna,Pat,5,2\n,Rae,1,'],
    ['a grid by rater', 'Rater,Name,ID,Care,Sums\nPat,Ina,7,5,2\nRae,Ina,7,1,'],
    ['lists', 'Name,Rated by,Skills\nIna,Pat,Care: 5; Sums: 2\nIna,Rae,Care: 1'],
    ['blocks of rows', 'Name,Rater,Skill,Level\nIna,Pat,Care,5\n,,Sums,2\n,Rae,Care,1'],
    [
      'dated rows, of which a rater’s newest counts',
      'Name,Rater,Date,Skill,Level\nIna,Pat,2025-03-02,Care,5\nIna,Pat,2025-03-01,Care,4\nIna,Pat,2025-03-01,Sums,2\nIna,Rae,2025-02-01,Care,1',
    ],
    ['a form', 'Timestamp,Your name,Candidate,Care,Sums\n2025-01-01,Pat,Ina,5,2\n2025-01-02,Rae,Ina,1,'],
    ['a grid with raters’ IDs too', 'Rater ID,Rater name,Name,Care,Sums\n1,Pat,Ina,5,2\n2,Rae,Ina,1,'],
    ['a grid with a row of means', 'Name,Rater,Care,Sums\nIna,Pat,5,2\nIna,Rae,1,\nIna,Average,3,2'],
    ['a file each', ['Name,Rater,Care,Sums\nIna,Pat,5,2', 'Name,Rater,Care,Sums\nIna,Rae,1,']],
    ...['Эксперт', 'Bewertet von', 'Évaluateur', 'Entrevistadora', 'Avaliador'].map((header) => [
      header,
      `Name,${header},Care,Sums\nIna,Pat,5,2\nIna,Rae,1,`,
    ]),
  ])('is read in %s', async (_, content) => {
    const app = await fresh()
    await app.load(content)
    expect(app.said()).toEqual(['Ina Care Pat 5', 'Ina Care Rae 1', 'Ina Sums Pat 2'])
    expect(app.all('candidate')).toMatchObject([{ levels: {} }])
  })

  test('brings comments, which leave the manager’s notes alone', async () => {
    const app = await fresh()
    await app.load('Name,Care,Notes\nIna,,Mine')
    await app.load('Name,Rater,Skill,Level,Notes\nIna,Pat,Care,5,Warm\nIna,Pat,Sums,,Not seen')
    await app.load('Name,Rater,Care,Sums,Comments\nIna,Rae,,3,Fine overall')
    expect(app.said('comments')).toEqual(['Ina Care Pat Warm', 'Ina Sums Pat Not seen', 'Ina Sums Rae Fine overall'])
    expect(app.all('candidate')[0].notes).toBe('Mine')
  })

  test('files each column of comments under its trait, and reads a row of agreed levels', async () => {
    const app = await fresh()
    await app.load('Name,Rater,Care,Sums,Sums comment,Care comment\nIna,Pat,5,2,Slow,Warm\nIna,Agreed,4,')
    await app.load('Name,Rater,Care,Comment,Sums,Comment\nIna,Rae,1,,3,Exact')
    expect(app.said('comments')).toEqual(['Ina Care Pat Warm', 'Ina Sums Pat Slow', 'Ina Sums Rae Exact'])
    expect(app.levels()).toEqual({ Ina: { Care: 4, Sums: 2.5 } })
  })

  test('keeps a last rater whose marks happen to be the others’ sums', async () => {
    const app = await fresh()
    await app.load('Name,Rater,A,B,C\nIna,Pat,2,1,3\n,Quinn,2,4,1\n,Rae,4,5,4')
    expect(app.said()).toHaveLength(9)
  })

  test('is asked about where a rater is missing or says two things, and nothing is stored', async () => {
    const app = await fresh()
    const header = 'Name,Rater,Care,Sums\nIna,Pat,5,2\n'
    expect(await app.refused(`${header}Ina,,1,2`)).toMatchObject({ code: 'import.noRater', place: { row: 3 } })
    expect(await app.refused(`${header}Ina,pat,1,2`)).toMatchObject({ code: 'import.ask.levels' })
    expect(await app.refused([header, header.replace('5', '4')])).toMatchObject({ code: 'import.inTwoTables' })
    expect([app.all('candidate'), app.all('rater')]).toEqual([[], []])
  })

  test('says when ratings are taken back or lie under an agreed level, and touches no other rater’s', async () => {
    const app = await panelApp({ Ann: { Pat: 5, Rae: 3 }, Bob: { Pat: 4 } })
    await app.agree('Bob', 2)
    const { skipped } = await app.load('Name,Rater,Talk\nAnn,Pat,\nBob,Pat,5')
    expect(codesOf(skipped)).toEqual(['import.note.underAgreed', 'import.note.takenBack'])
    expect(app.said()).toEqual(['Ann Talk Rae 3', 'Bob Talk Pat 5'])
    expect(app.levels()).toEqual({ Ann: { Talk: 3 }, Bob: { Talk: 2 } })
  })
})

describe.each(['en', 'ru'])('in %s', (locale) => {
  async function rated() {
    const app = await panelApp({ Ann: { Pat: 5, Rae: 2.5 }, Bob: { Pat: 4, Rae: 1 } }, { locale })
    await app.addCandidate('Cy', {}, { Late: 1 })
    await app.rate('Ann', 'Rae', 4, { trait: 'Late', comment: '=Twice,\nby "an hour"' })
    await app.agree('Bob', 3)
    return app
  }

  test.each(['xlsx', 'csv'])('an export as %s imports back to the same ratings and plan', async (format) => {
    const [app, copy] = [await rated(), await fresh()]
    const { bytes } = await app.run('export.table', { what: 'all', format })
    expect((await copy.preview(bytes)).tables.flatMap(({ notes }) => notes)).toEqual([])
    await copy.load(bytes)
    const contents = (one) => [one.said(), one.said('comments'), one.levels(), one.fits(), one.placements()]
    expect(contents(copy)).toEqual(contents(app))
    expect((await app.load(bytes)).changes.anyChange).toBe(false)
  })

  test('a scorecard holds only its rater’s ratings, and every level in its lists reads back', async () => {
    const app = await rated()
    const [id, raterId] = [app.idOf('trait', 'Talk'), app.idOf('rater', 'Pat')]
    for (const [level, word] of ['“nil”', '2 years', 'x'.repeat(150), 'March'].entries())
      await app.run('traits.setLevelWord', { id, level, word })
    const { bytes } = await app.run('scorecard.workbooks', { raterId })
    expect((await app.load(bytes)).changes.anyChange).toBe(false)
    const [rows, help] = [rowsIn(bytes), rowsIn(bytes, 1)]
    expect(rows.slice(1).map(([name, , ...rest]) => [name, ...rest].join(' ').replace(/ –.*/, ''))).toEqual([
      'Ann Pat Talk 5',
      'Ann Pat Late',
      'Bob Pat Talk 4',
      'Bob Pat Late',
      'Cy Pat Talk',
      'Cy Pat Late',
    ])
    const options = help.flat().filter((line) => /^\d – /.test(line))
    const filled = rows.map((row, at) => (at === 0 ? row : [...row.slice(0, 4), options[at - 1]]))
    await app.load(workbook({ Scorecard: filled, Help: help }))
    expect(app.said().filter((line) => line.includes('Pat'))).toEqual([
      'Ann Late Pat 1',
      'Ann Talk Pat 0',
      'Bob Late Pat 3',
      'Bob Talk Pat 2',
      'Cy Late Pat 5',
      'Cy Talk Pat 4',
    ])
  })
})

test('scorecards cover the people who applied, or those who were chosen', async () => {
  const app = await panelApp({ Ann: { Pat: 5 }, Bob: { Pat: 4 }, Cy: { Pat: 1 }, Dee: { Pat: 1 } })
  const { run, idOf } = app
  const positionId = await app.addPosition('Buyer', ['Sums'])
  await run('wishes.set', { ids: [idOf('candidate', 'Ann')], wishes: [[app.sales]] })
  await run('wishes.set', { ids: [idOf('candidate', 'Bob')], wishes: [[positionId]] })
  await run('candidates.setAvailable', { ids: [idOf('candidate', 'Dee')], available: false })
  const lines = async (coverage) =>
    rowsIn((await run('scorecard.workbooks', coverage)).bytes)
      .slice(1)
      .map((row) => `${row[0]} ${row[3]}`)
  expect(await lines({})).toEqual(['Ann Talk', 'Bob Sums', 'Cy Talk', 'Cy Sums'])
  expect(await lines({ positionId })).toEqual(['Bob Sums', 'Cy Sums'])
  expect(await lines({ candidateIds: [idOf('candidate', 'Ann')] })).toEqual(['Ann Talk'])
})

test('rolecast raters prints agreement and leniency, and --even-raters changes who is appointed', () => {
  const folder = tempFolder()
  const files = Object.entries({
    positions: 'Position,Qualities\nSales,Talk',
    // Pat rates two levels above Rae, and only Pat saw Ann.
    candidates: 'Name,Rater,Talk\nAnn,Pat,4\nBob,Rae,3\nCy,Pat,3\nCy,Rae,1\nDee,Pat,2\nDee,Rae,0',
  }).flatMap(([kind, text]) => (writeFileSync(join(folder, kind), text), [`--${kind}`, join(folder, kind)]))
  expect(rolecast('raters', ...files, '--json').json()).toMatchObject({
    agreement: expect.closeTo(1 - 4 / (40 / 12), 10),
    raters: [
      { name: 'Pat', ratings: 3, leniency: 1, overlap: 2 },
      { name: 'Rae', ratings: 3, leniency: -1, overlap: 2 },
    ],
  })
  const { assignments } = rolecast('plan', ...files, '--json', '--even-raters').json()
  expect(assignments).toMatchObject([{ candidate: 'Bob', fit: 0.8 }])
})
