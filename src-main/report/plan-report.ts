import type { Translator } from '@locales'
import type { Content } from 'pdfmake/interfaces'
import type { FairnessText } from '../domain/fairness/wording'
import type { PlanResult } from '../domain/plan/plan'
import { staffingTable } from '../domain/plan/staffing-table'
import { noProgress, type Progress } from '../domain/progress'
import { breakdownAppendix } from './breakdown-appendix'
import { naming, type ReportContext } from './context'
import { renderPdf, type Pdf, type PdfOptions } from './document'
import { fairnessAppendix, fairnessWarnings } from './fairness-appendix'
import { appendixHeading, COLOURS, figures, paragraph, textWidth } from './layout'
import { overrideSection, rulesSection } from './rules-section'
import { staffingSection, unplacedSection, vacancySection } from './staffing-section'
import { weightsAppendix } from './weights-appendix'

export interface ReportOptions extends PdfOptions {
  readonly weights: boolean
  readonly breakdowns: boolean
  readonly method: boolean
  readonly fairness?: readonly FairnessText[]
  /** IDs in place of names, and none of the free text that could hold one. */
  readonly anonymous: boolean
  /** The name and date under which this plan was approved. */
  readonly approval?: { readonly name: string; readonly date: string }
}

function opening(
  { staffing, words, width, anonymous }: ReportContext,
  name: string,
  options: ReportOptions,
): Content[] {
  const { t, number } = words
  const { total, seats, filled, unplaced } = staffing.totals
  const ties = staffing.tied.size
  const { approval } = options
  const lines = [[name, words.date(options.date)].filter(Boolean).join(' · ')]
  if (approval) {
    const params = { name: approval.name, date: words.date(approval.date) }
    lines.push(t(anonymous ? 'report.approvedOn' : 'report.approvedAs', params))
  }
  return [
    { text: t('report.title'), style: 'title' },
    ...lines.map((text): Content => ({ text, fontSize: 11, color: COLOURS.muted, margin: [0, 3, 0, 0] })),
    figures(width, [
      [t('plan.xOfY', { x: filled, y: seats }), t('report.figure.filled')],
      [number(seats - filled), t('report.figure.vacant')],
      [number(unplaced), t('report.figure.unplaced')],
      [filled > 0 ? words.fit(total / filled) : '–', t('report.figure.average')],
      [words.points(total), t('report.figure.total')],
    ]),
    ...(ties > 0 ? [paragraph(t('plan.ties', { count: ties }))] : []),
    ...(anonymous ? [paragraph(t('report.anonymous'))] : []),
  ]
}

function signature({ words: { t }, width }: ReportContext): Content {
  const blank = (label: string, share: number): Content => ({
    stack: [
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: (width - 40) * share, y2: 0, lineWidth: 0.6 }] },
      { text: label, style: 'small', margin: [0, 3, 0, 0] },
    ],
  })
  const blanks = [t('report.sign.name'), t('report.sign.signature'), t('report.sign.date')]
  return {
    unbreakable: true,
    margin: [0, 22, 0, 0],
    stack: [
      { text: t('report.sign'), style: 'subheading', margin: [0, 0, 0, 28] },
      { columnGap: 20, columns: blanks.map((label) => blank(label, 1 / blanks.length)) },
    ],
  }
}

const methodAppendix = ({ words: { t } }: ReportContext): Content[] => [
  appendixHeading(t('report.method')),
  paragraph(t('report.method.weights')),
  paragraph(t('report.method.fit')),
  paragraph(t('report.method.eligible')),
  paragraph(t('report.method.plan')),
  paragraph(t('report.method.ties')),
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
  const context = { plan, staffing: staffingTable(plan), people, anonymous, words, width: textWidth(paper) }
  const name = anonymous ? '' : settings.name
  const content = [
    opening(context, name, options),
    staffingSection(context),
    vacancySection(context),
    unplacedSection(context),
    overrideSection(context),
    rulesSection(context),
    signature(context),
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
