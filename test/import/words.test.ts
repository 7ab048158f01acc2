import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { catalogue, LANGUAGES } from '@locales'
import { headerKindOf } from '@main/spreadsheets/import/detect/headers'
import { EXPORTED } from '@main/spreadsheets/words/exported'
import { isTotal } from '@main/spreadsheets/words/totals'
import { ROOT } from '../support/files'
import { importer } from './support'

const read = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8'))
const english = read('locales/en/import/words.json')

test.each(globSync('locales/*/import/words.json', { cwd: ROOT }))('%s holds known lists of usable patterns', (file) => {
  const lists = read(file)
  expect(Object.keys(lists).filter((list) => !list.startsWith('part.') && !english[list])).toEqual([])
  // Cells are compared in lower case and with ё and ß folded, so any other spelling would never match.
  const isUnusable = (pattern) =>
    /[\p{Lu}ёß]/u.test(pattern.replace(/\\p\{\w+\}|\\\w|<\w+>/g, '')) ||
    [...pattern.matchAll(/<(\w+)>/g)].some(([, part]) => !lists[`part.${part}`]) ||
    new RegExp(`^(?:${pattern})$`, 'u').test('')
  expect(Object.values(lists).flat().filter(isUnusable)).toEqual([])
})

test.each(LANGUAGES)('no word list gives another meaning to a header that is exported in %s', (language) => {
  const messages = catalogue(language)
  const headers = Object.entries(EXPORTED).filter(([, list]) => list.startsWith('header.'))
  expect(headers.map(([key]) => [key, `header.${headerKindOf(messages[key])}`])).toEqual(headers)
})

test('one table may mix languages, including one that has only words for the importer', async () => {
  const app = await importer()
  await app.load('Nachname,Vorname,Personalnummer,Excel,SQL,Итого\nLee,Ann,7,эксперт,basic,7')
  expect(app.people()).toEqual({ 'Ann Lee #7': { Excel: 5, SQL: 2 } })
})

const placesOf = (label) =>
  ['row', 'column', 'amongTraits', 'scores', 'comparison'].filter((place) => isTotal(label, place))

test.each(['total', 'grand total', 'subtotal', 'row total', 'итого', 'всего'])('%s is a total anywhere', (label) => {
  expect(placesOf(label)).toHaveLength(5)
})

test('a word that could name a job or a skill is a total only where it could not', () => {
  expect(['sum', 'count', 'rank', 's', 'total quality management'].map(placesOf)).toEqual([
    ['row', 'column', 'scores', 'comparison'],
    ['row', 'column'],
    ['column'],
    ['comparison'],
    [],
  ])
})
