import { checkLimit, LIMITS } from '../../domain/limits'
import { MAX_LEVEL, type Id, type Rater } from '../../domain/model'
import { nameKey, tidyName } from '../../domain/names/names'
import type { ByRater } from '../../domain/records/kinds/candidate-ratings'
import { isEmpty } from '../../domain/raters/levels'
import { Refusal } from '../../domain/refusal'
import type { Draft, Reader } from '../../storage/records/draft'

/** What one rater says of one person's trait. A part that is left out stays as it is. */
export interface RatingChange {
  readonly candidateId: Id
  readonly raterId: Id
  readonly traitId: Id
  /** Null takes the rating back. */
  readonly level?: number | null
  /** Empty takes the comment back. */
  readonly comment?: string
}

export const findRater = (records: Reader, name: string): Rater | undefined =>
  records.all('rater').find((rater) => nameKey(rater.name) === nameKey(name))

/** The rater of this name, who is added if new. */
export function requireRater(draft: Draft, name: string): Rater {
  if (!tidyName(name)) throw new Refusal('error.emptyName')
  checkLimit('nameLength', name.length)
  return findRater(draft, name) ?? draft.add('rater', { name: tidyName(name) })
}

/** The same object if `valueOf` changes nothing, so that a comment does not look like a new rating. */
function changed<Value>(
  said: ByRater<Value>,
  changes: readonly RatingChange[],
  valueOf: (change: RatingChange) => Value | null | undefined,
): ByRater<Value> {
  const copies = new Map<Id, Record<Id, Value>>()
  for (const change of changes) {
    const [{ raterId, traitId }, value] = [change, valueOf(change)]
    if (value === undefined || value === ((copies.get(raterId) ?? said[raterId])?.[traitId] ?? null)) continue
    const own = copies.get(raterId) ?? copies.set(raterId, { ...said[raterId] }).get(raterId)!
    if (value === null) delete own[traitId]
    else own[traitId] = value
  }
  if (copies.size === 0) return said
  const all = Object.entries<Readonly<Record<Id, Value>>>({ ...said, ...Object.fromEntries(copies) })
  return Object.fromEntries(all.filter(([, own]) => !isEmpty(own)))
}

/** Records any number of ratings, each person once. A later one replaces an earlier. Agreed levels are left alone. */
export function setRatings(draft: Draft, changes: readonly RatingChange[]): void {
  for (const { raterId, traitId, level, comment = '' } of changes) {
    draft.get('rater', raterId)
    draft.get('trait', traitId)
    if (typeof level === 'number' && !(level >= 0 && level <= MAX_LEVEL)) throw new Refusal('error.level')
    if (comment.length > LIMITS.noteLength) throw new Refusal('error.noteTooLong')
  }
  for (const [candidateId, own] of Map.groupBy(changes, ({ candidateId }) => candidateId)) {
    const { ratings, comments } = draft.get('candidate', candidateId)
    draft.update('candidate', candidateId, {
      ratings: changed(ratings, own, ({ level }) => level),
      comments: changed(comments, own, ({ comment }) => (comment === undefined ? undefined : comment.trim() || null)),
    })
  }
}
