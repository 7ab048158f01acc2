import type { Id } from '../model'
import { distinctName } from '../names/namesakes'
import { labelAt } from '../names/positions'
import type { Appointments, Placement } from './plan'

/** Positions are null for "not placed". */
export interface Move {
  readonly candidateId: Id
  readonly candidate: string
  readonly from: string | null
  readonly to: string | null
}

/** The people whose place differs, in the order of entry. */
export function movedIds(before: Appointments, after: Appointments): Id[] {
  const moved: Id[] = []
  for (const [id, positionId] of before) if (after.get(id) !== positionId) moved.push(id)
  for (const id of after.keys()) if (!before.has(id)) moved.push(id)
  return moved.sort((a, b) => a - b)
}

export function movesBetween(before: Placement, after: Placement): Move[] {
  const nameIn = ({ matrix: { inputs, rowById } }: Placement, id: Id): string | undefined =>
    rowById.has(id) ? distinctName(inputs.candidates, inputs.candidates[rowById.get(id)!]!) : undefined
  const placeIn = ({ matrix, columnOf }: Placement, id: Id): string | null =>
    labelAt(matrix.inputs.positions, columnOf[matrix.rowById.get(id) ?? -1] ?? -1)
  return movedIds(before.appointments, after.appointments).map((id) => ({
    candidateId: id,
    candidate: nameIn(after, id) ?? nameIn(before, id)!,
    from: placeIn(before, id),
    to: placeIn(after, id),
  }))
}
