import type { Candidate, Id, Inputs } from '../../domain/model'
import { someOf } from '../../domain/names/names'
import { peopleCalled, taggedName } from '../../domain/names/people'
import { findPosition } from '../../domain/names/positions'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { pairAnswer, type PairAnswer } from './pair-answer'

export interface Explanation {
  readonly answer: PairAnswer
  /** Looks up the people whom the answer moves. */
  readonly people: (id: Id) => Candidate
}

export function findRow({ candidates }: Inputs, name: string): number {
  const found = peopleCalled(candidates, name)
  if (found.length === 0) throw new Refusal('cli.noCandidate', { name })
  if (found.length > 1) throw new Refusal('cli.namesakes', { name, people: someOf(found.map(taggedName)) })
  return candidates.indexOf(found[0]!)
}

export function findColumn({ positions }: Inputs, name: string): number {
  const position = findPosition(positions, name)
  if (!position) throw new Refusal('cli.noPosition', { name })
  return positions.indexOf(position)
}

/** Why this person, or why not, for a pair given as the user typed it. */
export function explainByName(plan: Plan, candidate: string, position: string): Explanation {
  const { inputs, rowById } = plan.matrix
  const [row, column] = [findRow(inputs, candidate), findColumn(inputs, position)]
  return {
    answer: pairAnswer(plan, row, column),
    people: (id) => inputs.candidates[rowById.get(id)!]!,
  }
}
