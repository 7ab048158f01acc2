import type { Command } from 'commander'
import { finished, reopened } from '../../app/plan/search'
import { planOfFiles, planOfWorkspace, planWithRules } from '../../app/workspace/one-off'
import { isProtectedCopy, withUnlocked } from '../../app/workspace/protected-copies'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { fileImportOf, namesFiles, withFileOptions, type FileOptions } from './input-files'
import { askPassword } from './password'
import { switchesOf, withPlanFlags, type PlanFlags } from './plan-flags'
import { leavingNoScratch } from './scratch'
import { words } from './terminal'
import { searchOptionsOf, withTimeLimit, type TimeLimitFlag } from './time-limit'

export interface SourceOptions extends FileOptions, PlanFlags, TimeLimitFlag {
  readonly json?: boolean
}

export const withSource = (command: Command): Command =>
  withTimeLimit(
    withPlanFlags(withFileOptions(command.argument('[workspace]', words.t('cli.option.workspace')))),
  ).option('--json', words.t('cli.option.json'))

/** Calls `read` with a workspace's path. A protected copy is unlocked for that long. */
export const readWorkspace = async <T>(path: string, read: (plain: string) => T): Promise<T> =>
  isProtectedCopy(path)
    ? leavingNoScratch((around) => withUnlocked({ path, name: path }, askPassword, around, read))
    : read(path)

/** The plan of a workspace, a protected copy or files. Nothing is stored either way. */
export async function planOf(path: string | undefined, options: SourceOptions): Promise<Plan> {
  const namesOthers = options.files?.some(({ expected }) => expected !== 'rules')
  if (path ? namesOthers : !options.file && (!options.positions || !options.candidates)) throw new Refusal('cli.source')
  const switches = switchesOf(options)
  const search = searchOptionsOf(options)
  let plan = await (path
    ? readWorkspace(path, (plain) => planOfWorkspace(plain, switches))
    : planOfFiles(fileImportOf(options), switches))
  if (path && namesFiles(options)) plan = await planWithRules(plan, fileImportOf(options))
  // A stored plan that was cut short stands, unless more time is offered.
  return finished(options.timeLimit === undefined ? plan : reopened(plan), search)
}
