import type { PointWeights, RatioWeights } from './from-file'

/** The public JSON of `rolecast weights`. Fields may be added, but never renamed or removed. */
export function weightsJson(result: PointWeights | RatioWeights): object {
  const byName = (values: readonly number[]): Record<string, number> =>
    Object.fromEntries(result.names.map((name, at) => [name, values[at]!]))
  const weights = byName(result.weights)
  if (result.method === 'ratio') {
    const { method, consistencyRatio, verdict, worst } = result
    return { method, weights, consistencyRatio, verdict, worst }
  }
  const { method, circles, sums, openPairs } = result
  const cycles = circles.map((circle) => circle.map(({ first }) => first))
  return { method, weights, cycles, sums: byName(sums), openPairs }
}
