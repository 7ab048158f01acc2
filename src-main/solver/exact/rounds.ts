import { FORBIDDEN, SCORE_LIMIT } from '../problem'
import { flawInShipping, unusedUnits } from '../transportation/check'
import type { Shipment, Shipping, ShippingProblem } from '../transportation/problem'
import { ship } from '../transportation/ship'
import { takeDigit, type Digits } from './digits'
import { LEAST_EXPONENT } from './numbers'
import type { Table } from './cost-table'

/** The best shipments with their proof. Potentials and the bonus are in units of 2^exponent. */
export interface ExactShipping {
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
 * The digits not yet read can change a chain of moves by less than `reach`. A row or column whose potential is larger is
 * therefore used in full by every optimum, and taking the excess off its cells changes no optimum. What is left is small
 * enough to make room for more digits. Each round lowers the exponent, which bounds the loop; short decimals take one.
 */
export function solveInRounds({ rows, columns, supply, seats }: Table, digits: Digits): ExactShipping {
  const { scores, rests } = digits
  const longestChain = Math.min(rows, columns)
  const reach = 2 * longestChain + 1
  const room = Math.floor(Math.log2(SCORE_LIMIT / (2 * reach + 1)))
  let problem: ShippingProblem = { rows, columns, scores, supply, seats, bonus: (reach + 1) * SCORE_LIMIT }
  let { exponent } = digits
  let bonus = BigInt(problem.bonus)
  let rowPotentials = new Array<bigint>(rows).fill(0n)
  let columnPotentials = new Array<bigint>(columns).fill(0n)

  for (let last = rests === undefined; ;) {
    const shipping = ship(problem)
    const flaw = flawInShipping(problem, shipping)
    if (flaw !== null) throw new Error(`The solution failed its proof: ${flaw}`)

    const taken = last ? shipping : excessOver(reach, shipping)
    const bits = last ? 0 : Math.min(room, exponent - LEAST_EXPONENT)
    rowPotentials = shifted(rowPotentials, taken.rowPotentials, bits)
    columnPotentials = shifted(columnPotentials, taken.columnPotentials, bits)
    if (last)
      return proved(problem, { shipments: shipping.shipments, rowPotentials, columnPotentials, bonus, exponent })

    exponent -= bits
    bonus <<= BigInt(bits)
    last = !readOn(problem, rests!, taken, 2 ** bits, 2 ** exponent)
    problem = { ...problem, bonus: 0 }
  }
}

const shifted = (sums: bigint[], terms: Float64Array, bits: number): bigint[] =>
  sums.map((sum, at) => (terms[at] === 0 && bits === 0 ? sum : (sum + BigInt(terms[at]!)) << BigInt(bits)))

const excessOver = (reach: number, shipping: Shipping): Shipping => ({
  ...shipping,
  rowPotentials: shipping.rowPotentials.map((potential) => Math.max(0, potential - reach)),
  columnPotentials: shipping.columnPotentials.map((potential) => Math.max(0, potential - reach)),
})

/** Takes potentials off the scores and appends the next digit. Tells whether any digits are still unread. */
function readOn(problem: ShippingProblem, rests: Float64Array, taken: Shipping, radix: number, unit: number): boolean {
  const { rows, columns, scores, bonus } = problem
  let unread = false
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      if (scores[cell] === FORBIDDEN) continue
      const left = scores[cell]! + bonus - taken.rowPotentials[row]! - taken.columnPotentials[column]!
      // A pair now worth less than nothing is covered by the potentials for good.
      scores[cell] = left < 0 ? FORBIDDEN : left * radix + takeDigit(rests, cell, unit)
      if (left >= 0 && rests[cell] !== 0) unread = true
    }
  }
  return unread
}

/** The last round's proof holds for the whole table if what earlier rounds took came off fully used rows and columns. */
function proved(problem: ShippingProblem, result: ExactShipping): ExactShipping {
  const { supply, seats } = unusedUnits(problem, result.shipments)
  const idle = (potentials: bigint[], unused: Float64Array): boolean =>
    potentials.some((potential, at) => unused[at]! > 0 && potential !== 0n)
  if (idle(result.rowPotentials, supply) || idle(result.columnPotentials, seats)) {
    throw new Error('The solution failed its proof: an unused unit has a potential')
  }
  return result
}
