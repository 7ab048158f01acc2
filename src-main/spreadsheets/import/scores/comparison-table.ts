import type { Fault } from '../../../domain/refusal'
import type { Judgement } from '../../../domain/weights/chains'
import { pointsTable, rowSums } from '../../../domain/weights/points'
import { groupsOf, MAX_RATIO } from '../../../domain/weights/ratios'
import { cellOf, type Sheet } from '../../grid/cells'
import type { Whereabouts } from '../detect/locate'
import { address, numberIn, refusal } from './comparison-cells'
import { findComparison } from './comparison-layout'

export type TableMethod = 'points' | 'ratio'

export interface ComparisonTable {
  readonly names: readonly string[]
  readonly judgements: readonly Judgement[]
  readonly warnings: readonly Fault[]
  /** Whatever was left out. */
  readonly notes: readonly Fault[]
}

const UNANSWERED = /^[-–—xх×]?$/i
/** Beyond this a ratio is a slip, and the eigenvector would lose its precision. */
const LARGEST_RATIO = 1000

/** Two decimals are enough for a reciprocal: 0.33 mirrors 3, and 0.13 mirrors 8. */
function areReciprocal(a: number, b: number): boolean {
  const [small, large] = [Math.min(a, b), Math.max(a, b)]
  return Math.abs(small - 1 / large) <= Math.min(0.00501, 0.05 / large) || Math.abs(a * b - 1) <= 0.01
}

/** Either cell of a pair is enough. If both are filled in, they must agree. */
export function readComparisonTable(
  sheets: readonly Sheet[],
  method: TableMethod,
  where: Whereabouts = {},
): ComparisonTable {
  const { sheet, lines, sumColumn, notes } = findComparison(sheets, where)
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
  return { names: lines.map(({ name }) => name), judgements, warnings, notes }
}
