import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import { fillsFirst, limitsMoves } from '../model'
import { pointsAtRank, wishRank } from '../wishes'
import { cellsOf } from './placement'
import { UNPLACED, type Placement } from './plan'
import { countsWishes } from './round-rules'

// What makes one plan better than another. After the least shortfall in team rules, in this order:
//   1. the most seats filled in must-fill positions;
//   2. the most must-place people placed;
//   3. the greatest score, which is the sum of every term over the appointments;
//   4. the most people who stay where they are, if moves are limited.

export const TERMS = ['fit', 'wish', 'stay'] as const
export type TermName = (typeof TERMS)[number]
/** A score, or a change in one, taken apart. */
export type ByTerm = Readonly<Record<TermName, number>>

/** One part of the score, in the units of a fit. No pair earns more than a full fit from one term. */
export interface Term {
  readonly name: TermName
  at(row: number, column: number): number
}

/** Points on top of fit that a few pairs earn. They follow from the person, the settings and the last approval alone. */
export interface Bonus extends Term {
  /** Visits each pair that earns it, once: in `rows`, or in all. */
  forEach(visit: (row: number, column: number, points: number) => void, rows?: Iterable<number>): void
}

export interface Objective {
  mustFill(column: number): boolean
  mustPlace(row: number): boolean
  /** Fit, then the bonuses. */
  readonly terms: readonly Term[]
  readonly bonuses: readonly Bonus[]
  /** The sum of the terms for a pair, whether or not it may be appointed. */
  score(row: number, column: number): number
  /** Column by row: where each person would be staying. Empty when moves are free. */
  readonly homes: ReadonlyMap<number, number>
}

function homesIn(matrix: FitMatrix): Map<number, number> {
  const { inputs, columnById } = matrix
  if (!limitsMoves(inputs)) return new Map()
  if (inputs.settings.movesFrom !== 'today') return cellsOf(matrix, inputs.lastApproval!.appointments)
  const homes = new Map<number, number>()
  inputs.candidates.forEach(({ currentPosition }, row) => {
    if (typeof currentPosition === 'number') homes.set(row, columnById.get(currentPosition)!)
  })
  return homes
}

const stayBonus = (homes: ReadonlyMap<number, number>, points: number): Bonus => ({
  name: 'stay',
  at: (row, column) => (homes.get(row) === column ? points : 0),
  forEach(visit, rows = homes.keys()) {
    for (const row of rows) if (homes.has(row)) visit(row, homes.get(row)!, points)
  },
})

const wishBonus = ({ inputs: { candidates, positions, settings }, columnById }: FitMatrix): Bonus => ({
  name: 'wish',
  at: (row, column) => pointsAtRank(settings.wishPoints, wishRank(candidates[row]!, positions[column]!.id)),
  forEach(visit, rows = candidates.keys()) {
    for (const row of rows) {
      const { wishes } = candidates[row]!
      for (let tier = 0; tier < wishes.length; tier++) {
        for (const id of wishes[tier]!) visit(row, columnById.get(id)!, pointsAtRank(settings.wishPoints, tier + 1))
      }
    }
  },
})

export function objectiveOf(matrix: FitMatrix): Objective {
  const { inputs } = matrix
  const homes = homesIn(matrix)
  const bonuses = [
    ...(countsWishes(inputs) ? [wishBonus(matrix)] : []),
    stayBonus(homes, inputs.settings.moveThreshold ?? 0),
  ]
  const terms: Term[] = [{ name: 'fit', at: (row, column) => fitIn(cellAt(matrix, row, column)) }, ...bonuses]
  return {
    mustFill: (column) => fillsFirst(inputs, column),
    mustPlace: (row) => inputs.candidates[row]!.mustPlace,
    terms,
    bonuses,
    score: (row, column) => terms.reduce((sum, term) => sum + term.at(row, column), 0),
    homes,
  }
}

/** `measure` of each term, and 0 for a term that is not in force. */
export function byTerm({ terms }: Objective, measure: (term: Term) => number): ByTerm {
  const parts = { fit: 0, wish: 0, stay: 0 }
  for (const term of terms) parts[term.name] = measure(term)
  return parts
}

export const sumOfTerms = (parts: ByTerm): number => TERMS.reduce((sum, name) => sum + parts[name], 0)

/** A plan's score, taken apart. It needs no planner, so it serves approved plans too. */
export const scoreByTerm = ({ matrix, columnOf }: Placement): ByTerm =>
  byTerm(objectiveOf(matrix), ({ at }) =>
    columnOf.reduce((sum, column, row) => (column === UNPLACED ? sum : sum + at(row, column)), 0),
  )
