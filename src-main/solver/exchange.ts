import { FORBIDDEN, rowPotential, UNPLACED, type Problem, type Solution } from './problem'

/** One row changing columns. */
export interface Step {
  readonly row: number
  readonly from: number
  readonly to: number
}

/** The cheapest ways to make up for a row that leaves one column. Columns may be UNPLACED throughout. */
export interface Refill {
  /** The cost at the prices, given that the row goes to `to`; Infinity where that column has no seat to give. */
  cost(to: number): number
  /** The other rows' moves, from the one that makes room in `to` to the one that takes the seat left behind. */
  steps(to: number): Step[]
}

/**
 * Answers "what if this row had to move?" from an optimal solution's prices, without solving again.
 *
 * The graph has a node per column and one for the outside, where unplaced rows and free seats are. An edge is the
 * cheapest move of one row, or a free seat being taken or left. No edge is negative at optimal prices, so the best
 * solution with one move forced is that move plus a shortest path back to where the row came from.
 */
export function exchanges(problem: Problem, solution: Solution): (left: number) => Refill {
  const { columns, scores, seats, bonus } = problem
  const { prices } = solution
  const outside = columns
  const nodes = columns + 1
  const nodeOf = (column: number): number => (column === UNPLACED ? outside : column)
  const columnAt = (node: number): number => (node === outside ? UNPLACED : node)

  const members = Array.from({ length: nodes }, (): number[] => [])
  solution.columnOf.forEach((column, row) => members[nodeOf(column)]!.push(row))

  function moveCost(row: number, to: number): number {
    if (to === outside) return rowPotential(problem, solution, row)
    const score = scores[row * columns + to]!
    return score === FORBIDDEN ? Infinity : rowPotential(problem, solution, row) + prices[to]! - score
  }

  function seatCost(from: number, to: number): number {
    if (from === outside) return to === outside ? Infinity : prices[to]! + bonus[to]!
    return to === outside && members[from]!.length < seats[from]! ? 0 : Infinity
  }

  // Stored by destination, since the search runs backwards.
  const edges = new Float64Array(nodes * nodes)
  const least = new Float64Array(columns)
  members.forEach((rows, from) => {
    least.fill(Infinity)
    let leaving = seatCost(from, outside)
    for (const row of rows) {
      const potential = rowPotential(problem, solution, row)
      leaving = Math.min(leaving, potential)
      for (let to = 0, cell = row * columns; to < columns; to++, cell++) {
        const cost = potential - scores[cell]!
        if (cost < least[to]! && scores[cell] !== FORBIDDEN) least[to] = cost
      }
    }
    for (let to = 0; to < columns; to++)
      edges[to * nodes + from] = Math.min(least[to]! + prices[to]!, seatCost(from, to))
    edges[outside * nodes + from] = leaving
  })

  // Many chains share an edge, and finding its row among the unplaced is a long search.
  const movers = new Map<number, number>()
  function moverOn(from: number, to: number): number {
    const edge = to * nodes + from
    if (!movers.has(edge))
      movers.set(
        edge,
        members[from]!.find((row) => moveCost(row, to) === edges[edge])!,
      )
    return movers.get(edge)!
  }

  function refill(target: number): Refill {
    const { distance, next } = pathsTo(target, nodes, edges)
    return {
      cost: (to) => distance[nodeOf(to)]!,
      steps(start) {
        const steps: Step[] = []
        for (let from = nodeOf(start); from !== target; from = next[from]!) {
          const to = next[from]!
          if (seatCost(from, to) === edges[to * nodes + from]) continue
          steps.push({ row: moverOn(from, to), from: columnAt(from), to: columnAt(to) })
        }
        return steps
      },
    }
  }

  const known = new Map<number, Refill>()
  return (left) => known.get(left) ?? known.set(left, refill(nodeOf(left))).get(left)!
}

/** Dijkstra's search towards one node. Of two equally cheap paths it takes the shorter, so fewer people move. */
function pathsTo(target: number, nodes: number, edges: Float64Array): { distance: Float64Array; next: Int32Array } {
  const distance = new Float64Array(nodes).fill(Infinity)
  const hops = new Int32Array(nodes)
  const next = new Int32Array(nodes)
  const closed = new Uint8Array(nodes)
  const beats = (cost: number, length: number, node: number): boolean =>
    cost < distance[node]! || (cost === distance[node] && length < hops[node]!)

  distance[target] = 0
  for (let to = target; to >= 0 && distance[to]! < Infinity;) {
    closed[to] = 1
    let nearest = -1
    for (let from = 0; from < nodes; from++) {
      if (closed[from]) continue
      const cost = distance[to]! + edges[to * nodes + from]!
      if (beats(cost, hops[to]! + 1, from)) {
        distance[from] = cost
        hops[from] = hops[to]! + 1
        next[from] = to
      }
      if (nearest < 0 || beats(distance[from]!, hops[from]!, nearest)) nearest = from
    }
    to = nearest
  }
  return { distance, next }
}
