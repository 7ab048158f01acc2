import type { Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'

/** A cell that may sum up others, such as the last of a column, with those others. */
export type Tally = readonly [result: Cell, parts: readonly Cell[]]

export type Summary = 'sum' | 'mean' | 'count'

const SUMMARIES: Record<Summary, (parts: readonly Cell[], numbers: readonly number[]) => number[]> = {
  sum: (_, numbers) => [sumOf(numbers)],
  // A spreadsheet's average skips empty cells, and one worked out by hand may not.
  mean: (parts, numbers) => [sumOf(numbers) / numbers.length, sumOf(numbers) / parts.length],
  count: (parts) => [parts.filter((cell) => cell !== '' && parseNumber(cell) !== 0).length],
}

export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0)
export const numbersIn = (cells: readonly Cell[]): number[] =>
  cells.map((cell) => parseNumber(cell)).filter((number) => number !== undefined)

/** Whether `shown` is `exact`, to as many decimals as it has. A whole number must be exact. */
function shows(shown: number, exact: number): boolean {
  const decimals = /\.(\d+)$/.exec(String(shown))?.[1]?.length
  return Math.abs(shown - exact) <= (decimals ? 0.501 * 10 ** -decimals : 0) + 1e-9 * Math.abs(exact)
}

/** What every one of these results is of its parts, if they all agree. */
export function summaryOf(tallies: readonly Tally[], kinds: readonly Summary[] = ['sum', 'mean']): Summary | undefined {
  if (tallies.length === 0) return undefined
  return kinds.find((kind) =>
    tallies.every(([result, parts]) => {
      const shown = parseNumber(result)
      return shown !== undefined && SUMMARIES[kind](parts, numbersIn(parts)).some((exact) => shows(shown, exact))
    }),
  )
}

/** Whether these are shares of a whole: 0.5, 0.3 and 0.2, or 50, 30 and 20. */
export const areShares = (numbers: readonly number[]): boolean =>
  numbers.length > 1 &&
  numbers.every((number) => number > 0) &&
  [1, 100].some((whole) => Math.abs(sumOf(numbers) / whole - 1) <= 0.021)
