import type { Candidate, Id } from '../../domain/model'
import { idsIn } from '../../domain/records/kinds/candidate-ratings'
import type { Reader } from '../../storage/records/draft'

/** What one rater said of a person's trait. */
export interface Opinion {
  readonly raterId: Id
  readonly rater: string
  readonly level: number | null
  readonly comment: string
}

export const opinionsOn = (records: Reader, { ratings, comments }: Candidate, traitId: Id): Opinion[] =>
  idsIn({ ...ratings, ...comments }).flatMap((raterId) => {
    const [level, comment] = [ratings[raterId]?.[traitId] ?? null, comments[raterId]?.[traitId] ?? '']
    return level === null && !comment ? [] : { raterId, rater: records.get('rater', raterId).name, level, comment }
  })
