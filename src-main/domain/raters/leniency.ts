import type { Id, Inputs } from '../model'
import { NO_EVENING, withoutNoise, type Evening } from './levels'
import { meanOf, unitsOf } from './units'

// Least squares for rating = θ(person, trait) + b(rater). For any b, the best θ is the mean of rating − b. Putting that
// in leaves L b = s: L is the Laplacian of the graph that joins two raters by 1/m for each unit of m ratings that they
// share, and s sums how far each rater stands above those units' means.

type Graph = ReadonlyMap<number, number>[]

const TOLERANCE = 1e-13

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, at) => sum + value * b[at]!, 0)

/**
 * Conjugate gradients. Every step is a combination of L's columns, each of which sums to 0 over a connected group, so
 * the answer does too. The graph stays sparse, which matters when everyone rates a few colleagues.
 */
function solveLaplacian(graph: Graph, surplus: Float64Array): Float64Array {
  const solution = new Float64Array(graph.length)
  const [residual, direction] = [surplus.slice(), surplus.slice()]
  let size = dot(residual, residual)
  const enough = TOLERANCE ** 2 * Math.max(size, 1)
  for (let steps = 10 * graph.length; steps > 0 && size > enough; steps--) {
    const image = direction.map((own, at) => {
      let sum = 0
      for (const [other, weight] of graph[at]!) sum += weight * (own - direction[other]!)
      return sum
    })
    const length = size / dot(direction, image)
    direction.forEach((value, at) => {
      solution[at]! += length * value
      residual[at]! -= length * image[at]!
    })
    const next = dot(residual, residual)
    direction.forEach((value, at) => (direction[at] = residual[at]! + (next / size) * value))
    size = next
  }
  return solution
}

/** The raters of each connected group. */
function groupsIn(graph: Graph): number[][] {
  const unseen = new Set(graph.keys())
  const groups: number[][] = []
  for (const first of unseen) {
    const group = [first]
    unseen.delete(first)
    for (const member of group) for (const other of graph[member]!.keys()) if (unseen.delete(other)) group.push(other)
    groups.push(group)
  }
  return groups
}

export interface Leniencies extends Evening {
  /** How many of each rater's ratings of positive traits have another rater's beside them. */
  readonly overlap: ReadonlyMap<Id, number>
  /** Leniencies compare only within one of these. Raters with no overlap are in none. */
  readonly groups: readonly (readonly Id[])[]
}

const negativesOf = ({ traits }: Inputs): Set<Id> =>
  new Set(traits.flatMap(({ id, kind }) => (kind === 'negative' ? id : [])))

export function leniencies(inputs: Inputs): Leniencies {
  const { raters, candidates } = inputs
  const negatives = negativesOf(inputs)
  const placeOf = new Map(raters.map(({ id }, at) => [id, at]))
  const graph = raters.map(() => new Map<number, number>())
  const [surplus, overlap] = [new Float64Array(raters.length), new Int32Array(raters.length)]
  for (const candidate of candidates) {
    for (const { traitId, raterIds, levels } of unitsOf(candidate)) {
      if (levels.length < 2 || negatives.has(traitId)) continue
      const [mean, places] = [meanOf(levels), raterIds.map((id) => placeOf.get(id)!)]
      places.forEach((own, at) => {
        surplus[own]! += levels[at]! - mean
        overlap[own]!++
        const links = graph[own]!
        for (const other of places) if (other !== own) links.set(other, (links.get(other) ?? 0) + 1 / levels.length)
      })
    }
  }
  const groups = groupsIn(graph).filter((group) => group.length > 1)
  // Float error leaves a group's surplus a little off 0, and then the equations have no solution.
  for (const group of groups) {
    const drift = meanOf(group.map((at) => surplus[at]!))
    for (const at of group) surplus[at]! -= drift
  }
  const solution = solveLaplacian(graph, surplus)
  return {
    negatives,
    leniency: new Map(raters.map(({ id }, at) => [id, withoutNoise(solution[at]!)])),
    overlap: new Map(raters.map(({ id }, at) => [id, overlap[at]!])),
    groups: groups.map((group) => group.map((at) => raters[at]!.id)),
  }
}

const sameRatings = (a: Inputs, b: Inputs): boolean =>
  a.candidates.length === b.candidates.length &&
  a.candidates.every(({ ratings }, row) => ratings === b.candidates[row]!.ratings)

/** How these inputs are evened out. The very object of `previous` if nothing that it rests on has changed. */
export function eveningOf(inputs: Inputs, previous?: { inputs: Inputs; evening: Evening }): Evening {
  if (!inputs.settings.evenRaters) return NO_EVENING
  const negatives = negativesOf(inputs)
  if (inputs.approvedLeniency) return { leniency: new Map(inputs.approvedLeniency), negatives }
  const stands =
    previous?.inputs.settings.evenRaters &&
    previous.evening.negatives.symmetricDifference(negatives).size === 0 &&
    sameRatings(inputs, previous.inputs)
  return stands ? previous.evening : leniencies(inputs)
}
