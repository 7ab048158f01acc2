import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { conventionsOf, languageOf, LANGUAGES, translator } from '@locales'
import company from '../examples/company.json'
import { companyNames } from '../locales/examples'
import { ownMessages } from '../locales/languages'
import { ROOT } from './support/files'

const [english, russian] = [ownMessages('en'), ownMessages('ru')]
const read = (pattern) => globSync(pattern, { cwd: ROOT }).map((file) => readFileSync(join(ROOT, file), 'utf8'))

/** Every placeholder in a message, nested ones too. */
function placeholders(message) {
  const walk = (nodes) =>
    nodes.flatMap((node) => [node, ...Object.values(node.options ?? {}).flatMap(({ value }) => walk(value))])
  const [LITERAL, POUND] = [0, 7]
  const nodes = walk(new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst())
  return nodes.filter(({ type }) => type !== LITERAL && type !== POUND)
}

test('Russian has every English key and no other', () => {
  expect(Object.keys(russian).sort()).toEqual(Object.keys(english).sort())
})

test('no key is in two files', () => {
  const keys = read('locales/en/*.json').flatMap((text) => Object.keys(JSON.parse(text)))
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([])
})

test.each(LANGUAGES)('%s uses only the keys and values that English has', (language) => {
  const messages = ownMessages(language)
  const names = (message) => placeholders(message).map(({ value }) => value)
  const stray = Object.keys(messages).filter(
    (key) => !(key in english) || names(messages[key]).some((name) => !names(english[key]).includes(name)),
  )
  expect(stray).toEqual([])
})

test('a Russian plural that has a singular has the forms for 2 and 5 too', () => {
  const incomplete = ({ pluralType, options }) => pluralType && options.one && !(options.few && options.other)
  expect(Object.keys(russian).filter((key) => placeholders(russian[key]).some(incomplete))).toEqual([])
})

test('Russian counts and numbers follow Russian rules', () => {
  const { t, fit, points } = translator('ru')
  expect([1, 2, 5, 21].map((count) => t('plan.seats', { count }))).toEqual(['1 место', '2 места', '5 мест', '21 место'])
  expect([fit(6224), points(-172_380)]).toEqual(['62,24\u00a0%', '−1\u00a0723,80'])
})

test.each(LANGUAGES)(
  '%s separates CSV cells with a sign that the writer quotes and that no number holds',
  (language) => {
    const { csvSeparator, decimalMark } = conventionsOf(language)
    expect([',', ';', '\t', '|'].filter((sign) => sign !== decimalMark)).toContain(csvSeparator)
  },
)

test('Russian translates every name in the example company', () => {
  for (const kind of ['traits', 'positions', 'candidates']) {
    expect(Object.keys(companyNames('ru')[kind])).toEqual(company[kind].map(({ name }) => name))
  }
  expect(new Set(Object.keys(companyNames('ru').departments))).toEqual(
    new Set(company.positions.map(({ department }) => department)),
  )
})

test('the system locale picks the language, however it is spelled', () => {
  for (const locale of ['ru', 'ru-RU', 'ru_RU.UTF-8', 'RU', 'Russian_Russia.1251'])
    expect(languageOf(locale)).toBe('ru')
  for (const locale of ['en-US', 'C.UTF-8', 'rup-MK', '', undefined]) expect(languageOf(locale)).toBe('en')
})
