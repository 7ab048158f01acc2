import { backupCommands } from '../workspace/backup-commands'
import { approvalCommands } from '../history/commands'
import { candidateCommands } from '../candidates/commands'
import { explanationCommands } from '../explain/commands'
import { exportCommands } from '../export/commands'
import { fairnessCommands } from '../fairness/commands'
import { feedbackCommands } from '../feedback/commands'
import { fieldCommands } from '../fields/commands'
import { guideCommands } from '../guide/commands'
import { importCommands } from '../import/commands'
import { levelCommands } from '../candidates/level-commands'
import { matrixCommands } from '../matrix/commands'
import { overrideCommands } from '../overrides/commands'
import { panelCommands } from '../raters/panel-commands'
import { planCommands } from '../plan/commands'
import { planSearchCommands } from '../plan/search-commands'
import { positionCommands } from '../positions/commands'
import { privacyCommands } from '../privacy/commands'
import { raterCommands } from '../raters/commands'
import { reportCommands } from '../export/report-commands'
import { roundCommands } from '../plan/round-commands'
import { ruleCommands } from '../rules/commands'
import { scorecardCommands } from '../scorecard/commands'
import { scoreTableCommands } from '../score-tables/commands'
import { searchCommands } from '../search/commands'
import { sessionCommands } from '../session/commands'
import { traitCommands } from '../traits/commands'
import { weightCommands } from '../weights/commands'
import { wishCommands } from '../wishes/commands'
import { workspaceCommands } from '../workspace/commands'

export { hostCommands } from '../workspace/commands'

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
  ...raterCommands,
  ...panelCommands,
  ...scorecardCommands,
  ...fieldCommands,
  ...wishCommands,
  ...roundCommands,
  ...ruleCommands,
  ...searchCommands,
  ...guideCommands,
  ...matrixCommands,
  ...planCommands,
  ...planSearchCommands,
  ...explanationCommands,
  ...overrideCommands,
  ...approvalCommands,
  ...reportCommands,
  ...fairnessCommands,
  ...feedbackCommands,
  ...importCommands,
  ...exportCommands,
  ...scoreTableCommands,
}
