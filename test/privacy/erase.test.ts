import { copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mentionsOf } from '@main/domain/privacy/mentions'
import { newCandidate } from '@main/domain/model'
import { readApproved } from '@main/storage/records/approvals'
import { backupsOf } from '@main/storage/backups/folders'
import { startApp } from '../support/app'
import { pdfText, tempFolder } from '../support/files'
import {
  add,
  approve,
  contentsOf,
  filesUnder,
  fingerprint,
  namesIn,
  reading,
  smallApp,
  tamper,
} from '../storage/support'

const SECRETS = ['Zinaida', 'Quillfeather', 'Зинаида', 'Щеглова', 'EMP-90417', 'migraines', 'union rep']

/** The files under the folders whose bytes hold one of the texts. */
const leaks = (folders, texts = SECRETS) =>
  folders.flatMap(filesUnder).flatMap((file) => {
    const bytes = readFileSync(file)
    return texts.filter((text) => bytes.includes(text)).map((text) => `${text} in ${file}`)
  })

/** Zinaida is everywhere a person can be, under two names. She fits best, at 100%. */
async function withZinaida() {
  const app = await smallApp()
  const { session, run, position: positionId, bob } = app
  const id = await app.addCandidate('Зинаида Щеглова', { Haggling: 5 })
  await run('candidates.update', { id, externalId: 'EMP-90417', notes: 'Has migraines' })
  await run('backups.make')
  await run('candidates.update', { id, name: 'Zinaida Quillfeather', notes: 'Is the union rep' })
  await run('candidates.setAvailable', { ids: [id, bob], available: false })
  await run('candidates.setAvailable', { ids: [id, bob], available: true })
  await run('candidates.update', { id: bob, notes: 'Trained by\nZINAIDA QUILLFEATHER.' })
  add(session.workspace, 'override', { kind: 'pin', candidateId: id, positionId, reason: 'As the union rep' })
  add(session.workspace, 'override', {
    kind: 'rule-out',
    candidateId: bob,
    positionId,
    reason: 'Zinaida Quillfeather objects',
  })
  const scores = { goal: 'max', columnLabels: ['Desk'], cells: [[7], [3]], supply: [1, 1], seats: [1] }
  add(session.workspace, 'scoreTable', { ...scores, name: 'Interviews', rowLabels: ['Zinaida Quillfeather', 'Bob'] })
  const approval = approve(session.workspace, 'With Zinaida Quillfeather')
  approve(session.workspace, 'Summer')
  await run('backups.make')
  await run('candidates.add', { name: 'Cy' })
  return { ...app, id, approval }
}

