export interface Tally {
  readonly people: number
  readonly passed: number
}

/** Tables that are equally likely must count as such, whatever the rounding. */
const TOLERANCE = 1 + 1e-9

/**
 * Fisher's two-sided exact test: the chance of a split no likelier than this one, if the group made no difference.
 *
 * Each table's chance is worked out from its neighbour's, outwards from the likeliest. There are no factorials to
 * overflow, and the time is in proportion to the smaller group.
 */
export function fisherExact(one: Tally, other: Tally): number {
  const passed = one.passed + other.passed
  const [least, most] = [Math.max(0, passed - other.people), Math.min(one.people, passed)]
  const likeliest = Math.floor(((one.people + 1) * (passed + 1)) / (one.people + other.people + 2))
  /** How much likelier it is that `count + 1` of the first group pass than `count`. */
  const rise = (count: number): number =>
    ((one.people - count) * (passed - count)) / ((count + 1) * (other.people - passed + count + 1))

  const chances = new Float64Array(most - least + 1)
  chances[likeliest - least] = 1
  for (let at = likeliest - least; at < most - least; at++) chances[at + 1] = chances[at]! * rise(at + least)
  for (let at = likeliest - least; at > 0; at--) chances[at - 1] = chances[at]! / rise(at + least - 1)

  const observed = chances[one.passed - least]! * TOLERANCE
  let [all, asRare] = [0, 0]
  for (const chance of chances) {
    all += chance
    if (chance <= observed) asRare += chance
  }
  return asRare / all
}
