import { expect, test, vi } from 'vitest'
import { languageName, languageOf, LANGUAGES, translator } from '@locales'
import { startApp } from './support/app'

// Made-up folders are added to the files that the build finds, and nothing else is changed: `xx` has a little of
// everything, `xx-CH` has a description and one classic table, and `yy` has no description.
vi.mock('../locales/files', async (original) => ({
  files: {
    ...(await original()).files,
    './xx/language.json': { name: 'Xish', locale: 'de' },
    './xx/scores.json': { 'scores.new.name': 'Tabula' },
    './xx-CH/language.json': { name: 'Alpine Xish', locale: 'ru', csvSeparator: '\t' },
    './yy/scores.json': { 'scores.new.name': 'Ytable' },
  },
}))
vi.mock('../locales/example-files', async (original) => ({
  exampleFiles: {
    ...(await original()).exampleFiles,
    './xx/examples/company.json': JSON.stringify({ positions: { 'Managing director': 'Xef' } }),
    './xx/examples/templates.json': JSON.stringify([{ name: 'Xook', qualities: ['Xaste'] }]),
    './xx/examples/classic/traits.csv': 'Trait,Kind,Aliases\nxwit,positive,xbrains\n',
    './xx/examples/classic/positions.csv': 'Position,Seats,Qualities\nXirector,1,xwit; xcalm\n',
    './xx/examples/classic/candidates.csv': 'Name,Positive traits,Negative traits\nXena,xbrains; xcalm,xgreed\n',
    './xx-CH/examples/classic/positions.csv': 'Position,Seats,Qualities\nXirector,1,xwit\n',
  },
}))

test('a folder that describes itself is offered under its own name and picked from the system locale', () => {
  expect(LANGUAGES.map(languageName)).toEqual(expect.arrayContaining(['English', 'Xish', 'Alpine Xish']))
  expect(LANGUAGES).not.toContain('yy')
  expect(['xx_AT.UTF-8', 'xx_CH.UTF-8', 'xxy', 'yy'].map(languageOf)).toEqual(['xx', 'xx-CH', 'en', 'en'])
})

test('a new language can be chosen, and the choice outlasts a restart', async () => {
  const { run, refusal, home } = await startApp()
  await refusal('app.prefer', { language: 'yy' })
  await run('app.prefer', { language: 'xx' })
  expect((await startApp({ home })).session.language).toBe('xx')
})

test('a new language has its own messages, numbers and dates', () => {
  const { t, number, date } = translator('xx')
  expect([t('scores.new.name'), number(1234.5), date('2024-03-05T12:00')]).toEqual([
    'Tabula',
    '1.234,5',
    '5. März 2024',
  ])
})

test('a missing message is in English, with English plurals', () => {
  // By the rules of this language's locale, 21 is singular.
  expect(translator('xx-CH').t('plan.seats', { count: 21 })).toBe('21 seats')
})

test.each([
  ['xx', ';'],
  ['xx-CH', '\t'],
])('CSV in %s has its own separator and decimal mark', async (locale, separator) => {
  const { run } = await startApp({ locale, example: 'company' })
  const { bytes } = await run('export.table', { what: 'matrix', format: 'csv' })
  expect(new TextDecoder().decode(bytes)).toMatch(new RegExp(`${separator}\\d+,\\d+${separator}`))
})

test.each([
  ['xx', '1.234', 1234],
  ['xx', '1,234', 1.234],
  ['ru', '1.234', 1.234],
  ['ru', '1,234', 1.234],
  ['en', '1.234', 1.234],
  ['en', '1,234', 1234],
])('a score typed in %s as %s is %d', async (locale, text, value) => {
  const { run } = await startApp({ locale })
  const id = await run('scoreTables.add')
  await run('scoreTables.enter', { id, row: 1, column: 1, texts: [[text]] })
  expect((await run('scoreTables.get', { id })).table.cells[0][0]).toBe(value)
})

test('a new language has its own examples and templates', async () => {
  const { run, placements } = await startApp({ locale: 'xx', example: 'classic' })
  expect(placements()).toEqual({ Xena: 'Xirector' })
  expect(await run('positions.templates')).toMatchObject({
    starters: [{ name: 'Xook', qualities: [{ name: 'Xaste' }] }],
    classic: [{ name: 'Xirector' }],
  })
  const { session } = await startApp({ locale: 'xx', example: 'company' })
  const names = session.workspace.records.all('position').map(({ name }) => name)
  expect(names.slice(0, 2)).toEqual(['Xef', 'HR partner'])
})

test('examples and templates that a folder lacks, or has only a part of, are in English', async () => {
  const partial = await startApp({ locale: 'xx-CH', example: 'classic' })
  const english = await startApp({ example: 'classic' })
  expect(partial.placements()).toHaveProperty('Gobseck')
  expect(partial.placements()).toEqual(english.placements())
  expect(await partial.run('positions.templates')).toEqual(await english.run('positions.templates'))
})
