import type { MessageKey, Params } from '@locales'
import { checkLimit } from '../../../domain/limits'
import { nameKey, tidyName } from '../../../domain/names/names'
import { at, Refusal, type Fault } from '../../../domain/refusal'
import type { Judgement } from '../../../domain/weights/chains'
import { pointsTable, rowSums } from '../../../domain/weights/points'
import { groupsOf, MAX_RATIO } from '../../../domain/weights/ratios'
import { cellOf, columnLetters, placeIn, type Cell, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, whole } from '../../words/lists'
import { isTotal } from '../../words/totals'

export type TableMethod = 'points' | 'ratio'

export interface ComparisonTable {
  readonly names: readonly string[]
  readonly judgements: readonly Judgement[]
  readonly warnings: readonly Fault[]
}

/** A quality, and the row and column of the sheet that it heads. */
interface Line {
  readonly name: string
  readonly row: number
  readonly column: number
}

const UNANSWERED = /^[-–—xх×]?$/i
const WEIGHT = whole(anyWord('scores.weights'))
/** Beyond this a ratio is a slip, and the eigenvector would lose its precision. */
const LARGEST_RATIO = 1000

const refusal = (sheet: Sheet, code: MessageKey, params: Params, row?: number, column?: number): Refusal =>
  new Refusal(code, params, { place: placeIn(sheet, row, column) })
const address = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`

function numberIn(cell: Cell): number | undefined {
  // No answer runs into thousands, so a comma is always the decimal mark.
  const parts = typeof cell === 'number' ? [cell] : cell.split(/[/⁄]/).map((part) => part.trim().replace(',', '.'))
  const [top, bottom] = [parseNumber(parts[0]!), parseNumber(parts[1] ?? 1)]
  return parts.length > 2 || top === undefined || !bottom ? undefined : top / bottom
}

/** The qualities in the order of the rows. Columns may come in another order, and be followed by sums and weights. */
function linesIn(sheet: Sheet): { lines: Line[]; sumColumn?: number } {
  const filled = [...sheet.rows.keys()].filter((row) => sheet.rows[row]!.length > 0)
  const [top, ...rows] = filled as [number, ...number[]]
  const starts = filled.map((row) => sheet.rows[row]!.findIndex((cell) => cell !== ''))
  const left = starts.reduce((least, start) => Math.min(least, start))
  const right = filled.reduce((widest, row) => Math.max(widest, sheet.rows[row]!.length), 0)
  if (rows.length === 0) throw refusal(sheet, 'weights.table.empty', {}, top)
  at(placeIn(sheet), () => checkLimit('qualities', rows.length))

  function labelled(cells: readonly (readonly [number, number])[]): Map<string, Line> {
    const found = new Map<string, Line>()
    for (const [row, column] of cells) {
      const name = tidyName(String(cellOf(sheet.rows, row, column)))
      const twin = found.get(nameKey(name))
      if (!name) throw refusal(sheet, 'weights.table.noLabel', {}, row, column)
      if (twin)
        throw refusal(sheet, 'weights.table.twice', { name, other: address(twin.row, twin.column) }, row, column)
      found.set(nameKey(name), { name, row, column })
    }
    return found
  }
  const down = labelled(rows.map((row) => [row, left]))
  const across = labelled(Array.from({ length: right - left - 1 }, (_, offset) => [top, left + 1 + offset]))
  const extras = [...across.keys()].filter((key) => !down.has(key) && (isTotal(key, 'comparison') || WEIGHT.test(key)))
  const size = { rows: down.size, columns: across.size - extras.length }
  for (const [key, { name, row, column }] of across) {
    if (!down.has(key) && !extras.includes(key))
      throw refusal(sheet, 'weights.table.noRow', { name, ...size }, row, column)
  }
  const lines = [...down].map(([key, { name, row, column }]) => {
    if (!across.has(key)) throw refusal(sheet, 'weights.table.noColumn', { name, ...size }, row, column)
    return { name, row, column: across.get(key)!.column }
  })
  return { lines, sumColumn: across.get(extras.find((key) => isTotal(key, 'comparison')) ?? '')?.column }
}

/** Two decimals are enough for a reciprocal: 0.33 mirrors 3, and 0.13 mirrors 8. */
function areReciprocal(a: number, b: number): boolean {
  const [small, large] = [Math.min(a, b), Math.max(a, b)]
  return Math.abs(small - 1 / large) <= Math.min(0.00501, 0.05 / large) || Math.abs(a * b - 1) <= 0.01
}

/** Either cell of a pair is enough. If both are filled in, they must agree. */
export function readComparisonTable(sheet: Sheet, method: TableMethod): ComparisonTable {
  const { lines, sumColumn } = linesIn(sheet)
  const count = lines.length
  const warnings: Fault[] = []
  const text = (row: number, column: number): string => String(cellOf(sheet.rows, row, column))

  const values = lines.map(({ row }, a) =>
    lines.map(({ column }, b) => {
      if (UNANSWERED.test(text(row, column))) return undefined
      const value = numberIn(cellOf(sheet.rows, row, column)) ?? NaN
      const params = { value: text(row, column), method, n: count, square: count ** 2, limit: LARGEST_RATIO }
      if (a === b && value !== 1) throw refusal(sheet, 'weights.table.diagonal', params, row, column)
      const valid =
        method === 'points' ? [0, 1, 2].includes(value) : value >= 1 / LARGEST_RATIO && value <= LARGEST_RATIO
      if (!valid) throw refusal(sheet, `weights.table.${method}`, params, row, column)
      if (value > MAX_RATIO) warnings.push(refusal(sheet, 'weights.table.offScale', params, row, column).fault)
      return value
    }),
  )

  const judgements: Judgement[] = []
  for (const [first, one] of lines.entries()) {
    for (const [second, other] of [...lines.entries()].slice(first + 1)) {
      const [value, mirror] = [values[first]![second], values[second]![first]]
      if (value !== undefined && mirror !== undefined) {
        if (!(method === 'points' ? value + mirror === 2 : areReciprocal(value, mirror))) {
          const cells = { value: text(one.row, other.column), mirror: text(other.row, one.column) }
          const params = { ...cells, cell: address(other.row, one.column), first: one.name, second: other.name }
          throw refusal(sheet, `weights.table.mirror.${method}`, params, one.row, other.column)
        }
      }
      // The larger of two reciprocals is the one that was not rounded.
      if (value !== undefined && value >= (mirror ?? 0)) judgements.push({ first, second, value })
      else if (mirror !== undefined) judgements.push({ first: second, second: first, value: mirror })
    }
  }

  if (method === 'ratio') {
    const [main, apart] = groupsOf(count, judgements).sort((a, b) => b.length - a.length)
    if (main && apart) {
      const [{ row }, { column, name: other }] = [lines[apart[0]!]!, lines[main[0]!]!]
      const names = apart.map((quality) => `“${lines[quality]!.name}”`).join(', ')
      throw refusal(sheet, 'weights.table.unconnected', { names, other }, row, column)
    }
  } else if (sumColumn !== undefined) {
    rowSums(pointsTable(count, judgements)).forEach((sum, quality) => {
      const { row, name } = lines[quality]!
      const value = text(row, sumColumn)
      if (value !== '' && numberIn(value) !== sum)
        throw refusal(sheet, 'weights.table.sum', { name, value, sum, n: count, square: count ** 2 }, row, sumColumn)
    })
  }
  return { names: lines.map(({ name }) => name), judgements, warnings }
}
