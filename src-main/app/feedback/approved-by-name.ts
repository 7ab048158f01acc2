import type { Approval } from '../../domain/model'
import { nameKey, someOf } from '../../domain/names/names'
import type { PlanResult } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { Workspace } from '../../storage/workspace'
import { chosenPlan } from '../fairness/chosen-plan'

/** The latest approved plan of this name in a workspace file. Nothing is written. */
export function approvedByName(path: string, name: string): { plan: PlanResult; approval: Approval } {
  const workspace = Workspace.open(path, { readOnly: true })
  try {
    const all = workspace.records.all('approval')
    const approval = all.findLast((one) => nameKey(one.name) === nameKey(name))
    if (approval) return { approval, plan: chosenPlan(workspace, approval.id) }
    throw new Refusal('feedback.cli.noApproval', { name, count: all.length, names: someOf(all.map((one) => one.name)) })
  } finally {
    workspace.close()
  }
}
