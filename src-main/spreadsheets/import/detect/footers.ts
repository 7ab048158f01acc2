import { filledIn, shareOf, type Cell, type Row } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { looksRated } from '../staffing/marks'
import { areShares, numbersIn, summaryOf, type Tally } from './sums'

// Evidence from the cells that a row of a staffing grid is no person, whatever its label says.

/** A grid's rows, of which those from `start` on are its body, and the columns that may hold levels. */
export interface Grid {
  readonly rows: readonly Row[]
  readonly start: number
  readonly valueColumns: readonly number[]
}

const NEIGHBOURS = 30
/** Enough columns to rule out chance. */
const COLUMNS_JUDGED = 12
const TOP_LEVEL = 5
const SUMMARIES = ['sum', 'mean', 'count'] as const

export const valuesIn = (row: Row, { valueColumns }: Grid): Cell[] => valueColumns.map((at) => row[at] ?? '')
const neighboursOf = (row: number, { rows, start }: Grid): Row[] =>
  rows
    .slice(Math.max(start, row - NEIGHBOURS), row + NEIGHBOURS)
    .filter((cells) => cells !== rows[row] && filledIn(cells) > 1)

/**
 * Whether `row` sums, counts or averages `above`. Someone's levels can equal the sums of two colleagues' by chance, so
 * a row with a name must also differ in kind: larger than any level, with fractions, or numbers under ticks.
 */
export function sumsUp(row: Row, above: readonly Row[], grid: Grid, named: boolean): boolean {
  const columns = grid.valueColumns.filter((at) => parseNumber(row[at] ?? '') !== undefined).slice(0, COLUMNS_JUDGED)
  if (above.length < 2 || columns.length < (named ? 2 : 1)) return false
  const tallyAt = (at: number): Tally => [row[at]!, above.map((cells) => cells[at] ?? '')]
  // One column clears nearly every person's row, and reading them all is slow in a long table.
  if (!summaryOf([tallyAt(columns[0]!)], SUMMARIES)) return false
  const tallies = columns.map(tallyAt)
  const summary = summaryOf(tallies, SUMMARIES)
  const results = numbersIn(tallies.map(([result]) => result))
  if (!summary || results.every((result) => result === 0)) return false
  const parts = numbersIn(tallies.flatMap(([, cells]) => cells))
  if (!named) return summary === 'sum' || columns.length > 1
  if (summary === 'mean') {
    const fractions = results.filter((result) => !Number.isInteger(result))
    // Half levels are common, so one of them proves nothing.
    return (
      fractions.some((result) => !Number.isInteger(2 * result)) ||
      (fractions.length > 1 && parts.every(Number.isInteger))
    )
  }
  const largest = parts.reduce((most, part) => Math.max(most, part), 0)
  const plenty = above.length > 2 && columns.length > 2
  const limit = parts.length === 0 ? 0 : plenty ? largest : Math.max(largest, TOP_LEVEL)
  return results.some((result) => result > limit)
}

/** Whether a row's numbers are shares of a whole, where its neighbours have whole levels that are not. */
export function holdsWeights(row: number, grid: Grid): boolean {
  const own = numbersIn(valuesIn(grid.rows[row]!, grid))
  if (!areShares(own)) return false
  const others = neighboursOf(row, grid).map((cells) => numbersIn(valuesIn(cells, grid)))
  const areLevels = (numbers: number[]): boolean => numbers.every((one) => Number.isInteger(2 * one) && one <= 10)
  return others.length > 1 && !areLevels(own) && others.every((numbers) => areLevels(numbers) && !areShares(numbers))
}

/** Whether a row has phrases over every column in which its neighbours have ratings. */
export function explainsColumns(row: number, grid: Grid): boolean {
  const others = neighboursOf(row, grid).filter((cells) => valuesIn(cells, grid).some((cell) => cell !== ''))
  const rated = grid.valueColumns.filter((at) => {
    const cells = others.map((cells) => cells[at] ?? '').filter((cell) => cell !== '')
    return shareOf(cells, looksRated) >= 0.5
  })
  const own = rated.map((at) => grid.rows[row]![at] ?? '').filter((cell) => cell !== '')
  const isPhrase = (cell: Cell): boolean => !looksRated(cell) && /\S\s+\S|^\{.*\}$/.test(String(cell))
  // The same phrase twice, such as "not assessed yet", is a mark to ask about.
  return others.length > 0 && own.length > 1 && own.every(isPhrase) && new Set(own).size === own.length
}
