import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { readApproved } from '@main/storage/records/approvals'
import { backupsOf } from '@main/storage/backups/folders'
import { surplus } from '@main/storage/backups/rotation'
import { startApp } from '../support/app'
import { BIN, classicFiles, cliEnvironment } from '../support/cli'
import { tempFolder } from '../support/files'
import { approve, contentsOf, fingerprint, namesIn, reading, smallApp } from './support'

const MINUTE = 60_000
afterEach(() => vi.useRealTimers())

const reasonsOf = async ({ run }) => (await run('backups.list')).map(({ reason }) => reason)
const filesOf = ({ home, session }) => backupsOf(home, session.workspace).map(({ file }) => file)
const damage = (path) => writeFileSync(path, readFileSync(path).subarray(0, 30_000))
const cli = (home, ...args) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', env: cliEnvironment(home) })

describe('automatic backups', () => {
  test('are made in a pause, at most every ten minutes, and only of a workspace that changed', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const app = await smallApp()
    const countAfter = async (minutes, idleMs) => {
      vi.advanceTimersByTime(minutes * MINUTE)
      app.session.runIdleTasks(idleMs)
      return (await reasonsOf(app)).length
    }
    expect(await countAfter(0, 100)).toBe(0)
    expect(await countAfter(0, 5000)).toBe(1)
    expect(await countAfter(30, 5000)).toBe(1)
    await app.run('candidates.add', { name: 'Cy' })
    expect(await countAfter(2, 5000)).toBe(2)
    await app.run('candidates.add', { name: 'Di' })
    expect(await countAfter(5, 5000)).toBe(2)
    expect(await countAfter(6, 5000)).toBe(3)
    expect(filesOf(app).map((file) => reading(file, namesIn).length)).toEqual([4, 3, 2])
  })

  test('are made on closing, and the oldest make way', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 2, 2, 12) })
    const app = await smallApp()
    for (let round = 1; round <= 7; round++) {
      await app.run('candidates.add', { name: `Person ${round}` })
      await app.run('workspace.close')
      await app.run('workspace.openRecent', { path: app.path })
    }
    expect((await app.run('backups.list')).map(({ counts }) => counts.candidates)).toEqual([9, 8, 7, 6, 5])
  })

  test('thin out to the last of each of ten days, and leave other kinds alone', () => {
    const at = (day, hour, reason = 'automatic') => ({ reason, takenAt: new Date(2026, 2, day, hour).toISOString() })
    const days = [20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10]
    const all = [...days.flatMap((day) => [17, 13, 9].map((hour) => at(day, hour))), at(1, 9, 'import')]
    const gone = surplus(all)
    expect(all.filter((backup) => !gone.includes(backup))).toEqual([
      ...[at(20, 17), at(20, 13), at(20, 9), at(19, 17), at(19, 13)],
      ...[18, 17, 16, 15, 14, 13, 12, 11].map((day) => at(day, 17)),
      at(1, 9, 'import'),
    ])
  })

  test('that fail are announced, and do not stop the work', async () => {
    const { session, home, run, status } = await smallApp()
    writeFileSync(join(home, 'backups'), 'in the way')
    session.runIdleTasks(5000)
    expect((await status()).trouble.code).toBe('backup.failed')
    await run('candidates.add', { name: 'Cy' })
  })

  test('follow a workspace that is moved, and are not shown for a new one in its place', async () => {
    const app = await smallApp()
    await app.run('workspace.close')
    const moved = join(tempFolder(), 'moved.rolecast')
    renameSync(app.path, moved)
    await app.run('workspace.create')
    expect([app.session.workspace.path, await reasonsOf(app)]).toEqual([app.path, []])
    await app.host('host.open', { path: moved })
    expect(await app.run('backups.list')).toMatchObject([{ reason: 'automatic', elsewhere: true }])
  })
})

describe('an import into existing data', () => {
  test('on the command line is backed up first, and one into a new file is not', async () => {
    const app = await smallApp()
    expect(cli(app.home, 'import', join(tempFolder(), 'new.rolecast'), ...classicFiles()).status).toBe(0)
    expect(Object.keys(fingerprint(app.home)).filter((file) => file.includes('backups'))).toEqual([])
    expect(cli(app.home, 'import', app.path, ...classicFiles()).status).toBe(0)
    expect(await reasonsOf(app)).toEqual(['import'])
    expect(reading(filesOf(app)[0], namesIn)).toEqual(['Ann', 'Bob'])
    expect(namesIn(app.session.workspace)).toHaveLength(7)
  })

  test('from a page is backed up first', async () => {
    const app = await smallApp()
    const candidates = { name: 'people.csv', bytes: Buffer.from('Name,Positive traits\nCy,Haggling\n') }
    await app.run('import.files', { candidates })
    expect([await reasonsOf(app), reading(filesOf(app)[0], namesIn)]).toEqual([['import'], ['Ann', 'Bob']])
  })

  test('is refused if no backup can be made', async () => {
    const { home, path } = await smallApp()
    writeFileSync(join(home, 'backups'), 'in the way')
    const { status, stderr } = cli(home, 'import', path, ...classicFiles())
    expect([status, reading(path, namesIn)]).toEqual([2, ['Ann', 'Bob']])
    expect(stderr).toContain('A backup could not be made')
  })
})

