import { expect, test } from 'vitest'
import { importer } from './support'

const GRID = 'Name,Excel,SQL\nAnn Lee,1,2\nBob Ray,3,1'

test.each([
  `Noten: 1 = sehr gut; 6 = ungenügend\n\n${GRID}`,
  `${GRID}\n\n1 = excellent and 3 = poor`,
  `${GRID}\n\nLegend\n1,Expert\n3,Beginner`,
  GRID.replace('Excel', 'Excel (1 = best)'),
])('numbers are asked about where 1 is called the best: %j', async (text) => {
  const app = await importer()
  expect(await app.refused(text)).toMatchObject({ code: 'import.ask.reversed' })
  await app.load(text, { marks: Object.entries({ 1: 5, 2: 3, 3: 1 }) })
  expect(Object.values(app.people()).map(Object.values)).toEqual([
    [5, 3],
    [1, 5],
  ])
})

test.each(['1 = basic; 5 = expert', '1 = trained; 2 = can train others', '11 = best'])(
  'the legend “%s” leaves numbers as they are',
  async (legend) => {
    const app = await importer()
    await app.load(`${GRID}\n\n${legend}`)
    expect(app.people()['Ann Lee']).toEqual({ Excel: 1, SQL: 2 })
  },
)

test('a manager’s rating beside a self rating is asked about', async () => {
  const app = await importer()
  const text = 'Employee,Skill,Self rating,Manager rating\nAnn Lee,Excel,5,3\nAnn Lee,SQL,4,2'
  expect(await app.refused(text)).toMatchObject({ code: 'import.ask.secondLevel' })
  await app.load(text, { columns: { D: 'level' } })
  expect(app.people()).toEqual({ 'Ann Lee': { Excel: 3, SQL: 2 } })
  await app.load(text, { columns: { D: 'ignore' } })
  expect(app.people()).toEqual({ 'Ann Lee': { Excel: 5, SQL: 4 } })
})

test('people whom an unread column calls withdrawn are named, unless they are unavailable', async () => {
  const app = await importer()
  const rows = ['Ann Lee,4,2,Active,yes', 'Bob Ray,5,1,Withdrawn,yes', 'Cy Dale,3,3,Rejected,no']
  const preview = await app.preview(['Name,Excel,SQL,Status,Available', ...rows].join('\n'))
  expect(JSON.stringify(preview)).toMatch(/"import.note.departed","params":{[^}]*"names":"Bob Ray"}/)
})
