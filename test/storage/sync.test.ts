import * as fs from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dispatch } from '@main/app/core/dispatch'
import { newCandidate } from '@main/domain/model'
import { backupsAt, backupsOf } from '@main/storage/backups/folders'
import { readApproved } from '@main/storage/records/approvals'
import { Workspace } from '@main/storage/workspace'
import { tempFolder } from '../support/files'
import { add, contentsOf, namesIn, reading, smallApp } from './support'

const drive = vi.hoisted(() => ({ inode: null, stoppedClock: false }))
vi.mock('node:fs', async (original) => {
  const real = await original()
  function statSync(...given) {
    const stats = real.statSync(...given)
    if (stats && drive.inode) stats.ino = typeof stats.ino === 'bigint' ? BigInt(drive.inode()) : drive.inode()
    if (stats && drive.stoppedClock) stats.mtimeNs = stats.ctimeNs = 0n
    return stats
  }
  return { ...real, statSync }
})
afterEach(() => Object.assign(drive, { inode: null, stoppedClock: false }))

let looks = 0
const DRIVES = { local: null, 'with inode 0': () => 0, 'with a new inode at each look': () => ++looks }

function replace(path, bytes) {
  fs.writeFileSync(`${path}.new`, bytes)
  fs.renameSync(`${path}.new`, path)
}

/** The bytes of a copy to which a colleague has added someone. */
function editedElsewhere(bytes, name) {
  const path = join(tempFolder(), 'theirs.rolecast')
  fs.writeFileSync(path, bytes)
  const other = Workspace.open(path)
  add(other, 'candidate', newCandidate(name))
  other.close()
  return fs.readFileSync(path)
}

const replacedBackups = ({ home, session }) =>
  backupsOf(home, session.workspace).filter(({ reason }) => reason === 'replaced')

