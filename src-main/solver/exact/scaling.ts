// Solves a table of arbitrary doubles exactly with a 32-bit solver, by bit scaling: solve the leading bits, subtract
// most of the potentials from the cells, append more bits, and solve again.
//
// The idea is that of cost scaling, as in H. N. Gabow and R. E. Tarjan, "Faster scaling algorithms for network
// problems", SIAM Journal on Computing 18, 1989. Their algorithm and its bound are not used: each round here is a full
// solve.
//
// With k = min(rows, columns), a round reads ⌊log₂(2²⁹ / (4k + 3))⌋ more bits, and doubles span about 2,100 bits. A
// table of short decimals takes one round.

import { FORBIDDEN, SCORE_LIMIT } from '../problem'
import { flawInTransportation, unusedUnits } from '../transportation/check'
import type { Shipment, TransportationSolution, TransportationProblem } from '../transportation/problem'
import { solveTransportation } from '../transportation/solve'
import { takeDigit, type Digits } from './digits'
import { LEAST_EXPONENT } from './doubles'
import type { Table } from './input'

/** The optimal shipments and their potentials. Potentials and the bonus are in units of 2^exponent. */
export interface ExactSolution {
  readonly shipments: Shipment[]
  readonly rowPotentials: bigint[]
  readonly columnPotentials: bigint[]
  /** What each shipped unit earned on top of its cell, so that the most units came first. */
  readonly bonus: bigint
  readonly exponent: number
}

/**
 * Overwrites the arrays in `digits`.
 *
 * The unread digits can change the value of a chain of moves by less than `margin`. So a row or column whose potential
 * is larger than that is fully used in every optimum, and subtracting the excess from its cells changes no optimum. The
 * cells are then small enough to take more digits.
 */
export function solveByScaling({ rows, columns, supply, seats }: Table, digits: Digits): ExactSolution {
  const { scores, rests } = digits
  const longestChain = Math.min(rows, columns)
  const margin = 2 * longestChain + 1
  const bitsPerRound = Math.floor(Math.log2(SCORE_LIMIT / (2 * margin + 1)))
  let problem: TransportationProblem = { rows, columns, scores, supply, seats, bonus: (margin + 1) * SCORE_LIMIT }
  let { exponent } = digits
  let bonus = BigInt(problem.bonus)
  let rowPotentials = new Array<bigint>(rows).fill(0n)
  let columnPotentials = new Array<bigint>(columns).fill(0n)

  for (let last = rests === undefined; ;) {
    const solution = solveTransportation(problem)
    const flaw = flawInTransportation(problem, solution)
    if (flaw !== null) throw new Error(`The solution failed its proof: ${flaw}`)

    const taken = last ? solution : excessOver(margin, solution)
    const bits = last ? 0 : Math.min(bitsPerRound, exponent - LEAST_EXPONENT)
    rowPotentials = addAndShift(rowPotentials, taken.rowPotentials, bits)
    columnPotentials = addAndShift(columnPotentials, taken.columnPotentials, bits)
    if (last)
      return checkedResult(problem, { shipments: solution.shipments, rowPotentials, columnPotentials, bonus, exponent })

    exponent -= bits
    bonus <<= BigInt(bits)
    last = !appendNextDigit(problem, rests!, taken, 2 ** bits, 2 ** exponent)
    problem = { ...problem, bonus: 0 }
  }
}

/** (sum + term) × 2^bits, for each entry. */
const addAndShift = (sums: bigint[], terms: Float64Array, bits: number): bigint[] =>
  sums.map((sum, at) => (terms[at] === 0 && bits === 0 ? sum : (sum + BigInt(terms[at]!)) << BigInt(bits)))

const excessOver = (margin: number, solution: TransportationSolution): TransportationSolution => ({
  ...solution,
  rowPotentials: solution.rowPotentials.map((potential) => Math.max(0, potential - margin)),
  columnPotentials: solution.columnPotentials.map((potential) => Math.max(0, potential - margin)),
})

/** Takes potentials off the scores and appends the next digit. Tells whether any digits are still unread. */
function appendNextDigit(
  problem: TransportationProblem,
  rests: Float64Array,
  taken: TransportationSolution,
  radix: number,
  unit: number,
): boolean {
  const { rows, columns, scores, bonus } = problem
  let unread = false
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      if (scores[cell] === FORBIDDEN) continue
      const reduced = scores[cell]! + bonus - taken.rowPotentials[row]! - taken.columnPotentials[column]!
      // The potentials already exceed this cell, whatever its unread digits are, so no optimum uses it.
      scores[cell] = reduced < 0 ? FORBIDDEN : reduced * radix + takeDigit(rests, cell, unit)
      if (reduced >= 0 && rests[cell] !== 0) unread = true
    }
  }
  return unread
}

/** The last round's proof extends to the whole table only if every row and column with a potential is fully used. */
function checkedResult(problem: TransportationProblem, result: ExactSolution): ExactSolution {
  const { supply, seats } = unusedUnits(problem, result.shipments)
  const hasUnusedPotential = (potentials: bigint[], unused: Float64Array): boolean =>
    potentials.some((potential, at) => unused[at]! > 0 && potential !== 0n)
  if (hasUnusedPotential(result.rowPotentials, supply) || hasUnusedPotential(result.columnPotentials, seats)) {
    throw new Error('The solution failed its proof: an unused unit has a potential')
  }
  return result
}
