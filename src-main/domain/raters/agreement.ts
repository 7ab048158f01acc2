import type { Candidate } from '../model'
import { meanOf, unitsOf } from './units'

/** The usual bars for alpha: above the first ratings can be relied on, above the second only with care. */
const [GOOD, FAIR] = [0.8, 0.667]

export interface Agreement {
  /** Krippendorff's alpha for interval data. Null when no trait of anyone was rated twice. */
  readonly alpha: number | null
  readonly verdict: 'good' | 'fair' | 'poor' | 'unknown'
  /** How many traits of people were rated more than once. */
  readonly units: number
}

/**
 * Alpha is 1 − observed / expected disagreement, over the ratings as given. The squared differences of all pairs among
 * m values sum to 2m times their squares about the mean, so no pair is visited.
 */
export function agreementOf(candidates: readonly Candidate[]): Agreement {
  let [units, count, within, mean, total] = [0, 0, 0, 0, 0]
  for (const candidate of candidates) {
    for (const { levels } of unitsOf(candidate)) {
      if (levels.length < 2) continue
      const own = meanOf(levels)
      units++
      for (const level of levels) {
        within += ((level - own) ** 2 * levels.length) / (levels.length - 1)
        // Welford's update, which stays exactly 0 while all ratings are the same.
        const step = level - mean
        mean += step / ++count
        total += step * (level - mean)
      }
    }
  }
  if (units === 0) return { alpha: null, verdict: 'unknown', units }
  const alpha = total === 0 ? 1 : 1 - ((count - 1) * within) / (count * total)
  return { alpha, verdict: alpha >= GOOD ? 'good' : alpha >= FAIR ? 'fair' : 'poor', units }
}
