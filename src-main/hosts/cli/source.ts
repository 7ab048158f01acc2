import type { Command } from 'commander'
import { replan, type Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { IN_MEMORY } from '../../storage/file/database'
import { Workspace } from '../../storage/workspace'
import { importFiles, namesFiles, withFileOptions, type FileOptions } from './input-files'
import { words } from './terminal'

export interface SourceOptions extends FileOptions {
  readonly ignoreNegatives?: boolean
  readonly fillFirst?: boolean
  readonly json?: boolean
}

export const withSource = (command: Command): Command =>
  withFileOptions(command.argument('[workspace]', words.t('cli.option.workspace')))
    .option('--ignore-negatives', words.t('cli.option.ignoreNegatives'))
    .option('--fill-first', words.t('cli.option.fillFirst'))
    .option('--json', words.t('cli.option.json'))

/** The plan of a workspace, or of files. Nothing is stored either way. */
export async function planOf(path: string | undefined, options: SourceOptions): Promise<Plan> {
  if (path ? namesFiles(options) : !options.file && (!options.positions || !options.candidates))
    throw new Refusal('cli.source')
  const switches = {
    ...(options.ignoreNegatives && { countNegatives: false }),
    ...(options.fillFirst && { fillFirst: true }),
  }
  const workspace = path ? Workspace.open(path, { readOnly: true }) : Workspace.create(IN_MEMORY, '')
  try {
    if (!path) {
      // Before the import, so that its plan is the first and ties fall by hash alone.
      workspace.edit((draft) => {
        draft.update('settings', draft.settings.id, switches)
        return { code: 'did.changeRules' }
      })
      await importFiles(workspace, options)
    }
    const { plan } = workspace
    const { inputs } = plan.matrix
    return path && Object.keys(switches).length > 0
      ? replan(plan, { ...inputs, settings: { ...inputs.settings, ...switches } })
      : plan
  } finally {
    workspace.close()
  }
}
