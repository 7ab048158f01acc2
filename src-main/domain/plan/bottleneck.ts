import { cellAt, isAppointable } from '../fit/matrix'
import { unpinnedSeats } from './placement'
import { UNPLACED, type Placement } from './plan'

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
export function bottlenecks({ matrix, columnOf, pins }: Placement): (column: number) => Bottleneck {
  const seats = unpinnedSeats({ matrix, pins })
  const movable = Map.groupBy(
    columnOf.keys().filter((row) => columnOf[row] !== UNPLACED && !pins.has(row)),
    (row) => columnOf[row]!,
  )
  const held = [...movable.keys()]
  const words = Math.ceil(held.length / 32)
  const pinned = [...pins]
  const sum = (columns: readonly number[], count: (column: number) => number): number =>
    columns.reduce((total, column) => total + count(column), 0)

  /** A bit for each of `held` that holds someone who is eligible here. Thousands of vacancies may ask about one position. */
  function holdersOf(column: number): Int32Array {
    const bits = new Int32Array(words)
    held.forEach((other, at) => {
      if (movable.get(other)!.some((row) => isAppointable(cellAt(matrix, row, column)))) bits[at >> 5]! |= 1 << at
    })
    return bits
  }
  const holders = new Array<Int32Array | undefined>(matrix.demands.length)

  return (vacant) => {
    const found = [vacant]
    const seen = new Int32Array(words)
    for (const column of found) {
      const bits = (holders[column] ??= holdersOf(column))
      for (let word = 0; word < words; word++) {
        for (let fresh = bits[word]! & ~seen[word]!; fresh !== 0; fresh &= fresh - 1) {
          const other = held[word * 32 + 31 - Math.clz32(fresh & -fresh)]!
          if (other !== vacant) found.push(other)
        }
        seen[word]! |= bits[word]!
      }
    }
    return {
      columns: found,
      seats: sum(found, (column) => seats[column]!),
      people: sum(found, (column) => movable.get(column)?.length ?? 0),
      pinnedElsewhere: pinned.some(([row, column]) => column !== vacant && isAppointable(cellAt(matrix, row, vacant))),
    }
  }
}
