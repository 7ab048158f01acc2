// Finds ties between optimal solutions in O(nm), for n rows and m columns.
//
// Two optimal solutions differ by cycles of moves that lose no profit, so a row is tied if it has such a move inside
// one strongly connected component. The graph has a node per column and one for the outside, where unplaced rows and
// free seats are. Components are found by the Kosaraju–Sharir algorithm: M. Sharir, "A strong-connectivity algorithm
// and its applications in data flow analysis", Computers & Mathematics with Applications 7, 1981.

import { cutoffsFor, nextAbove } from './cutoffs'
import { bonusOfRow, FORBIDDEN, rowPotential, UNPLACED, type Problem, type Solution } from './problem'

/** The seated rows that some other optimal solution seats elsewhere, or not at all. */
export function tiedRows(problem: Problem, solution: Solution): number[] {
  const { rows, columns, scores, seats, bonus } = problem
  const { columnOf, prices } = solution
  const outside = columns
  const rowsAt = Array.from({ length: columns + 1 }, (): number[] => [])
  const cutoffs = cutoffsFor(prices, -1)
  for (let row = 0; row < rows; row++) {
    if (columnOf[row] !== UNPLACED) rowsAt[columnOf[row]!]!.push(row)
    // An unplaced row with a negative profit in every column is on no cycle.
    else if (bonusOfRow(problem, row) > 0 || nextAbove(cutoffs, scores, row * columns, 0, columns) < columns)
      rowsAt[outside]!.push(row)
  }

  const targets = new Int32Array(columns + 1)
  const lastSeenFrom = new Int32Array(columns + 1).fill(-1)
  const movable: number[] = []
  const edges = rowsAt.map((members, from) => {
    const distinct: number[] = []
    for (const row of members) {
      const count = zeroCostMoves(problem, solution, row, targets)
      if (count > 0 && from !== outside) movable.push(row)
      for (let at = 0; at < count; at++) {
        if (lastSeenFrom[targets[at]!] !== from) distinct.push(targets[at]!)
        lastSeenFrom[targets[at]!] = from
      }
    }
    return distinct
  })
  for (let column = 0; column < columns; column++) {
    if (rowsAt[column]!.length < seats[column]!) edges[column]!.push(outside)
    if (prices[column] === -bonus[column]!) edges[outside]!.push(column)
  }

  const component = strongComponents(edges)
  const isTied = (row: number): boolean =>
    targets
      .subarray(0, zeroCostMoves(problem, solution, row, targets))
      .some((to) => component[to] === component[columnOf[row]!])
  return movable.filter(isTied).sort((a, b) => a - b)
}

/** Writes the nodes that a row can move to at no loss into `targets`, and returns their number. */
function zeroCostMoves(problem: Problem, solution: Solution, row: number, targets: Int32Array): number {
  const { columns, scores } = problem
  const { columnOf, prices } = solution
  const potential = rowPotential(problem, solution, row)
  const level = potential - bonusOfRow(problem, row)
  const held = columnOf[row]!
  let count = 0
  if (held !== UNPLACED && potential === 0) targets[count++] = columns
  for (let column = 0, first = row * columns; column < columns; column++) {
    const score = scores[(first + column) | 0]!
    if (score - prices[column]! === level && column !== held && score !== FORBIDDEN) targets[count++] = column
  }
  return count
}

/** Each node's strongly connected component. Not recursive, since a path can be thousands of columns long. */
function strongComponents(edges: readonly (readonly number[])[]): Int32Array {
  const finished: number[] = []
  const seen = new Uint8Array(edges.length)
  const reversed = edges.map((): number[] => [])
  edges.forEach((targets, root) => {
    for (const target of targets) reversed[target]!.push(root)
    if (seen[root]) return
    seen[root] = 1
    const path = [{ node: root, rest: targets.values() }]
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.next().value
      if (next === undefined) finished.push(path.pop()!.node)
      else if (!seen[next]) {
        seen[next] = 1
        path.push({ node: next, rest: edges[next]!.values() })
      }
    }
  })

  const component = new Int32Array(edges.length).fill(-1)
  for (const root of finished.reverse()) {
    const queue = [root]
    for (const node of queue) {
      if (component[node] !== -1) continue
      component[node] = root
      for (const source of reversed[node]!) if (component[source] === -1) queue.push(source)
    }
  }
  return component
}
