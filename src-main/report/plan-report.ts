import type { Translator } from '@locales'
import type { Content } from 'pdfmake/interfaces'
import type { FairnessText } from '../domain/fairness/wording'
import type { PlanResult } from '../domain/plan/plan'
import { staffingTable } from '../domain/plan/staffing-table'
import { noProgress, type Progress } from '../domain/progress'
import { hasConstraints } from '../domain/rules/person'
import { breakdownAppendix } from './breakdown-appendix'
import { naming, type ReportContext } from './context'
import { renderPdf, type Pdf, type PdfOptions } from './document'
import { fairnessAppendix, fairnessWarnings } from './fairness-appendix'
import { overview } from './first-page'
import { measureOf } from './goal'
import { appendixHeading, paragraph, textWidth } from './layout'
import { head, signature, type Letterhead } from './letterhead'
import { movesSection } from './moves-section'
import { reasonsSection, type ReasonOptions } from './reasons-section'
import { overrideSection, rulesSection } from './rules-section'
import { staffingSection, unplacedSection, vacancySection } from './staffing-section'
import { teamRulesSection, withholdingRuleValues } from './team-rules-section'
import { weightsAppendix } from './weights-appendix'

export interface ReportOptions extends PdfOptions, Letterhead, ReasonOptions {
  readonly weights: boolean
  readonly breakdowns: boolean
  readonly method: boolean
  readonly fairness?: readonly FairnessText[]
  /** IDs in place of names, and none of the free text that could hold one. */
  readonly anonymous: boolean
  /** The name and date under which this plan was approved. */
  readonly approval?: { readonly name: string; readonly date: string }
}

/** One page that a director can read and sign without turning it. */
function firstPage(context: ReportContext, name: string, options: ReportOptions): Content {
  const { words, width, anonymous } = context
  const { approval } = options
  const lines = [[name, words.date(options.date)].filter(Boolean).join(' · ')]
  if (approval) {
    const params = { name: approval.name, date: words.date(approval.date) }
    lines.push(words.t(anonymous ? 'report.approvedOn' : 'report.approvedAs', params))
  }
  const stack = [...head(options, lines, width, words), ...overview(context), signature(options, width, words)]
  return { stack, pageBreak: 'after' }
}

const methodAppendix = ({ plan, words: { t } }: ReportContext): Content[] => [
  appendixHeading(t('report.method')),
  paragraph(t('report.method.weights')),
  paragraph(t('report.method.fit')),
  paragraph(t('report.method.eligible')),
  paragraph(
    t(plan.status === 'proved' ? 'report.method.plan' : 'report.method.search', {
      measure: measureOf(plan.matrix.inputs),
    }),
  ),
  paragraph(t(hasConstraints(plan.matrix.inputs) ? 'report.method.tiesUnderRules' : 'report.method.ties')),
  paragraph(t('report.method.limits')),
]

/** The staffing table as a document to sign. The same plan and options give the same text. */
export async function planReport(
  plan: PlanResult,
  options: ReportOptions,
  words: Translator,
  progress: Progress = noProgress,
): Promise<Pdf> {
  progress('progress.report', 0)
  const { paper, date, password, anonymous, fairness = [] } = options
  const { candidates, settings } = plan.matrix.inputs
  const people = naming(candidates, anonymous, words)
  const context = {
    plan,
    staffing: staffingTable(plan),
    people,
    anonymous,
    words: anonymous ? withholdingRuleValues(words) : words,
    width: textWidth(paper),
  }
  const name = anonymous ? '' : settings.name
  const content = [
    firstPage(context, name, options),
    movesSection(context),
    staffingSection(context),
    vacancySection(context),
    reasonsSection(context, options),
    unplacedSection(context),
    teamRulesSection(context),
    overrideSection(context),
    rulesSection(context),
    options.weights ? weightsAppendix(context) : [],
    options.breakdowns ? breakdownAppendix(context) : [],
    fairnessAppendix(context, fairness),
    options.method ? methodAppendix(context) : [],
  ].flat()
  progress('progress.report', 0.2)
  const title = [words.t('report.title'), name].filter(Boolean).join(' · ')
  const { bytes, warnings } = await renderPdf({ title, date, paper, password, content }, words)
  return { bytes, warnings: [...warnings, ...fairnessWarnings(fairness)] }
}
