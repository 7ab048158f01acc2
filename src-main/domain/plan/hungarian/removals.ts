import type { Step } from '../../../solver/exchange'
import type { Formulation } from './formulation'

/**
 * The moves that best take each person out of their seat, as far as they have been asked for. Finding them all can take
 * seconds, so they are handed on through the edits that change no score, such as a new name or a note.
 */
export interface Removals {
  readonly cells: Uint16Array
  readonly columnOf: Int32Array
  readonly rest: string
  readonly byRow: Map<number, readonly Step[]>
  /** The answers of `losesLessThan`. */
  readonly below: Map<string, boolean>
}

function same(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return a.length === b.length
}

/** All that the best moves depend on, besides the fits and who sits where. */
function restOf({ matrix, objective, pins }: Formulation): string {
  const { candidates, positions } = matrix.inputs
  const bonuses = objective.bonuses.map((bonus) => {
    const earned: number[] = []
    bonus.forEach((...pair) => earned.push(...pair))
    return earned
  })
  const seats = positions.map(({ seats }, column) => [seats, objective.mustFill(column)])
  return JSON.stringify([bonuses, seats, [...pins], [...candidates.keys()].filter(objective.mustPlace)])
}

/** `earlier` itself if it still holds. */
export function removalsFor(formulation: Formulation, columnOf: Int32Array, earlier: Removals | undefined): Removals {
  const { cells } = formulation.matrix
  const rest = restOf(formulation)
  const holds = earlier?.rest === rest && same(earlier.columnOf, columnOf) && same(earlier.cells, cells)
  return holds ? earlier : { cells, columnOf, rest, byRow: new Map(), below: new Map() }
}
