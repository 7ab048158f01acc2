import { translator } from '@locales'
import { workedSteps } from '@main/app/score-tables/worked-steps'
import { updateMatrix } from '@main/domain/fit/matrix'
import { newCandidate, newPosition, newQuality, newSettings, newTrait } from '@main/domain/model'
import { planFor } from '@main/domain/plan/planner'
import { planLesson, tableLesson } from '@main/domain/score-tables/lesson'
import { solveTable } from '@main/domain/score-tables/solution'
import { transport } from '@main/solver/transport'
import { workThrough } from '@main/solver/textbook/hungarian'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length })
const cell = fc.option(
  fc.oneof(
    fc.integer({ min: 0, max: 3 }),
    fc.integer({ min: -999, max: 999 }).map((n) => n / 100),
  ),
)
const tables = (size, quantity) =>
  exactly(2, fc.integer({ min: 1, max: size })).chain(([rows, columns]) =>
    fc.record({
      goal: fc.constantFrom('max', 'min'),
      cells: exactly(rows, exactly(columns, cell)),
      supply: exactly(rows, quantity),
      seats: exactly(columns, quantity),
      rowLabels: fc.constant(Array.from({ length: rows }, (_, at) => `r${at}`)),
      columnLabels: fc.constant(Array.from({ length: columns }, (_, at) => `c${at}`)),
    }),
  )
const anyTable = fc.oneof(tables(15, fc.constant(1)), tables(5, fc.integer({ min: 1, max: 3 })))

test('a worked example has the tables that one gets on paper', () => {
  const cells = [
    [1, 2, 3],
    [2, 4, 6],
    [3, 6, 9],
  ]
  const { steps, total } = workThrough({ goal: 'min', cells, columns: 3 })
  const picture = (kind) => steps.find((step) => step.kind === kind).cells.map((row) => row.join(' '))
  expect(picture('reduceRows')).toEqual(['0 1 2', '0 2 4', '0 3 6'])
  expect(picture('reduceColumns')).toEqual(['0 0 0', '0 1 2', '0 2 4'])
  expect(steps.find(({ kind }) => kind === 'cover')).toMatchObject({ rowLines: [0], columnLines: [0], value: '1' })
  expect(picture('adjust')).toEqual(['1 0 0', '0 0 1', '0 1 3'])
  expect(total).toBe(10)
})

test('left to itself, the working makes as many pairs as the solver, with the same total', () => {
  fc.assert(
    fc.property(tables(15, fc.constant(1)), ({ goal, cells }) => {
      const { pairs, total } = workThrough({ goal, cells, columns: cells[0].length })
      const solved = transport(cells, { goal })
      expect([pairs.length, total]).toEqual([solved.shipments.length, solved.total + 0])
    }),
    { numRuns: 150 },
  )
})

