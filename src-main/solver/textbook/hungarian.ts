// The Hungarian method as textbooks teach it, with every step recorded for display: reduce rows and columns, cover the
// zeros with the fewest lines, adjust by the smallest uncovered cell, and repeat.
//
// - H. W. Kuhn, "The Hungarian method for the assignment problem", Naval Research Logistics Quarterly 2, 1955.
// - J. Munkres, "Algorithms for the assignment and transportation problems", Journal of the Society for Industrial and
//   Applied Mathematics 5, 1957.
//
// An n × n table takes at most n² adjustments, each followed by a maximum matching of the zeros. It is only for showing
// the steps on small tables; results come from `../solve.ts` and `../transport.ts`.

import { decimalsFor } from './decimals'
import { zerosOf, type Spot, type Square } from './zeros'

export type { Spot }

/** The most rows or columns for which steps are shown. Nobody would follow a larger table on paper. */
export const MAX_WORKING = 15

export interface Exercise {
  readonly goal: 'max' | 'min'
  /** One row for each person and one column for each seat. Null is forbidden. */
  readonly cells: readonly (readonly (number | null)[])[]
  readonly columns: number
  /** Columns that are forbidden to dummy rows. */
  readonly mustFill?: readonly number[]
  /** The optimum to end on if there are several, so that the steps agree with the result on screen. */
  readonly preferred?: readonly Spot[]
}

export type StepKind =
  | 'given'
  | 'dummyRows'
  | 'dummyColumns'
  | 'toMinimum'
  | 'reduceRows'
  | 'reduceColumns'
  | 'zeros'
  | 'cover'
  | 'adjust'
  | 'enoughZeros'
  | 'result'

/** The table at one step. Rows and columns past the exercise's own are dummies, added to make it square. */
export interface Step {
  readonly kind: StepKind
  /** Exact decimals. `M` is a forbidden cell's cost, greater than any number, so `M-3` may follow from it. */
  readonly cells: readonly (readonly string[])[]
  /**
   * The number and the count that the step's explanation quotes, such as the smallest uncovered cell and the number of
   * lines.
   */
  readonly value?: string
  readonly count?: number
  readonly chosen?: readonly Spot[]
  readonly rowLines?: readonly number[]
  readonly columnLines?: readonly number[]
  /** The place of the smallest uncovered cell. */
  readonly smallest?: Spot
  /** What was taken from each row or column. */
  readonly fromRows?: readonly string[]
  readonly fromColumns?: readonly string[]
}

export interface Working {
  readonly steps: readonly Step[]
  /** The chosen pairs, except those with a dummy or a forbidden cell. */
  readonly pairs: readonly Spot[]
  readonly total: number
}

const least = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b < a ? b : a))
const mapped = (square: Square, change: (value: bigint, row: number, column: number) => bigint): Square =>
  square.map((values, row) => values.map((value, column) => change(value, row, column)))

/** The Hungarian method as it is done on paper: the most pairs first, then the best total. */
export function workThrough({ goal, cells, columns, mustFill = [], preferred = [] }: Exercise): Working {
  const size = Math.max(cells.length, columns)
  const lines = Array.from({ length: size }, (_, line) => line)
  const numbers = cells.flat().filter((cell) => cell !== null)
  const decimals = decimalsFor(numbers)
  const wholes = numbers.map(decimals.whole)
  // "Big M", the cost of a forbidden cell. It is so much larger than any sum of cells that `text` can split a value
  // into a multiple of M and a remainder.
  const M = wholes.reduce((sum, whole) => sum + (whole < 0n ? -whole : whole), 1n) << 128n

  function text(value: bigint): string {
    const times = (value + M / 2n) / M
    const rest = value - times * M
    if (times === 0n) return decimals.text(rest)
    return `${times === 1n ? '' : times}M${rest === 0n ? '' : (rest > 0n ? '+' : '') + decimals.text(rest)}`
  }
  const steps: Step[] = []
  const addStep = (kind: StepKind, square: Square, marks: Partial<Step> = {}): void =>
    void steps.push({ kind, cells: square.map((row) => row.map(text)), ...marks })

  const given = cells.map((row) => row.map((cell) => (cell === null ? M : decimals.whole(cell))))
  addStep('given', given)
  const padded = lines.map((row) => lines.map((column) => given[row]?.[column] ?? (mustFill.includes(column) ? M : 0n)))
  if (cells.length !== columns) {
    addStep(cells.length < size ? 'dummyRows' : 'dummyColumns', padded, { count: Math.abs(cells.length - columns) })
  }

  let square: Square = padded
  if (goal === 'max') {
    const allowed = padded.flat().filter((value) => value !== M)
    const largest = allowed.reduce((a, b) => (b > a ? b : a), allowed[0] ?? 0n)
    square = mapped(square, (value) => (value === M ? M : largest - value))
    addStep('toMinimum', square, { value: text(largest) })
  }
  const fromRows = square.map(least)
  square = mapped(square, (value, row) => value - fromRows[row]!)
  addStep('reduceRows', square, { fromRows: fromRows.map(text) })
  const fromColumns = lines.map((column) => least(square.map((row) => row[column]!)))
  square = mapped(square, (value, _, column) => value - fromColumns[column]!)
  addStep('reduceColumns', square, { fromColumns: fromColumns.map(text) })

  // Chosen zeros survive an adjustment, and each adjustment adds one or lets the search reach another column,
  // so there are at most size² rounds.
  let zeros = zerosOf(square)
  while (zeros.independent.length < size) {
    const { independent: chosen, rowLines, columnLines } = zeros
    const linesThrough = (row: number, column: number): number =>
      Number(rowLines.includes(row)) + Number(columnLines.includes(column))
    const open = lines.flatMap((row) =>
      lines.filter((column) => linesThrough(row, column) === 0).map((column): Spot => [row, column]),
    )
    const step = least(open.map(([row, column]) => square[row]![column]!))
    const smallest = open.find(([row, column]) => square[row]![column] === step)
    addStep('zeros', square, { chosen, count: chosen.length })
    addStep('cover', square, { chosen, rowLines, columnLines, smallest, count: chosen.length, value: text(step) })
    square = mapped(square, (value, row, column) => value + step * BigInt(linesThrough(row, column) - 1))
    addStep('adjust', square, { rowLines, columnLines, value: text(step) })
    zeros = zerosOf(square, chosen)
  }

  // Every optimal choice lies on the last table's zeros, so the preferred one can be completed there.
  const clashes = (row: number, column: number): boolean => preferred.some(([r, c]) => (r === row) !== (c === column))
  const completed = zerosOf(mapped(square, (value, row, column) => (clashes(row, column) ? 1n : value))).independent
  const chosen = completed.length === size ? completed : zeros.independent
  addStep('enoughZeros', square, { chosen, count: size })

  const pairs = chosen.filter(([row, column]) => (cells[row]?.[column] ?? null) !== null)
  const total = pairs.reduce((sum, [row, column]) => sum + given[row]![column]!, 0n)
  addStep('result', padded, { chosen, value: decimals.text(total) })
  return { steps, pairs, total: decimals.number(total) }
}
