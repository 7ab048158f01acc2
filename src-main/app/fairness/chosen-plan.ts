import type { Id } from '../../domain/model'
import type { PlanResult } from '../../domain/plan/plan'
import { asDamagedOnError } from '../../storage/file/file-faults'
import { readApproved } from '../../storage/records/approvals'
import type { Workspace } from '../../storage/workspace'

/** An approved plan, or today's for null. */
export const chosenPlan = ({ plan, records, db, path }: Workspace, approvalId: Id | null): PlanResult =>
  approvalId === null ? plan : asDamagedOnError(path, () => readApproved(db, records.get('approval', approvalId).id))

/** The same for a file that leaves the app, which must not hold a plan that is being updated. */
export const planToExport = (workspace: Workspace, approvalId: Id | null): PlanResult =>
  approvalId === null ? workspace.currentPlan : chosenPlan(workspace, approvalId)
