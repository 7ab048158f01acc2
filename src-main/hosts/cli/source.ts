import type { Command } from 'commander'
import { planOfFiles, planOfWorkspace } from '../../app/workspace/one-off'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { fileImportOf, namesFiles, withFileOptions, type FileOptions } from './input-files'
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
  return path ? planOfWorkspace(path, switches) : planOfFiles(fileImportOf(options), switches)
}
