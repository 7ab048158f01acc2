import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { logError, logFile } from '@main/app/core/log'
import { Engine } from '@main/hosts/worker/engine'
import { ROOT, tempFolder } from '../support/files'
import { filesUnder, smallApp } from './support'

const entriesIn = (home) =>
  readFileSync(logFile(home), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

/** The built worker, which also dies at any request that `fatal` matches. */
async function startEngine(fatal) {
  const home = tempFolder()
  const script = join(home, 'fragile.mjs')
  writeFileSync(
    script,
    `import { parentPort } from 'node:worker_threads'
    const on = parentPort.on.bind(parentPort)
    parentPort.on = (event, listener) => on(event, (message) => {
      if (${fatal}.test(JSON.stringify(message))) throw new TypeError('Cannot place Zinaida')
      listener(message)
    })
    await import(${JSON.stringify(pathToFileURL(join(ROOT, 'dist/main/worker.js')))})`,
  )
  const engine = new Engine({ home, locale: 'en' }, script)
  onTestFinished(() => engine.close())
  await engine.call('workspace.create', {})
  const { status } = await engine.call('candidates.add', { name: 'Ann' })
  const statuses = []
  engine.subscribe((event) => event.type === 'status' && statuses.push(event.status))
  const nextStatus = () => vi.waitUntil(() => statuses[0], { timeout: 30_000 })
  return { engine, home, status, nextStatus }
}

describe('when the worker dies', () => {
  test('the calls under way fail clearly, and the workspace is open again with all that was saved', async () => {
    const { engine, home, status, nextStatus } = await startEngine(/Zinaida/)
    const calls = [
      engine.fromPage('candidates.add', { name: 'Zinaida' }),
      engine.fromPage('candidates.add', { name: 'Bob' }),
    ]
    expect(await Promise.all(calls)).toEqual(Array(2).fill({ ok: false, error: { code: 'error.crashed' } }))
    const resumed = await nextStatus()
    expect(resumed.workspace).toEqual(status.workspace)
    expect(resumed.revision).toBeGreaterThan(status.revision)
    expect((await engine.call('candidates.add', { name: 'Bob' })).status.workspace.counts.candidates).toBe(2)
    expect(entriesIn(home)).toMatchObject([{ during: 'worker', error: 'TypeError' }])
    expect(readFileSync(logFile(home), 'utf8')).not.toContain('Zinaida')
  })

  test('again on reopening, the app starts without the workspace and says why', async () => {
    const { engine, home, nextStatus } = await startEngine(/Zinaida|resume.*path.*rolecast/)
    await engine.fromPage('candidates.add', { name: 'Zinaida' })
    expect(await nextStatus()).toMatchObject({ workspace: null, startFault: { code: 'error.crashed' } })
    expect(entriesIn(home)).toHaveLength(2)
  })
})

describe('the log', () => {
  test('gets a bug’s kind and place, while its message goes to the user alone', async () => {
    const { session, home, refusal } = await smallApp()
    await refusal('candidates.add', { name: '' })
    expect(existsSync(logFile(home))).toBe(false)
    const detail = `No row for Zinaida in ${session.workspace.path}\n    at Zinaida (zinaida.js:1:2)`
    vi.spyOn(session.workspace, 'edit').mockImplementation(() => {
      throw new RangeError(detail)
    })
    expect(await refusal('candidates.add', { name: 'Zinaida' })).toEqual({
      code: 'error.unexpected',
      params: { detail },
    })
    const [entry] = entriesIn(home)
    expect(entry).toMatchObject({ during: 'candidates.add', error: 'RangeError' })
    expect(entry.frames[0]).toMatch(/^engine\.test\.ts:\d+:\d+$/)
    expect(JSON.stringify(entry)).not.toMatch(/zinaida|staffing|[/\\]/i)
  })

  test('keeps neither the address nor the words of a page’s error', async () => {
    const { home, run } = await smallApp()
    const stack =
      'Error: Ann\n    at draw (http://127.0.0.1:5/assets/index-a1.js:3:9)\nshow@http://127.0.0.1:5/x.js:4:1'
    await run('app.logPageError', { name: 'Ann', message: 'Ann', stack })
    expect(entriesIn(home)[0].frames).toEqual(['index-a1.js:3:9', 'x.js:4:1'])
    expect(readFileSync(logFile(home), 'utf8')).not.toMatch(/Ann|127/)
  })

  test('does not grow without end', () => {
    const home = tempFolder()
    logError(home, 'test', new Error())
    writeFileSync(logFile(home), 'x'.repeat(600_000))
    logError(home, 'test', new Error())
    expect([filesUnder(home).length, statSync(logFile(home)).size < 2000]).toEqual([2, true])
  })
})

test('damaged preferences do not keep the app from starting', async () => {
  const home = tempFolder()
  writeFileSync(join(home, 'preferences.json'), '{"theme": 7, "recent": "x", "language": "ru"}')
  expect(await (await smallApp({ home })).status()).toMatchObject({ theme: 'system', language: 'ru' })
})
