import type { Command } from 'commander'
import { exportFile, FORMATS, type Export, type ExportOptions, type Format } from '../../app/export/spreadsheets'
import type { Plan } from '../../domain/plan/plan'
import { writeOutputs, type Output } from './outputs'
import { progress, words } from './terminal'

export type TableOptions = Partial<Record<Format, string>> & ExportOptions

export const withTableOptions = (command: Command): Command =>
  command.option('--xlsx <file>', words.t('cli.option.xlsx')).option('--csv <file>', words.t('cli.option.csv'))

export async function tableOutputs(plan: Plan, what: Export, options: TableOptions): Promise<Output[]> {
  const outputs: Output[] = []
  for (const format of FORMATS)
    if (options[format])
      outputs.push({ path: options[format], ...(await exportFile(plan, what, format, words, progress, options)) })
  return outputs
}

export const writeTables = async (plan: Plan, what: Export, options: TableOptions): Promise<void> =>
  writeOutputs(await tableOutputs(plan, what, options))
