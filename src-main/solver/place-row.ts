import { FORBIDDEN, UNPLACED } from './problem'
import { hasRoom, move, type Seating } from './seating'

/**
 * The Hungarian step from a row: seat it along the cheapest chain of displacements, or leave it unplaced.
 *
 * This is Dijkstra's search over columns. Each round closes one column, which bounds the loop.
 */
export function rowPlacer(seating: Seating): (row: number) => void {
  const { problem, prices, members, columnOf } = seating
  const { columns, scores } = problem
  const distance = new Float64Array(columns)
  const enteredBy = new Int32Array(columns)
  const closed = new Uint8Array(columns)

  function offer(row: number, base: number): void {
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const score = scores[cell]!
      const reached = base - score + prices[column]!
      if (reached < distance[column]! && score !== FORBIDDEN) {
        distance[column] = reached
        enteredBy[column] = row
      }
    }
  }

  return (start) => {
    distance.fill(Infinity)
    closed.fill(0)
    offer(start, 0)
    // The chain can always end with somebody unplaced; at first that is the row itself.
    let length = 0
    let lastRow = start
    let lastColumn = UNPLACED

    for (;;) {
      let nearest = UNPLACED
      let least = length
      for (let column = 0; column < columns; column++) {
        const reached = distance[column]!
        if (reached > least || closed[column]) continue
        if (reached < least || (nearest !== UNPLACED && hasRoom(seating, column))) [nearest, least] = [column, reached]
      }
      if (nearest === UNPLACED) break
      if (hasRoom(seating, nearest)) {
        ;[length, lastRow, lastColumn] = [least, enteredBy[nearest]!, nearest]
        break
      }
      closed[nearest] = 1
      for (const row of members[nearest]!) {
        const base = least + scores[row * columns + nearest]! - prices[nearest]!
        if (base < length) [length, lastRow] = [base, row]
        offer(row, base)
      }
    }

    // These rises make every move of the chain free, and no other move profitable.
    for (let column = 0; column < columns; column++) if (closed[column]) prices[column]! += length - distance[column]!
    for (let row = lastRow, to = lastColumn; ; row = enteredBy[to]!) {
      const from = columnOf[row]!
      move(seating, row, to)
      if (row === start) return
      to = from
    }
  }
}
