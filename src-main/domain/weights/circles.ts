import { Chains, pairKey, places, samePair, type Judgement } from './chains'

/** Answers that cannot all hold. Each says "more" (2) or "equal" (1), and its second is the first of the next. */
export type Circle = readonly Judgement[]

/** Circles that between them hold every contradicted "matters more", each as short as it can be; newest answer first. */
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

/** A few circles to put right first. One slip can close many, so those that share an answer with an earlier one wait. */
export function separateCircles(count: number, judgements: readonly Judgement[]): Circle[] {
  const [examined, shown] = [50, 3]
  const separate: Circle[] = []
  for (const circle of circlesIn(count, judgements, examined)) {
    if (!separate.flat().some((named) => circle.some((step) => samePair(step, named)))) separate.push(circle)
  }
  return separate.slice(0, shown)
}
