import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, onTestFinished, test } from 'vitest'
import { newCandidate } from '@main/domain/model'
import { Workspace } from '@main/storage/workspace'
import { BIN, cliEnvironment } from '../support/cli'
import { tempFolder } from '../support/files'
import { add, contentsOf, namesIn, reading, smallApp, withoutPrivileges } from './support'

// Windows has no such permissions, and does not let an open file be moved or deleted.
const onUnix = describe.skipIf(process.platform === 'win32')

function addElsewhere(path, name) {
  const other = Workspace.open(path)
  add(other, 'candidate', newCandidate(name))
  other.close()
}

test('a closed workspace is one file, which opens whole somewhere else', async () => {
  const { session, run, path } = await smallApp()
  const before = contentsOf(session.workspace)
  await run('workspace.close')
  expect(readdirSync(dirname(path))).toEqual(['My staffing plan.rolecast'])
  const moved = join(tempFolder(), 'mailed.rolecast')
  copyFileSync(path, moved)
  expect(reading(moved, contentsOf)).toEqual(before)
})

test('a saved copy holds everything, and opens as a workspace of its own', async () => {
  const { session, run, path } = await smallApp()
  const before = contentsOf(session.workspace)
  await run('workspace.openCopy', await run('workspace.copy'))
  expect(session.workspace.path).not.toBe(path)
  expect(contentsOf(session.workspace)).toEqual(before)
})

test('on a full disk the edit is refused and undone in memory too, and works once there is room', async () => {
  const { session, run, refusal, ann, path } = await smallApp()
  const { db } = session.workspace
  const before = contentsOf(session.workspace)
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`)
  const edit = { id: ann, notes: 'x'.repeat(9000) }
  expect(await refusal('candidates.update', edit)).toMatchObject({ code: 'file.diskFull', params: { path } })
  expect([contentsOf(session.workspace), reading(path, contentsOf)]).toEqual([before, before])

  session.workspace.db.pragma('max_page_count = 100000')
  await run('candidates.update', edit)
  expect(reading(path, ({ records }) => records.get('candidate', ann).notes)).toBe(edit.notes)
})

test('while another program locks the file, reading goes on and an edit is refused until it lets go', async () => {
  const { session, run, refusal, status, path } = await smallApp()
  session.use(Workspace.open(path, { lockWaitMs: 30 }))
  const other = new Sqlite(path)
  onTestFinished(() => other.close())
  other.exec('BEGIN EXCLUSIVE')
  expect((await status()).workspace.counts.candidates).toBe(2)
  expect((await refusal('candidates.add', { name: 'Cy' })).code).toBe('file.locked')
  expect(() => Workspace.open(path, { lockWaitMs: 30 })).toThrow('file.locked')
  other.exec('ROLLBACK')
  await run('candidates.add', { name: 'Cy' })
  expect(reading(path, namesIn)).toEqual(['Ann', 'Bob', 'Cy'])
})

test('an edit that cannot commit because of a reader is not half applied', async () => {
  const { session, refusal, path } = await smallApp()
  session.use(Workspace.open(path, { lockWaitMs: 30 }))
  const other = new Sqlite(path)
  other.exec('BEGIN; SELECT * FROM record')
  expect((await refusal('candidates.add', { name: 'Cy' })).code).toBe('file.locked')
  other.close()
  expect([namesIn(session.workspace), reading(path, namesIn)]).toEqual([
    ['Ann', 'Bob'],
    ['Ann', 'Bob'],
  ])
})

test('edits of two programs in turn are all kept', async () => {
  const { session, run, path } = await smallApp()
  addElsewhere(path, 'Cy')
  await run('candidates.add', { name: 'Di' })
  addElsewhere(path, 'Ed')
  // With no refresh first, as when the other program gets in just before the write.
  add(session.workspace, 'candidate', newCandidate('Flo'))
  expect(reading(path, namesIn)).toEqual(['Ann', 'Bob', 'Cy', 'Di', 'Ed', 'Flo'])
})

test('its own edits are not taken for another program’s', async () => {
  const { session } = await smallApp()
  expect(session.refresh()).toBe(false)
})

test('a file that is copied over is read anew, even when SQLite’s change counter is the same', async () => {
  const { run, path } = await smallApp()
  const twin = join(tempFolder(), 'twin.rolecast')
  copyFileSync(path, twin)
  await run('candidates.add', { name: 'Cy' })
  addElsewhere(twin, 'Di')
  expect(readFileSync(twin).readUInt32BE(24)).toBe(readFileSync(path).readUInt32BE(24))
  writeFileSync(path, readFileSync(twin))
  await run('candidates.add', { name: 'Ed' })
  expect(reading(path, namesIn)).toEqual(['Ann', 'Bob', 'Di', 'Ed'])
})

test('a file that is damaged while open is not written to, and can be left for its backup', async () => {
  const { session, run, refusal, status, path } = await smallApp()
  await run('backups.make')
  const damaged = readFileSync(path).fill(0xa5, 8192)
  writeFileSync(path, damaged)
  expect(await status()).toMatchObject({
    trouble: { code: 'file.damaged' },
    rescue: { fault: { code: 'file.damaged' } },
  })
  expect((await refusal('candidates.add', { name: 'Cy' })).code).toBe('file.damaged')
  // Otherwise so small a file is copied whole from SQLite's cache.
  session.workspace.db.pragma('shrink_memory')
  expect((await refusal('workspace.copy')).code).toBe('file.damaged')
  await run('backups.rescue')
  expect([namesIn(session.workspace), session.trouble]).toEqual([['Ann', 'Bob'], null])
  expect(readFileSync(path).equals(damaged)).toBe(true)
})

onUnix('a file that is taken away while open', () => {
  test('takes no edits, can be saved as a copy, and is backed up', async () => {
    const { session, run, refusal, status, path } = await smallApp()
    rmSync(path)
    expect((await status()).trouble).toEqual({ code: 'file.gone', params: { path } })
    expect((await refusal('candidates.add', { name: 'Cy' })).code).toBe('file.gone')
    expect(existsSync(path)).toBe(false)
    const copy = await run('workspace.copy')
    await run('backups.rescue')
    expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob'])
    await run('workspace.openCopy', copy)
    expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob'])
  })

  test('works again when it is put back', async () => {
    const { run, status, path } = await smallApp()
    renameSync(path, `${path}.away`)
    expect((await status()).trouble.code).toBe('file.gone')
    renameSync(`${path}.away`, path)
    expect(await status()).toMatchObject({ trouble: null, rescue: null })
    await run('candidates.add', { name: 'Cy' })
    expect(reading(path, namesIn)).toEqual(['Ann', 'Bob', 'Cy'])
  })

  test('gives way to one put in its place, and what it held can be restored', async () => {
    const { session, run, status, path } = await smallApp()
    copyFileSync(path, `${path}.older`)
    await run('candidates.add', { name: 'Cy' })
    renameSync(`${path}.older`, path)
    expect((await status()).trouble.code).toBe('file.replaced')
    expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob'])
    const [backup] = await run('backups.list')
    await run('backups.restore', { id: backup.id })
    expect([reading(path, namesIn), session.trouble]).toEqual([['Ann', 'Bob', 'Cy'], null])
  })
})

onUnix('when the system refuses a write half way', () => {
  test('an import fails with a message, and the file holds what it held', async () => {
    const { session, path } = await smallApp()
    const [before, people] = [contentsOf(session.workspace), join(tempFolder(), 'people.csv')]
    writeFileSync(
      people,
      ['Name,Positive traits', ...Array.from({ length: 2000 }, (_, at) => `P${at},Haggling`)].join('\n'),
    )
    // Room for the backup, and not for the workspace with these people in it. Blocks are of 512 bytes.
    const command = [
      '-c',
      'ulimit -f 300; exec "$@"',
      'sh',
      process.execPath,
      BIN,
      'import',
      path,
      '--candidates',
      people,
    ]
    const { status, stderr } = spawnSync('sh', command, { encoding: 'utf8', env: cliEnvironment(tempFolder()) })
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${path} could not be written`)])
    expect(reading(path, contentsOf)).toEqual(before)
  })
})