describe('a restore', () => {
  test('brings back records, plan and approved plans, is backed up first, and can be undone', async () => {
    const app = await smallApp()
    const { session, run, ann, addCandidate, placements } = app
    const approval = approve(session.workspace, 'Spring')
    await run('backups.make')
    const [[backup], then] = [await run('backups.list'), contentsOf(session.workspace)]

    session.workspace.edit((draft) => (draft.remove('approval', approval), { code: 'did.something' }))
    session.workspace.maintain((db) => db.exec('DELETE FROM undo_step; DELETE FROM approved_plan'))
    await run('candidates.delete', { ids: [ann] })
    await addCandidate('Cy', { Haggling: 5, Driving: 1 })
    const later = contentsOf(session.workspace)

    expect(await run('backups.restore', { id: backup.id })).toBe(true)
    expect([reading(app.path, contentsOf), placements()]).toEqual([then, { Ann: 'Buyer' }])
    expect(readApproved(session.workspace.db, approval).total).toBe(8000)
    expect(await reasonsOf(app)).toEqual(['restore', 'manual'])
    expect(reading(filesOf(app)[0], contentsOf)).toEqual(later)

    await run('history.undo')
    expect([reading(app.path, contentsOf), placements()]).toEqual([later, { Cy: 'Buyer' }])
  })

  test('from a copy that went its own way overwrites no approved plan and reuses no number', async () => {
    const { session, run, host, addCandidate, path } = await smallApp()
    const twin = join(tempFolder(), 'twin.rolecast')
    copyFileSync(path, twin)
    const ours = approve(session.workspace, 'Ours')
    await host('host.open', { path: twin })
    await addCandidate('Cy', { Haggling: 5 })
    expect(approve(session.workspace, 'Theirs')).toBe(ours)
    await host('host.open', { path })

    await run('backups.restore', { id: (await run('backups.list')).find(({ elsewhere }) => elsewhere).id })
    const { records, db } = session.workspace
    expect(records.all('approval').map(({ id, name }) => [name, readApproved(db, id).total])).toEqual([
      ['Theirs', 10_000],
    ])
    await run('candidates.add', { name: 'Di' })
    expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob', 'Cy', 'Di'])
    await run('history.undo')
    await run('history.undo')
    expect(readApproved(db, ours).total).toBe(8000)
  })

  test('refuses a damaged backup, or a name that is not one of its backups, and changes nothing', async () => {
    const app = await smallApp()
    await app.run('backups.make')
    const [{ id }] = await app.run('backups.list')
    damage(filesOf(app)[0])
    const before = fingerprint(app.home)
    expect((await app.refusal('backups.restore', { id })).code).toBe('backup.damaged')
    expect((await app.refusal('backups.restore', { id: '../workspaces/My staffing plan.rolecast' })).code).toBe(
      'backup.gone',
    )
    expect(fingerprint(app.home)).toEqual(before)
  })
})

describe('for a damaged workspace', () => {
  test('the latest undamaged backup is offered, and opens as a new file', async () => {
    const app = await smallApp()
    for (const name of ['Cy', 'Di', 'Ed']) {
      await app.run('backups.make')
      await app.run('candidates.add', { name })
    }
    await app.run('backups.make')
    const [, { takenAt }] = await app.run('backups.list')
    const [latest] = filesOf(app)
    await app.run('workspace.close')
    for (const file of [app.path, latest]) damage(file)
    const bytes = readFileSync(app.path)

    expect((await app.refusal('workspace.openRecent', { path: app.path })).code).toBe('file.damaged')
    expect((await app.status()).rescue).toMatchObject({ takenAt, fault: { code: 'file.damaged' } })
    expect(await app.run('backups.rescue')).toBe(join(dirname(app.path), 'My staffing plan (recovered).rolecast'))
    expect(namesIn(app.session.workspace)).toEqual(['Ann', 'Bob', 'Cy', 'Di'])
    expect(readFileSync(app.path).equals(bytes)).toBe(true)
  })

  test('a backup is offered even when the file comes through a browser, which gives no path', async () => {
    const { run, refusal, status, path } = await smallApp()
    await run('workspace.close')
    const bytes = readFileSync(path).subarray(0, 30_000)
    rmSync(path)
    const fault = { code: 'file.damaged', params: { path: 'mailed.rolecast' } }
    expect(await refusal('workspace.openCopy', { name: 'mailed.rolecast', bytes })).toMatchObject(fault)
    expect((await status()).rescue.fault).toMatchObject(fault)
  })

  test('no other workspace’s backup is offered', async () => {
    const { home, run, refusal, status } = await smallApp()
    await run('workspace.close')
    const { session } = await startApp({ home })
    const bytes = readFileSync(session.workspace.path).subarray(0, 30_000)
    expect((await refusal('workspace.openCopy', { name: 'other.rolecast', bytes })).code).toBe('file.damaged')
    expect((await status()).rescue).toBeNull()
  })

  test('the command line names the backup', async () => {
    const app = await smallApp()
    await app.run('backups.make')
    const [backup] = filesOf(app)
    await app.run('workspace.close')
    writeFileSync(app.path, '')
    const { status, stderr } = cli(app.home, 'plan', app.path)
    expect(status).toBe(2)
    expect(stderr).toContain(`Its latest undamaged backup is ${backup}`)
  })
})
