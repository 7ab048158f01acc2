import type { Command } from 'commander'
import { exportFile, FORMATS, type Export, type Format } from '../../app/exporting'
import type { Plan } from '../../domain/plan/plan'
import { words, writeOutput } from './terminal'

export type TableOptions = Partial<Record<Format, string>>

export const withTableOptions = (command: Command): Command =>
  command.option('--xlsx <file>', words.t('cli.option.xlsx')).option('--csv <file>', words.t('cli.option.csv'))

export async function writeTables(plan: Plan, what: Export, options: TableOptions): Promise<void> {
  for (const format of FORMATS)
    if (options[format]) writeOutput(options[format], await exportFile(plan, what, format, words))
}
