import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BIN, classicFiles, cliEnvironment, rolecast } from '../support/cli'
import { tempFolder } from '../support/files'

function folderWith(files) {
  const folder = tempFolder()
  const at = (name) => join(folder, name)
  for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text)
  const contents = () =>
    readdirSync(folder).map((name) => [name, statSync(at(name)).isFile() && readFileSync(at(name), 'base64')])
  function expectRefused(message, ...args) {
    const before = contents()
    expect(rolecast(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
    expect(contents()).toEqual(before)
  }
  return { at, expectRefused }
}

test('no output replaces a workspace, whether or not it is the source', () => {
  const { at, expectRefused } = folderWith({})
  const workspace = at('round.rolecast')
  rolecast('import', workspace, ...classicFiles())
  expectRefused('is a Rolecast workspace', 'plan', workspace, '--pdf', workspace)
  expectRefused('is a Rolecast workspace', 'export', ...classicFiles(), '--xlsx', workspace)
})

test('no output replaces an input, by any of its names', () => {
  const { at, expectRefused } = folderWith({
    'p.csv': 'Position,Qualities\nCook,Soup\n',
    'c.csv': 'Name,Positive traits\nAnn,Soup\n',
    'scores.csv': '1,2\n3,4\n',
  })
  linkSync(at('c.csv'), at('same.csv'))
  expectRefused(
    'is an input',
    'matrix',
    '--positions',
    at('p.csv'),
    '--candidates',
    at('c.csv'),
    '--csv',
    at('same.csv'),
  )
  expectRefused('is an input', 'solve', at('scores.csv'), '--pdf', at('scores.csv'))
})

test('two outputs cannot share a file, and each needs a name', () => {
  const { at, expectRefused } = folderWith({})
  expectRefused('another output', 'plan', ...classicFiles(), '--xlsx', at('out'), '--csv', `${at('.')}/./out`)
  expectRefused('--pdf needs a file name', 'plan', ...classicFiles(), '--pdf', '')
})

test('when one output cannot be written, the others stay as they were', () => {
  const { at, expectRefused } = folderWith({ 'plan.xlsx': 'last month' })
  mkdirSync(at('folder'))
  for (const path of [at('missing/plan.csv'), at('folder')])
    expectRefused(`${path} cannot be written`, 'plan', ...classicFiles(), '--xlsx', at('plan.xlsx'), '--csv', path)
})

test.skipIf(process.platform === 'win32')('a replaced file keeps its permissions and the link that leads to it', () => {
  const { at } = folderWith({})
  writeFileSync(at('plan.csv'), 'last month', { mode: 0o600 })
  symlinkSync(at('plan.csv'), at('latest.csv'))
  expect(rolecast('plan', ...classicFiles(), '--csv', at('latest.csv')).status).toBe(0)
  expect(readFileSync(at('plan.csv'), 'utf8')).toContain('Гобсек')
  expect(statSync(at('plan.csv')).mode & 0o777).toBe(0o600)
  expect(lstatSync(at('latest.csv')).isSymbolicLink()).toBe(true)
})

test('a matrix that is printed in many pieces comes out whole', () => {
  const numbers = [...Array(200).keys()]
  const { at } = folderWith({
    'p.csv': ['Position,Qualities', ...numbers.map((n) => `Post ${n},Soup`)].join('\n'),
    'c.csv': ['Name,Positive traits', ...numbers.map((n) => `Cook ${n},Soup: ${1 + (n % 5)}`)].join('\n'),
  })
  const args = ['matrix', '--positions', at('p.csv'), '--candidates', at('c.csv')]
  expect(rolecast(...args, '--json').json().fit).toEqual(numbers.map((n) => numbers.map(() => (1 + (n % 5)) / 5)))
  expect(rolecast(...args).stdout.match(/\d%/g)).toHaveLength(200 * 200)
})

test.skipIf(process.platform === 'win32')('an import that is stopped leaves no new workspace behind', async () => {
  const { at } = folderWith({})
  execFileSync('mkfifo', [at('c.csv')])
  const args = [BIN, 'import', at('new.rolecast'), '--candidates', at('c.csv')]
  const child = spawn(process.execPath, args, { env: cliEnvironment(tempFolder()) })
  // Opening a pipe waits for its reader, so the import is under way by then.
  const pipe = await open(at('c.csv'), 'w')
  child.kill('SIGKILL')
  await once(child, 'exit')
  await pipe.close()
  expect(readdirSync(at('.'))).toEqual(['c.csv'])
})
