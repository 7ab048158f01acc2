import { backupCommands } from './backups'
import { candidateCommands } from './candidates'
import { importCommands } from './imports'
import { matrixCommands } from './matrix'
import { planCommands } from './plan'
import { positionCommands } from './positions'
import { privacyCommands } from './privacy'
import { reportCommands } from './reports'
import { scoreTableCommands } from './score-tables'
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
  ...matrixCommands,
  ...planCommands,
  ...reportCommands,
  ...importCommands,
  ...scoreTableCommands,
}
