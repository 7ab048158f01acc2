import type { Command } from 'commander'
import type { Plan } from '../../domain/plan/plan'
import { writeOutputs } from './outputs'
import { pdfOptionsOf, withPdfFlags, type PdfFlags } from './pdf-flags'
import { tableOutputs, withTableOptions, type TableOptions } from './table-exports'
import { progress, warn, words } from './terminal'

export interface ExportOptions extends TableOptions, PdfFlags {
  readonly appendices?: boolean
  readonly anonymous?: boolean
}

export const withExportOptions = (command: Command): Command =>
  withPdfFlags(withTableOptions(command))
    .option('--appendices', words.t('cli.option.appendices'))
    .option('--anonymous', words.t('cli.option.anonymous'))

export async function writeExports(
  plan: Plan,
  { pdf, paper, protect, appendices = false, anonymous = false, ...tables }: ExportOptions,
): Promise<void> {
  const outputs = await tableOutputs(plan, 'plan', tables)
  if (!pdf) return writeOutputs(outputs)
  const { planReport } = await import('../../report/plan-report')
  const options = {
    weights: appendices,
    breakdowns: appendices,
    method: appendices,
    anonymous,
    ...(await pdfOptionsOf({ paper, protect })),
  }
  const report = await planReport(plan, options, words, progress)
  writeOutputs([...outputs, { path: pdf, ...report }])
  if (protect && outputs.length > 0) warn({ code: 'password.cli.tablesOpen' })
}
