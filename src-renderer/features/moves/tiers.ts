/** Positions, best first. Those in one tier are wanted equally. */
export type Tiers = readonly (readonly number[])[]

/** One step up: out of a tie to stand just above it, or else above the tier before. */
export function raised(tiers: Tiers, id: number): Tiers {
  const at = tiers.findIndex((tier) => tier.includes(id))
  const others = tiers[at]!.filter((one) => one !== id)
  return others.length > 0
    ? tiers.toSpliced(at, 1, [id], others)
    : tiers.toSpliced(at, 1).toSpliced(Math.max(at - 1, 0), 0, [id])
}

/** Ties a wish to the one listed above it, or parts the two. */
export function withTieToggled(tiers: Tiers, id: number): Tiers {
  const at = tiers.findIndex((tier) => tier.includes(id))
  const tier = tiers[at]!
  const place = tier.indexOf(id)
  if (place > 0) return tiers.toSpliced(at, 1, tier.slice(0, place), tier.slice(place))
  return at === 0 ? tiers : tiers.toSpliced(at - 1, 2, [...tiers[at - 1]!, ...tier])
}
