import { flagsFor } from '../../app/score-tables/answer-flags'
import { Refusal } from '../../domain/refusal'
import { warn } from './terminal'

/** Follows a question about a table with the flags that would settle it. */
export async function withAnswerFlags<T>(reading: Promise<T>): Promise<T> {
  try {
    return await reading
  } catch (error) {
    const flags = error instanceof Refusal && flagsFor(error.fault)
    if (!flags) throw error
    warn(error.fault)
    throw new Refusal(flags.code, flags.params)
  }
}
