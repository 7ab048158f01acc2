import { Option, type Command } from 'commander'
import type { Plan } from '../../domain/plan/plan'
import { writeOutputs } from './outputs'
import { tableOutputs, withTableOptions, type TableOptions } from './table-exports'
import { progress, words } from './terminal'

export interface ExportOptions extends TableOptions {
  readonly pdf?: string
  readonly paper: 'a4' | 'letter'
  readonly appendices?: boolean
  readonly anonymous?: boolean
}

export const withExportOptions = (command: Command): Command =>
  withTableOptions(command)
    .option('--pdf <file>', words.t('cli.option.pdf'))
    .addOption(new Option('--paper <size>', words.t('cli.option.paper')).choices(['a4', 'letter']).default('a4'))
    .option('--appendices', words.t('cli.option.appendices'))
    .option('--anonymous', words.t('cli.option.anonymous'))

export async function writeExports(
  plan: Plan,
  { pdf, paper, appendices = false, anonymous = false, ...tables }: ExportOptions,
): Promise<void> {
  const outputs = await tableOutputs(plan, 'plan', tables)
  if (!pdf) return writeOutputs(outputs)
  const { planReport } = await import('../../report/plan-report')
  const options = {
    weights: appendices,
    breakdowns: appendices,
    method: appendices,
    anonymous,
    date: new Date().toISOString(),
  }
  const report = await planReport(plan, { ...options, paper: paper === 'a4' ? 'A4' : 'LETTER' }, words, progress)
  writeOutputs([...outputs, { path: pdf, ...report }])
}
