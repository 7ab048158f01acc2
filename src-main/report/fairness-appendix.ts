import type { Message } from '@locales'
import type { CanvasElement, Content, TableCell } from 'pdfmake/interfaces'
import { ENOUGH_PEOPLE } from '../domain/fairness/check'
import type { FairnessText, GroupLine, StageText } from '../domain/fairness/wording'
import type { ReportContext } from './context'
import { appendixHeading, COLOURS, figure, heading, note, paragraph, subheading, table } from './layout'

const BAR = 80

function bar({ passed, people, flagged }: GroupLine, threshold: number): TableCell {
  const canvas: CanvasElement[] = [{ type: 'rect', x: 0, y: 2, w: BAR, h: 7, color: COLOURS.line }]
  const color = flagged ? COLOURS.warn : COLOURS.accent
  if (passed > 0) canvas.push({ type: 'rect', x: 0, y: 2, w: (BAR * passed) / people, h: 7, color })
  canvas.push({ type: 'rect', x: BAR * threshold - 0.5, y: 0, w: 1, h: 11, color: COLOURS.text })
  return { canvas }
}

function stageSection({ words, width }: ReportContext, { title, lines, threshold, findings }: StageText): Content[] {
  const { t } = words
  const columns = [
    { title: t('fairness.column.group') },
    { title: t('fairness.column.people'), width: 72, right: true },
    { title: t('fairness.column.rate'), width: 42, right: true },
    { title: '', width: BAR + 10 },
    { title: t('fairness.column.ratio'), width: 60, right: true },
    { title: t('fairness.column.p'), width: 46, right: true },
    { title: t('fairness.column.remark'), width: 84 },
  ]
  const rows = lines.map((line): TableCell[] => [
    { text: line.group },
    figure(t('fairness.count', { passed: line.passed, people: line.people })),
    figure(words.percent(line.passed / line.people, 0)),
    bar(line, threshold),
    figure(line.ratio),
    figure(line.p),
    { text: line.remark, fontSize: 8.5, color: line.flagged ? COLOURS.warn : COLOURS.muted },
  ])
  return [
    table(width, columns, rows, { caption: subheading(title) }),
    ...findings.map((text): Content => ({ ...paragraph(text), margin: [0, 6, 0, 0] })),
  ]
}

/** Counts of groups, and never a name. */
export function fairnessAppendix(context: ReportContext, checks: readonly FairnessText[]): Content[] {
  if (checks.length === 0) return []
  const { t } = context.words
  return [
    appendixHeading(t('fairness.title')),
    paragraph(t('fairness.caution')),
    note(`${t('fairness.key')} ${t('fairness.key.line')}`),
    ...checks.flatMap(({ title, summary, stages, notes }) => [
      heading(title),
      paragraph(summary),
      ...stages.flatMap((stage) => stageSection(context, stage)),
      ...notes.map(note),
    ]),
  ]
}

export const fairnessWarnings = (checks: readonly FairnessText[]): Message[] =>
  checks.some(({ stages }) => stages[0]?.lines.some(({ people }) => people < ENOUGH_PEOPLE))
    ? [{ code: 'fairness.smallGroups' }]
    : []
