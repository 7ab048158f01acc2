import { nameKey } from '../../../domain/names/names'
import { cellOf, type Cell, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { whole } from '../../words/lists'
import { anyTableWord } from '../../words/table-words'
import { isTotal } from '../../words/totals'
import { numbersIn, summaryOf, sumOf, type Summary, type Tally } from '../detect/sums'
import type { ScoreLayout } from './layout'

/** What is known of a score table's last row or last column. The other of the two faces it. */
export interface Edge {
  readonly label: Cell
  /** The label is a word that often, but not always, means quantities. */
  readonly likely: boolean
  /** The label is a word such as Rank or Best. */
  readonly statistic: boolean
  readonly inSeries: boolean
  /** Some of its numbers, and the scores in line with them. */
  readonly numbers: readonly number[]
  readonly scores: readonly number[]
  /** How many lines run alongside it. */
  readonly others: number
  /** Every cell could be a quantity. */
  readonly whole: boolean
  readonly summary: Summary | undefined
  /** The facing line is known to hold quantities, or at least could. */
  readonly facesQuantities: boolean
  readonly facesWhole: boolean
  readonly facesLikely: boolean
  /** The cell where the two meet. `sum` is the sum of either. */
  readonly corner: 'empty' | 'sum' | 'score'
  /** The two add up to the same, as supply and demand often do. */
  readonly balanced: boolean
  /** Some scores are empty too. */
  readonly otherGaps: boolean
}

const LIKELY = whole(`${anyTableWord('quantity.likely')} ?(\\(.*\\)|:)?`)
const STATISTIC = whole(anyTableWord('total.statistic'))
const ALSO_NAME = whole(anyTableWord('quantity.alsoName'))
const isLikely = (label: Cell): boolean => LIKELY.test(nameKey(String(label)))
/** Enough cells along an edge to judge it. */
const SAMPLE = 40

export type Axis = 'row' | 'column'

/** `Job 3` after `Job 1` and `Job 2`, or `C` after `A` and `B`. */
function continuesSeries(labels: readonly Cell[]): boolean {
  const stems = labels
    .slice(-4)
    .map((label) => /^(.*?)(?:\d+|(?<!\p{L})(?:\p{L}|[IVX]+))$/u.exec(String(label).slice(0, 80))?.[1])
  return stems.length > 1 && stems.every((stem) => stem !== undefined && stem === stems[0])
}

/** The last row or column of scores, if the table has labels there and no line of quantities yet. */
export function edgeOf(sheet: Sheet, layout: ScoreLayout, axis: Axis): Edge | undefined {
  const { rows, columns, header, labelColumn, seatsRow, supplyColumn } = layout
  const [lines, across, labels, own, facing] =
    axis === 'row'
      ? [rows, columns, labelColumn, seatsRow, supplyColumn]
      : [columns, rows, header, supplyColumn, seatsRow]
  if (labels === undefined || own !== undefined || lines.length < 2) return undefined
  const cell = (line: number, at: number): Cell =>
    axis === 'row' ? cellOf(sheet.rows, line, at) : cellOf(sheet.rows, at, line)
  const [last, others] = [lines.at(-1)!, lines.slice(0, -1)]
  // Without a known line of quantities, the last one across may be such a line too, so it is no evidence.
  const [inner, far] = facing === undefined ? [across.slice(0, -1), across.at(-1)!] : [across, facing]
  const sampled = inner.slice(0, SAMPLE)
  const tallyAt = (at: number): Tally => [cell(last, at), others.map((line) => cell(line, at))]
  const tallies = sampled.map(tallyAt)
  const [ownCells, farCells] = [inner.map((at) => cell(last, at)), others.map((line) => cell(line, far))]
  const [ownSum, farSum] = [sumOf(numbersIn(ownCells)), sumOf(numbersIn(farCells))]
  const corner = cell(last, far)
  const areWhole = (cells: readonly Cell[]): boolean =>
    cells.length > 0 && cells.every((one) => Number.isInteger(parseNumber(one)) && parseNumber(one)! >= 0)
  const summed = facing === undefined && corner !== '' ? [...tallies, tallyAt(far)] : tallies
  const [label, farLabels] = [cell(last, labels), axis === 'row' ? header : labelColumn]
  const numbers = numbersIn(summed.map(([result]) => result))
  const scores = numbersIn(summed.flatMap(([, parts]) => parts.slice(0, 1000)))
  const key = nameKey(String(label))
  // Max is a person where his numbers are like everyone's, and are not simply the highest.
  const ratio = sumOf(numbers) / numbers.length / (sumOf(scores) / scores.length)
  const isHighest = summed.every(([result, parts]) =>
    parts.every((part) => !(parseNumber(part)! > parseNumber(result)!)),
  )
  const isPerson = ALSO_NAME.test(key) && ratio > 0.5 && ratio < 2 && !isHighest
  return {
    label,
    likely: !isPerson && isLikely(label),
    statistic: !isPerson && (STATISTIC.test(key) || isTotal(key, 'column')),
    inSeries: continuesSeries(lines.slice(-4).map((line) => cell(line, labels))),
    numbers,
    scores,
    others: others.length,
    whole: areWhole(facing === undefined && corner !== '' ? [...ownCells, corner] : ownCells),
    summary: others.length > 1 && summed.length > 1 ? summaryOf(summed) : undefined,
    facesQuantities: facing !== undefined,
    facesLikely: farLabels !== undefined && isLikely(cell(farLabels, far)),
    facesWhole: areWhole(farCells),
    corner: corner === '' ? 'empty' : [ownSum, farSum].includes(parseNumber(corner)!) ? 'sum' : 'score',
    balanced: ownSum === farSum && ownSum > 0,
    otherGaps: tallies.some(([, parts]) => parts.includes('')),
  }
}
