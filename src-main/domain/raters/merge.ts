import type { Candidate, Id } from '../model'
import { entriesOf, fromEntries, type ByRater } from '../records/kinds/candidate-ratings'

type Key = readonly [raterId: Id, traitId: Id]

const joined = (first: string, second: string): string => (first === second ? first : `${first}\n${second}`)

/** Files each rating and comment under a new rater or trait. What was there already comes first in `both`. */
function refiled(
  candidate: Candidate,
  to: (key: Key) => Key | null,
  both: (a: number, b: number) => number,
): Candidate {
  function refile<Value>(said: ByRater<Value>, settle: (a: Value, b: Value) => Value): ByRater<Value> {
    const entries = entriesOf(said).map(([raterId, traitId, value]) => {
      const key = to([raterId, traitId])
      return { moved: key !== null, entry: [...(key ?? ([raterId, traitId] as const)), value] as const }
    })
    if (!entries.some(({ moved }) => moved)) return said
    entries.sort((a, b) => Number(a.moved) - Number(b.moved))
    return fromEntries(
      entries.map(({ entry }) => entry),
      settle,
    )
  }
  return { ...candidate, ratings: refile(candidate.ratings, both), comments: refile(candidate.comments, joined) }
}

/** Where both rated a trait, the rating of `into` stands. Both comments are kept. */
export const withMergedRater = (candidate: Candidate, from: Id, into: Id): Candidate =>
  refiled(
    candidate,
    ([raterId, traitId]) => (raterId === from ? [into, traitId] : null),
    (kept) => kept,
  )

/** Where the manager or a rater gave both traits a level, the higher stands. Both comments are kept. */
export function withMergedLevels(candidate: Candidate, from: Id, into: Id): Candidate {
  const merged = refiled(candidate, ([raterId, traitId]) => (traitId === from ? [raterId, into] : null), Math.max)
  const { [from]: level, ...levels } = candidate.levels
  return level === undefined ? merged : { ...merged, levels: { ...levels, [into]: Math.max(level, levels[into] ?? 0) } }
}
