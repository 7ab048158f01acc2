import type { Message } from '@locales'
import type { z } from 'zod'
import type { Id } from '../../domain/model'
import type { Appointment, StaffedPosition } from '../../domain/plan/staffing-table'
import type { Progress } from '../../domain/progress'
import type { Workspace } from '../../storage/workspace'
import { pageOf, type Page } from '../core/schemas'
import { appointeeOf, seatFilter, staffingOf, type Appointee, type planView } from './lines'

/** A card is drawn whole, so a larger position sends the reader to the table for the rest. */
const MOST_ON_CARD = 15

export type CardLine =
  | (Appointee & { readonly kind: 'appointment' })
  | { readonly kind: 'more'; readonly count: number }
  | { readonly kind: 'vacancy'; readonly vacant: number; readonly why: Message }

export interface Card {
  readonly positionId: Id
  readonly position: string
  readonly filled: number
  readonly seats: number
  readonly lines: readonly CardLine[]
}

export interface CardGroup {
  /** Null when the cards are not grouped. */
  readonly department: string | null
  readonly filled: number
  readonly seats: number
  /** How many lines each of its cards has. */
  readonly lines: readonly number[]
}

/** What the filters leave of a position. */
interface Contents extends Pick<StaffedPosition, 'vacancy'> {
  readonly staffed: StaffedPosition
  readonly people: Appointment[]
  readonly lines: number
}

/** A page of cards, with the outline of all of them: enough to lay out and move through those that are not loaded. */
export function boardOf(
  workspace: Workspace,
  view: z.output<typeof planView>,
  progress: Progress,
): Page<Card> & { readonly groups: readonly CardGroup[] } {
  const isShown = seatFilter(workspace, view, progress)

  function contentsOf(staffed: StaffedPosition): Contents {
    const people = staffed.appointments.filter((appointment) => isShown(staffed, appointment))
    const vacancy = staffed.vacancy && isShown(staffed) ? staffed.vacancy : null
    return { staffed, people, vacancy, lines: Math.min(people.length, MOST_ON_CARD + 1) + Number(vacancy !== null) }
  }

  const departments = Map.groupBy(workspace.table.positions, ({ position }) =>
    view.byDepartment ? position.department : null,
  )
  const groups = [...departments]
    .map(([department, own]) => ({
      department,
      ...staffingOf(own),
      cards: own.map(contentsOf).filter(({ lines }) => lines > 0),
    }))
    .filter(({ cards }) => cards.length > 0)

  const all = groups.flatMap(({ cards }) => cards)
  const page = pageOf(all, view, ({ staffed, people, vacancy }): Card => {
    const lines = people
      .sort((a, b) => b.fit - a.fit)
      .slice(0, MOST_ON_CARD)
      .map((one): CardLine => ({ kind: 'appointment', ...appointeeOf(workspace.plan, one) }))
    if (people.length > MOST_ON_CARD) lines.push({ kind: 'more', count: people.length - MOST_ON_CARD })
    if (vacancy) lines.push({ kind: 'vacancy', vacant: vacancy.seats, why: vacancy.why })
    return { positionId: staffed.position.id, position: staffed.label, ...staffingOf([staffed]), lines }
  })
  return {
    ...page,
    groups: groups.map(({ cards, ...group }) => ({ ...group, lines: cards.map(({ lines }) => lines) })),
  }
}
