import type { Settings } from '../../domain/model'
import type { Plan } from '../../domain/plan/plan'
import { replan } from '../../domain/plan/planner'
import { IN_MEMORY } from '../../storage/file/database'
import { Workspace } from '../../storage/workspace'
import { importFiles, withRulesFrom, type FileImport } from '../import/from-files'

// Plans for a single run with no session. Nothing here writes to a file.

/** Settings that apply to this run only. */
export type Switches = Partial<Omit<Settings, 'id' | 'name'>>

export function planOfWorkspace(path: string, switches: Switches): Plan {
  const workspace = Workspace.open(path, { readOnly: true })
  workspace.close()
  const { plan } = workspace
  if (Object.keys(switches).length === 0) return plan
  const { inputs } = plan.matrix
  return replan(plan, { ...inputs, settings: { ...inputs.settings, ...switches } })
}

export const planWithRules = async (plan: Plan, request: FileImport): Promise<Plan> =>
  replan(plan, await withRulesFrom(plan.matrix.inputs, request))

export async function planOfFiles(request: FileImport, switches: Switches): Promise<Plan> {
  const workspace = Workspace.create(IN_MEMORY, '')
  try {
    // Set before the import: a second solve would settle ties in favour of the first one's appointments.
    workspace.edit((draft) => {
      draft.update('settings', draft.settings.id, switches)
      return { code: 'did.changeRules' }
    })
    await importFiles(workspace, request)
    return workspace.plan
  } finally {
    workspace.close()
  }
}

export function emptyPlan(): Plan {
  const workspace = Workspace.create(IN_MEMORY, '')
  workspace.close()
  return workspace.plan
}
