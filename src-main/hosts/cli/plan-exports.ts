import type { Command } from 'commander'
import { fieldCalled, reviewsBy } from '../../app/fairness/review'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { writeOutputs } from './outputs'
import { pdfOptionsOf, withPdfFlags, type PdfFlags } from './pdf-flags'
import { tableOutputs, withTableOptions, type TableOptions } from './table-exports'
import { progress, warn, words } from './terminal'

export interface ExportOptions extends TableOptions, PdfFlags {
  readonly appendices?: boolean
  readonly fairness?: readonly string[]
  readonly anonymous?: boolean
}

export const withExportOptions = (command: Command): Command =>
  withPdfFlags(withTableOptions(command))
    .option('--appendices', words.t('cli.option.appendices'))
    .option('--fairness <field>', words.t('cli.option.fairness'), (name, all: string[] = []) => [...all, name])
    .option('--anonymous', words.t('cli.option.anonymous'))

export async function writeExports(
  plan: Plan,
  { pdf, paper, protect, appendices = false, anonymous = false, fairness = [], ...tables }: ExportOptions,
): Promise<void> {
  if (fairness.length > 0 && !pdf) throw new Refusal('fairness.needsPdf')
  const fields = fairness.map((name) => fieldCalled(plan.matrix.inputs, name))
  const outputs = await tableOutputs(plan, 'plan', tables)
  if (!pdf) return writeOutputs(outputs)
  const { planReport } = await import('../../report/plan-report')
  const options = {
    weights: appendices,
    breakdowns: appendices,
    method: appendices,
    fairness: await reviewsBy(plan, fields, words, progress),
    anonymous,
    ...(await pdfOptionsOf({ paper, protect })),
  }
  const report = await planReport(plan, options, words, progress)
  writeOutputs([...outputs, { path: pdf, ...report }])
  if (protect && outputs.length > 0) warn({ code: 'password.cli.tablesOpen' })
}