// Windows does not let an open file be moved or replaced.
describe.skipIf(process.platform === 'win32')('a sync client', () => {
  test('that moves the file away and back, and later puts an older one there, loses no edit', async () => {
    const app = await smallApp()
    const { run, status, path } = app
    const older = fs.readFileSync(path)
    fs.renameSync(path, `${path}.away`)
    await status()
    fs.renameSync(`${path}.away`, path)
    await run('candidates.add', { name: 'Cy' })
    replace(path, older)
    // The warning outlasts an edit that was already on its way.
    await run('candidates.add', { name: 'Di' })
    expect((await status()).trouble.code).toBe('file.replaced')
    const [{ file }] = replacedBackups(app)
    expect(reading(file, (kept) => [namesIn(kept), kept.nextLabel('undo').params.name])).toEqual([
      ['Ann', 'Bob', 'Cy'],
      'Cy',
    ])
    await run('backups.seen')
    expect((await status()).trouble).toBeNull()
  })

  test('pushes out no backup that is the last to hold an edit, however often it strikes', async () => {
    const app = await smallApp()
    const older = fs.readFileSync(app.path)
    const names = Array.from({ length: 8 }, (_, round) => `Person ${round}`)
    for (const name of names) {
      await app.run('candidates.add', { name })
      replace(app.path, older)
    }
    await app.status()
    expect(replacedBackups(app).map(({ file }) => reading(file, namesIn).at(-1))).toEqual(names.toReversed())
  })

  test('that brings a file with all our edits causes no warning and no backup', async () => {
    const app = await smallApp()
    replace(app.path, editedElsewhere(fs.readFileSync(app.path), 'Cy'))
    expect([(await app.status()).trouble, replacedBackups(app)]).toEqual([null, []])
    expect(namesIn(app.session.workspace)).toContain('Cy')
  })

  test('that overwrites the file in place leaves a backup with its records and approved plans', async () => {
    const app = await smallApp()
    const older = fs.readFileSync(app.path)
    await app.run('approvals.add', { name: 'Before the last backup' })
    await app.run('workspace.close')
    await app.run('workspace.openRecent', { path: app.path })
    await app.addCandidate('Cy', { Haggling: 5 })
    await app.run('approvals.add', { name: 'Since' })
    const before = contentsOf(app.session.workspace)
    fs.writeFileSync(app.path, older)
    expect((await app.status()).trouble.code).toBe('file.replaced')

    await app.run('backups.restore', { id: replacedBackups(app)[0].id })
    const { workspace } = app.session
    expect([contentsOf(workspace), app.session.trouble]).toEqual([before, null])
    expect(before.approval.map(({ id }) => readApproved(workspace.db, id).total)).toEqual([8000, 10_000])
  })

  test('that replaces a closed file is found out on opening, once', async () => {
    const app = await smallApp()
    const older = fs.readFileSync(app.path)
    await app.run('candidates.add', { name: 'Cy' })
    await app.run('workspace.close')
    replace(app.path, older)
    await app.run('workspace.openRecent', { path: app.path })
    expect(app.session.trouble.code).toBe('file.replaced')
    expect(reading(replacedBackups(app)[0].file, namesIn)).toContain('Cy')
    await app.run('workspace.openRecent', { path: app.path })
    expect(app.session.trouble).toBeNull()
  })

  test('that puts another workspace in its place leaves the first among that one’s backups', async () => {
    const [app, other] = [await smallApp(), await smallApp()]
    await app.run('candidates.add', { name: 'Cy' })
    fs.writeFileSync(app.path, fs.readFileSync(other.path))
    await app.run('backups.restore', { id: (await app.run('backups.list'))[0].id })
    expect(namesIn(app.session.workspace)).toEqual(['Ann', 'Bob', 'Cy'])
  })

  test.each(Object.keys(DRIVES))(
    'finds a quiet file left alone, and a replaced one read, on a drive %s',
    async (name) => {
      // A network drive's clock may not move between two writes.
      Object.assign(drive, { inode: DRIVES[name], stoppedClock: true })
      const app = await smallApp()
      const twin = editedElsewhere(fs.readFileSync(app.path), 'Di')
      await app.run('candidates.add', { name: 'Cy' })
      expect([app.session.refresh(), app.session.refresh(), replacedBackups(app)]).toEqual([false, false, []])
      replace(app.path, twin)
      expect([app.session.refresh(), namesIn(app.session.workspace)]).toEqual([true, ['Ann', 'Bob', 'Di']])
      expect(reading(replacedBackups(app)[0].file, namesIn)).toEqual(['Ann', 'Bob', 'Cy'])
    },
  )

  const EVENTS = ['edit', 'edit', 'edit', 'approve', 'upload', 'colleague', 'replace', 'overwrite', 'truncate']
  const event = fc.tuple(
    fc.constantFrom(...EVENTS, 'move', 'return', 'delete', 'lock', 'unlock', 'look', 'reopen', 'close', 'backUp'),
    fc.nat(9),
  )
  const walk = fc.tuple(fc.constantFrom(...Object.keys(DRIVES)), fc.array(event, { minLength: 25, maxLength: 25 }))

  test('loses no acknowledged edit, whatever it does in whatever order', () =>
    fc.assert(
      fc.asyncProperty(walk, async ([driveName, events]) => {
        drive.inode = DRIVES[driveName]
        const { session, home, path } = await smallApp()
        const options = session.openOptions.bind(session)
        session.openOptions = (file) => ({ ...options(file), lockWaitMs: 1 })
        session.open(path)
        const [cloud, acknowledged] = [[fs.readFileSync(path)], []]
        const send = (name, input) => dispatch(session, { name, input })
        let lock
        const steps = {
          async edit(_, name) {
            if ((await send('candidates.add', { name })).ok) acknowledged.push(name)
          },
          async approve(_, name) {
            if ((await send('approvals.add', { name })).ok) acknowledged.push(name)
          },
          upload: () => fs.existsSync(path) && fs.statSync(path).size > 5000 && cloud.push(fs.readFileSync(path)),
          colleague: (bytes) => cloud.push(editedElsewhere(bytes, `Theirs ${cloud.length}`)),
          replace: (bytes) => replace(path, bytes),
          overwrite: (bytes) => fs.writeFileSync(path, bytes),
          truncate: (bytes) => fs.writeFileSync(path, bytes.subarray(0, 5000)),
          move: () => fs.existsSync(path) && fs.renameSync(path, `${path}.away`),
          return: () => fs.existsSync(`${path}.away`) && fs.renameSync(`${path}.away`, path),
          delete: () => fs.rmSync(path, { force: true }),
          lock() {
            if (lock || !fs.existsSync(path) || fs.statSync(path).size <= 5000) return
            lock = new Sqlite(path).exec('BEGIN EXCLUSIVE')
          },
          unlock: () => (lock = void lock?.close()),
          look: () => session.runIdleTasks(0),
          reopen: () => send('workspace.openRecent', { path }),
          close: () => send('workspace.close'),
          backUp: () => send('backups.make'),
        }
        for (const [at, [name, pick]] of events.entries()) await steps[name](cloud[pick % cloud.length], `Ours ${at}`)
        steps.unlock()
        const reply = await send(session.current ? 'app.status' : 'workspace.openRecent', { path })
        expect(reply.error?.code ?? session.trouble?.code ?? 'file.').toMatch(/^file\./)

        // With a usable file, the app points to the backups marked as replaced. Without one, it offers those made here.
        const usable = session.current && [undefined, 'file.replaced'].includes(session.trouble?.code)
        const files = (usable ? replacedBackups({ home, session }) : backupsAt(home, path)).map(({ file }) => file)
        const held = [...(usable ? [path] : []), ...files].flatMap((file) =>
          reading(file, (kept) => [...namesIn(kept), ...kept.records.all('approval').map(({ name }) => name)]),
        )
        expect(held).toEqual(expect.arrayContaining(acknowledged))
        session.close()
      }),
      { numRuns: 20 },
    ))
})
