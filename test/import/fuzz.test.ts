import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dispatch } from '@main/app/core/dispatch'
import { quoted, splitItem, splitList } from '@main/spreadsheets/import/staffing/lists'
import { tidyName } from '@main/domain/names/names'
import { workbook } from '../support/workbooks'
import { xlsxOf } from '../support/zips'
import { file, importer } from './support'

const runs = (usual) => ({ numRuns: Number(process.env.FC_RUNS ?? usual) })
const HEADERS = [
  'Name',
  'ID',
  'Position',
  'Seats',
  'Qualities',
  'Quality',
  'Weight',
  'Level',
  'Must have',
  'Trait',
  'Kind',
  'Penalty',
  'Aliases',
  'Positive traits',
  'Negative traits',
  'Surname',
  'Skill 1',
  'Own penalties',
  'Ruled out by',
  'Pinned to',
  'Available',
  'Excel',
  'SQL',
  '',
  '__proto__',
]
const CELLS = [
  '',
  '',
  'Ann',
  'Bob',
  'Excel',
  '0',
  '1',
  '3',
  '47',
  '-1',
  '1e308',
  '2,5',
  '1,000',
  '80%',
  'x',
  'o',
  'yes',
  'negative',
  'Total',
  'Excel: 3; SQL',
  'a, b',
  'a: 0.1',
  ':',
  ';',
  '"',
  '#N/A',
  'constructor',
  '\u200b',
  'x = 3',
]
const cell = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...CELLS) },
  fc.constantFrom(...HEADERS),
  fc.string({ unit: 'binary', maxLength: 4 }),
)
const table = fc.tuple(
  fc.array(fc.constantFrom(...HEADERS), { maxLength: 5 }),
  fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }),
)
const choices = fc.record(
  {
    kind: fc.constantFrom('candidates', 'positions', 'traits', 'scores'),
    orientation: fc.constantFrom('rows', 'columns'),
    range: fc.constantFrom('B2:C3', 'A1:Z99', 'H40'),
    columns: fc.dictionary(
      fc.constantFrom('A', 'B'),
      fc.constantFrom('name', 'position', 'grid', 'list', 'trait', 'level', 'weight', 'last-name', 'id'),
    ),
    duplicates: fc.constantFrom('separate', 'merge', 'last'),
    numbers: fc.constantFrom('weights', 'levels'),
    scale: fc.constant(100),
    skipBadRows: fc.constant(true),
    namesOnly: fc.constant(true),
  },
  { requiredKeys: [] },
)

/** Any file is refused by a cause or previewed, and what the preview accepts imports to sound records. */
async function survives(app, content, chosen = {}) {
  const send = async (name, input) => {
    const reply = await dispatch(app.session, { name, input })
    if (!reply.ok) expect(reply.error.code, JSON.stringify(reply.error)).not.toMatch(/unexpected|badRequest/)
    return reply.value
  }
  const id = await send('import.add', file(content))
  const input = { files: [{ id, tables: { 0: chosen } }] }
  if (!id || !(await send('import.preview', input))?.changes) return
  await app.run('import.apply', input)
  const sound = [...app.all('candidate'), ...app.all('position'), ...app.all('trait')].every(
    ({ name, levels = {}, qualities = [] }) =>
      name !== '' &&
      Object.values(levels).every((level) => level >= 0 && level <= 5) &&
      qualities.every(({ requiredLevel }) => requiredLevel > 0 && requiredLevel <= 5),
  )
  await app.run('history.undo')
  expect(sound).toBe(true)
}

test('tables of familiar and odd cells, under any choices, never crash the reader', async () => {
  const app = await importer()
  const quote = (text) => `"${text.replaceAll('"', '""')}"`
  await fc.assert(
    fc.asyncProperty(
      fc.array(table, { minLength: 1, maxLength: 2 }),
      fc.option(choices, { nil: {}, freq: 2 }),
      (tables, chosen) =>
        survives(
          app,
          tables.map(([header, rows]) => [header, ...rows].map((row) => row.map(quote).join()).join('\n')).join('\n\n'),
          chosen,
        ),
    ),
    runs(500),
  )
})

test('random bytes and stray separators never crash the reader', async () => {
  const app = await importer()
  const text = fc.string({
    unit: fc.constantFrom('"', ',', ';', '\t', '\r', '\n', 'Name', 'a', '1', ' ', 'sep=', '\0', 'я'),
    maxLength: 30,
  })
  await fc.assert(
    fc.asyncProperty(fc.oneof(text, fc.uint8Array({ maxLength: 60 })), (content) => survives(app, content)),
    runs(200),
  )
})

test('a workbook with bytes or tags changed never crashes the reader', async () => {
  const app = await importer()
  const sound = workbook({
    A: [
      ['Name', 'Excel'],
      ['Ann', 3],
    ],
  })
  const damaged = fc
    .tuple(fc.nat(sound.length - 1), fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(sound).fill(byte, at, at + 1))
  const tags = [
    '<row>',
    '<row r="0">',
    '<row r="3">',
    '<c>',
    '<c r="B2" t="s">',
    '<c t="str">',
    '<c r="ZZZZZZ1">',
    '<v>1</v>',
    '<v>&#9999999;</v>',
    '</c>',
    '</row>',
    '<mergeCell ref="A1:C9"/>',
    '<mergeCell/>',
    '<',
  ]
  const scrambled = fc
    .array(fc.constantFrom(...tags))
    .map((parts) => xlsxOf(`<worksheet>${parts.join('')}</worksheet>`))
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged, scrambled), (content) => survives(app, content)),
    runs(80),
  )
})

test('any names written into a list are read back from it', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'ab3 ;,:"()-=•*\'') })
    .map(tidyName)
    .filter(Boolean)
  fc.assert(
    fc.property(fc.array(name), fc.constantFrom(';', ','), (names, separator) => {
      const items = splitList(names.map((one) => `${quoted(one)}: 2`).join(`${separator} `), separator)
      expect(items.map((item) => splitItem(item, () => false))).toEqual(names.map((one) => [one, '2']))
    }),
    runs(500),
  )
})

test('very long runs of one sign do not hang the reader', async () => {
  const app = await importer()
  for (const sign of ['"', '(', ' ', '1', ';', ': ', ' - ', 'a b ', '1 ', "'"]) {
    const long = `"a${sign.repeat(20_000).replaceAll('"', '""')}a"`
    await survives(app, `Name,Skills,${long}\nAnn,${long},${long}\n${long}`)
  }
})
