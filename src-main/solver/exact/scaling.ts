import { FORBIDDEN, SCORE_LIMIT } from '../problem'
import { flawInTransportation, unusedUnits } from '../transportation/check'
import type { Shipment, TransportationSolution, TransportationProblem } from '../transportation/problem'
import { solveTransportation } from '../transportation/solve'
import { takeDigit, type Digits } from './digits'
import { LEAST_EXPONENT } from './doubles'
import type { Table } from './input'

/** The best shipments with their proof. Potentials and the bonus are in units of 2^exponent. */
export interface ExactSolution {
  readonly shipments: Shipment[]
  readonly rowPotentials: bigint[]
  readonly columnPotentials: bigint[]
  /** What each shipped unit earned on top of its cell, so that the most units came first. */
  readonly bonus: bigint
  readonly exponent: number
}

/**
 * Solves a table of any doubles exactly, a few digits at a time. Uses up `digits`.
 *
 * The digits not yet read can change a chain of moves by less than `margin`. A row or column whose potential is larger is
 * therefore used in full by every optimum, and taking the excess off its cells changes no optimum. What is left is small
 * enough to make room for more digits. Each round lowers the exponent, which bounds the loop; short decimals take one.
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
      // A pair now worth less than nothing is covered by the potentials for good.
      scores[cell] = reduced < 0 ? FORBIDDEN : reduced * radix + takeDigit(rests, cell, unit)
      if (reduced >= 0 && rests[cell] !== 0) unread = true
    }
  }
  return unread
}

/** The last round's proof holds for the whole table if what earlier rounds took came off fully used rows and columns. */
function checkedResult(problem: TransportationProblem, result: ExactSolution): ExactSolution {
  const { supply, seats } = unusedUnits(problem, result.shipments)
  const hasUnusedPotential = (potentials: bigint[], unused: Float64Array): boolean =>
    potentials.some((potential, at) => unused[at]! > 0 && potential !== 0n)
  if (hasUnusedPotential(result.rowPotentials, supply) || hasUnusedPotential(result.columnPotentials, seats)) {
    throw new Error('The solution failed its proof: an unused unit has a potential')
  }
  return result
}
