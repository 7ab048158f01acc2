import { FORBIDDEN, rowPotential, UNPLACED } from './problem'
import { move, type Seating } from './seating'

/**
 * The Hungarian step from a free seat: lower prices until the seat is taken or its own price reaches the floor.
 *
 * The mirror image of placing a row. Each round closes one column, which bounds the loop.
 */
export function fillSeat(seating: Seating, start: number): void {
  const { problem, prices, columnOf } = seating
  const { rows, columns, scores, bonus } = problem
  const distance = new Float64Array(columns).fill(Infinity)
  const leaver = new Int32Array(columns)
  const leavesFor = new Int32Array(columns)
  const closed = new Uint8Array(columns)
  // The chain ends in a column that takes an unplaced row, or that keeps the free seat.
  let length = Infinity
  let lastColumn = start
  let newcomer = UNPLACED

  distance[start] = 0
  for (let column = start; column !== UNPLACED;) {
    closed[column] = 1
    const base = distance[column]! + prices[column]!
    if (base + bonus[column]! < length) [length, lastColumn, newcomer] = [base + bonus[column]!, column, UNPLACED]
    for (let row = 0; row < rows; row++) {
      const score = scores[row * columns + column]!
      if (score === FORBIDDEN) continue
      const from = columnOf[row]!
      const reached = base + rowPotential(problem, seating, row) - score
      if (from === UNPLACED) {
        if (reached < length) [length, lastColumn, newcomer] = [reached, column, row]
      } else if (reached < distance[from]!) {
        distance[from] = reached
        leaver[from] = row
        leavesFor[from] = column
      }
    }
    column = UNPLACED
    for (let next = 0, least = length; next < columns; next++) {
      if (!closed[next] && distance[next]! < least) [column, least] = [next, distance[next]!]
    }
  }

  for (let column = 0; column < columns; column++) if (closed[column]) prices[column]! -= length - distance[column]!
  if (newcomer !== UNPLACED) move(seating, newcomer, lastColumn)
  for (let column = lastColumn; column !== start; column = leavesFor[column]!) {
    move(seating, leaver[column]!, leavesFor[column]!)
  }
}
