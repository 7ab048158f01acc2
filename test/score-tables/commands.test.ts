import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { pdfText } from '../support/files'

async function withTable(text = '\tDesk\tLab\nAnn\t9\t8\nBob\t8\t2', options = {}) {
  const app = await startApp(options)
  const { id } = await app.run('scoreTables.paste', { text })
  const enter = (row, column, texts) => app.run('scoreTables.enter', { id, row, column, texts })
  return { ...app, id, enter, get: () => app.run('scoreTables.get', { id }) }
}

test('seats and quantities typed on the grid’s edges change the solution', async () => {
  const { enter, get } = await withTable()
  await enter(3, 1, [['2']])
  expect((await get()).solution).toMatchObject({ total: 17, unfilled: [0, 1] })
  await enter(1, 3, [['5'], ['0']])
  expect((await get()).solution).toMatchObject({ total: 26, unassigned: [2, 0] })
})

test('a pasted block grows the table in one undo step', async () => {
  const { enter, get, run } = await withTable()
  const before = (await get()).table
  await enter(2, 2, [
    ['1', '2'],
    ['x', '4'],
  ])
  expect((await get()).table).toMatchObject({
    rowLabels: ['Ann', 'Bob', 'Person 3'],
    cells: [
      [9, 8, null],
      [8, 1, 2],
      [null, null, 4],
    ],
    seats: [1, 1, 1],
  })
  await run('history.undo')
  expect((await get()).table).toEqual(before)
})

test('a block with one bad cell changes nothing, and the error names that cell', async () => {
  const { id, get, refusal } = await withTable()
  const fault = await refusal('scoreTables.enter', {
    id,
    row: 1,
    column: 1,
    texts: [
      ['1', '2'],
      ['3', 'n/a'],
    ],
  })
  expect(fault).toMatchObject({ code: 'scores.notANumber', place: { file: 'Bob · Lab' } })
  expect((await get()).table.cells).toEqual([
    [9, 8],
    [8, 2],
  ])
})

test.each([
  ['en', '1,250', 1250],
  ['ru', '1,250', 1.25],
  ['ru', '1.250', 1.25],
])('in %s, a typed %s is %d', async (locale, text, value) => {
  const { enter, get } = await withTable(undefined, { locale })
  await enter(1, 1, [[text]])
  expect((await get()).table.cells[0][0]).toBe(value)
})

test('rows and columns come and go with their quantities, but the last one stays', async () => {
  const { id, run, refusal, get } = await withTable('\tDesk\tLab\nAnn\t9\t8\nBob\t8\t2\nSeats\t3\t4')
  await run('scoreTables.insert', { id, axis: 'columns', at: 1 })
  await run('scoreTables.remove', { id, axis: 'columns', at: 0, count: 1 })
  await run('scoreTables.remove', { id, axis: 'rows', at: 0, count: 1 })
  expect((await get()).table).toMatchObject({
    rowLabels: ['Bob'],
    columnLabels: ['Position 3', 'Lab'],
    cells: [[null, 2]],
    seats: [1, 4],
  })
  expect((await refusal('scoreTables.remove', { id, axis: 'rows', at: 0, count: 1 })).code).toBe('scores.lastLine')
})

test('a table can be renamed, copied and deleted, and undo brings it back', async () => {
  const { id, run } = await withTable()
  const names = async () => (await run('scoreTables.list')).map(({ name }) => name)
  await run('scoreTables.update', { id, name: 'Hours' })
  await run('scoreTables.duplicate', { id })
  await run('scoreTables.delete', { id })
  expect(await names()).toEqual(['Hours 2'])
  await run('history.undo')
  expect(await names()).toEqual(['Hours', 'Hours 2'])
})

test('an overflowing total is reported in place of a result, and the table can still be edited', async () => {
  const { enter, get } = await withTable('1e308\t1\n1\t1.5e308')
  expect(await get()).toMatchObject({
    solution: null,
    fault: { code: 'scores.overflow', params: { row: '2', column: '2' } },
  })
  await enter(1, 1, [['']])
  expect((await get()).solution.total).toBe(2)
})

test('a workspace refuses a table too large to keep', async () => {
  const { id, refusal } = await withTable()
  const texts = [Array(600).fill('1'), ...Array(600).fill(['1'])]
  expect((await refusal('scoreTables.enter', { id, row: 1, column: 1, texts })).code).toBe('scores.tooLargeToStore')
})

test('the PDF lists the pairs, what is left over, and the table with its choices', async () => {
  const { id, run } = await withTable('\tDesk\tLab\tSupply\nAnn\t9\tx\t5\nSeats\t3\t1\t')
  const text = await pdfText((await run('scoreTables.pdf', { id })).bytes)
  expect(text).toContain('Ann Desk 9 3 27 Total 27')
  expect(text).toMatch(/Not assigned .* Ann 2 Not filled .* Lab 1/)
  expect(text).toContain('Ann [9] × 3 × 5')
})

test('the classic plan is worked through to its total, and a larger plan says why it is not', async () => {
  const { run, idOf, session } = await startApp({ example: 'classic' })
  expect((await run('working.steps')).steps.at(-1).value).toBe('172.38')
  const { name } = session.workspace.records.all('position')[0]
  await run('positions.update', { id: idOf('position', name), seats: 12 })
  expect((await run('working.steps')).fault).toMatchObject({ code: 'working.planTooLarge', params: { seats: 16 } })
})
