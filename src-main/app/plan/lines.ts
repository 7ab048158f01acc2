import type { Message } from '@locales'
import { z } from 'zod'
import { isWeak } from '../../domain/constants'
import { isUnsure } from '../../domain/explain/firmness'
import { cellAt, isEligible } from '../../domain/fit/matrix'
import type { Id } from '../../domain/model'
import { compareNames, matcher } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import type { Plan } from '../../domain/plan/plan'
import type { Appointment, StaffedPosition } from '../../domain/plan/staffing-table'
import type { Progress } from '../../domain/progress'
import type { Workspace } from '../../storage/workspace'
import { range } from '../core/schemas'

export const planView = range.extend({
  byDepartment: z.boolean().default(false),
  show: z.enum(['all', 'vacant', 'weak', 'tied', 'unsure', 'pinned']).default('all'),
  sort: z.enum(['position', 'candidate', 'fit', 'wishRank', 'from']).nullable().default(null),
  descending: z.boolean().default(false),
})

type View = z.output<typeof planView>

interface SeatLine {
  readonly positionId: Id
  readonly position: string
  readonly seats: number
}

export interface Appointee {
  readonly candidateId: Id
  readonly candidate: string
  readonly tag: string
  readonly fit: number
  readonly wishRank: number | null
  /** Their current position. */
  readonly from: string | null
  readonly stays: boolean
  readonly pinned: boolean
  readonly againstRule: boolean
}

export type PlanLine =
  | { readonly kind: 'department'; readonly name: string; readonly filled: number; readonly seats: number }
  | (SeatLine & { readonly kind: 'vacancy'; readonly vacant: number; readonly why: Message })
  | (SeatLine & Appointee & { readonly kind: 'appointment'; readonly seat: number })

/** An appointment, or without one the position's vacant seats. */
interface Seat {
  readonly staffed: StaffedPosition
  readonly number: number
  readonly appointment?: Appointment
}

const NO_RANK = Number.MAX_SAFE_INTEGER

const ORDERS: Record<NonNullable<View['sort']>, (a: Seat, b: Seat) => number> = {
  position: (a, b) => compareNames(a.staffed.label, b.staffed.label),
  candidate: (a, b) => compareNames(a.appointment?.candidate.name ?? '', b.appointment?.candidate.name ?? ''),
  fit: (a, b) => (a.appointment?.fit ?? -1) - (b.appointment?.fit ?? -1),
  wishRank: (a, b) => (a.appointment?.wishRank ?? NO_RANK) - (b.appointment?.wishRank ?? NO_RANK),
  from: (a, b) => compareNames(a.appointment?.from ?? '', b.appointment?.from ?? ''),
}

function seatsOf(staffed: StaffedPosition): Seat[] {
  const filled = staffed.appointments
    .toSorted((a, b) => b.fit - a.fit)
    .map((appointment, at): Seat => ({ staffed, appointment, number: at + 1 }))
  return staffed.vacancy ? [...filled, { staffed, number: filled.length + 1 }] : filled
}

export function appointeeOf({ matrix, columnOf }: Plan, appointment: Appointment): Appointee {
  const { row, candidate, fit, wishRank, from, pinned } = appointment
  const { candidates, positions } = matrix.inputs
  return {
    candidateId: candidate.id,
    candidate: candidate.name,
    tag: tagOf(candidates, candidate),
    fit,
    wishRank,
    from,
    stays: candidate.currentPosition === positions[columnOf[row]!]!.id,
    pinned,
    againstRule: !isEligible(cellAt(matrix, row, columnOf[row]!)),
  }
}

function lineOf({ plan }: Workspace, { staffed, number, appointment }: Seat): PlanLine {
  const { position, vacancy } = staffed
  const seat = { positionId: position.id, position: staffed.label, seats: position.seats }
  return appointment
    ? { ...seat, kind: 'appointment', seat: number, ...appointeeOf(plan, appointment) }
    : { ...seat, kind: 'vacancy', vacant: vacancy!.seats, why: vacancy!.why }
}

export const staffingOf = (positions: readonly StaffedPosition[]): { filled: number; seats: number } => ({
  filled: positions.reduce((sum, { appointments }) => sum + appointments.length, 0),
  seats: positions.reduce((sum, { position }) => sum + position.seats, 0),
})

/** Whether the search and `show` let an appointment through, or without one the position's vacant seats. */
export function seatFilter(
  workspace: Workspace,
  view: View,
  progress: Progress,
): (staffed: StaffedPosition, appointment?: Appointment) => boolean {
  const matches = matcher(view.search)
  let weighed = 0

  function unsure({ row }: Appointment): boolean {
    progress('progress.weighing', weighed++ / workspace.plan.appointments.size)
    return workspace.table.tied.has(row) || isUnsure(workspace.plan, row)
  }

  const tests: Record<View['show'], (appointment: Appointment) => boolean> = {
    all: () => true,
    vacant: () => false,
    weak: ({ fit }) => isWeak(fit),
    tied: ({ row }) => workspace.table.tied.has(row),
    unsure,
    pinned: ({ pinned }) => pinned,
  }
  return ({ position, label }, appointment) => {
    const { name = '', externalId = '' } = appointment?.candidate ?? {}
    if (!matches(label, position.department, name, externalId)) return false
    return appointment ? tests[view.show](appointment) : view.show === 'all' || view.show === 'vacant'
  }
}

/** The table's lines, and how many are people. Each line is made on demand, since only those in view are wanted. */
export function planLines(
  workspace: Workspace,
  view: View,
  progress: Progress,
): { lines: (() => PlanLine)[]; people: number } {
  let people = 0
  const isShown = seatFilter(workspace, view, progress)

  function linesOf(positions: readonly StaffedPosition[]): (() => PlanLine)[] {
    const seats = positions.flatMap(seatsOf).filter(({ staffed, appointment }) => isShown(staffed, appointment))
    people += seats.filter(({ appointment }) => appointment).length
    const order = view.sort && ORDERS[view.sort]
    if (order) seats.sort(view.descending ? (a, b) => order(b, a) : order)
    return seats.map((seat) => () => lineOf(workspace, seat))
  }

  const { positions } = workspace.table
  if (!view.byDepartment) return { lines: linesOf(positions), people }
  const grouped = [...Map.groupBy(positions, ({ position }) => position.department)].flatMap(([name, own]) => {
    const lines = linesOf(own)
    return lines.length === 0 ? [] : [(): PlanLine => ({ kind: 'department', name, ...staffingOf(own) }), ...lines]
  })
  return { lines: grouped, people }
}
