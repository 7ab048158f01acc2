import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { planFor } from '../../domain/plan/planner'
import { vacanciesOf } from '../../domain/plan/vacancies'
import { movedIds } from '../../domain/plan/moves'
import { approvedPlanOf, resultOf, snapshotReader, updateSnapshot } from './approvals'
import { Draft } from './draft'
import { checkRecords } from './integrity'
import { loadTables } from './record-table'
import { dropConflictingOverrides } from './rules'

/** Format 1 kept no ties or vacancies, and worked them out at each reading. This does so for the last time. */
function completeApprovals(db: Database): void {
  const read = snapshotReader(db)
  const pending = db.prepare<[], Id>("SELECT approval_id FROM approved_plan WHERE contents -> 'tied' IS NULL")
  for (const id of pending.pluck().all()) {
    const approved = approvedPlanOf(read(id)!)
    const solved = planFor(approved.matrix, { appointments: approved.appointments })
    // The stored appointments are what was signed, even if they are no longer the best, as after an erasure.
    const tied = movedIds(approved.appointments, solved.appointments).length === 0 ? solved.tied : new Set<number>()
    const { cells, ...result } = resultOf({ ...approved, tied, vacancies: vacanciesOf(approved) })
    updateSnapshot(db, id, result)
  }
}

/** The steps of an upgrade that need the app's own rules. They run after the last migration, in its transaction. */
export function finishUpgrade(db: Database): void {
  const draft = new Draft(loadTables(db))
  checkRecords(draft, { overrides: false })
  dropConflictingOverrides(draft)
  draft.save()
  completeApprovals(db)
}
