import { Chains, pairKey, places, type Judgement, type Pair } from './chains'

export interface Questions {
  /** Null when every pair is settled or skipped. */
  readonly next: Pair | null
  /** About how many questions would settle every pair; 0 exactly when all are. */
  readonly remaining: number
}

/**
 * The next question, by binary insertion sort.
 *
 * `sorted` holds one quality for each rank found so far. A waiting quality is compared with the middle one of those
 * that it is not yet settled with. The answer halves them or, if it is "equal", ends the search, so k ranks take at
 * most ⌈log₂(k + 1)⌉ questions: 45 in all for 15 qualities, and 4 for a 16th.
 *
 * Nothing but the answers is stored, so the questions can be left, resumed and mixed with the table and the ranking.
 */
export function questionsFor(
  count: number,
  judgements: readonly Judgement[],
  skipped: readonly Pair[] = [],
): Questions {
  const chains = new Chains(count, judgements)
  const unsettledWith = (quality: number, others: readonly number[]): number[] =>
    others.filter((other) => !chains.settles(quality, other))

  // Qualities with the fewest unsettled pairs go first, so that a new quality is inserted into the order already found.
  const all = places(count)
  const unknowns = all.map((quality) => unsettledWith(quality, all).length)
  const sorted: number[] = []
  const waiting: number[] = []
  for (const quality of all.toSorted((a, b) => unknowns[a]! - unknowns[b]!)) {
    if (unsettledWith(quality, sorted).length > 0) waiting.push(quality)
    else if (sorted.every((other) => chains.points(quality, other) !== 1)) {
      sorted.splice(sorted.filter((other) => chains.leads(other, quality)).length, 0, quality)
    }
  }

  const skippedPairs = new Set(skipped.map(({ first, second }) => pairKey(first, second)))
  const ask = (among: readonly number[]): Pair | null => {
    for (const first of waiting) {
      const unsettled = unsettledWith(first, among).filter((other) => !skippedPairs.has(pairKey(first, other)))
      if (unsettled.length > 0) return { first, second: unsettled[unsettled.length >> 1]! }
    }
    return null
  }
  const searches = waiting.map((quality, at) => unsettledWith(quality, [...sorted, ...waiting.slice(0, at)]).length)
  return {
    next: ask(sorted) ?? ask(all),
    remaining: searches.reduce((sum, size) => sum + Math.ceil(Math.log2(size + 1)), 0),
  }
}
