import { Ledger } from './ledger'
import type { Model } from './model'

/** An inequality over the pairs at these places in the engine's list. */
export interface Cut {
  readonly places: number[]
  readonly amounts: number[]
  readonly limit: number
}

/**
 * The engine's tolerances may pass a plan that is a cent over a budget, or a unit below a held score. This gives an
 * inequality with small numbers that shuts such a plan out and no sound one, or null if the plan is sound.
 */
export function cutAgainst(
  { problem }: Model,
  pairs: readonly number[],
  chosen: readonly number[],
  keepsEarlierSteps: boolean,
): Cut | null {
  const rowOf = (pair: number): number => Math.floor(pair / problem.columns)
  const ledger = new Ledger(problem)
  const refused = chosen.find((pair) => !ledger.add(rowOf(pair), pair % problem.columns))
  if (refused === undefined && keepsEarlierSteps) return null

  const obstacle = refused === undefined ? null : ledger.obstacle(rowOf(refused), refused % problem.columns)
  const broken = typeof obstacle === 'number' ? problem.constraints[obstacle] : undefined
  if (broken?.kind !== 'ceiling') {
    const inPlan = new Set(chosen)
    return {
      places: [...pairs.keys()],
      amounts: pairs.map((pair) => (inPlan.has(pair) ? 1 : -1)),
      limit: chosen.length - 1,
    }
  }

  // An extended cover: these rows do not all fit, nor do as many from among them and the rows at least as large.
  const inside = new Set(broken.columns)
  const amountOf = (pair: number): number => (inside.has(pair % problem.columns) ? broken.amounts[rowOf(pair)]! : 0)
  const cover = new Set(chosen.filter((pair) => amountOf(pair) > 0).map(rowOf))
  const largest = chosen.reduce((most, pair) => Math.max(most, amountOf(pair)), 0)
  const counts = (pair: number): boolean => amountOf(pair) >= (cover.has(rowOf(pair)) ? 1 : largest)
  const places = [...pairs.keys()].filter((at) => counts(pairs[at]!))
  return { places, amounts: places.map(() => 1), limit: cover.size - 1 }
}
