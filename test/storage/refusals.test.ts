import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { Refusal } from '@main/domain/refusal'
import { planOf } from '@main/hosts/cli/source'
import { IN_MEMORY } from '@main/storage/file/database'
import { Workspace } from '@main/storage/workspace'
import { classicFiles, rolecast } from '../support/cli'
import { tempFolder } from '../support/files'
import { add, approve, fingerprint, tamper, withoutPrivileges } from './support'

let model, sound
beforeAll(() => {
  model = Workspace.create(IN_MEMORY, 'Sound')
  const traitId = add(model, 'trait', newTrait('Haggling', 'positive'))
  const positionId = add(model, 'position', { ...newPosition('Buyer'), qualities: [newQuality(traitId)] })
  const candidateId = add(model, 'candidate', { ...newCandidate('Ann'), levels: { [traitId]: 4 } })
  add(model, 'override', { kind: 'pin', candidateId, positionId, reason: '' })
  approve(model, 'Spring')
  add(model, 'candidate', newCandidate('Bob'))
  sound = model.db.serialize()
})
afterAll(() => model.close())

const holding = (bytes) => (path) => writeFileSync(path, bytes())
const after = (sql) => (path) => (writeFileSync(path, sound), tamper(path, sql))
const removing = (kind) => `DELETE FROM record WHERE kind = '${kind}'`
const adding = (kind, record) => `INSERT INTO record VALUES ('${kind}', ${record.id}, '${JSON.stringify(record)}')`
const setting = (kind, field, value) =>
  `UPDATE record SET data = json_set(data, '$.${field}', json('${JSON.stringify(value)}')) WHERE kind = '${kind}'`

function made(make) {
  const folder = tempFolder()
  const path = join(folder, 'team.rolecast')
  make(path)
  return { folder, path }
}

function faultOf(work) {
  try {
    work()
  } catch (error) {
    if (error instanceof Refusal) return error.fault
    throw error
  }
}

/** Another program's database, caught with writes that are still only in its write-ahead log. */
function foreignWithLog(path) {
  const db = new Sqlite(`${path}.live`)
  db.pragma('journal_mode = WAL')
  db.exec("CREATE TABLE song (title); INSERT INTO song VALUES ('One')")
  for (const suffix of ['', '-wal']) copyFileSync(`${path}.live${suffix}`, `${path}${suffix}`)
  db.close()
  rmSync(`${path}.live`)
}

const FILES = {
  'a mistyped name': ['file.missing', () => {}],
  'a folder': ['file.isFolder', mkdirSync],
  'an empty file': ['file.blank', holding(() => '')],
  'a text file': ['file.foreign', holding(() => 'Name,Positive traits\nAnn,Haggling\n')],
  'another program’s database': ['file.foreign', (path) => tamper(path, 'CREATE TABLE song (title)')],
  'another program’s database with a write-ahead log': ['file.foreign', foreignWithLog],
  'a newer format': ['file.newer', after('PRAGMA user_version = 99')],
  'a file cut short in its header': ['file.damaged', holding(() => sound.subarray(0, 50))],
  'a file cut in half': ['file.damaged', holding(() => sound.subarray(0, sound.length / 2))],
  'a file with its last page overwritten': [
    'file.damaged',
    holding(() => Buffer.from(sound).fill(0xa5, sound.length - 4096)),
  ],
  'a format number of 0': ['file.damaged', after('PRAGMA user_version = 0')],
  'a missing table': ['file.damaged', after('DROP TABLE checkpoint')],
  'a missing column': ['file.damaged', after('ALTER TABLE checkpoint DROP COLUMN data')],
  'a trigger of its own': [
    'file.damaged',
    after('CREATE TRIGGER t AFTER INSERT ON record BEGIN DELETE FROM undo_step; END'),
  ],
  'no settings': ['file.damaged', after(removing('settings'))],
  'malformed JSON': ['file.damaged', after(`UPDATE record SET data = '{"id":' WHERE kind = 'candidate'`)],
  'JSON of the wrong shape': ['file.damaged', after(setting('position', 'qualities', { a: 1 }))],
  'a field with a garbled name': ['file.damaged', after(`UPDATE record SET data = replace(data, 'levels', 'lovels')`)],
  'a level out of range': ['file.damaged', after(setting('candidate', 'levels', { 1: 9 }))],
  'an unknown way to weigh': ['file.damaged', after(setting('position', 'method', 'dice'))],
  'a level in a trait that is not there': ['file.damaged', after(setting('candidate', 'levels', { 77: 3 }))],
  'a quality whose trait is not there': [
    'file.damaged',
    after(`${removing('trait')}; ${setting('candidate', 'levels', {})}`),
  ],
  'a pin of someone who is not there': ['file.damaged', after(setting('override', 'candidateId', 77))],
  'more pins than seats': [
    'file.damaged',
    after(adding('override', { id: 2, kind: 'pin', candidateId: 2, positionId: 1 })),
  ],
  'a malformed undo history': ['file.damaged', after(`UPDATE undo_record SET data = '{'`)],
  'an approval without its contents': ['file.damaged', after('DELETE FROM approved_plan')],
  'an approval with malformed contents': ['file.damaged', after(`UPDATE approved_plan SET contents = '[1'`)],
}

test.each(Object.entries(FILES))('%s is refused by cause and left untouched', (_, [code, make]) => {
  const { folder, path } = made(make)
  const before = fingerprint(folder)
  expect(faultOf(() => Workspace.open(path))).toMatchObject({ code, params: { path } })
  expect(fingerprint(folder)).toEqual(before)
})

