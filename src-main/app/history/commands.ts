import { z } from 'zod'
import { inputChanges } from '../../domain/records/compare'
import type { Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { choicesOf } from '../../domain/plan/choices'
import { movedIds, movesBetween } from '../../domain/plan/moves'
import { placementOf } from '../../domain/plan/placement'
import type { Placement } from '../../domain/plan/plan'
import { hasTodaysStaffing } from '../../domain/plan/round-rules'
import { countTransfers, transfersOf } from '../../domain/plan/transfers'
import type { RecordSource } from '../../domain/records/records'
import { Refusal } from '../../domain/refusal'
import { pruneSnapshots, readApproved, saveSnapshot, snapshotOf } from '../../storage/records/approvals'
import { asDamagedOnError } from '../../storage/file/file-faults'
import type { Workspace } from '../../storage/workspace'
import { edit, query } from '../core/command'
import { id, name, nothing } from '../core/schemas'

const LISTED = 500

/** An approved plan, or today's for null. */
const planAt = (
  { plan, records, db, path }: Workspace,
  approvalId: Id | null,
): Placement & { records: RecordSource } =>
  approvalId === null
    ? { ...placementOf(plan.matrix, plan.columnOf), records }
    : asDamagedOnError(path, () => readApproved(db, approvalId))

const totalsOf = ({ matrix, total, appointments }: Placement): { total: number; filled: number; seats: number } => ({
  total,
  filled: appointments.size,
  seats: matrix.inputs.positions.reduce((sum, { seats }) => sum + seats, 0),
})

/** Each count is null where the plan's people had nothing of the kind. */
function roundOf(plan: Placement): { firstChoices: number | null; staying: number | null } {
  const { people, byRank } = choicesOf(plan)
  return {
    firstChoices: people > 0 ? (byRank[0] ?? 0) : null,
    staying: hasTodaysStaffing(plan.matrix.inputs) ? countTransfers(transfersOf(plan)).stays : null,
  }
}

export const approvalCommands = {
  /** Newest first. */
  'approvals.list': query(nothing, ({ records }) =>
    records
      .all('approval')
      .map(({ appointments, ...approval }) => ({ ...approval, filled: appointments.length }))
      .reverse(),
  ),

  /** How far today's plan is from the last approved one. */
  'approvals.drift': query(nothing, ({ plan }) => {
    const { lastApproval } = plan.matrix.inputs
    if (!lastApproval || plan.updating) return null
    return { moved: movedIds(new Map(lastApproval.appointments), plan.appointments).length }
  }),

  'approvals.add': edit(z.object({ name }), (draft, given, { workspace: { currentPlan: plan, db } }) => {
    if (draft.all('approval').some((other) => nameKey(other.name) === nameKey(given.name))) {
      throw new Refusal('error.approvalTaken', given, { field: 'name' })
    }
    const { total, seats } = totalsOf(plan)
    const approvedAt = new Date().toISOString()
    const approval = draft.add('approval', { ...given, approvedAt, total, seats, appointments: [...plan.appointments] })
    pruneSnapshots(db)
    saveSnapshot(db, approval.id, snapshotOf(plan, draft))
    return { code: 'did.approve', params: given, result: approval.id }
  }),

  'approvals.delete': edit(z.object({ id }), (draft, given) => {
    const { name } = draft.get('approval', given.id)
    draft.remove('approval', given.id)
    return { code: 'did.delete', params: { name, others: 0 } }
  }),

  'approvals.compare': query(z.object({ from: id.nullable(), to: id.nullable() }), (workspace, { from, to }) => {
    // A screen may ask once more for one that has just been deleted.
    if ([from, to].some((one) => one !== null && !workspace.records.find('approval', one))) return null
    const [before, after] = [planAt(workspace, from), planAt(workspace, to)]
    const [moves, changes] = [
      movesBetween(before, after),
      inputChanges(before.records, after.records, workspace.records),
    ]
    return {
      before: { ...totalsOf(before), ...roundOf(before) },
      after: { ...totalsOf(after), ...roundOf(after) },
      moves: { count: moves.length, rows: moves.slice(0, LISTED) },
      changes: { count: changes.length, rows: changes.slice(0, LISTED) },
    }
  }),
}
