import type { Translator } from '@locales'
import type { CanvasElement, Content } from 'pdfmake/interfaces'
import type { FeedbackPage, LevelLine, Section } from '../domain/feedback/wording'
import { MAX_LEVEL } from '../domain/model'
import { renderPdf, type Pdf, type PdfOptions } from './document'
import { COLOURS, heading, paragraph, textWidth } from './layout'

const [BAR, TEXT, GAP] = [80, 190, 12]

/** The level as a bar, with a mark at the level asked for. */
function levelRow(width: number, { trait, level, requiredLevel, text }: LevelLine): Content {
  const x = (value: number): number => (BAR * value) / MAX_LEVEL
  const canvas: CanvasElement[] = [{ type: 'rect', x: 0, y: 3, w: BAR, h: 5, color: COLOURS.line }]
  const color = requiredLevel === null ? COLOURS.warn : COLOURS.accent
  if (level > 0) canvas.push({ type: 'rect', x: 0, y: 3, w: x(level), h: 5, color })
  if (requiredLevel !== null)
    canvas.push({ type: 'rect', x: x(requiredLevel) - 0.6, y: 0.5, w: 1.2, h: 10, color: COLOURS.text })
  return {
    columnGap: GAP,
    margin: [0, 0, 0, 2.5],
    columns: [
      { text: trait, width: width - BAR - TEXT - 2 * GAP },
      { stack: [{ canvas }], width: BAR },
      { text, width: TEXT, color: COLOURS.muted },
    ],
  }
}

function section(width: number, { heading: title, paragraphs, lists }: Section): Content {
  const rows = lists.flatMap(({ title, lines }): Content[] => [
    ...(title ? [{ text: title, bold: true, margin: [0, 4, 0, 3] } satisfies Content] : []),
    ...lines.map((line) => levelRow(width, line)),
  ])
  const stack = [{ ...heading(title), margin: [0, 14, 0, 4] } satisfies Content, ...paragraphs.map(paragraph), ...rows]
  // pdfmake drops a block that may not break if it is taller than a page.
  const lines = lists.flatMap((list) => list.lines).reduce((sum, { trait }) => sum + Math.ceil(trait.length / 20), 0)
  return { stack, unbreakable: lines < 25 }
}

/** One person's outcome and reasons, to hand to them. */
export function feedbackReport(page: FeedbackPage, options: PdfOptions, words: Translator): Promise<Pdf> {
  const content: Content[] = [
    { text: page.title, style: 'title' },
    { text: page.subtitle, fontSize: 11, color: COLOURS.muted, margin: [0, 3, 0, 14] },
    { text: page.outcome, fontSize: 12, lineHeight: 1.15 },
    ...page.sections.map((one) => section(textWidth(options.paper), one)),
    { text: page.closing, color: COLOURS.muted, lineHeight: 1.15, margin: [0, 16, 0, 0] },
  ]
  return renderPdf({ ...options, title: page.title, content }, words)
}
