import { expect, test } from 'vitest'
import { importer } from './support'

const LEVELS = [
  ['expert', 5],
  ['Базовый', 2],
  ['8/10', 4],
  ['4 из 5', 4],
  ['80%', 4],
  ['7%', 0.35],
  ['x', 5],
  ['Х', 5],
  ['да', 5],
  ['no', 0],
  ['3,5', 3.5],
  ['3.5', 3.5],
  ['B2', 4],
  ['В2', 4],
  ['★★★', 3],
  ['2 - Intermediate', 2],
  ['n/a', undefined],
]
const traits = LEVELS.map((_, at) => `Trait ${String.fromCharCode(65 + at)}`)
const texts = LEVELS.map(([text]) => text)
const expected = Object.fromEntries(LEVELS.map(([, level], at) => [traits[at], level]))
const list = traits.map((trait, at) => `${trait}: ${texts[at]}`).join('; ')

test.each([
  ['grid', `Name\t${traits.join('\t')}\nAnn\t${texts.join('\t')}`],
  ['list', `Name\tSkills\nAnn\t${list}`],
])('every way to write a level is read from an imported %s', async (_, content) => {
  const app = await importer()
  await app.load(content, { scale: 5 })
  expect(app.people().Ann).toEqual(expected)
})

test('the same texts are the same levels in the trait grid', async () => {
  const app = await importer()
  const id = await app.addCandidate('Ann', Object.fromEntries(traits.map((trait) => [trait, 1])))
  const traitIds = traits.map((trait) => app.all('trait').find(({ name }) => name === trait).id)
  await app.run('candidates.typeLevels', { ids: [id], traitIds, texts: [texts] })
  expect(app.people().Ann).toEqual(expected)
})

test('and in a typed list, where a trait may also have no level or a colon in its name', async () => {
  const app = await importer()
  await app.addCandidate('Ann', { 'ISO: 9001': 1 })
  const typed = await app.run('candidates.parseTraits', { text: `${list}; Planning; ISO: 9001` })
  expect(typed).toEqual([
    ...Object.entries(expected).flatMap(([name, level]) => (level === undefined ? [] : { name, level })),
    { name: 'Planning' },
    { name: 'ISO: 9001' },
  ])
})

test.each(['6', '-1', '120%', '11/10', '3-Apr', 'guru'])('%s is no level, wherever it is written', async (text) => {
  const app = await importer()
  const id = await app.addCandidate('Ann', { Excel: 1 })
  const faults = [
    await app.refused(`Name,Excel\nAnn,${text}`, { scale: 5 }),
    await app.refusal('candidates.typeLevels', { ids: [id], traitIds: [1], texts: [[text]] }),
    await app.refusal('candidates.parseTraits', { text: `Excel: ${text}` }),
  ]
  expect(faults.map(({ code }) => code)).toEqual([
    expect.stringMatching(/^import\.ask\.(level|mark)$/),
    'grid.badLevel',
    'error.level',
  ])
})
