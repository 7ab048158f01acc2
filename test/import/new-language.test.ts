import { expect, test, vi } from 'vitest'
import { kindNamed } from '@main/spreadsheets/import/detect/headers'
import { catalogue } from '@locales'
import { importer } from './support'

// English with Greek letters stands for a new language, which has a catalogue and no word lists yet.
vi.mock('@locales', async (original) => {
  const real = await original()
  const greek = (text) => text.replace(/[a-z]/gi, (letter) => 'αβγδεζηθικλμνξοπρστυφχψωάέ'[parseInt(letter, 36) - 10])
  const messages = Object.fromEntries(Object.entries(real.catalogue('en')).map(([key, text]) => [key, greek(text)]))
  return {
    ...real,
    catalogue: (language) => (language === 'en' ? messages : real.catalogue(language)),
    translator: (language) => ({ ...real.translator(language), t: (key) => messages[key] }),
  }
})

test.each(['xlsx', 'csv'])('a language with no word lists reads back its own %s', async (format) => {
  const [app, copy] = [await importer(), await importer()]
  await app.load(
    [
      'Trait,Kind,Penalty,Aliases\nExcel,positive,,Spreadsheets\nLateness,negative,0.1,\nRudeness,negative,0.2,',
      'Position,Seats,Quality,Weight,Level,Must have,Department,Minimum fit,Must fill,Own penalties,Ruled out by\n' +
        'Clerk,2,Excel,3,4,yes,Office,10%,yes,Lateness: 0.3,Rudeness\nClerk,,SQL,1,2\nPorter,1,SQL,1,5',
      'Name,ID,Excel,SQL,Lateness,Available,Notes,Pinned to,Ruled out for\n' +
        'Ann,1,4,2,1,yes,Part time,Clerk,Porter\nBob,2,2,3,,no',
    ].join('\n\n'),
  )
  const { bytes } = await app.run('export.table', { what: 'all', format })
  expect(Buffer.from(bytes).toString()).not.toContain('Seats')
  await copy.load(bytes)
  const content = ({ all, people, positions, fits }) => [
    [people(), positions(), fits()],
    all('candidate').map(({ notes, available }) => [notes, available]),
    all('position').map(({ department, minimumFit, mustFill, negativeRules, qualities }) => [
      [department, minimumFit, mustFill, negativeRules],
      qualities.map(({ mustHave }) => mustHave),
    ]),
    all('trait').map(({ name, kind, penalty, aliases }) => [name, kind, penalty, aliases]),
    all('override').map(({ kind }) => kind),
  ]
  expect(content(copy)).toEqual(content(app))
})

test('and knows the names of its own sheets', () => {
  const kinds = ['candidates', 'positions']
  expect(kinds.map((kind) => kindNamed(catalogue('en')[`import.kind.${kind}`]))).toEqual(kinds)
})
