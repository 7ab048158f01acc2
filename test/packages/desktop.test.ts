import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { read, write } from '@e965/xlsx'
import { extractAll } from '@electron/asar'
import iconv from 'iconv-lite'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { startSearch } from '@main/engine'
import { smokeSteps } from '../../scripts/smoke-steps.js'
import { openDesktopApp } from '../desktop/page'
import { startDesktop } from '../desktop/start'
import { easy, solved } from '../solver/constrained-support'
import { pdfText, ROOT, tempFolder } from '../support/files'
import { mainJourney } from '../support/journey'

// Outside the checkout, so that nothing left out of the package can be found by accident.
const folder = mkdtempSync(join(tmpdir(), 'rolecast-'))
const root = join(folder, 'app')
let resources

const filesIn = (top) =>
  readdirSync(top, { recursive: true })
    .filter((path) => statSync(join(top, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))

beforeAll(() => {
  const output = execFileSync(process.execPath, [join(ROOT, 'scripts/pack-offline.js'), folder], { encoding: 'utf8' })
  resources = output.trim().split('\n').at(-1)
  extractAll(join(resources, 'app.asar'), root)
})
// Windows cannot delete a library that is still loaded.
afterAll(() => process.platform === 'win32' || rmSync(folder, { recursive: true, force: true }))

test('the package holds the licences, the icon and one native binary outside the archive, and nothing needless', () => {
  const binary = `node_modules/better-sqlite3/prebuilds/${process.platform}-${process.arch}.node`
  expect(filesIn(resources).sort()).toEqual([
    'LICENSE',
    'THIRD-PARTY-NOTICES.md',
    'app.asar',
    'app.asar.unpacked/dist/renderer/icon.png',
    `app.asar.unpacked/${binary}`,
  ])
  expect(readdirSync(root).sort()).toEqual(['dist', 'node_modules', 'package.json'])
  expect(filesIn(root).filter((path) => /\.(node|exe|map|[cm]?ts|vue|c|cpp|h|hpp)$/.test(path))).toEqual([binary])
  for (const name of ['node', 'electron', 'open', 'vue'])
    expect(existsSync(join(root, 'node_modules', name)), name).toBe(false)
})

test('the packed app imports, plans and writes a PDF, and keeps its data in a new folder with an awkward name', async () => {
  const [user, before] = [tempFolder(), filesIn(root)]
  for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'XDG_DATA_HOME']) vi.stubEnv(name, user)
  const { run, workspace, quit, documents } = await startDesktop({
    root,
    home: join(user, 'Données de Zoë', 'Роль каст'),
  })

  await run('workspace.create')
  const file = (kind) => [
    kind,
    { name: `${kind}.csv`, bytes: readFileSync(join(ROOT, `examples/classic/ru/${kind}.csv`)) },
  ]
  await run('import.files', Object.fromEntries(['traits', 'positions', 'candidates'].map(file)))
  expect((await workspace()).counts).toMatchObject({ candidates: 5, seats: 5, filled: 4 })
  expect(await pdfText((await run('report.plan', { weights: true, method: true })).bytes)).toContain('Экономист')
  await quit()

  vi.unstubAllEnvs()
  expect(readdirSync(user)).toEqual(['Données de Zoë'])
  expect(readdirSync(documents)).toEqual([])
  expect(filesIn(root)).toEqual(before)
})

test('the packed app reads and writes the formats whose libraries load on demand', async () => {
  const { run, workspace } = await startDesktop({ root })
  const csv = (name) => `Name,Positive traits\n${name},аккуратность; пунктуальность; общительность\n`
  const book = (name, bookType) => write(read(csv(name), { type: 'string' }), { type: 'buffer', bookType })
  const files = {
    'people.csv': iconv.encode(csv('Анна Орлова'), 'windows-1251'),
    'people.xlsx': book('Борис Лебедев', 'xlsx'),
    'people.xls': book('Вера Соколова', 'biff8'),
    'people.ods': book('Глеб Воронов', 'ods'),
  }
  await run('workspace.create')
  for (const [name, bytes] of Object.entries(files)) await run('import.files', { candidates: { name, bytes } })
  expect((await workspace()).counts).toMatchObject({ candidates: 4, traits: 3 })

  const { Sheets } = read((await run('export.table', { what: 'candidates', format: 'xlsx' })).bytes)
  for (const name of ['Анна Орлова', 'Борис Лебедев', 'Вера Соколова', 'Глеб Воронов'])
    expect(JSON.stringify(Sheets)).toContain(name)
})

test('the packed app holds the engine for team rules', async () => {
  expect(await startSearch(easy, {}, join(root, 'dist/main/search-worker.js')).result).toMatchObject(solved)
})

test('the packed app passes the main journey', async () => {
  await mainJourney(await openDesktopApp({ root }))
})

test('the packed app passes the steps of the installers’ smoke test', async () => {
  await smokeSteps((await openDesktopApp({ root })).page)
})
