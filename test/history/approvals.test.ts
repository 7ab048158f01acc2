import { expect, test, vi } from 'vitest'
import { planFor } from '@main/domain/plan/planner'
import { staffingTable } from '@main/domain/plan/staffing-table'
import { readApproved } from '@main/storage/records/approvals'
import { format1With } from '../formats/format-1'
import { reading, smallApp } from '../storage/support'
import { pdfText } from '../support/files'

vi.mock('@main/domain/plan/planner', { spy: true })

const shown = (plan) => {
  const { positions, tied, totals } = staffingTable(plan)
  return structuredClone({ positions, tied, totals })
}

/** Ann and Cy tie for the one seat that anyone can take. */
async function approved() {
  const app = await smallApp()
  const cy = await app.addCandidate('Cy', { Haggling: 4 })
  await app.addPosition('Pilot', ['Flying'])
  const today = shown(app.session.workspace.plan)
  return { ...app, cy, today, approvalId: await app.run('approvals.add', { name: 'Spring' }) }
}

test('an approved plan is read, compared and printed as it stood, with no planning', async () => {
  const { session, run, ann, today, approvalId } = await approved()
  expect([today.tied.size, today.positions[1].vacancy.why.code]).toEqual([1, 'vacancy.noFit'])
  await run('candidates.addTraits', { ids: [ann], kind: 'positive', traits: [{ name: 'Flying' }] })

  vi.mocked(planFor).mockClear()
  expect(shown(readApproved(session.workspace.db, approvalId))).toEqual(today)
  expect((await run('approvals.compare', { from: approvalId, to: null })).before.total).toBe(8000)
  expect(await pdfText((await run('report.plan', { approvalId })).bytes)).toMatch(/Buyer Ann Tie 80.00%/)
  expect(planFor).not.toHaveBeenCalled()
})

test('erasing the rival who made an appointment a tie leaves its mark', async () => {
  const { session, run, cy, today, approvalId } = await approved()
  await run('privacy.erase', { candidateId: cy })
  expect(shown(readApproved(session.workspace.db, approvalId))).toEqual(today)
  expect(session.workspace.table.tied.size).toBe(0)
})

test('approvals share the records that did not change between them', async () => {
  const { session, run, ann } = await approved()
  const count = () => session.workspace.db.prepare('SELECT count(*) FROM approved_record').pluck().get()
  const before = count()
  await run('candidates.update', { id: ann, notes: 'Mornings' })
  await run('approvals.add', { name: 'Summer' })
  // Ann's new record, and the approval that came before.
  expect(count()).toBe(before + 2)
})

test('an approval of format 1 gets the ties and vacancy reasons that it was shown with', () => {
  // Cy is made as good a Buyer as Ann: 8500 is 0x2134.
  const path = format1With(`UPDATE approval_snapshot SET cells = unhex(substr(hex(cells), 1, 16) || '34210000')`)
  const { tied, vacancies } = reading(path, ({ db }) => readApproved(db, 1))
  expect([...tied]).toEqual([0])
  expect(vacancies).toEqual([{ column: 1, seats: 1, reason: 'too-few-candidates', why: { code: 'vacancy.allHere' } }])
})
