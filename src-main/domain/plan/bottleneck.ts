import { cellAt, isAppointable } from '../matrix'
import { UNPLACED, type Plan } from './plan'

/** Positions that together have more seats than eligible people. Pinned people and their seats are not counted. */
export interface Bottleneck {
  /** The vacant position first. */
  readonly columns: readonly number[]
  readonly seats: number
  readonly people: number
  /** Somebody who is eligible for the vacant position is pinned to another. */
  readonly pinnedElsewhere: boolean
}

/**
 * For a position that no rearrangement can fill: it, the positions that hold its eligible people, those that hold
 * theirs, and so on. Everyone eligible for any of them is then in one of them, which is the proof (Hall's theorem).
 */
export function bottlenecks({ matrix, columnOf, formulation }: Plan): (column: number) => Bottleneck {
  const { pins, problem, columns: order } = formulation
  const movable = Map.groupBy(
    columnOf.keys().filter((row) => columnOf[row] !== UNPLACED && !pins.has(row)),
    (row) => columnOf[row]!,
  )
  const sum = (columns: readonly number[], count: (column: number) => number): number =>
    columns.reduce((total, column) => total + count(column), 0)

  return (vacant) => {
    const found = [vacant]
    const rest = new Set(movable.keys())
    rest.delete(vacant)
    for (const column of found) {
      for (const other of rest) {
        if (!movable.get(other)!.some((row) => isAppointable(cellAt(matrix, row, column)))) continue
        rest.delete(other)
        found.push(other)
      }
    }
    return {
      columns: found,
      seats: sum(found, (column) => problem.seats[order.placeOf[column]!]!),
      people: sum(found, (column) => movable.get(column)?.length ?? 0),
      pinnedElsewhere: [...pins].some(
        ([row, column]) => column !== vacant && isAppointable(cellAt(matrix, row, vacant)),
      ),
    }
  }
}
