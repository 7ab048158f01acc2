// Dijkstra's search towards one node of the graph in exchange.ts.
//
// Complexity, for k sources: O(k²) for a full search. A bounded one closes only the nodes within its bound, and mostly
// looks at no more than SHORTLIST edges of each.

import { MinHeap } from './min-heap'

const SHORTLIST = 96

export interface Paths {
  readonly distance: Float64Array
  readonly next: Int32Array
}

/** Called with each node as it is closed. Returns the greatest distance that is still of interest. */
export type Bound = (node: number, distance: number) => number

/** The slots of a node's cheapest edges in rising order, and a cost that every other edge has at least. */
interface Shortlist {
  readonly slots: Int32Array
  readonly beyond: number
}

/** The open slots of one search, the nearest on top. Equally near ones go by their hops, and then in order. */
class Frontier {
  size = 0
  private readonly heap: Int32Array
  /** Each slot's place in the heap, plus 1. */
  private readonly placeOf: Int32Array

  constructor(
    private readonly distance: Float64Array,
    private readonly hops: Int32Array,
  ) {
    this.heap = new Int32Array(distance.length)
    this.placeOf = new Int32Array(distance.length)
  }

  /** Adds a slot, or moves it up once it has come nearer. */
  raise(slot: number): void {
    let at = this.placeOf[slot] ? this.placeOf[slot] - 1 : this.size++
    for (; at > 0 && this.precedes(slot, this.heap[(at - 1) >> 1]!); at = (at - 1) >> 1)
      this.put(this.heap[(at - 1) >> 1]!, at)
    this.put(slot, at)
  }

  pop(): number {
    const { heap } = this
    const top = heap[0]!
    const last = heap[--this.size]!
    let at = 0
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && this.precedes(heap[child + 1]!, heap[child]!)) child++
      if (!this.precedes(heap[child]!, last)) break
      this.put(heap[child]!, at)
    }
    this.put(last, at)
    return top
  }

  private precedes(a: number, b: number): boolean {
    const { distance, hops } = this
    return distance[a] !== distance[b] ? distance[a]! < distance[b]! : (hops[a]! - hops[b]! || a - b) < 0
  }

  private put(slot: number, at: number): void {
    this.heap[at] = slot
    this.placeOf[slot] = at + 1
  }
}

/**
 * `edges` holds, for each node in turn, the cost of reaching it from each of `sources`. Of two equally cheap paths a
 * search takes the shorter, so fewer people move. Beyond its bound, a distance may be too high.
 */
export function pathFinder(
  nodes: number,
  sources: Int32Array,
  edges: Float64Array,
): (target: number, bound?: Bound) => Paths {
  const count = sources.length
  const everySlot = Int32Array.from(sources.keys())
  const shortlists: Shortlist[] = []

  function shortlistOf(node: number): Shortlist {
    const dearest = new MinHeap()
    for (let slot = 0, first = node * count; slot < count; slot++) {
      if (dearest.size < SHORTLIST) dearest.push(-edges[first + slot]!, slot)
      else if (-edges[first + slot]! > dearest.minKey) dearest.replaceMin(-edges[first + slot]!, slot)
    }
    return { beyond: count > SHORTLIST ? -dearest.minKey : Infinity, slots: Int32Array.from(dearest.drain()).reverse() }
  }

  return (target, bound) => {
    const paths = { distance: new Float64Array(nodes).fill(Infinity), next: new Int32Array(nodes) }
    const distance = new Float64Array(count).fill(Infinity)
    const hops = new Int32Array(count)
    const frontier = new Frontier(distance, hops)
    const own = sources.indexOf(target)
    if (own >= 0) distance[own] = 0

    for (let to = target, base = 0, length = 1; ;) {
      paths.distance[to] = base
      const slack = bound ? bound(to, base) - base : Infinity
      if (slack < 0) return paths
      const shortlist = slack < Infinity ? (shortlists[to] ??= shortlistOf(to)) : undefined
      const slots = shortlist && slack < shortlist.beyond ? shortlist.slots : everySlot
      for (let at = 0, first = to * count; at < slots.length; at++) {
        const slot = slots[at]!
        const edge = edges[first + slot]!
        if (edge > slack && slots !== everySlot) break
        const cost = base + edge
        if (edge > slack || cost > distance[slot]! || (cost === distance[slot] && length >= hops[slot]!)) continue
        distance[slot] = cost
        hops[slot] = length
        paths.next[sources[slot]!] = to
        frontier.raise(slot)
      }
      if (frontier.size === 0) return paths
      const nearest = frontier.pop()
      if (distance[nearest]! > base + slack) return paths
      to = sources[nearest]!
      base = distance[nearest]!
      length = hops[nearest]! + 1
    }
  }
}
