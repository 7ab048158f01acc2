import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { solveFile } from '@main/app/score-tables/from-file'
import { weighFile } from '@main/app/weights/from-file'
import { file, importer } from '../import/support'

// Everyone in these files is fictional.

const pathOf = (name) => join(import.meta.dirname, 'cases', name)
const saved = (name) => file(readFileSync(pathOf(name)), name)
const PEOPLE = { 'Ina Volk': { Welding: 4, Drafting: 2 }, 'Omar Teague': { Welding: 1, Drafting: 5 } }

test.each(
  Object.entries({
    'html-div.xls': PEOPLE,
    'mhtml.xls': PEOPLE,
    'part-root.xlsx': PEOPLE,
    'cdata-some.xlsx': { 'Ina Volk': { Welding: 5, 'R&D': 5 }, 'Omar Teague': { Rigging: 5 } },
    'cp1250.csv': { 'Łucja Wrześniak': { Spawanie: 4, Rysunek: 2 }, 'Paweł Żółć': { Spawanie: 1, Rysunek: 5 } },
    'cp1250-guess.csv': { 'Paweł Nowak': { Spawanie: 4 }, 'Anna Wiśniewska': { Spawanie: 2 } },
    'legend-eats-column.csv': { ...PEOPLE, 'Omar Teague': { Welding: 1, Drafting: 3 } },
    'footer-sums.xlsx': {
      'Ina Volk': { Welding: 3, Drafting: 4, Rigging: 2 },
      'Omar Teague': { Welding: 1, Drafting: 0, Rigging: 4 },
    },
    'weights-row.csv': {
      'Ina Volk': { Welding: 3, Drafting: 4, Rigging: 2 },
      'Omar Teague': { Welding: 1, Drafting: 2, Rigging: 4 },
    },
  }),
)('%s is imported with no question', async (name, people) => {
  const app = await importer()
  await app.load(saved(name).bytes)
  expect(app.people()).toEqual(people)
})

test.each([
  ['solve-side-note.xlsx', 135],
  ['solve-output.csv', 135],
  ['solve-available.csv', 135],
])('%s is solved with no question', async (name, total) => {
  expect((await solveFile(saved(name), { min: true }, () => {})).solution.total).toBe(total)
})

test('a table that touches its neighbours is asked about, and the range offered solves it', async () => {
  const solve = (range) => solveFile(saved('solve-neighbour.xlsx'), { min: true, range }, () => {})
  await expect(solve()).rejects.toMatchObject({ fault: { code: 'tables.ask.range', params: { range: 'A1:D5' } } })
  expect((await solve('A1:D5')).solution.total).toBe(6)
})

test.each(['ahp-title.xlsx', 'ahp-sums.xlsx'])('%s is weighed, and what was left out is told', async (name) => {
  const notes = []
  const { names, weights } = await weighFile(saved(name), { method: 'ratio' }, ({ code }) => notes.push(code))
  expect(names).toEqual(['Care', 'Pace', 'Tact'])
  expect([...weights]).toEqual([4, 2, 1].map((share) => expect.closeTo(share / 7, 9)))
  expect(notes).toEqual(['tables.note.outside'])
})
