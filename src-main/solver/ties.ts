import { filledSeats, FORBIDDEN, rowPotential, UNPLACED, type Problem, type Solution } from './problem'

/**
 * The seated rows that some other optimal solution seats elsewhere, or not at all.
 *
 * Two optimal solutions differ by circles of moves that cost nothing at the prices. The graph has a node per column and
 * one for the outside, where unplaced rows and free seats are.
 */
export function tiedRows(problem: Problem, solution: Solution): number[] {
  const { rows, columns, scores, seats, bonus } = problem
  const { columnOf, prices } = solution
  const outside = columns
  const edges = Array.from({ length: columns + 1 }, () => new Set<number>())

  function freeMoves(row: number): number[] {
    const potential = rowPotential(problem, solution, row)
    const held = columnOf[row]!
    const targets = held !== UNPLACED && potential === 0 ? [outside] : []
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (scores[cell]! - prices[column]! === potential && column !== held && scores[cell] !== FORBIDDEN) {
        targets.push(column)
      }
    }
    return targets
  }

  const movable: number[] = []
  for (let row = 0; row < rows; row++) {
    const from = columnOf[row] === UNPLACED ? outside : columnOf[row]!
    const targets = freeMoves(row)
    for (const target of targets) edges[from]!.add(target)
    if (from !== outside && targets.length > 0) movable.push(row)
  }
  filledSeats(columns, columnOf).forEach((filled, column) => {
    if (filled < seats[column]!) edges[column]!.add(outside)
    if (prices[column] === -bonus[column]!) edges[outside]!.add(column)
  })

  const circle = strongComponents(edges)
  return movable.filter((row) => freeMoves(row).some((target) => circle[target] === circle[columnOf[row]!]))
}

/** Kosaraju's method, without recursion: chains can be thousands of columns long. */
function strongComponents(edges: readonly ReadonlySet<number>[]): Int32Array {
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
