// Sensitivity analysis by shortest paths in the residual graph, with the prices making every edge non-negative (J.
// Edmonds and R. M. Karp, "Theoretical improvements in algorithmic efficiency for network flow problems", Journal of
// the ACM 19, 1972).
//
// Complexity, for n rows, m columns and k occupied columns: O(nm) to build the graph, then O(k² + m) for each column
// that a row is asked to leave. That one search gives the cost of every destination.

import { nextAbove } from './cutoffs'
import { pathFinder, type Bound } from './exchange-paths'
import { bonusOfRow, FORBIDDEN, rowPotential, UNPLACED, type Problem, type Solution } from './problem'

const FEW_ROWS = 4

/** One row changing columns. */
export interface Step {
  readonly row: number
  readonly from: number
  readonly to: number
}

/** The cheapest ways to rearrange the others when a row leaves one column. Any column here may be UNPLACED. */
export interface Refill {
  /**
   * The profit that the rearrangement loses if the row goes to `to`, without the row's own loss. Infinity if no room
   * can be made there.
   */
  cost(to: number): number
  /** The other rows' moves, from the one that makes room in `to` to the one that takes the seat left behind. */
  steps(to: number): Step[]
}

export interface Exchanges {
  /** For any row that leaves this column. */
  leaving(column: number): Refill
  /**
   * Where one row that must leave this column had best go, and the other rows' moves. `own` is what each column costs
   * the row itself, against going unplaced: Infinity for the one it leaves and for any that it may not take.
   */
  wayOut(column: number, own: Float64Array): { to: number; steps: Step[] }
  /** Whether that way out costs less than `limit`, own cost included. This is far quicker than finding it. */
  hasWayOutBelow(column: number, own: Float64Array, limit: number): boolean
}

/**
 * Answers "what if this row had to move?" from an optimal solution's prices, without solving again.
 *
 * The graph has a node per column and one for the outside, where unplaced rows and free seats are. An edge is the
 * cheapest move of one row, or a free seat being taken or left. No edge is negative at optimal prices, so the best
 * solution with one move forced is that move plus a shortest path back to where the row came from.
 */