test('a file with random bytes changed either opens and can be used, or is refused', () => {
  const path = join(tempFolder(), 'team.rolecast')
  const used = [...sound.keys()].filter((at) => sound[at] !== 0)
  const flips = fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 })
  const outcomes = new Set()
  const property = fc.property(fc.noBias(flips), (changes) => {
    const bytes = Buffer.from(sound)
    for (const [at, value] of changes) bytes[used[at]] = value
    writeFileSync(path, bytes)
    let workspace
    const fault = faultOf(() => {
      workspace = Workspace.open(path)
      expect(workspace.table.totals.seats).toBeGreaterThan(0)
      workspace.undoOrRedo('undo')
    })
    workspace?.close()
    outcomes.add(fault?.code ?? 'opened')
  })
  fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 100) })
  expect([...outcomes]).toEqual(expect.arrayContaining(['opened', 'file.damaged']))
})

test('an undo step that would bring back an unsound record is refused, and changes nothing', () => {
  const image = JSON.stringify({ ...newCandidate('Bob'), id: 2, levels: { 77: 3 } })
  const { folder, path } = made(after(`UPDATE undo_record SET data = '${image}' WHERE record_id = 2`))
  const [before, workspace] = [fingerprint(folder), Workspace.open(path)]
  expect(faultOf(() => workspace.undoOrRedo('undo')).code).toBe('file.damaged')
  expect(workspace.records.get('candidate', 2).levels).toEqual({})
  workspace.close()
  expect(fingerprint(folder)).toEqual(before)
})

test.each([
  ['prices are absurd', "UPDATE checkpoint SET data = '[[1,-9007199254740993000]]'"],
  ['prices are huge', "UPDATE checkpoint SET data = '[[1,9007199254740993000]]'"],
  ['checkpoint is garbled', "UPDATE checkpoint SET data = '[['"],
  ['fits are missing', 'DELETE FROM fit'],
  ['fits are beyond 100%', `UPDATE fit SET cells = unhex(replace(hex(zeroblob(512)), '00', 'ff7f'))`],
  ['plan overfills a position', adding('appointment', { id: 2, positionId: 1 })],
])('a file whose %s gets its plan worked out again', (_, sql) => {
  const workspace = Workspace.open(made(after(`${removing('override')}; ${sql}`)).path)
  expect([workspace.plan.total, [...workspace.plan.appointments]]).toEqual([8000, [[1, 1]]])
  workspace.close()
})

test('an edit that would leave a file refused as damaged is not saved', () => {
  const { folder, path } = made(holding(() => sound))
  const [before, workspace] = [fingerprint(folder), Workspace.open(path)]
  expect(() => add(workspace, 'candidate', { ...newCandidate('Cy'), levels: { 1: NaN } })).toThrow('Unsound candidate')
  workspace.close()
  expect(fingerprint(folder)).toEqual(before)
})

test('a step whose label cannot be read can still be undone', () => {
  const workspace = Workspace.open(made(after(`UPDATE undo_step SET label = '{"code":"{"}'`)).path)
  expect(workspace.undoOrRedo('undo').label).toEqual({ code: 'did.something' })
  expect(workspace.records.all('candidate')).toHaveLength(1)
  workspace.close()
})

describe('on the command line', () => {
  test.each([
    ['a mistyped name', 'There is no file named'],
    ['another program’s database with a write-ahead log', 'is not a Rolecast workspace'],
    ['a newer format', 'was saved by a newer Rolecast'],
    ['a file cut in half', 'is damaged'],
  ])('%s gives exit 2 and stays as it was', (name, cause) => {
    const { folder, path } = made(FILES[name][1])
    const before = fingerprint(folder)
    const { status, stderr } = rolecast('plan', path)
    expect(status).toBe(2)
    expect(stderr).toContain(path)
    expect(stderr).toContain(cause)
    expect(fingerprint(folder)).toEqual(before)
  })

  test('a plan is read from a read-only file in a read-only folder, and leaves no trace', async () => {
    const { folder, path } = made(holding(() => sound))
    const before = fingerprint(folder)
    chmodSync(path, 0o444)
    chmodSync(folder, 0o555)
    const plan = await withoutPrivileges(folder, () => planOf(path, {})).finally(() => chmodSync(folder, 0o700))
    expect(plan.total).toBe(8000)
    expect(fingerprint(folder)).toEqual(before)
  })

  test('a failed import into a new path leaves no file', () => {
    const folder = tempFolder()
    const [bad, path] = [join(folder, 'people.csv'), join(folder, 'new.rolecast')]
    writeFileSync(bad, 'Name,Positive traits\nAnn,Haggling: 99\n')
    expect(rolecast('import', path, '--candidates', bad).status).toBe(2)
    expect(Object.keys(fingerprint(folder))).toEqual([bad])
  })

  test('an import into a folder that does not exist says so', () => {
    const path = join(tempFolder(), 'no', 'new.rolecast')
    const { status, stderr } = rolecast('import', path, ...classicFiles())
    expect([status, existsSync(path)]).toEqual([2, false])
    expect(stderr).toContain('Check that its folder exists')
  })
})

test.skipIf(process.platform === 'win32')('a file that may not be read is refused as such', async () => {
  const { folder, path } = made(holding(() => sound))
  chmodSync(path, 0o000)
  const fault = await withoutPrivileges(folder, () => faultOf(() => Workspace.open(path)))
  expect(fault.code).toBe('file.forbidden')
})

test('a new workspace never takes the place of a file', () => {
  const { path } = made(holding(() => 'mine'))
  expect(faultOf(() => Workspace.create(path, 'New')).code).toBe('file.exists')
  expect(readFileSync(path, 'utf8')).toBe('mine')
})
