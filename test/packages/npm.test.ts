import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startSearch } from '@main/engine'
import { easy, solved } from '../solver/constrained-support'
import { classicFiles } from '../support/cli'
import { pdfText, ROOT } from '../support/files'

const folder = mkdtempSync(join(tmpdir(), 'rolecast-'))
// The machine's own Node, as a user has it: not the one that npm scripts get from this checkout.
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter)
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(path$|npm_(package|lifecycle|config_local))/i.test(name),
)
const env = { ...Object.fromEntries(inherited), PATH, LC_ALL: 'en_GB.UTF-8', ROLECAST_HOME: join(folder, 'home') }
const shell = (command) => execSync(command, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' })
const quoted = (words) => words.map((word) => `"${word}"`).join(' ')

beforeAll(() => {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  shell(`npm pack "${ROOT}" --ignore-scripts`)
  shell(
    `npm install --prefer-offline --no-audit --no-fund ./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`,
  )
}, 600_000)
afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('the package holds the build and the licences, and no sources', () => {
  const files = readdirSync(join(folder, 'node_modules/rolecast')).filter((name) => name !== 'README.md')
  expect(files.sort()).toEqual(['LICENSE', 'THIRD-PARTY-NOTICES.md', 'bin', 'dist', 'package.json'])
})

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"')
})

test('the installed command plans the classic case and writes its PDF', async () => {
  const plan = JSON.parse(shell(`npx --no rolecast plan ${quoted(classicFiles())} --json --pdf plan.pdf`))
  expect(plan.total).toBe(1.7238)
  expect(await pdfText(readFileSync(join(folder, 'plan.pdf')))).toContain('Экономист')
})

test('the installed command serves the app', async () => {
  const child = spawn('node', ['node_modules/rolecast/bin/rolecast.js', 'serve', '--no-open'], { cwd: folder, env })
  const exited = once(child, 'exit')
  onTestFinished(() => (child.kill(), exited))
  const [url] = await once(createInterface(child.stdout), 'line')
  const { origin, searchParams } = new URL(url)
  expect(await (await fetch(url)).text()).toContain('<div id="app">')
  const reply = await fetch(`${origin}/api`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${searchParams.get('token')}` },
    body: JSON.stringify({ name: 'workspace.openExample', input: { example: 'classic' } }),
  })
  expect((await reply.json()).status.workspace.counts.candidates).toBe(5)
})

test('the installed package holds the engine for team rules', async () => {
  const script = join(folder, 'node_modules/rolecast/dist/main/search-worker.js')
  expect(await startSearch(easy, {}, script).result).toMatchObject(solved)
})

test('rolecast/solver runs on plain Node and has types', () => {
  const program = `
    import { assign } from 'rolecast/solver'
    const { total, columnOf } = assign([[9, 8], [7, null]], { goal: 'max' })
    console.log(total.toFixed(), columnOf.join())
    // @ts-expect-error
    export const wrong = () => assign([], { goal: 'best' })`
  for (const name of ['use.js', 'use.ts']) writeFileSync(join(folder, name), program)
  expect(shell('node use.js').trim()).toBe('15 1,0')
  expect(
    shell(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --noEmit --module nodenext use.ts`),
  ).toBe('')
})
