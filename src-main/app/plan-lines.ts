import type { Message } from '@locales'
import { z } from 'zod'
import type { Id } from '../domain/model'
import { matcher } from '../domain/names'
import type { StaffedPosition } from '../domain/plan/staffing-table'
import type { Workspace } from '../storage/workspace'
import { range } from './schemas'

export const planView = range.extend({
  byDepartment: z.boolean().default(false),
  show: z.enum(['all', 'vacant']).default('all'),
})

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
      readonly externalId: string
      readonly fit: number
      readonly tie: boolean
    })

/** The plan screen's lines. Each is made on demand, since only those in view are wanted. */
export function planLines({ table }: Workspace, view: z.output<typeof planView>): (() => PlanLine)[] {
  const matches = matcher(view.search)

  function linesOf({ position, appointments, vacancy }: StaffedPosition): (() => PlanLine)[] {
    const seat = { positionId: position.id, position: position.name, seats: position.seats }
    const lines = appointments
      .toSorted((a, b) => b.fit - a.fit)
      .flatMap(({ candidate, fit, tie }, at) => {
        const { id: candidateId, name, externalId } = candidate
        if (view.show === 'vacant' || !matches(position.name, position.department, name, externalId)) return []
        return (): PlanLine => ({
          ...seat,
          kind: 'appointment',
          seat: at + 1,
          candidateId,
          candidate: name,
          externalId,
          fit,
          tie,
        })
      })
    if (vacancy && matches(position.name, position.department)) {
      lines.push(() => ({ ...seat, kind: 'vacancy', vacant: vacancy.seats, why: vacancy.why }))
    }
    return lines
  }

  if (!view.byDepartment) return table.positions.flatMap(linesOf)
  return [...Map.groupBy(table.positions, ({ position }) => position.department)].flatMap(([name, positions]) => {
    const lines = positions.flatMap(linesOf)
    const filled = positions.reduce((sum, { appointments }) => sum + appointments.length, 0)
    const seats = positions.reduce((sum, { position }) => sum + position.seats, 0)
    return lines.length === 0 ? [] : [(): PlanLine => ({ kind: 'department', name, filled, seats }), ...lines]
  })
}
