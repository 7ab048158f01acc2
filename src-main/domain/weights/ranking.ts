import { Chains, places, type Judgement } from './chains'
import { pointsTable, rowSums } from './points'

/** Qualities from the most important down. Those in one tier are equal. */
export type Tiers = readonly (readonly number[])[]

export function tiersOf(count: number, judgements: readonly Judgement[]): Tiers {
  const sums = rowSums(pointsTable(count, judgements))
  const order = places(count).sort((a, b) => sums[b]! - sums[a]!)
  return [...Map.groupBy(order, (quality) => sums[quality]).values()]
}

/** The answers that agree with an order, and as few new ones as it takes to imply all of it. */
export function answersForTiers(tiers: Tiers, judgements: readonly Judgement[]): Judgement[] {
  const order = tiers.flat()
  const rank = new Map(tiers.flatMap((tier, at) => tier.map((quality) => [quality, at])))
  const points = (a: number, b: number): number => 1 + Math.sign(rank.get(b)! - rank.get(a)!)
  const kept = judgements.filter(({ first, second, value }) => value === points(first, second))
  const chains = new Chains(order.length, kept)
  const neighbours = order
    .slice(1)
    .map((second, at) => ({ first: order[at]!, second, value: points(order[at]!, second) }))
  // Add "equal" answers first: once a tier is joined, one old answer may already put all of it above the next.
  return [...kept, ...neighbours.sort((a, b) => a.value - b.value).filter((step) => chains.extend(step))]
}

/** New answers that keep what was implied through qualities that are leaving: A over B over C leaves A over C. */
export function bridgesOver(
  count: number,
  judgements: readonly Judgement[],
  stays: (at: number) => boolean,
): Judgement[] {
  const kept = judgements.filter(({ first, second }) => stays(first) && stays(second))
  if (kept.length === judgements.length) return []
  const [before, after] = [new Chains(count, judgements), new Chains(count, kept)]
  const staying = places(count).filter(stays)
  const contradicted = judgements.filter(({ first, second, value }) => value !== before.points(first, second))
  // Qualities on a contradictory cycle lead each other too, but that must not be turned into an "equal" answer.
  const inCircle = places(count).map((a) =>
    contradicted.some(({ first }) => before.leads(a, first) && before.leads(first, a)),
  )
  const height = places(count).map((a) => staying.filter((b) => before.leads(a, b)).length)
  const drop = ({ first, second }: Judgement): number => height[first]! - height[second]!
  return staying
    .flatMap((first) =>
      staying
        .filter((second) => before.leads(first, second) && !after.settles(first, second))
        .map((second) => ({ first, second, value: before.points(first, second) })),
    )
    .filter(({ first, value }) => value === 2 || !inCircle[first])
    .sort((a, b) => drop(a) - drop(b)) // The nearest first, as they imply the rest.
    .filter((bridge) => after.extend(bridge))
}
