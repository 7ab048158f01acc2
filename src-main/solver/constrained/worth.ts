import { FORBIDDEN, UNPLACED } from '../problem'
import type { ConstrainedProblem, Floor, Worth } from './problem'

/** The ordered steps. */
export const STEPS = ['shortfall', 'filled', 'placed', 'score', 'stayed'] as const
export type Step = (typeof STEPS)[number]

export type Gain = (row: number, column: number) => number

/** What one pair adds in each step. The shortfall is no sum over pairs. */
export function gainsOf({ columns, scores, mustFill, mustPlace, homes }: ConstrainedProblem): Record<Step, Gain> {
  return {
    shortfall: () => 0,
    filled: (_, column) => mustFill?.[column] ?? 0,
    placed: (row) => mustPlace?.[row] ?? 0,
    score: (row, column) => (scores[row * columns + column] === FORBIDDEN ? 0 : scores[row * columns + column]!),
    stayed: (row, column) => (homes?.[row] === column ? 1 : 0),
  }
}

export function missingFrom({ rows, columns, least }: Floor, columnOf: Int32Array): number {
  const inside = new Set(columns)
  let missing = least
  for (let at = 0; at < rows.length && missing > 0; at++) {
    const column = columnOf[rows[at]!]!
    if (column !== UNPLACED && inside.has(column)) missing--
  }
  return missing
}

export function worthOf(problem: ConstrainedProblem, columnOf: Int32Array): Worth {
  const gains = gainsOf(problem)
  const worth = { shortfall: 0, filled: 0, placed: 0, score: 0, stayed: 0 }
  columnOf.forEach((column, row) => {
    if (column !== UNPLACED) for (const step of STEPS) worth[step] += gains[step](row, column)
  })
  for (const floor of problem.constraints) if (floor.kind === 'floor') worth.shortfall += missingFrom(floor, columnOf)
  return worth
}

/** By how much one plan beats another in a step. */
export const lead = (step: Step, one: Worth, other: Worth): number =>
  step === 'shortfall' ? other[step] - one[step] : one[step] - other[step]

export const isBetter = (one: Worth, other: Worth): boolean =>
  (STEPS.map((step) => lead(step, one, other)).find((by) => by !== 0) ?? 0) > 0
