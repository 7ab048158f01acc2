import { nextAbove } from './cutoffs'
import { MinHeap } from './min-heap'
import { bonusOfRow, FORBIDDEN, UNPLACED } from './problem'
import type { Seating } from './seating'

/** A shortlist of the best unplaced rows for each column. It stays valid only while no row is unseated. */
export class Reserves {
  /** By column, sorted with the best row last. */
  readonly lists: number[][] = []
  private readonly seating: Seating
  private readonly lengths: Float64Array
  /**
   * The score to beat to get on each list. FORBIDDEN means that the list is not full, so it holds every eligible row.
   */
  private readonly cutoffs: Int32Array

  /** `maxSeated` is how many more rows can be seated, if known. No list needs to be longer than that. */
  constructor(seating: Seating, maxSeated = Infinity) {
    const { columns, seats } = seating.problem
    this.seating = seating
    this.lengths = Float64Array.from(seats, (count) => Math.min(3 * count + 5, maxSeated + 1))
    this.cutoffs = new Int32Array(columns)
    this.rebuildLists(0, columns)
  }

  /** The unplaced row with the highest score and bonus for a column, or UNPLACED if there is none. */
  best(column: number): number {
    const { columnOf } = this.seating
    const list = this.lists[column]!
    while (list.length > 0 && columnOf[list[list.length - 1]!] !== UNPLACED) list.pop()
    if (list.length === 0 && this.cutoffs[column] !== FORBIDDEN) this.rebuildLists(column, column + 1)
    return this.lists[column]!.at(-1) ?? UNPLACED
  }

  /**
   * Rebuilds the lists of columns [first, end). A list doubles in length each time, so it is rebuilt O(log n) times.
   */
  private rebuildLists(first: number, end: number): void {
    const { cutoffs, lengths } = this
    const { problem, columnOf } = this.seating
    const { rows, columns, scores } = problem
    const heaps = Array.from({ length: end - first }, () => new MinHeap())
    cutoffs.fill(FORBIDDEN, first, end)

    function offer(row: number, column: number, worth: number): void {
      const heap = heaps[column - first]!
      if (heap.size < lengths[column]!) heap.push(worth, row)
      else if (worth > heap.minKey) heap.replaceMin(worth, row)
      if (heap.size === lengths[column]) cutoffs[column] = Math.min(heap.minKey, 2 ** 31 - 1)
    }

    for (let row = 0; row < rows; row++) {
      if (columnOf[row] !== UNPLACED) continue
      const offset = row * columns
      const bonus = bonusOfRow(problem, row)
      if (bonus === 0) {
        for (let column = first; (column = nextAbove(cutoffs, scores, offset, column, end)) < end; column++)
          offer(row, column, scores[offset + column]!)
      } else {
        // With its bonus a score need not fit in 32 bits, so the cutoffs cannot judge it.
        for (let column = first; column < end; column++)
          if (scores[offset + column] !== FORBIDDEN) offer(row, column, scores[offset + column]! + bonus)
      }
    }
    heaps.forEach((heap, at) => {
      this.lists[first + at] = heap.drain()
      lengths[first + at]! *= 2
    })
  }
}
