import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { dispatch } from '@main/app/core/dispatch'
import { backupFile } from '@main/storage/backups/folders'
import { readApproved } from '@main/storage/records/approvals'
import { startApp } from '../support/app'
import { ROOT, tempFolder } from '../support/files'
import { filesUnder, namesIn, reading, smallApp } from '../storage/support'

// In each scene Alice was added, an older file was put back, and Boris then got her record number.

async function inThisFormat() {
  const app = await smallApp()
  const older = readFileSync(app.path)
  await app.run('candidates.update', { id: await app.addCandidate('Alice Marsh'), notes: 'Has migraines' })
  writeFileSync(app.path, older)
  const boris = await app.addCandidate('Boris Oak', { Haggling: 3 })
  await app.run('candidates.update', { id: boris, notes: 'Works nights' })
  await app.run('approvals.add', { name: 'Spring' })
  return app
}

/** These files were written by the release of format 1. `lost` is the backup that holds Alice. */
async function inFormat1(name) {
  const stored = (which) => join(ROOT, `test/formats/format-1-${which}.rolecast`)
  const [app, path] = [await startApp(), join(tempFolder(), 'shop.rolecast')]
  copyFileSync(stored(name), path)
  const owner = { path, workspaceId: reading(path, ({ workspaceId }) => workspaceId) }
  const backup = backupFile(app.home, owner, '2026-03-02T09:00:00.000Z', 'replaced')
  mkdirSync(dirname(backup), { recursive: true })
  copyFileSync(stored('lost'), backup)
  await dispatch(app.session, { name: 'host.open', input: { path }, fromHost: true })
  return { ...app, path }
}

async function restored(app) {
  const { id } = (await app.run('backups.list')).find(({ reason }) => reason === 'replaced')
  await app.run('backups.restore', { id })
  return app
}

const SCENES = {
  'a replaced file': inThisFormat,
  'a file into which the lost backup was restored': async () => restored(await inThisFormat()),
  'a replaced file of format 1': () => inFormat1('replaced'),
  'a file of format 1 with the lost backup restored since': async () => restored(await inFormat1('replaced')),
  'a file into which format 1 restored the lost backup': () => inFormat1('restored'),
}
const PEOPLE = [
  ['Alice Marsh', 'Has migraines', 'Boris Oak', 'Works nights'],
  ['Boris Oak', 'Works nights', 'Alice Marsh', 'Has migraines'],
]

async function handleOf({ session, run }, name) {
  const everyone = [...session.workspace.records.all('candidate'), ...(await run('privacy.formerPeople'))]
  const found = everyone.filter((one) => one.name === name)
  expect(found).toHaveLength(1)
  return found[0].id
}

async function exportOf(app, name) {
  const { bytes } = await app.run('privacy.export', { candidateId: await handleOf(app, name), format: 'json' })
  return Buffer.from(bytes).toString()
}

describe.each(Object.keys(SCENES))('two people who had one number in %s', (scene) => {
  test.each(PEOPLE)('%s is exported and erased alone', async (name, note, other, otherNote) => {
    const app = await SCENES[scene]()
    const [theirs, before] = [await exportOf(app, name), JSON.parse(await exportOf(app, other))]
    expect(theirs).toContain(note)
    expect(theirs).not.toMatch(new RegExp(`${other}|${otherNote}`))

    await app.run('privacy.erase', { candidateId: await handleOf(app, name) })
    const bytes = Buffer.concat([app.path, ...filesUnder(app.home)].map((file) => readFileSync(file)))
    expect([name, note].filter((text) => bytes.includes(text))).toEqual([])
    const after = JSON.parse(await exportOf(app, other))
    expect([after.earlierVersions, after.approvedPlans]).toEqual([before.earlierVersions, before.approvedPlans])
    // Backups that the erasure upgraded must not pass for lost edits.
    await app.run('workspace.openRecent', { path: app.path })
    expect(app.session.trouble).toBeNull()
  })
})

test('a restore that swapped two people in format 1 can still be undone, approved plan and all', async () => {
  const { session, run } = await inFormat1('restored')
  expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob', 'Alice Marsh'])
  await run('history.undo')
  const { records, db } = session.workspace
  const approved = readApproved(db, records.all('approval')[0].id).records.all('candidate').at(-1)
  expect([namesIn(session.workspace), approved]).toEqual([['Ann', 'Bob', 'Boris Oak'], records.all('candidate').at(-1)])
  await run('history.redo')
  expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob', 'Alice Marsh'])
})