onUnix('without the right to write', () => {
  async function sharedFile(fileMode, folderMode) {
    const app = await smallApp()
    const folder = tempFolder()
    const path = join(folder, 'shared.rolecast')
    await app.run('workspace.close')
    copyFileSync(app.path, path)
    chmodSync(path, fileMode)
    chmodSync(folder, folderMode)
    onTestFinished(() => chmodSync(folder, 0o700))
    return { ...app, folder, path, bytes: readFileSync(path) }
  }

  test.each([
    ['file', 0o444, 0o777, 'file.readOnly'],
    ['folder', 0o666, 0o555, 'file.folderReadOnly'],
  ])('a read-only %s can be read, and an edit is refused by cause', async (_, fileMode, folderMode, code) => {
    const { session, host, refusal, folder, path, bytes } = await sharedFile(fileMode, folderMode)
    await withoutPrivileges(folder, async () => {
      expect((await host('host.open', { path })).status.workspace.counts.filled).toBe(1)
      expect(await refusal('candidates.add', { name: 'Cy' })).toMatchObject({ code, params: { path } })
    })
    expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob'])
    expect(readFileSync(path).equals(bytes)).toBe(true)
  })

  test('a read-only file is announced, and takes edits once it is made writable', async () => {
    const { host, run, status, folder, path, home } = await sharedFile(0o444, 0o777)
    rmSync(join(home, 'backups'), { recursive: true })
    chmodSync(home, 0o755)
    expect((await withoutPrivileges(folder, () => host('host.open', { path }))).status.trouble.code).toBe(
      'file.readOnly',
    )
    chmodSync(path, 0o666)
    await withoutPrivileges(folder, async () => {
      await run('candidates.add', { name: 'Cy' })
      expect((await status()).trouble).toBeNull()
    })
    expect(reading(path, namesIn)).toEqual(['Ann', 'Bob', 'Cy'])
  })

  test('a new workspace is refused in a read-only folder', async () => {
    const { folder } = await sharedFile(0o666, 0o555)
    const create = () => Workspace.create(join(folder, 'new.rolecast'), 'New')
    await withoutPrivileges(folder, () => expect(create).toThrow('file.folderReadOnly'))
  })
})
