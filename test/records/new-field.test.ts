import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { descriptionOf, fieldsOf, KINDS } from '@main/domain/records/records'
import { readApproved } from '@main/storage/records/approvals'
import { storedFile } from '../formats/sample'
import { filesUnder, reading, smallApp } from '../storage/support'
import { pdfText, tempFolder } from '../support/files'

// The whole change that adds a field: one entry in the candidate's description. It borrows two existing messages.
vi.mock('@main/domain/records/kinds/candidate', async (original) => {
  const { z } = await import('zod')
  const { optional } = await import('@main/domain/records/description')
  const module = await original()
  const homeTown = optional(z.string().max(40), '', { privacy: { label: 'word.department' }, changed: 'changed.name' })
  return { ...module, candidate: { ...module.candidate, fields: { ...module.candidate.fields, homeTown } } }
})

const setTown = ({ workspace }, id, homeTown) =>
  workspace.edit((draft) => (draft.update('candidate', id, { homeTown }), { code: 'did.something' }))
const townOf = ({ records }, id) => records.get('candidate', id).homeTown

test('a new personal field is stored, checked and undone', async () => {
  const { session, run, ann, path } = await smallApp()
  setTown(session, ann, 'Ulverthorpe')
  expect(reading(path, (workspace) => townOf(workspace, ann))).toBe('Ulverthorpe')
  expect(() => setTown(session, ann, 7)).toThrow('Unsound candidate')
  await run('history.undo')
  expect(townOf(session.workspace, ann)).toBe('')
  await run('history.redo')
  expect(townOf(session.workspace, ann)).toBe('Ulverthorpe')
})

test('it has its default in the rows, undo steps and approved plans of an older file', async () => {
  const { session, run, host } = await smallApp()
  const path = join(tempFolder(), 'old.rolecast')
  copyFileSync(storedFile(1), path)
  await host('host.open', { path })
  await run('history.redo')
  const { records, db } = session.workspace
  expect(records.all('candidate').map(({ homeTown }) => homeTown)).toEqual(['', '', '', ''])
  expect(readApproved(db, 1).records.find('candidate', 1).homeTown).toBe('')
})

test('it is compared, exported and erased', async () => {
  const { session, home, run, ann, bob } = await smallApp()
  setTown(session, ann, 'Ulverthorpe')
  const from = await run('approvals.add', { name: 'Spring' })
  await run('backups.make')
  setTown(session, ann, 'Wexcombe')
  setTown(session, bob, 'Next door to Ann')

  const { changes } = await run('approvals.compare', { from, to: null })
  expect(changes.rows[0]).toMatchObject({ subject: 'Ann', what: { params: { from: 'Ulverthorpe', to: 'Wexcombe' } } })

  const exported = async (format) => Buffer.from((await run('privacy.export', { candidateId: ann, format })).bytes)
  expect(JSON.parse(await exported('json'))).toMatchObject({
    current: { homeTown: 'Wexcombe' },
    approvedPlans: [{ homeTown: 'Ulverthorpe' }],
    mentions: ['Next door to Ann'],
  })
  expect(await pdfText(await exported('pdf'))).toMatch(/Wexcombe.*Ulverthorpe/)

  await run('privacy.erase', { candidateId: ann })
  expect(filesUnder(home).filter((file) => /Ulverthorpe|Wexcombe/.test(readFileSync(file, 'latin1')))).toEqual([])
  expect(townOf(session.workspace, bob)).toBe(`Next door to Erased person ${ann}`)
})

test.each(KINDS)('a %s with personal fields says whose they are, and where they go in the export', (kind) => {
  const { owner, exportedAs } = descriptionOf(kind)
  const isPersonal = fieldsOf(kind).some(([, { privacy }]) => typeof privacy === 'object')
  expect(owner !== undefined && (kind === 'candidate' || exportedAs !== undefined)).toBe(isPersonal)
})
