import { backupCommands } from './backups'
import { approvalCommands } from './approvals'
import { candidateCommands } from './candidates'
import { explanationCommands } from './explanations'
import { exportCommands } from './exports'
import { importCommands } from './imports'
import { levelCommands } from './levels'
import { matrixCommands } from './matrix'
import { overrideCommands } from './overrides'
import { planCommands } from './plan'
import { positionCommands } from './positions'
import { privacyCommands } from './privacy'
import { reportCommands } from './reports'
import { scoreTableCommands } from './score-tables'
import { searchCommands } from './search'
import { sessionCommands } from './session'
import { traitCommands } from './traits'
import { weightCommands } from './weights'
import { workspaceCommands } from './workspaces'

export { hostCommands } from './workspaces'

/** Everything a page can ask for. */
export const commands = {
  ...sessionCommands,
  ...workspaceCommands,
  ...backupCommands,
  ...privacyCommands,
  ...traitCommands,
  ...positionCommands,
  ...weightCommands,
  ...candidateCommands,
  ...levelCommands,
  ...searchCommands,
  ...matrixCommands,
  ...planCommands,
  ...explanationCommands,
  ...overrideCommands,
  ...approvalCommands,
  ...reportCommands,
  ...importCommands,
  ...exportCommands,
  ...scoreTableCommands,
}
