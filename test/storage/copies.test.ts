import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { afterEach, expect, test, vi } from 'vitest'
import { backupsOf } from '@main/storage/backups/folders'
import { tempFolder } from '../support/files'
import { contentsOf, reading, smallApp } from './support'

afterEach(() => vi.restoreAllMocks())

const failure = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

test('backups, restores, rescues and saved copies never hold the file in memory', async () => {
  const { session, home, run, host, path } = await smallApp()
  vi.spyOn(Sqlite.prototype, 'serialize').mockImplementation(failure('SQLITE_NOMEM'))
  const [before, copy] = [contentsOf(session.workspace), join(tempFolder(), 'copy.rolecast')]
  await run('backups.make')
  await run('import.files', { candidates: { name: 'a.csv', bytes: Buffer.from('Name,Positive traits\nCy,Haggling') } })
  await run('backups.restore', { id: (await run('backups.list')).at(-1).id })
  expect((await host('host.saveCopy', { path: copy })).ok).toBe(true)
  expect([reading(copy, contentsOf), readdirSync(dirname(copy))]).toEqual([before, ['copy.rolecast']])
  expect((await host('host.saveCopy', { path })).error.code).toBe('file.isOpen')
  if (process.platform !== 'win32')
    expect(statSync(backupsOf(home, session.workspace)[0].file).mode & 0o777).toBe(0o600)
})

test('a page cannot choose where a copy is written', async () => {
  const { refusal } = await smallApp()
  expect((await refusal('host.saveCopy', { path: join(tempFolder(), 'x') })).code).toBe('error.badRequest')
})

test.each([
  ['SQLITE_NOMEM', 'file.noMemory'],
  ['ERR_DLOPEN_FAILED', 'error.noSqlite'],
  ['SQLITE_IOERR_READ', 'file.unreadable'],
  ['A_BUG', 'error.unexpected'],
])('%s on opening a sound file is not called damage, and no backup is offered in its place', async (cause, code) => {
  const { run, refusal, status, path } = await smallApp()
  await run('workspace.close')
  const bytes = readFileSync(path)
  vi.spyOn(Sqlite.prototype, 'pragma').mockImplementationOnce(failure(cause))
  expect((await refusal('workspace.openRecent', { path })).code).toBe(code)
  expect([(await status()).rescue, readFileSync(path).equals(bytes)]).toEqual([null, true])
})

test('a file too large to send in one piece says so', async () => {
  const { session, refusal } = await smallApp()
  const { db } = session.workspace
  const pragma = db.pragma.bind(db)
  vi.spyOn(db, 'pragma').mockImplementation((name, options) =>
    name === 'page_count' ? 600_000 : pragma(name, options),
  )
  expect((await refusal('workspace.copy')).code).toBe('file.tooLargeToSend')
})
