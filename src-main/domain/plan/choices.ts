import { wishRank } from '../wishes'
import { UNPLACED, type Placement } from './plan'

/** How the people who have wishes fared. The last three add up to the first. */
export interface Choices {
  readonly people: number
  /** How many got their first choice, their second, and so on to the lowest that anyone got. */
  readonly byRank: readonly number[]
  /** Appointed to a position that they did not wish for. */
  readonly elsewhere: number
  readonly unplaced: number
}

/** It needs no planner, so it serves approved plans too. */
export function choicesOf({ matrix, columnOf }: Placement): Choices {
  const { candidates, positions } = matrix.inputs
  const counts = { people: 0, byRank: [] as number[], elsewhere: 0, unplaced: 0 }
  candidates.forEach((candidate, row) => {
    if (candidate.wishes.length === 0) return
    counts.people++
    if (columnOf[row] === UNPLACED) return void counts.unplaced++
    const rank = wishRank(candidate, positions[columnOf[row]!]!.id)
    if (rank === null) return void counts.elsewhere++
    while (counts.byRank.length < rank) counts.byRank.push(0)
    counts.byRank[rank - 1]!++
  })
  return counts
}
