import type { Candidate, Id, Inputs } from '../../domain/model'
import { nameKey, nameWithId, someOf } from '../../domain/names/names'
import { findPosition } from '../../domain/names/positions'
import type { Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'
import { pairAnswer, type PairAnswer } from './pair-answer'

export interface Explanation {
  readonly answer: PairAnswer
  /** Looks up the people whom the answer moves. */
  readonly people: (id: Id) => Candidate
}

/** By name, else by ID, else as "Name (ID)", or "Name (#12)" for someone with no ID. */
function findRow({ candidates }: Inputs, name: string): number {
  const tagged = (row: number): string => {
    const person = candidates[row]!
    return person.externalId ? nameWithId(person) : `${person.name} (#${person.id})`
  }
  const spellings = [(row: number) => candidates[row]!.name, (row: number) => candidates[row]!.externalId, tagged]
  for (const spelling of spellings) {
    const rows = [...candidates.keys()].filter(
      (row) => spelling(row) !== '' && nameKey(spelling(row)) === nameKey(name),
    )
    if (rows.length === 1) return rows[0]!
    if (rows.length > 1) {
      throw new Refusal('cli.namesakes', { name, people: someOf(rows.map(tagged)) })
    }
  }
  throw new Refusal('cli.noCandidate', { name })
}

function findColumn({ positions }: Inputs, name: string): number {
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
