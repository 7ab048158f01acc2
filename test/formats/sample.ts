import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fieldsOf, KINDS } from '@main/domain/records/records'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { saveSnapshot, snapshotOf } from '@main/storage/records/approvals'
import { FORMAT_VERSION } from '@main/storage/file/migrations'
import { Workspace } from '@main/storage/workspace'

export const storedFile = (version, extension = 'rolecast') =>
  join(import.meta.dirname, `format-${version}.${extension}`)

export function checksumOf(version) {
  const folder = join(import.meta.dirname, '../../migrations')
  const migration = readFileSync(join(folder, readdirSync(folder).sort()[version - 1]))
  return `${createHash('sha256').update(migration).digest('hex')}\n`
}

export const describedFields = () =>
  KINDS.flatMap((kind) => fieldsOf(kind).map(([name]) => `${kind}.${name}\n`))
    .sort()
    .join('')

/** Stores a small fictional workspace in today's format, with every kind of record and steps to undo and redo. */
export function writeSample(replace) {
  const path = storedFile(FORMAT_VERSION)
  if (existsSync(path) && !replace) throw new Error(`${path} exists. If that format is not released, add --replace.`)
  rmSync(path, { force: true })
  const workspace = Workspace.create(path, 'Fictional shop')
  const step = (name, work) => workspace.edit((draft) => (work(draft), { code: 'did.add', params: { name } }))

  step('the team', (draft) => {
    draft.add('trait', { ...newTrait('Haggling', 'positive'), aliases: ['Negotiation'] })
    draft.add('trait', newTrait('Sums', 'positive'))
    draft.add('trait', { ...newTrait('Lateness', 'negative'), penalty: 0.1 })
    draft.add('position', {
      ...newPosition('Buyer'),
      department: 'Stock',
      qualities: [{ ...newQuality(1), requiredLevel: 4, mustHave: true }, newQuality(2)],
      answers: [{ first: 1, second: 2, value: 2 }],
      ratios: [{ first: 1, second: 2, value: 3 }],
    })
    draft.add('position', {
      ...newPosition('Cashier'),
      seats: 2,
      minimumFit: 1000,
      mustFill: true,
      method: 'typed',
      qualities: [{ ...newQuality(2), typedWeight: 1 }],
      negativeRules: [{ traitId: 3, penalty: 0.2, rulesOut: false }],
    })
    draft.add('candidate', { ...newCandidate('Ann'), externalId: 'E1', notes: 'Mornings', levels: { 1: 4, 2: 2 } })
    draft.add('candidate', { ...newCandidate('Борис'), levels: { 2: 5, 3: 5 } })
    draft.add('field', { name: 'Salary', type: 'number' })
    draft.add('field', { name: 'Gender', protected: true })
    const round = { fields: { 1: 31_000, 2: 'X' }, wishes: [[2], [1]], currentPosition: 1, mustPlace: true }
    draft.add('rater', { name: 'Pat' })
    const said = { ratings: { 1: { 1: 4 } }, comments: { 1: { 1: 'Drove a hard bargain' } } }
    draft.add('candidate', { ...newCandidate('Cy'), ...round, ...said, available: false, levels: { 1: 5, 2: 5 } })
  })
  step('overrides', (draft) => {
    draft.add('override', { kind: 'pin', candidateId: 2, positionId: 2, reason: 'Promised' })
    draft.add('override', { kind: 'rule-out', candidateId: 1, positionId: 2, reason: '' })
    draft.add('rule', { kind: 'atMost', traitId: 3, value: 1, scope: 'eachPosition', limit: 1 })
    draft.add('search', { fingerprint: 'of an earlier plan', status: 'within', gap: 5, ended: 'stopped' })
  })
  step('Spring', (draft) => {
    const { plan } = workspace
    const approval = { name: 'Spring', approvedAt: '2026-03-02T09:00:00.000Z', seats: 3, total: plan.total }
    const { id } = draft.add('approval', { ...approval, appointments: [...plan.appointments] })
    saveSnapshot(workspace.db, id, snapshotOf(plan, draft))
  })
  step('Shifts', (draft) => {
    const table = { name: 'Shifts', goal: 'min', rowLabels: ['Early'], columnLabels: ['Till', 'Store'] }
    draft.add('scoreTable', { ...table, cells: [[2.5, null]], supply: [2], seats: [1, 1] })
  })
  step('Di', (draft) => draft.add('candidate', { ...newCandidate('Di'), levels: { 2: 3 } }))
  workspace.undoOrRedo('undo')
  workspace.close()
  writeFileSync(storedFile(FORMAT_VERSION, 'sha256'), checksumOf(FORMAT_VERSION))
  writeFileSync(storedFile(FORMAT_VERSION, 'fields'), describedFields())
  return path
}
