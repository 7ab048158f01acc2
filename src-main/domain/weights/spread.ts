/** How many times more the heaviest quality counts than the lightest one that counts at all. */
export function spreadOf(weights: readonly number[]): number {
  const counting = weights.filter((weight) => weight > 0)
  return counting.length === 0 ? 1 : Math.max(...counting) / Math.min(...counting)
}

/** Weights in the same order, closer together. Square roots turn nine times into three, and keep ties and zeros. */
export function softened(weights: readonly number[]): number[] {
  const roots = weights.map(Math.sqrt)
  const sum = roots.reduce((all, root) => all + root, 0)
  return roots.map((root) => root / sum)
}
