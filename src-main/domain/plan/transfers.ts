import type { Message } from '@locales'
import { cellAt, isAppointable, type FitMatrix } from '../fit/matrix'
import type { Candidate } from '../model'
import { someOf } from '../names/names'
import { labelAt } from '../names/positions'
import { rulesAgainst } from '../rules/check'
import { impersonalName } from '../rules/names'
import { filledSeats } from './placement'
import { UNPLACED, type Placement, type PlanResult } from './plan'

// A plan against today's staffing. Nothing here needs a planner, so it serves approved plans too.

/** `without`: someone who has a post today, or must be placed, and gets no seat. First, so that no long list hides them. */
export const TRANSFER_KINDS = ['without', 'moves', 'new', 'stays'] as const
export type TransferKind = (typeof TRANSFER_KINDS)[number]

export interface Transfer {
  readonly row: number
  readonly candidate: Candidate
  readonly kind: TransferKind
  readonly from: string | null
  /** Their current post no longer exists. */
  readonly abolished: boolean
  readonly to: string | null
}

/** The label of a person's current position, or the name of a post that is gone. */
export const currentPost = ({ inputs, columnById }: FitMatrix, { currentPosition }: Candidate): string | null =>
  typeof currentPosition === 'number' ? labelAt(inputs.positions, columnById.get(currentPosition)!) : currentPosition

function kindOf({ matrix, columnOf }: Placement, row: number): TransferKind | null {
  const { currentPosition, mustPlace } = matrix.inputs.candidates[row]!
  if (columnOf[row] === UNPLACED) return currentPosition !== null || mustPlace ? 'without' : null
  if (currentPosition === null) return 'new'
  return currentPosition === matrix.inputs.positions[columnOf[row]!]!.id ? 'stays' : 'moves'
}

/** In the order of entry. Outside applicants who get no seat are left out, and so are people erased since approval. */
export function transfersOf(plan: Placement): Transfer[] {
  const { candidates, positions, erasedIds } = plan.matrix.inputs
  return candidates.flatMap((candidate, row) => {
    const kind = kindOf(plan, row)
    if (kind === null || erasedIds?.includes(candidate.id)) return []
    const [from, to] = [currentPost(plan.matrix, candidate), labelAt(positions, plan.columnOf[row]!)]
    return { row, candidate, kind, from, abolished: typeof candidate.currentPosition === 'string', to }
  })
}

export function countTransfers(transfers: readonly Transfer[]): Record<TransferKind, number> {
  const counts = { moves: 0, without: 0, new: 0, stays: 0 }
  for (const { kind } of transfers) counts[kind]++
  return counts
}

/** The must-place people who have no seat. */
export const leftOutRows = ({ matrix, columnOf }: Placement): number[] =>
  [...columnOf.keys()].filter((row) => columnOf[row] === UNPLACED && matrix.inputs.candidates[row]!.mustPlace)

/** Team rules may leave someone out although a seat is open to them. */
function whyUnderRules(plan: PlanResult, row: number, open: readonly number[]): Message {
  const { inputs } = plan.matrix
  if (plan.gap === null) return { code: 'leftOut.unsettled' }
  const filled = filledSeats(plan)
  const vacant = open.find((column) => filled[column]! < inputs.positions[column]!.seats)
  const [rule] = vacant === undefined ? [] : rulesAgainst(plan, row, vacant)
  return rule ? { code: 'leftOut.rule', params: { rule: impersonalName(rule, inputs) } } : { code: 'leftOut.teamRules' }
}

/**
 * Why a must-place person has no seat. Null for anyone else.
 *
 * The plan places as many of them as can be, so whoever holds a seat open to this one is pinned, or must be placed too
 * and cannot be moved without leaving another of them out.
 */
export function whyLeftOut(plan: PlanResult, row: number): Message | null {
  const { matrix, columnOf, pins } = plan
  const { candidates, positions } = matrix.inputs
  if (columnOf[row] !== UNPLACED || !candidates[row]!.mustPlace) return null
  const { available, openTo } = matrix.profiles[row]!
  if (!available) return { code: 'leftOut.unavailable' }
  const open = [...positions.keys()].filter((column) => isAppointable(cellAt(matrix, row, column)))
  if (open.length === 0) return { code: openTo ? 'leftOut.notWhereApplied' : 'leftOut.notEligible' }

  const seats = open.reduce((sum, column) => sum + positions[column]!.seats, 0)
  const pinned = [...pins.values()].filter((column) => isAppointable(cellAt(matrix, row, column))).length
  if (plan.status !== 'proved' && pinned < seats) return whyUnderRules(plan, row, open)
  const params = { positions: someOf(open.map((column) => labelAt(positions, column)!)) }
  return { code: pinned === seats ? 'leftOut.pinned' : pinned > 0 ? 'leftOut.takenOrPinned' : 'leftOut.taken', params }
}
