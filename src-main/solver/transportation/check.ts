import { flawInCells } from '../check'
import { FORBIDDEN } from '../problem'
import type { Shipment, TransportationSolution, TransportationProblem } from './problem'

type Quantities = Pick<TransportationProblem, 'supply' | 'seats'>

export function unusedUnits(problem: Quantities, shipments: readonly Shipment[]): Quantities {
  const [supply, seats] = [problem.supply.slice(), problem.seats.slice()]
  for (const { row, column, count } of shipments) {
    supply[row]! -= count
    seats[column]! -= count
  }
  return { supply, seats }
}

/** Why shipments are not proved optimal, or null when they are. The argument is that of `flawIn`, with quantities. */
export function flawInTransportation(problem: TransportationProblem, solution: TransportationSolution): string | null {
  const { columns, scores, bonus } = problem
  const { shipments, rowPotentials, columnPotentials } = solution
  for (const { row, column, count } of shipments) {
    const score = scores[row * columns + column]!
    if (!Number.isSafeInteger(count) || count <= 0 || score === FORBIDDEN) return `row ${row} has an invalid shipment`
    if (score + bonus !== rowPotentials[row]! + columnPotentials[column]!) return `row ${row} ships at a loss`
  }

  const unused = unusedUnits(problem, shipments)
  const flaw = flawInSide('row', unused.supply, rowPotentials) ?? flawInSide('column', unused.seats, columnPotentials)
  return flaw ?? flawInCells(problem, columnPotentials, (row) => rowPotentials[row]! - bonus, -bonus)
}

function flawInSide(side: string, unused: Float64Array, potentials: Float64Array): string | null {
  if (potentials.length !== unused.length) return 'the solution has the wrong shape'
  for (let at = 0; at < unused.length; at++) {
    const potential = potentials[at]!
    if (!Number.isSafeInteger(potential) || potential < 0) return `${side} ${at} has an invalid potential`
    if (unused[at]! < 0) return `${side} ${at} is used beyond its quantity`
    if (unused[at]! > 0 && potential > 0) return `${side} ${at} has a unit worth using`
  }
  return null
}
