import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { writeOutputs } from '@main/hosts/cli/outputs'
import { replaceFile, writeBytes } from '@main/storage/file/safe-write'
import { isSameFile } from '@main/storage/file/same-file'
import { tempFolder } from '../support/files'

// The real file system, with the faults of Windows and of network drives put in by hand.
vi.mock('node:fs', async (original) => {
  const real = await original()
  const spies = ['renameSync', 'writeFileSync', 'statSync'].map((name) => [name, vi.fn(real[name])])
  return { ...real, ...Object.fromEntries(spies) }
})
const real = await vi.importActual('node:fs')
afterEach(() => void vi.resetAllMocks())

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

function lastMonth(mode) {
  const folder = tempFolder()
  const path = join(folder, 'plan.pdf')
  real.writeFileSync(path, 'old', { mode })
  const contents = () => fs.readdirSync(folder).map((name) => `${name}: ${fs.readFileSync(join(folder, name))}`)
  return { folder, path, contents }
}

describe.for([
  ['bytes', (path) => writeBytes(path, 'new')],
  ['a file that the caller fills', (path) => replaceFile(path, (temporary) => fs.writeFileSync(temporary, 'new'))],
  ['the command line’s output', (path) => writeOutputs([{ path, bytes: Buffer.from('new'), warnings: [] }])],
])('writing %s', ([, write]) => {
  test('waits while an antivirus holds the file', () => {
    const { path, contents } = lastMonth()
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) vi.mocked(fs.renameSync).mockImplementationOnce(failing(code))
    write(path)
    expect(contents()).toEqual(['plan.pdf: new'])
  })

  test('says that a file is in use if it stays so, and leaves it as it was', () => {
    const { path, contents } = lastMonth()
    const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
    vi.mocked(fs.renameSync).mockImplementation(failing('EPERM'))
    expect(() => write(path)).toThrow('file.locked')
    wait.mockRestore()
    expect(contents()).toEqual(['plan.pdf: old'])
  })

  test('names a full disk as the cause', () => {
    const { path, contents } = lastMonth()
    vi.mocked(fs.writeFileSync).mockImplementation(failing('ENOSPC'))
    expect(() => write(path)).toThrow('file.diskFull')
    expect(contents()).toEqual(['plan.pdf: old'])
  })

  test.skipIf(process.platform === 'win32').for([0o600, 0o664])('keeps the links and the mode %i', (mode) => {
    const { folder, path, contents } = lastMonth()
    fs.chmodSync(path, mode)
    fs.symlinkSync('plan.pdf', join(folder, 'latest.pdf'))
    fs.symlinkSync('next.pdf', join(folder, 'ahead.pdf'))
    for (const link of ['latest.pdf', 'ahead.pdf']) {
      write(join(folder, link))
      expect(fs.lstatSync(join(folder, link)).isSymbolicLink()).toBe(true)
    }
    expect(contents()).toEqual(['ahead.pdf: new', 'latest.pdf: new', 'next.pdf: new', 'plan.pdf: new'])
    expect(fs.statSync(path).mode & 0o777).toBe(mode)
  })
})

test.skipIf(process.platform === 'win32')('links that lead to each other are refused', () => {
  const folder = tempFolder()
  fs.symlinkSync('a', join(folder, 'b'))
  fs.symlinkSync('b', join(folder, 'a'))
  expect(() => writeBytes(join(folder, 'a'), 'new')).toThrow('file.unwritable')
})

let lastNumber = 0n
test.for([
  ['0 for every file', () => 0n],
  ['one number for every file', () => 7n],
  ['a new number each time', () => ++lastNumber],
])('files are told apart on a drive whose inode number is %s', ([, inode]) => {
  const { folder, path } = lastMonth()
  const workspace = join(folder, 'round.rolecast')
  fs.writeFileSync(workspace, 'a workspace')
  vi.mocked(fs.statSync).mockImplementation((...args) => Object.assign(real.statSync(...args), { ino: inode() }))
  expect(isSameFile(path, workspace)).toBe(false)
  expect(isSameFile(workspace, `${folder}/./round.rolecast`)).toBe(true)
})
