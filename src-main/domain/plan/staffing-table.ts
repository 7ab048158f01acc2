import { cellAt, fitIn } from '../fit/matrix'
import type { Candidate, Position } from '../model'
import { positionLabel } from '../names/positions'
import { wishRank } from '../wishes'
import { UNPLACED, type PlanResult } from './plan'
import { currentPost } from './transfers'
import type { Vacancy } from './vacancies'

export interface Appointment {
  readonly row: number
  readonly candidate: Candidate
  readonly fit: number
  readonly pinned: boolean
  /** Which of the person's choices this is, if any. */
  readonly wishRank: number | null
  /** Their current position, if they have one. */
  readonly from: string | null
}

export interface StaffedPosition {
  readonly column: number
  readonly position: Position
  /** The name, with the department where another position shares it. */
  readonly label: string
  readonly appointments: readonly Appointment[]
  readonly vacancy: Vacancy | null
}

export interface Totals {
  readonly total: number
  readonly seats: number
  readonly filled: number
  readonly unplaced: number
}

/** The plan as people read it. Positions and people are in the order of entry. */
export interface StaffingTable {
  readonly positions: readonly StaffedPosition[]
  readonly unplaced: readonly Candidate[]
  readonly totals: Totals
  /** The rows whose seat another plan with the same total gives to somebody else. Worked out on first use. */
  readonly tied: ReadonlySet<number>
}

export function staffingTable(plan: PlanResult): StaffingTable {
  const { matrix, pins, total } = plan
  const { candidates, positions } = matrix.inputs
  const vacancies = new Map(plan.vacancies.map((vacancy) => [vacancy.column, vacancy]))

  const appointed = positions.map((): Appointment[] => [])
  const unplaced: Candidate[] = []
  candidates.forEach((candidate, row) => {
    const column = plan.columnOf[row]!
    if (column === UNPLACED) return void unplaced.push(candidate)
    const fit = fitIn(cellAt(matrix, row, column))
    appointed[column]!.push({
      row,
      candidate,
      fit,
      pinned: pins.has(row),
      wishRank: wishRank(candidate, positions[column]!.id),
      from: currentPost(matrix, candidate),
    })
  })
  return {
    positions: positions.map((position, column) => ({
      column,
      position,
      label: positionLabel(positions, position),
      appointments: appointed[column]!,
      vacancy: vacancies.get(column) ?? null,
    })),
    unplaced,
    totals: {
      total,
      seats: positions.reduce((sum, { seats }) => sum + seats, 0),
      filled: plan.appointments.size,
      unplaced: unplaced.length,
    },
    get tied() {
      return plan.tied
    },
  }
}
