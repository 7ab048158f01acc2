import { FORBIDDEN } from '../problem'
import { groupIn, Ledger } from './ledger'
import { NO_GROUP, type Apart, type ConstrainedProblem, type Together } from './problem'
import { gainsOf, missingFrom, type Gain, type Step } from './worth'

/** The amounts of the rows that sit in these columns, with the terms of any extras, are at most `limit`. */
export interface Side {
  readonly amounts: ReadonlyMap<number, number>
  readonly columns: readonly number[]
  readonly limit: number
}

/** A whole variable from 0 to `most` that is no pair: how much of a floor is met, or whether a set uses a group. */
export interface Extra {
  readonly kind: 'met' | 'group'
  readonly most: number
  readonly terms: readonly (readonly [side: number, amount: number])[]
}

/** What is left to decide once the pins are seated, as linear inequalities. */
export interface Model {
  readonly problem: ConstrainedProblem
  /** FORBIDDEN also where the pins leave no room, or where a settled step has ruled the pair out. */
  readonly scores: Int32Array
  readonly seats: Int32Array
  readonly gains: Record<Step, Gain>
  readonly sides: Side[]
  readonly extras: Extra[]
  /** The earlier steps, each with the value that a plan must keep. */
  readonly held: { readonly step: Step; readonly value: number }[]
}

export function modelOf(problem: ConstrainedProblem): Model {
  const { rows, columns } = problem
  const pinned = new Ledger(problem)
  const scores = problem.scores.slice()
  for (let row = 0, pair = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, pair++) {
      if (pinned.obstacle(row, column) !== null) scores[pair] = FORBIDDEN
    }
  }
  const seats = pinned.freeSeats.map((count) => Math.min(count, rows))
  const [sides, extras]: [Side[], Extra[]] = [[], []]
  const addSide = (side: Side): number => sides.push(side) - 1
  const each = (members: Iterable<number>, amount: number): Map<number, number> =>
    new Map(Array.from(members, (row) => [row, amount]))
  const ceilingAmounts = cached(inLowestTerms)
  const floorAmounts = cached((members: Int32Array) => each(members, -1))

  problem.constraints.forEach((constraint, at) => {
    if (constraint.kind === 'ceiling') {
      const { amounts, unit } = ceilingAmounts(constraint.amounts)
      const room = pinned.room[at]!
      addSide({ amounts, columns: [...constraint.columns], limit: (room - (room % unit)) / unit })
    } else if (constraint.kind === 'floor') {
      const side = addSide({ amounts: floorAmounts(constraint.rows), columns: [...constraint.columns], limit: 0 })
      const room = constraint.columns.reduce((sum, column) => sum + seats[column]!, 0)
      const most = Math.min(missingFrom(constraint, pinned.columnOf), constraint.rows.length, room)
      extras.push({ kind: 'met', most, terms: [[side, 1]] })
    } else if (constraint.kind === 'apart') {
      const amounts = each(constraint.rows, 1)
      for (const group of groupsOf(constraint)) addSide({ amounts, columns: group, limit: 1 })
    } else if (constraint.rows.every((row) => pinned.columnOf[row]! < 0)) {
      // With a pinned member, the pairs that were closed above already say it all.
      const choice = addSide({ amounts: new Map(), columns: [], limit: 1 })
      const members = Array.from(constraint.rows, (row) => each([row], 1))
      for (const group of groupsOf(constraint)) {
        const links = members.map((amounts) => [addSide({ amounts, columns: group, limit: 0 }), -1] as const)
        extras.push({ kind: 'group', most: 1, terms: [[choice, 1], ...links] })
      }
    }
  })
  return { problem, scores, seats, gains: gainsOf(problem), sides, extras, held: [] }
}

export const extraGain = (step: Step, { kind }: Extra): number => (step === 'shortfall' && kind === 'met' ? 1 : 0)

function groupsOf(set: Apart | Together): number[][] {
  const groups = new Map<number, number[]>()
  for (const column of set.groupOf.keys()) {
    const group = groupIn(set, column)
    if (groups.has(group)) groups.get(group)!.push(column)
    else if (group !== NO_GROUP) groups.set(group, [column])
  }
  return [...groups.values()]
}

/** Salaries in cents are often whole hundreds, and smaller numbers are safer with the engine's tolerances. */
function inLowestTerms(dense: Float64Array): { amounts: Map<number, number>; unit: number } {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b))
  const unit = dense.reduce(divisor, 0) || 1
  const amounts = new Map<number, number>()
  dense.forEach((amount, row) => amount > 0 && amounts.set(row, amount / unit))
  return { amounts, unit }
}

export function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!
}
