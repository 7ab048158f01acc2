import { FULL_FIT } from '../../domain/model'
import type { StaffingTable } from '../../domain/plan/staffing-table'

/** The public JSON of `rolecast plan`. Fields may be added, but never renamed or removed. */
export function planJson({ positions, unplaced, totals, tied }: StaffingTable): object {
  return {
    total: totals.total / FULL_FIT,
    seats: totals.seats,
    filled: totals.filled,
    assignments: positions.flatMap(({ position, appointments }) =>
      appointments.map(({ row, candidate, fit, pinned }) => ({
        position: position.name,
        candidate: candidate.name,
        candidateId: candidate.externalId || null,
        fit: fit / FULL_FIT,
        tie: tied.has(row),
        pinned,
      })),
    ),
    vacancies: positions.flatMap(({ position, vacancy }) =>
      vacancy ? { position: position.name, seats: vacancy.seats, reason: vacancy.reason } : [],
    ),
    unplaced: unplaced.map(({ name }) => name),
  }
}
