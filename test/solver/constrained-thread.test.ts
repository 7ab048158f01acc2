import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { seededRandom } from '@main/domain/random'
import { startSearch } from '@main/engine'
import { search } from '@main/solver/constrained/search'
import { tempFolder } from '../support/files'
import { constrained, easy, solved } from './constrained-support'
import { grid, range, sum } from './support'

// Ten tight budgets, where scores follow costs: minutes of work.
const random = seededRandom(1)
const costs = grid(10, 100, () => 100 + Math.floor(900 * random()))
const hard = constrained({
  cells: grid(100, 10, (row, column) => costs[column][row] + Math.floor(20 * random())),
  seats: range(10).map(() => 100),
  constraints: costs.map((amounts, column) => ({ kind: 'ceiling', amounts, columns: [column], limit: 3000 })),
})

function expectSoundPlan({ columnOf, worth, status, gap }) {
  for (const [column, amounts] of costs.entries()) {
    expect(sum(amounts.filter((_, row) => columnOf[row] === column))).toBeLessThanOrEqual(3000)
  }
  expect(status).toBe('within')
  expect(worth.score).toBeGreaterThan(20_000)
  expect(gap).toBeGreaterThan(0)
}

function script(source) {
  const path = join(tempFolder(), 'worker.mjs')
  writeFileSync(path, `import { parentPort } from 'node:worker_threads'\n${source}`)
  return path
}

test('searches run one after another and side by side', async () => {
  expect(await startSearch(easy).result).toMatchObject(solved)
  expect(await Promise.all([startSearch(easy).result, startSearch(easy).result])).toMatchObject([solved, solved])
})

test('stop gives the last plan that was reported', async () => {
  const reports = []
  const running = startSearch(hard, { onProgress: (best) => reports.push(best) === 3 && running.stop() })
  const result = await running.result
  expect(result).toEqual({ ...reports[2], ended: 'stopped' })
  expectSoundPlan(result)
})

test('stop before any report gives the allowed part of the start', async () => {
  const running = startSearch(easy, { start: Int32Array.of(0, 0, -1) })
  running.stop()
  expect(await running.result).toMatchObject({ columnOf: Int32Array.of(0, -1, -1), status: 'within', gap: null })
})

test('cancel gives no plan and no more reports, and the next search works', async () => {
  let reports = 0
  const running = startSearch(hard, { onProgress: () => ++reports && running.cancel() })
  expect(await running.result).toBeNull()
  expect((await startSearch(easy).result).status).toBe('optimal')
  expect(reports).toBe(1)
})

test('the time limit leaves a plan, however short it is', async () => {
  await startSearch(easy).result
  const result = await startSearch(hard, { timeLimitSeconds: 0 }).result
  expect(result.ended).toBe('timeLimit')
  expectSoundPlan(result)
  const inProcess = await search(hard, { timeLimitSeconds: 0.2 })
  expect(inProcess.outOfTime).toBe(true)
  expectSoundPlan(inProcess)
})

test('a search that outgrows its memory fails, having reported a plan', async () => {
  const reports = []
  const options = { timeLimitSeconds: 20, onProgress: (best) => reports.push(best) }
  await expect(search(hard, options, { mostBytes: 0 })).rejects.toThrow('out of memory')
  expectSoundPlan(reports.at(-1))
})

const REPORT = `parentPort.postMessage({ best: { columnOf: Int32Array.of(0, -1, -1), status: 'within', gap: 1 } })`

test.each([
  ['never answers', 'for (;;);', 0.1, { ended: 'timeLimit' }],
  ['throws', `throw new RangeError('No memory')`, 60, { ended: 'failed', failure: 'RangeError: No memory' }],
  ['exits', 'process.exit(3)', 60, { ended: 'failed', failure: expect.stringContaining('code 3') }],
])('an engine that %s leaves the best plan so far', async (_, misdeed, timeLimitSeconds, expected) => {
  const path = script(`parentPort.on('message', () => { ${REPORT}; ${misdeed} })`)
  const result = await startSearch(easy, { timeLimitSeconds }, path).result
  expect(result).toMatchObject({ columnOf: Int32Array.of(0, -1, -1), status: 'within', gap: 1, ...expected })
})
