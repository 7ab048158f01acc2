import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import { fillsFirst, limitsMoves } from '../model'
import { cellsOf } from './placement'

// What makes one plan better than another. In this order:
//   1. the most seats filled in must-fill positions;
//   2. the greatest score, which is the sum of every term over the appointments;
//   3. the most people who stay where they are, if moves are limited.

/** Points on top of fit that a few pairs earn, in the units of a fit. */
export interface Bonus {
  readonly name: 'stay'
  /** The pairs that may earn it. */
  readonly cells: Iterable<readonly [row: number, column: number]>
  at(row: number, column: number): number
}

export type TermName = 'fit' | Bonus['name']

export interface Term {
  readonly name: TermName
  at(row: number, column: number): number
}

export interface Objective {
  mustFill(column: number): boolean
  /** Fit, then the bonuses. */
  readonly terms: readonly Term[]
  readonly bonuses: readonly Bonus[]
  /** The sum of the terms for a pair, whether or not it may be appointed. */
  score(row: number, column: number): number
  /** Column by row: where each person would be staying. Empty when moves are free. */
  readonly homes: ReadonlyMap<number, number>
}

export function objectiveOf(matrix: FitMatrix): Objective {
  const { inputs } = matrix
  const homes = cellsOf(matrix, limitsMoves(inputs) ? inputs.lastApproval!.appointments : [])
  const stayPoints = inputs.settings.moveThreshold ?? 0

  const bonuses: Bonus[] = [
    { name: 'stay', cells: homes, at: (row, column) => (homes.get(row) === column ? stayPoints : 0) },
  ]
  const terms: Term[] = [{ name: 'fit', at: (row, column) => fitIn(cellAt(matrix, row, column)) }, ...bonuses]
  return {
    mustFill: (column) => fillsFirst(inputs, column),
    terms,
    bonuses,
    score: (row, column) => terms.reduce((sum, term) => sum + term.at(row, column), 0),
    homes,
  }
}