export function exchanges(problem: Problem, solution: Solution): Exchanges {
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
    if (score === FORBIDDEN) return Infinity
    return rowPotential(problem, solution, row) + prices[to]! - score - bonusOfRow(problem, row)
  }

  function seatCost(from: number, to: number): number {
    if (from === outside) return to === outside ? Infinity : prices[to]! + bonus[to]!
    return to === outside && members[from]!.length < seats[from]! ? 0 : Infinity
  }

  // A chain ends when it enters an empty column, so only occupied columns and the outside need outgoing edges.
  const sources = Int32Array.from(members.keys().filter((node) => node === outside || members[node]!.length > 0))
  const empty = [...seats.keys()].filter((column) => members[column]!.length === 0 && seats[column]! > 0)
  const slotOf = new Int32Array(nodes)
  /** Where the row goes that leaves a node for the outside: out of the plan, or into an empty column. */
  const exitOf = new Int32Array(nodes).fill(outside)
  // Stored by destination, since the search runs backwards.
  const edges = new Float64Array(nodes * sources.length)
  const edgeAt = (from: number, to: number): number => to * sources.length + slotOf[from]!
  sources.forEach((from, slot) => {
    slotOf[from] = slot
    // A row's bonus counts only when it comes in from the outside.
    const earnsBonus = (row: number): boolean => from === outside && bonusOfRow(problem, row) > 0
    const gains = bestGains(
      problem,
      members[from]!.filter((row) => !earnsBonus(row)),
      columnAt(from),
    )
    let leaving = seatCost(from, outside)
    for (const row of members[from]!) leaving = Math.min(leaving, rowPotential(problem, solution, row))
    const paid = from === outside ? 0 : prices[from]!
    for (let to = 0; to < columns; to++) {
      const moving = gains[to] === FORBIDDEN ? Infinity : prices[to]! - paid - gains[to]!
      edges[edgeAt(from, to)] = Math.min(moving, seatCost(from, to))
    }
    for (const row of members[from]!.filter(earnsBonus)) {
      for (let to = 0; to < columns; to++)
        edges[edgeAt(from, to)] = Math.min(edges[edgeAt(from, to)]!, moveCost(row, to))
    }
    for (const to of empty) {
      if (edges[edgeAt(from, to)]! >= leaving) continue
      leaving = edges[edgeAt(from, to)]!
      exitOf[from] = to
    }
    edges[edgeAt(from, outside)] = leaving
  })

  // Cached: many chains share an edge, and finding which of the unplaced rows it stands for means scanning them all.
  const movers = new Map<number, number>()
  function moverOn(from: number, to: number): number {
    const edge = edgeAt(from, to)
    if (!movers.has(edge))
      movers.set(
        edge,
        members[from]!.find((row) => moveCost(row, to) === edges[edge])!,
      )
    return movers.get(edge)!
  }

  const pathsTo = pathFinder(nodes, sources, edges)
  function refill(target: number, bound?: Bound): Refill {
    const { distance, next } = pathsTo(target, bound)
    for (const column of empty) {
      if (column === target) continue
      distance[column] = distance[outside]!
      next[column] = outside
    }
    return {
      cost: (to) => distance[nodeOf(to)]!,
      steps(start) {
        const steps: Step[] = []
        for (let from = nodeOf(start); from !== target; from = next[from]!) {
          const to = next[from] === outside ? exitOf[from]! : next[from]!
          if (members[from]!.length === 0 || seatCost(from, to) === edges[edgeAt(from, to)]) continue
          steps.push({ row: moverOn(from, to), from: columnAt(from), to: columnAt(to) })
        }
        return steps
      },
    }
  }

  const known = new Map<number, Refill>()
  const leaving = (left: number): Refill => known.get(left) ?? known.set(left, refill(nodeOf(left))).get(left)!

  /** The row's own cost for each node, and the least of them. */
  function ownCosts(own: Float64Array): { at(node: number): number; lowest: number } {
    const exit = empty.reduce((least, to) => Math.min(least, own[to]!), 0)
    return {
      at: (node) => (node === outside ? exit : own[node]!),
      lowest: own.reduce((least, cost) => Math.min(least, cost), 0),
    }
  }

  function hasWayOutBelow(from: number, own: Float64Array, limit: number): boolean {
    const { at, lowest } = ownCosts(own)
    let found = false
    pathsTo(from, (node, distance) => {
      found = distance + at(node) < limit
      return found ? -Infinity : limit - lowest
    })
    return found
  }

  function wayOut(from: number, own: Float64Array): { to: number; steps: Step[] } {
    const { at, lowest } = ownCosts(own)
    // No path is worth following that costs more than a way out that is already known.
    let cheapest = Infinity
    const bound: Bound = (node, distance) => (cheapest = Math.min(cheapest, distance + at(node))) - lowest
    // A full search serves every row of its column, so it pays where there are many.
    const { cost, steps } = members[from]!.length > FEW_ROWS ? leaving(from) : refill(from, bound)
    let [to, least] = [UNPLACED, cost(UNPLACED)]
    for (let column = 0; column < columns; column++)
      if (own[column]! + cost(column) < least) [to, least] = [column, own[column]! + cost(column)]
    return { to, steps: steps(to) }
  }

  return { leaving, wayOut, hasWayOutBelow }
}

/**
 * For each destination, the greatest gain in score among a column's rows. They all pay one price, so that row's move is
 * the cheapest.
 */
function bestGains({ columns, scores }: Problem, rows: readonly number[], from: number): Int32Array {
  const gains = new Int32Array(columns).fill(FORBIDDEN)
  for (const row of rows) {
    const first = row * columns
    if (from === UNPLACED) {
      for (let to = 0; (to = nextAbove(gains, scores, first, to, columns)) < columns; to++)
        gains[to] = scores[first + to]!
      continue
    }
    for (let to = 0, held = scores[first + from]!; to < columns; to++) {
      const score = scores[first + to]!
      if (score !== FORBIDDEN && score - held > gains[to]!) gains[to] = score - held
    }
  }
  return gains
}
