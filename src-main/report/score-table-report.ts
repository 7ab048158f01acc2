import type { Translator } from '@locales'
import type { Content, TableCell } from 'pdfmake/interfaces'
import { leftOver, type TableSolution } from '../domain/score-tables/solution'
import type { Scores } from '../domain/score-tables/scores'
import { renderPdf, type Pdf, type PdfOptions } from './document'
import { COLOURS, figure, figures, heading, note, spanning, table, textWidth } from './layout'

/** A larger table would fill dozens of pages that nobody reads. */
const MAX_PRINTED_CELLS = 2_500
const COLUMNS_ACROSS = 6
const LABEL_WIDTH = 110

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

function assignmentList(
  scores: Scores,
  { assignments, total }: TableSolution,
  width: number,
  words: Translator,
): Content {
  const { t, number } = words
  const counted = assignments.some(({ count }) => count > 1)
  const columns = [
    { title: t('scores.row') },
    { title: t('scores.column') },
    ...(counted ? [t('scores.value'), t('scores.supply'), t('word.total')] : [t('scores.value')]).map((title) => ({
      title,
      width: 84,
      right: true,
    })),
  ]
  const rows = assignments.map(({ row, column, value, count }): TableCell[] => [
    scores.rowLabels[row]!,
    scores.columnLabels[column]!,
    ...(counted ? [value, count, value * count] : [value]).map((shown) => figure(number(shown))),
  ])
  const style = { bold: true, fillColor: COLOURS.accentSoft }
  rows.push([
    ...spanning(columns.length - 1, { ...style, text: t('word.total') }),
    { ...style, ...figure(number(total)) },
  ])
  const withNext = (at: number): boolean => at === rows.length - 2
  return table(width, columns, rows, { caption: heading(t('report.appointments')), withNext })
}

/** The table as it was given, a few columns at a time, with the chosen cells marked. */
function markedTable(scores: Scores, { assignments }: TableSolution, width: number, words: Translator): Content[] {
  const { t, number } = words
  const { rowLabels, columnLabels, cells, supply, seats } = scores
  if (rowLabels.length * columnLabels.length > MAX_PRINTED_CELLS)
    return [note(t('scores.pdf.notPrinted', { limit: MAX_PRINTED_CELLS }))]
  const chosen = new Map(assignments.map(({ row, column, count }) => [`${row} ${column}`, count]))

  function cellAt(row: number, column: number): TableCell {
    const [value, count] = [cells[row]![column] ?? null, chosen.get(`${row} ${column}`)]
    if (value === null) return { ...figure('×'), color: COLOURS.muted }
    if (!count) return figure(number(value))
    return {
      ...figure(`[${number(value)}]${count > 1 ? ` × ${number(count)}` : ''}`),
      bold: true,
      fillColor: COLOURS.accentSoft,
    }
  }
  const across = Math.ceil(columnLabels.length / Math.ceil(columnLabels.length / COLUMNS_ACROSS))
  const blocks = Map.groupBy(columnLabels.keys(), (column) => Math.floor(column / across))
  const withSupply = supply.some((count) => count !== 1)
  const quantity = (count: number): TableCell => ({ ...figure(number(count)), fillColor: COLOURS.band })
  const tables = [...blocks.values()].map((block) => {
    const titles = [...block.map((column) => columnLabels[column]!), ...(withSupply ? [t('scores.supply')] : [])]
    const rows = rowLabels.map((label, row): TableCell[] => [
      label,
      ...block.map((column) => cellAt(row, column)),
      ...(withSupply ? [quantity(supply[row]!)] : []),
    ])
    if (seats.some((count) => count !== 1)) {
      const label = { text: t('word.seats'), fillColor: COLOURS.band }
      rows.push([label, ...block.map((column) => quantity(seats[column]!)), ...(withSupply ? [''] : [])])
    }
    const columns = [{ title: '', width: LABEL_WIDTH }, ...titles.map((title) => ({ title, right: true }))]
    return table(width, columns, rows, {
      caption: heading(t(block[0] === 0 ? 'scores.pdf.table' : 'scores.pdf.continued')),
    })
  })
  return [...tables, note(t('scores.pdf.legend'))]
}

export function scoreTableReport(
  scores: Scores,
  solution: TableSolution,
  { paper, date, password }: PdfOptions,
  words: Translator,
): Promise<Pdf> {
  const { t, number } = words
  const width = textWidth(paper)
  const title = scores.name || t('scores.new.name')
  const leftTable = (caption: string, what: string, left: ReturnType<typeof leftOver>): Content[] => {
    const rows = left.map(({ label, count }) => [label, figure(number(count))])
    const columns = [{ title: what }, { title: t('scores.supply'), width: 84, right: true }]
    return rows.length === 0 ? [] : [table(width, columns, rows, { caption: heading(caption) })]
  }
  const assigned = sum(solution.assignments.map(({ count }) => count))
  const content: Content[] = [
    { text: title, style: 'title' },
    { text: words.date(date), fontSize: 11, color: COLOURS.muted, margin: [0, 3, 0, 0] },
    figures(width, [
      [number(solution.total), t(scores.goal === 'max' ? 'scores.total.max' : 'scores.total.min')],
      [t('plan.xOfY', { x: assigned, y: sum(scores.seats) }), t('report.figure.filled')],
      [t('plan.xOfY', { x: assigned, y: sum(scores.supply) }), t('scores.assigned')],
    ]),
    note(t('scores.rule')),
    assignmentList(scores, solution, width, words),
    ...leftTable(t('scores.unassigned'), t('scores.row'), leftOver(scores.rowLabels, solution.unassigned)),
    ...leftTable(t('scores.unfilled'), t('scores.column'), leftOver(scores.columnLabels, solution.unfilled)),
    ...markedTable(scores, solution, width, words),
  ]
  return renderPdf({ title, date, paper, password, content }, words)
}
