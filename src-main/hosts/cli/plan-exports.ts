import type { Command } from 'commander'
import { fieldCalled, reviewsBy } from '../../app/fairness/review'
import { shortText } from '../../app/core/schemas'
import { planPdf } from '../../app/export/plan-pdf'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { writeOutputs } from './outputs'
import { pdfOptionsOf, withPdfFlags, type PdfFlags } from './pdf-flags'
import { tableOutputs, withTableOptions, type TableOptions } from './table-exports'
import { progress, readInput, warn, words } from './terminal'

export interface ExportOptions extends TableOptions, PdfFlags {
  readonly organisation?: string
  readonly author?: string
  readonly logo?: string
  readonly reasons?: boolean
  readonly backups?: boolean
  readonly appendices?: boolean
  readonly fairness?: readonly string[]
  readonly anonymous?: boolean
}

export const withExportOptions = (command: Command): Command =>
  withPdfFlags(withTableOptions(command))
    .option('--organisation <name>', words.t('pdf.cli.organisation'))
    .option('--author <name>', words.t('pdf.cli.author'))
    .option('--logo <file>', words.t('pdf.cli.logo'))
    .option('--reasons', words.t('pdf.cli.reasons'))
    .option('--backups', words.t('pdf.cli.backups'))
    .option('--appendices', words.t('cli.option.appendices'))
    .option('--fairness <field>', words.t('cli.option.fairness'), (name, all: string[] = []) => [...all, name])
    .option('--anonymous', words.t('cli.option.anonymous'))

export async function writeExports(
  plan: Plan,
  {
    pdf,
    paper,
    protect,
    organisation = '',
    author = '',
    logo,
    reasons,
    backups,
    appendices = false,
    anonymous = false,
    fairness = [],
    ...tables
  }: ExportOptions,
): Promise<void> {
  if (fairness.length > 0 && !pdf) throw new Refusal('fairness.needsPdf')
  const fields = fairness.map((name) => fieldCalled(plan.matrix.inputs, name))
  const outputs = await tableOutputs(plan, 'plan', tables)
  if (!pdf) return writeOutputs(outputs)
  const options = {
    organisation: shortText.parse(organisation),
    author: shortText.parse(author),
    logo: logo === undefined ? undefined : readInput(logo).bytes,
    reasons,
    backups,
    weights: appendices,
    breakdowns: appendices,
    method: appendices,
    fairness: await reviewsBy(plan, fields, words, progress),
    anonymous,
    ...(await pdfOptionsOf({ paper, protect })),
  }
  const report = await planPdf(plan, options, words, progress)
  writeOutputs([...outputs, { path: pdf, ...report }])
  if (protect && outputs.length > 0) warn({ code: 'password.cli.tablesOpen' })
}