test('with seats, quantities and ties, the working ends on the very pairs that the screen shows', () => {
  fc.assert(
    fc.property(anyTable, (table) => {
      const solution = solveTable(table)
      const { working, rowLabels, columnLabels } = tableLesson(table, solution)
      const pairs = working.pairs.map(([row, column]) =>
        `${rowLabels[row]}${columnLabels[column]}`.replace(/ #\d/g, ''),
      )
      const shown = solution.assignments.flatMap(({ row, column, count }) => Array(count).fill(`r${row}c${column}`))
      expect(pairs.sort()).toEqual(shown.sort())
      expect(working.total).toBe(solution.total)
    }),
    { numRuns: 100 },
  )
})

test('every cover hides all zeros with one line for each independent zero, so no smaller cover exists', () => {
  let covers = 0
  fc.assert(
    fc.property(anyTable, (table) => {
      for (const { kind, cells, chosen, rowLines, columnLines } of tableLesson(table, solveTable(table)).working
        .steps) {
        if (kind !== 'cover') continue
        covers++
        const open = cells.flatMap((line, row) =>
          rowLines.includes(row) ? [] : line.filter((_, column) => !columnLines.includes(column)),
        )
        expect(open.filter((text) => text === '0' || text.startsWith('-'))).toEqual([])
        expect(chosen.every(([row, column]) => cells[row][column] === '0')).toBe(true)
        const distinct = (at) => new Set(chosen.map((spot) => spot[at])).size
        expect([distinct(0), distinct(1), rowLines.length + columnLines.length]).toEqual(Array(3).fill(chosen.length))
      }
    }),
    { numRuns: 100 },
  )
  expect(covers).toBeGreaterThan(30)
})

test('decimals stay exact, and the largest double swallows nothing', () => {
  const { steps, total } = workThrough({
    goal: 'min',
    cells: [
      [0.1, 0.3],
      [Number.MAX_VALUE, 0.2],
    ],
    columns: 2,
  })
  expect(steps[1].cells).toEqual([
    ['0', '0.2'],
    ['≈1.7976e308', '0'],
  ])
  expect(total).toBe(0.3)
})

test('a forbidden cell is M, and Russian steps have decimal commas', () => {
  const table = {
    goal: 'min',
    cells: [[1.5, null]],
    supply: [1],
    seats: [1, 1],
    rowLabels: ['А'],
    columnLabels: ['Б', 'В'],
  }
  const steps = workedSteps(tableLesson(table, solveTable(table)), translator('ru'))
  expect(steps.find(({ kind }) => kind === 'reduceRows').cells[0]).toEqual(['0', 'M−1,5'])
  expect(steps.at(-1).text).toContain('1,5')
})

const numbered = (items) => items.map((item, at) => ({ ...item, id: at + 1 }))
const level = fc.integer({ min: 0, max: 5 })

test('the working for a staffing plan honours seats, pins and must-fill, and ends on the plan', () => {
  const scenes = fc.record({
    people: fc.array(exactly(3, level), { minLength: 2, maxLength: 7 }),
    jobs: fc.array(
      fc.record({
        seats: fc.integer({ min: 1, max: 3 }),
        mustFill: fc.boolean(),
        minimumFit: fc.constantFrom(0, 5000),
      }),
      { minLength: 2, maxLength: 3 },
    ),
    pinned: fc.boolean(),
    fillFirst: fc.boolean(),
  })
  fc.assert(
    fc.property(scenes, ({ people, jobs, pinned, fillFirst }) => {
      const inputs = {
        settings: { id: 1, name: '', countNegatives: true, fillFirst, moveThreshold: null },
        traits: numbered(['a', 'b', 'c'].map((name) => newTrait(name, 'positive'))),
        positions: numbered(
          jobs.map((job, at) => ({ ...newPosition(`J${at + 1}`), ...job, qualities: [newQuality(at + 1)] })),
        ),
        candidates: numbered(
          people.map(([a, b, c], at) => ({ ...newCandidate(`P${at + 1}`), levels: { 1: a, 2: b, 3: c } })),
        ),
        fields: [],
        raters: [],
        rules: [],
        overrides: pinned ? [{ id: 1, kind: 'pin', candidateId: 1, positionId: 1, reason: '' }] : [],
      }
      const plan = planFor(updateMatrix(inputs).matrix)
      const { working, rowLabels, columnLabels } = planLesson(plan)
      const placed = working.pairs
        .filter(([row, column]) => working.steps[0].cells[row][column] !== '0')
        .map(([row, column]) => `${rowLabels[row]} ${columnLabels[column].split(' ')[0]}`)
      const planned = [...plan.appointments].filter(([id]) => !pinned || id !== 1).map(([id, job]) => `P${id} J${job}`)
      expect(placed.sort()).toEqual(planned.sort())
      expect(working.total + (pinned ? people[0][0] * 20 : 0)).toBe(plan.total / 100)
    }),
    { numRuns: 200 },
  )
})

test.each([
  ['wishes', { wishPoints: 5000 }, { wishes: [[1]] }],
  ['people who must be placed', {}, { mustPlace: true }],
])('a plan that %s decide has no working, which would end on another plan', (_, options, facts) => {
  const inputs = {
    settings: { ...newSettings(''), ...options },
    traits: [{ ...newTrait('a', 'positive'), id: 1 }],
    positions: [{ ...newPosition('J'), id: 1, qualities: [newQuality(1)] }],
    candidates: [
      { ...newCandidate('Better'), id: 1, levels: { 1: 5 } },
      { ...newCandidate('Chosen'), id: 2, levels: { 1: 4 }, ...facts },
    ],
    ...{ fields: [], raters: [], rules: [], overrides: [] },
  }
  const plan = planFor(updateMatrix(inputs).matrix)
  expect([...plan.appointments.keys()]).toEqual([2])
  expect(() => planLesson(plan)).toThrow('working.round')
})