describe('erasing a person', () => {
  test('leaves nothing of them in the bytes of any file, nor in the status', async () => {
    const { home, run, status, id } = await withZinaida()
    await run('candidates.update', { id, notes: 'More migraines' })
    for (const secret of SECRETS) expect(leaks([home], [secret])).not.toEqual([])
    expect(await run('privacy.erase', { candidateId: id })).toMatchObject({
      backupsDeleted: 0,
      stillNamedIn: [],
      complete: true,
    })
    expect(leaks([home])).toEqual([])
    expect(JSON.stringify([await status(), await run('history.lastMoves')])).not.toContain('Zinaida')
  })

  test('keeps an anonymous row and the total in an approved plan, and fills their seat in today’s', async () => {
    const { session, run, placements, id, bob, approval, path } = await withZinaida()
    await run('privacy.erase', { candidateId: id })
    const { total, appointments, matrix } = readApproved(session.workspace.db, approval)
    expect([total, [...appointments.keys()]]).toEqual([10_000, [id]])
    expect(matrix.inputs.candidates.at(-1)).toMatchObject({ name: `Erased person ${id}`, externalId: '', levels: {} })
    expect(session.workspace.records.get('candidate', bob).notes).toBe(`Trained by\nErased person ${id}.`)
    expect(placements()).toEqual({ Ann: 'Buyer' })
    expect(reading(path, contentsOf)).toEqual(contentsOf(session.workspace))
  })

  test('cannot be undone, by undo or by a restore, while other steps still can', async () => {
    const { session, home, run, id } = await withZinaida()
    await run('privacy.erase', { candidateId: id })
    const erased = contentsOf(session.workspace)
    while (session.workspace.nextLabel('undo')) await run('history.undo')
    expect(namesIn(session.workspace)).toEqual([])
    while (session.workspace.nextLabel('redo')) await run('history.redo')
    expect(contentsOf(session.workspace)).toEqual(erased)
    for (const backup of await run('backups.list')) {
      await run('backups.restore', { id: backup.id })
      expect(namesIn(session.workspace)).toEqual(['Ann', 'Bob'])
    }
    expect(leaks([home])).toEqual([])
  })

  test('reaches stale copies that SQLite leaves when it moves rows between pages', async () => {
    const { session, home, run, id } = await withZinaida()
    // As a program without secure deletion would leave them.
    tamper(session.workspace.path, `CREATE TABLE t AS SELECT * FROM record, undo_step; DROP TABLE t`)
    await run('privacy.erase', { candidateId: id })
    expect(leaks([home])).toEqual([])
  })

  test('that was cut short before the file was rebuilt is finished at the next opening', async () => {
    const { run, path } = await smallApp()
    await run('workspace.close')
    tamper(path, `CREATE TABLE t AS SELECT zeroblob(9000), 'Zinaida'; DROP TABLE t; UPDATE identity SET vacuum_due = 1`)
    expect(readFileSync(path).includes('Zinaida')).toBe(true)
    await run('workspace.openRecent', { path })
    expect(readFileSync(path).includes('Zinaida')).toBe(false)
  })

  test('works for someone who was deleted earlier, even if only a backup still holds them', async () => {
    const { session, home, run, addCandidate, id } = await withZinaida()
    await run('candidates.delete', { ids: [id] })
    const ghost = await addCandidate('Ghost Writer')
    await run('backups.make')
    await run('history.undo')
    await run('candidates.add', { name: 'Di' })
    expect(await run('privacy.formerPeople')).toEqual([
      { id, name: 'Zinaida Quillfeather', externalId: 'EMP-90417', heldIn: ['history', 'approval', 'backup'] },
      { id: ghost, name: 'Ghost Writer', externalId: '', heldIn: ['backup'] },
    ])
    for (const candidateId of [id, ghost]) await run('privacy.erase', { candidateId })
    expect(leaks([home], [...SECRETS, 'Ghost'])).toEqual([])
    expect([await run('privacy.formerPeople'), namesIn(session.workspace)]).toEqual([[], ['Ann', 'Bob', 'Cy', 'Di']])
  })

  test('takes the earlier record of someone who was deleted and entered again', async () => {
    const { home, run, id } = await withZinaida()
    await run('candidates.delete', { ids: [id] })
    await run('privacy.erase', { candidateId: await run('candidates.add', { name: 'zinaida quillfeather' }) })
    expect(leaks([home], [...SECRETS, 'zinaida'])).toEqual([])
  })

  test('leaves namesakes alone, present or deleted', async () => {
    const { session, run, addCandidate, ann } = await smallApp()
    const [present, deleted] = [await addCandidate('Ann'), await addCandidate('Ann')]
    await run('backups.make')
    await run('candidates.delete', { ids: [deleted] })
    await run('privacy.erase', { candidateId: ann })
    expect(session.workspace.nextLabel('undo').params.name).toBe('Ann')
    await run('history.undo')
    expect(session.workspace.records.all('candidate').filter(({ name }) => name === 'Ann')).toMatchObject([
      { id: present },
      { id: deleted },
    ])
  })

  test('reaches the backups made before the file was moved, and deletes one that cannot be cleaned', async () => {
    const { session, home, run, host, id, path } = await withZinaida()
    const [{ file }] = backupsOf(home, session.workspace)
    copyFileSync(file, `${file}.part`)
    writeFileSync(file, readFileSync(file).fill(0, 0, 100))
    await run('workspace.close')
    const folder = tempFolder()
    renameSync(path, join(folder, 'moved.rolecast'))
    await host('host.open', { path: join(folder, 'moved.rolecast') })
    expect((await run('privacy.erase', { candidateId: id })).backupsDeleted).toBe(1)
    expect(leaks([home, folder])).toEqual([])
    expect(await run('backups.list')).toHaveLength(2)
  })

  test('spares whoever has their number in the backups of a copy', async () => {
    const { session, home, run, host, addCandidate, path } = await smallApp()
    const twin = join(tempFolder(), 'twin.rolecast')
    copyFileSync(path, twin)
    await host('host.open', { path: twin })
    const theirs = await addCandidate('Cy')
    await host('host.open', { path })
    expect(await addCandidate('Di')).toBe(theirs)
    await run('privacy.erase', { candidateId: theirs })
    const { file } = backupsOf(home, session.workspace).find(({ elsewhere }) => elsewhere)
    expect(reading(file, namesIn)).toEqual(['Ann', 'Bob', 'Cy'])
  })

  test('says which positions and traits are named after them, and does not rename those', async () => {
    const { run, addPosition, id } = await withZinaida()
    await addPosition('Assistant to Zinaida Quillfeather', ['Haggling'])
    expect((await run('privacy.erase', { candidateId: id })).stillNamedIn).toEqual([
      'Assistant to Zinaida Quillfeather',
    ])
  })

  test('changes no backup when the workspace cannot be written', async () => {
    const { session, home, refusal, id } = await withZinaida()
    const before = fingerprint(home)
    session.workspace.db.pragma('query_only = ON')
    expect((await refusal('privacy.erase', { candidateId: id })).code).toBe('file.readOnly')
    expect(fingerprint(home)).toEqual(before)
    expect(namesIn(session.workspace)).toContain('Zinaida Quillfeather')
  })

  test('leaves any history as it would have been without them', async () => {
    const { session, run } = await startApp()
    const step = fc.tuple(fc.constantFrom('add', 'note', 'pair', 'delete', 'rule-out', 'undo'), fc.nat(9))
    const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 12 }), async (steps) => {
      await run('workspace.create')
      const { workspace } = session
      const positionId = await run('positions.add', { name: 'Buyer' })
      const target = add(workspace, 'candidate', newCandidate('Zinaida Quillfeather'))
      await run('backups.make')
      for (const [at, [what, pick]] of steps.entries()) {
        const people = workspace.records.all('candidate').map(({ id }) => id)
        const id = people[pick % people.length]
        if (what === 'undo' && at > 2) await run('history.undo')
        else if (what === 'note' && id) await run('candidates.update', { id, notes: `Note ${at}` })
        else if (what === 'pair' && id)
          await run('candidates.addTraits', { ids: people, kind: 'positive', traits: [{ name: `T${at}` }] })
        else if (what === 'delete' && id) await run('candidates.delete', { ids: [id] })
        else if (what === 'rule-out' && id)
          await run('overrides.set', { kind: 'rule-out', candidateId: id, positionId, reason: `${at}` })
        else await run('candidates.add', { name: `Person ${at}` })
        if (!workspace.records.find('position', positionId)) await run('history.redo')
      }
      const without = () => {
        const { candidate, override, trait } = contentsOf(workspace)
        return [
          candidate.filter(({ id }) => id !== target),
          override.filter(({ candidateId }) => candidateId !== target),
          trait,
        ]
      }
      const pastStates = () => {
        const states = [without()]
        let undone = 0
        for (; workspace.undoOrRedo('undo'); undone++) states.push(without())
        while (undone--) workspace.undoOrRedo('redo')
        return states.filter((state, at) => !isDeepStrictEqual(state, states[at - 1]))
      }
      const expected = pastStates()
      await run('privacy.erase', { candidateId: target })
      expect(pastStates()).toEqual(expected)
      while (workspace.undoOrRedo('redo'));
      expect(readFileSync(workspace.path).includes('Zinaida')).toBe(false)
    })
    await fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 8) })
  })
})

