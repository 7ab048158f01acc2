// Weights from a table of ratios that may have gaps. The gaps are filled so that the principal eigenvalue, and with it
// the inconsistency, is least.
//
// The problem is that of S. Bozóki, J. Fülöp and L. Rónyai, "On optimal completion of incomplete pairwise comparison
// matrices", Mathematical and Computer Modelling 52, 2010. They minimise over one gap at a time; this file takes damped
// Newton steps. For n qualities, a step is an O(n³) elimination and some power iterations.

import { places, type Judgement } from './chains'

export interface Eigen {
  readonly value: number
  /** Positive, and sums to 1. */
  readonly vector: Float64Array
}

/** The two entries of an answered pair, each minus 1. All other entries are 1, so only answered pairs need storing. */
interface Excess {
  readonly first: number
  readonly second: number
  readonly forward: number
  readonly backward: number
}

const MAX_ROUNDS = 200
const MAX_ITERATIONS = 5000
const sum = (numbers: Float64Array): number => numbers.reduce((total, number) => total + number, 0)

/** The principal eigenpair. Mixing in part of the old vector damps the oscillation that a cycle of answers causes. */
function powerIteration(entries: readonly Excess[], start: Float64Array): Eigen {
  let [vector, value] = [start, 0]
  for (let iteration = 0, change = 1; change > 1e-14 && iteration < MAX_ITERATIONS; iteration++) {
    const product = new Float64Array(vector.length).fill(sum(vector))
    for (const { first, second, forward, backward } of entries) {
      product[first]! += forward * vector[second]!
      product[second]! += backward * vector[first]!
    }
    value = sum(product)
    change = 0
    for (let at = 0; at < vector.length; at++) {
      product[at] = (0.875 * product[at]!) / value + 0.125 * vector[at]!
      change = Math.max(change, Math.abs(product[at]! - vector[at]!))
    }
    vector = product
  }
  return { value, vector }
}

/** The x, with its last entry 0, that minimises Σ weight × (x[first] − x[second] − value)², by Gaussian elimination. */
function leastSquares(count: number, links: readonly (Judgement & { weight: number })[]): Float64Array {
  const rows = places(count).map(() => new Float64Array(count))
  const x = new Float64Array(count)
  for (const { first, second, weight, value: gap } of links) {
    rows[first]![first]! += weight
    rows[second]![second]! += weight
    rows[first]![second]! -= weight
    rows[second]![first]! -= weight
    x[first]! += weight * gap
    x[second]! -= weight * gap
  }
  const last = count - 1
  for (let pivot = 0; pivot < last; pivot++) {
    const above = rows[pivot]!
    for (let at = pivot + 1; at < last; at++) {
      const [row, factor] = [rows[at]!, above[at]! / above[pivot]!]
      if (factor === 0) continue
      // The matrix is symmetric, so the half above the diagonal is enough.
      for (let column = at; column < last; column++) row[column]! -= factor * above[column]!
      x[at]! -= factor * x[pivot]!
    }
  }
  x[last] = 0
  for (let at = last - 1; at >= 0; at--) {
    const row = rows[at]!
    for (let column = at + 1; column < last; column++) x[at]! -= row[column]! * x[column]!
    x[at]! /= row[at]!
  }
  return x
}

/**
 * The principal eigenvector of a table of ratios, completed so that its eigenvalue is least. The answers must connect.
 *
 * At the least eigenvalue every missing entry is exp(y[i] − y[j]) for one vector y, so there are n unknowns and not n².
 * Scaled by y, the table has exp(error) where it is answered and 1 elsewhere. The eigenvalue of its symmetric part,
 * cosh(error), is convex in y, is never below the table's own, and equals it at the optimum. Newton's steps lower it,
 * starting from the least-squares fit of the logarithms.
 */
export function leastEigenvector(count: number, judgements: readonly Judgement[]): Eigen {
  const logs = judgements.map(({ first, second, value }) => ({ first, second, value: Math.log(value), weight: 1 }))
  const errorAt = (y: Float64Array, { first, second, value }: Judgement): number => value - y[first]! + y[second]!
  const scaled = (y: Float64Array, entry: (error: number) => number): Excess[] =>
    logs.map((log) => {
      const error = errorAt(y, log)
      return { first: log.first, second: log.second, forward: entry(error) - 1, backward: entry(-error) - 1 }
    })

  let y = leastSquares(count, logs)
  let bound = powerIteration(scaled(y, Math.cosh), new Float64Array(count).fill(1 / count))
  // A complete table has nothing to fill in, and any y will do.
  const rounds = logs.length < (count * (count - 1)) / 2 ? MAX_ROUNDS : 0
  for (let round = 0; round < rounds; round++) {
    const { vector, value } = bound
    const links = logs.map((log) => {
      const [{ first, second }, error] = [log, errorAt(y, log)]
      return { first, second, value: Math.tanh(error), weight: vector[first]! * vector[second]! * Math.cosh(error) }
    })
    const step = leastSquares(count, links)
    const curvature = links.reduce(
      (total, link) => total + link.weight * (step[link.first]! - step[link.second]!) ** 2,
      0,
    )
    const slope = (2 * curvature) / sum(vector.map((entry) => entry ** 2))
    let size = 1
    // Backtracking line search: halve the step until the eigenvalue falls enough, or the gain is below rounding error.
    for (; size * slope > 1e-14 * value; size /= 2) {
      const moved = y.map((entry, at) => entry + size * step[at]!)
      const tried = powerIteration(scaled(moved, Math.cosh), vector)
      if (tried.value > value - (size * slope) / 4) continue
      y = moved
      bound = tried
      break
    }
    if (bound.value === value) break
  }

  const { value, vector } = powerIteration(scaled(y, Math.exp), bound.vector)
  const top = Math.max(...y)
  const weights = vector.map((entry, at) => entry * Math.exp(y[at]! - top))
  const total = sum(weights)
  return { value, vector: weights.map((weight) => weight / total) }
}
