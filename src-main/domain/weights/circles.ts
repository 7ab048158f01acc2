import { Chains, pairKey, places, samePair, type Judgement } from './chains'

/**
 * A cycle of answers that cannot all hold, such as A over B, B over C, C over A. Each value is 2 (more) or 1 (equal),
 * and each `second` is the next `first`.
 */
export type Circle = readonly Judgement[]

/**
 * A shortest cycle through each contradicted "matters more" answer that is not in an earlier one, newest answer first.
 */
export function circlesIn(count: number, judgements: readonly Judgement[], limit = Infinity): Circle[] {
  const chains = new Chains(count, judgements)
  const downward = judgements.map(({ first, second, value }) =>
    value === 0 ? { first: second, second: first, value: 2 } : { first, second, value },
  )
  const steps = places(count).map(() => new Map<number, Judgement>())
  for (const step of downward) {
    steps[step.first]!.set(step.second, step)
    if (step.value === 1) steps[step.second]!.set(step.first, { first: step.second, second: step.first, value: 1 })
  }

  /** Breadth first. A Map visits the entries that are added while it is read, so it is the queue as well. */
  function shortestCircle(start: Judgement): Circle {
    const paths = new Map([[start.second, [start]]])
    for (const [from, path] of paths) {
      for (const [to, step] of steps[from]!) {
        const closing = steps[to]!.get(start.first)
        if (closing) return [...path, step, closing]
        if (!paths.has(to)) paths.set(to, [...path, step])
      }
    }
    throw new Error('A chain leads back, so there is a circle')
  }

  const circles: Circle[] = []
  const named = new Set<string>()
  for (const step of downward.toReversed()) {
    if (circles.length >= limit) break
    if (step.value === 1 || !chains.leads(step.second, step.first)) continue
    if (named.has(pairKey(step.first, step.second))) continue
    const circle = shortestCircle(step)
    for (const { first, second } of circle) named.add(pairKey(first, second))
    circles.push(circle)
  }
  return circles
}

/** Up to three cycles with no answer in common, to show first. One wrong answer can cause many cycles. */
export function separateCircles(count: number, judgements: readonly Judgement[]): Circle[] {
  const [examined, shown] = [50, 3]
  const separate: Circle[] = []
  for (const circle of circlesIn(count, judgements, examined)) {
    if (!separate.flat().some((named) => circle.some((step) => samePair(step, named)))) separate.push(circle)
  }
  return separate.slice(0, shown)
}
