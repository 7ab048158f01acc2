import { copyFileSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Session } from '@main/app/session/session'
import { readApproved } from '@main/storage/records/approvals'
import { backupsAt } from '@main/storage/backups/folders'
import { FORMAT_VERSION, formatVersionOf, MIGRATIONS } from '@main/storage/file/migrations'
import { Workspace } from '@main/storage/workspace'
import { contentsOf, fingerprint, namesIn, reading } from '../storage/support'
import { tempFolder } from '../support/files'
import { checksumOf, describedFields, storedFile } from './sample'

function copyOf(version) {
  const path = join(tempFolder(), 'shop.rolecast')
  copyFileSync(storedFile(version), path)
  return path
}

function open(path, options) {
  const workspace = Workspace.open(path, options)
  onTestFinished(() => workspace.close())
  return workspace
}

describe.each(MIGRATIONS.map((_, at) => at + 1))('format %i', (version) => {
  test('has the migration that its stored workspace was written with', () => {
    const advice = 'Add a migration instead of editing a released one. Then run node test/formats/write.js'
    expect(checksumOf(version), advice).toBe(readFileSync(storedFile(version, 'sha256'), 'utf8'))
    const header = readFileSync(storedFile(version))
    expect([header.readUInt32BE(60), header.toString('latin1', 68, 72)]).toEqual([version, 'Role'])
  })

  test('opens whole', () => {
    const workspace = open(copyOf(version))
    const contents = contentsOf(workspace)
    expect(contents).toMatchObject({
      settings: [{ name: 'Fictional shop', countNegatives: true }],
      trait: [{ aliases: ['Negotiation'] }, { name: 'Sums' }, { kind: 'negative', penalty: 0.1 }],
      position: [
        { department: 'Stock', qualities: [{ mustHave: true }, {}], answers: [{ value: 2 }], ratios: [{ value: 3 }] },
        { seats: 2, minimumFit: 1000, mustFill: true, method: 'typed', negativeRules: [{ penalty: 0.2 }] },
      ],
      candidate: [{ externalId: 'E1', notes: 'Mornings' }, { name: 'Борис' }, { available: false }],
      override: [{ kind: 'pin', reason: 'Promised' }, { kind: 'rule-out' }],
      approval: [{ name: 'Spring', approvedAt: '2026-03-02T09:00:00.000Z' }],
      scoreTable: [{ goal: 'min', cells: [[2.5, null]], supply: [2] }],
      appointment: [
        { id: 1, positionId: 1 },
        { id: 2, positionId: 2 },
      ],
    })
    if (version === FORMAT_VERSION) expect(Object.values(contents)).not.toContainEqual([])
    // Ann as Buyer is 3/4 × 1 + 1/4 × 2/5, and Борис as Cashier is 1 − 0.2.
    expect([workspace.plan.total, readApproved(workspace.db, 1).total]).toEqual([16_500, 16_500])

    expect(workspace.undoOrRedo('redo').label).toEqual({ code: 'did.add', params: { name: 'Di' } })
    expect(workspace.plan.total).toBe(16_500 + 6000)
    for (let steps = 5; steps > 0; steps--) workspace.undoOrRedo('undo')
    expect([namesIn(workspace), workspace.nextLabel('undo')]).toEqual([[], null])
    for (let steps = 4; steps > 0; steps--) workspace.undoOrRedo('redo')
    expect(contentsOf(workspace)).toEqual(contents)
  })
})

test('the current format has the described fields, so that an earlier release refuses a file with others as newer', () => {
  const advice = 'A new field or kind needs a new format. Add a migration, if only an empty one, and run write.js'
  expect(describedFields(), advice).toBe(readFileSync(storedFile(FORMAT_VERSION, 'fields'), 'utf8'))
})

describe('with made-up later migrations', () => {
  const NOTE = `UPDATE record SET data = json_set(data, '$.notes', 'Migrated') WHERE kind = 'candidate'`
  const notesIn = ({ records }) => records.all('candidate').map(({ notes }) => notes)

  function scene(...extra) {
    const [path, home] = [copyOf(FORMAT_VERSION), tempFolder()]
    const options = { ...new Session({ home }).openOptions(path), migrations: [...MIGRATIONS, ...extra] }
    return { path, home, options, before: fingerprint(dirname(path)) }
  }

  test('a file is backed up, brought up to date in order, and then refused by this version', () => {
    const { path, home, options } = scene(
      `ALTER TABLE checkpoint ADD COLUMN age INTEGER; ${NOTE}`,
      'UPDATE checkpoint SET age = 1',
    )
    const workspace = open(path, options)
    expect([formatVersionOf(workspace.db), notesIn(workspace)]).toEqual([FORMAT_VERSION + 2, Array(3).fill('Migrated')])
    open(path, options)
    const backups = backupsAt(home, path)
    expect(backups.map(({ reason }) => reason)).toEqual(['migration'])
    expect(reading(backups[0].file, notesIn)).toEqual(['Mornings', '', ''])
    expect(() => Workspace.open(path)).toThrow('file.newer')
  })

  test.each([
    ['fails half way', 'SELECT no_such_function()', 'no such function'],
    [
      'leaves unsound records',
      (_, rewrite) => rewrite('candidate', (person) => ({ ...person, levels: null })),
      'file.damaged',
    ],
    ['leaves a reference dangling', "DELETE FROM record WHERE kind = 'candidate' AND record_id = 2", 'file.damaged'],
  ])('if the last one %s, none is applied', (_, sql, error) => {
    const { path, options, before } = scene(`CREATE TABLE extra (id); ${NOTE}`, sql)
    expect(() => Workspace.open(path, options)).toThrow(error)
    expect(fingerprint(dirname(path))).toEqual(before)
  })

  test('a kind of record is rewritten in rows, undo steps and approved plans together', () => {
    const shout = (_, rewrite) => rewrite('candidate', (person) => ({ ...person, name: person.name.toUpperCase() }))
    const { path, options } = scene(shout)
    const workspace = open(path, options)
    expect(readApproved(workspace.db, 1).records.all('candidate')[0].name).toBe('ANN')
    workspace.undoOrRedo('redo')
    expect(namesIn(workspace)).toEqual(['ANN', 'БОРИС', 'CY', 'DI'])
  })

  test('a table can be rebuilt without losing the rows that refer to it', () => {
    const rebuild = `CREATE TABLE next (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT, undone INTEGER DEFAULT 0);
      INSERT INTO next SELECT * FROM undo_step; DROP TABLE undo_step; ALTER TABLE next RENAME TO undo_step`
    const { path, options } = scene(rebuild)
    const workspace = open(path, options)
    workspace.undoOrRedo('redo')
    expect(namesIn(workspace)).toContain('Di')
  })

  test('nothing is migrated if the backup cannot be made', () => {
    const { path, home, options, before } = scene(NOTE)
    copyFileSync(path, join(home, 'backups'))
    expect(() => Workspace.open(path, options)).toThrow('backup.failed')
    expect(fingerprint(dirname(path))).toEqual(before)
  })

  test('a file that is only read is brought up to date in memory', () => {
    const { path, home, options, before } = scene(NOTE)
    expect(notesIn(open(path, { ...options, readOnly: true }))).toEqual(Array(3).fill('Migrated'))
    expect([fingerprint(dirname(path)), fingerprint(home)]).toEqual([before, {}])
  })
})
