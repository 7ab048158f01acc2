import type { Message } from '@locales'
import { z } from 'zod'
import { firmnessOf, type Firmness } from '../../domain/explain/firmness'
import { cellAt, isEligible } from '../../domain/fit/matrix'
import type { Id } from '../../domain/model'
import { compareNames, matcher } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import type { Appointment, StaffedPosition } from '../../domain/plan/staffing-table'
import type { Progress } from '../../domain/progress'
import type { Workspace } from '../../storage/workspace'
import { range } from '../core/schemas'

export const planView = range.extend({
  byDepartment: z.boolean().default(false),
  show: z.enum(['all', 'vacant', 'unsure', 'pinned']).default('all'),
  sort: z.enum(['position', 'candidate', 'fit', 'wishRank', 'from']).nullable().default(null),
  descending: z.boolean().default(false),
})

type View = z.output<typeof planView>

interface SeatLine {
  readonly positionId: Id
  readonly position: string
  readonly seats: number
}

export type PlanLine =
  | { readonly kind: 'department'; readonly name: string; readonly filled: number; readonly seats: number }
  | (SeatLine & { readonly kind: 'vacancy'; readonly vacant: number; readonly why: Message })
  | (SeatLine & {
      readonly kind: 'appointment'
      readonly seat: number
      readonly candidateId: Id
      readonly candidate: string
      readonly tag: string
      readonly fit: number
      readonly wishRank: number | null
      /** Their current position. */
      readonly from: string | null
      readonly stays: boolean
      readonly againstRule: boolean
    })

/** An appointment, or without one the position's vacant seats. */
interface Seat {
  readonly staffed: StaffedPosition
  readonly number: number
  readonly appointment?: Appointment
}

const UNSURE: readonly (Firmness | null)[] = ['tie', 'close', null]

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

function lineOf({ plan }: Workspace, { staffed, number, appointment }: Seat): PlanLine {
  const { position, vacancy, column } = staffed
  const seat = { positionId: position.id, position: staffed.label, seats: position.seats }
  if (!appointment) return { ...seat, kind: 'vacancy', vacant: vacancy!.seats, why: vacancy!.why }

  const { row, candidate, fit, wishRank, from } = appointment
  const { candidates } = plan.matrix.inputs
  return {
    ...seat,
    kind: 'appointment',
    seat: number,
    candidateId: candidate.id,
    candidate: candidate.name,
    tag: tagOf(candidates, candidate),
    fit,
    wishRank,
    from,
    stays: candidate.currentPosition === position.id,
    againstRule: !isEligible(cellAt(plan.matrix, row, column)),
  }
}

/** The plan screen's lines. Each is made on demand, since only those in view are wanted. */
export function planLines(workspace: Workspace, view: View, progress: Progress): (() => PlanLine)[] {
  const matches = matcher(view.search)
  let weighed = 0

  function unsure({ row }: Appointment): boolean {
    progress('progress.weighing', weighed++ / workspace.plan.appointments.size)
    return workspace.table.tied.has(row) || UNSURE.includes(firmnessOf(workspace.plan, row))
  }

  function shown({ staffed: { position, label }, appointment }: Seat): boolean {
    const { name = '', externalId = '' } = appointment?.candidate ?? {}
    if (!matches(label, position.department, name, externalId)) return false
    if (view.show === 'all') return true
    if (!appointment) return view.show === 'vacant'
    return view.show === 'pinned' ? appointment.pinned : view.show === 'unsure' && unsure(appointment)
  }

  function linesOf(positions: readonly StaffedPosition[]): (() => PlanLine)[] {
    const seats = positions.flatMap(seatsOf).filter(shown)
    const order = view.sort && ORDERS[view.sort]
    if (order) seats.sort(view.descending ? (a, b) => order(b, a) : order)
    return seats.map((seat) => () => lineOf(workspace, seat))
  }

  const { positions } = workspace.table
  if (!view.byDepartment) return linesOf(positions)
  return [...Map.groupBy(positions, ({ position }) => position.department)].flatMap(([name, own]) => {
    const lines = linesOf(own)
    const filled = own.reduce((sum, { appointments }) => sum + appointments.length, 0)
    const seats = own.reduce((sum, { position }) => sum + position.seats, 0)
    return lines.length === 0 ? [] : [(): PlanLine => ({ kind: 'department', name, filled, seats }), ...lines]
  })
}