test.each([
  [['Will'], [], 'Will will start; ask WILL, not Willa.', '… will start; ask …, not Willa.'],
  [['Ann'], ['Ann Lee'], 'Ann and Ann Lee', '… and Ann Lee'],
  [['Ann Lee'], ['Ann'], 'Ann and ann  lee', 'Ann and …'],
  [['Ann Lee'], ['ann lee'], 'Ann Lee', 'Ann Lee'],
  [['Пётр Ильин'], [], '«Петр Ильин»', '«…»'],
  [['J. (Jo) Ames+'], [], 'See J. (Jo) Ames+ first', 'See … first'],
  [['王伟'], [], '请问王伟先生', '请问…先生'],
  [['A'], [], 'A good fit', 'A good fit'],
])('erasing %j beside %j turns “%s” into “%s”', (names, others, text, expected) => {
  expect(mentionsOf({ names, ids: [] }, others, '…').redact(text)).toBe(expected)
})

describe('the export of everything held about a person', () => {
  const exported = async ({ run }, candidateId) =>
    JSON.parse(Buffer.from((await run('privacy.export', { candidateId, format: 'json' })).bytes).toString())

  test('has their record, fits, overrides, approved plans, earlier versions and mentions', async () => {
    const app = await withZinaida()
    const standing = {
      name: 'Zinaida Quillfeather',
      id: 'EMP-90417',
      notes: 'Is the union rep',
      traits: [{ trait: 'Haggling', kind: 'positive', level: 5 }],
      appointedTo: 'Buyer',
      fits: [{ position: 'Buyer', fit: 1, eligible: true, parts: [{ trait: 'Haggling', value: 1 }] }],
      overrides: [{ kind: 'pin', position: 'Buyer', reason: 'As the union rep' }],
    }
    const dossier = await exported(app, app.id)
    expect(dossier).toMatchObject({
      current: standing,
      approvedPlans: [
        { plan: 'With Zinaida Quillfeather', ...standing },
        { plan: 'Summer', ...standing },
      ],
      scoreTables: [{ table: 'Interviews', scores: [{ label: 'Desk', value: 7 }] }],
      mentions: ['Trained by\nZINAIDA QUILLFEATHER.', 'Zinaida Quillfeather objects'],
    })
    expect(dossier.earlierVersions).toContainEqual(
      expect.objectContaining({ name: 'Зинаида Щеглова', notes: 'Has migraines' }),
    )
    expect(JSON.stringify(dossier)).not.toMatch(/Ann|Bob/)
  })

  test('reads as a document, also for someone who was deleted', async () => {
    const { run, id } = await withZinaida()
    await run('candidates.delete', { ids: [id] })
    const file = await run('privacy.export', { candidateId: id, format: 'pdf' })
    const text = await pdfText(file.bytes)
    expect([file.name, file.warnings]).toEqual(['Zinaida Quillfeather.pdf', [{ code: 'privacy.mentionsOthers' }]])
    for (const part of [
      'has been deleted',
      'Plan “Summer”, approved on 2 March 2026',
      '100.00%',
      'Haggling: 5',
      ...SECRETS,
    ])
      expect(text).toContain(part)
  })
})
