import type { Message } from '@locales'
import { MAX_WORKING, workThrough, type Spot, type Working } from '../../solver/textbook/hungarian'
import { cellAt, isAppointable } from '../fit/matrix'
import { limitsMoves } from '../model'
import { nameWithId } from '../names/names'
import { positionLabel } from '../names/positions'
import { unpinnedSeats } from '../plan/placement'
import { UNPLACED, type Plan } from '../plan/plan'
import { countsWishes } from '../plan/round-rules'
import { Refusal } from '../refusal'
import type { TableSolution } from './solution'
import type { Scores } from './scores'

/** A working, with what it takes to put it into words. */
export interface Lesson {
  readonly working: Working
  readonly rowLabels: readonly string[]
  readonly columnLabels: readonly string[]
  /** What the first picture shows, and what the last one means beyond its sum. */
  readonly opening: readonly Message[]
  readonly closing: readonly Message[]
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

/** On paper, a column with three seats is written three times. */
function copies(labels: readonly string[], counts: readonly number[]): { of: number[]; labels: string[] } {
  const lines = labels.flatMap((label, of) =>
    Array.from({ length: counts[of]! }, (_, copy) => ({
      of,
      label: counts[of] === 1 ? label : `${label} #${copy + 1}`,
    })),
  )
  return { of: lines.map(({ of }) => of), labels: lines.map(({ label }) => label) }
}

/** Each call gives the next unused copy of a line. */
function dealer(of: readonly number[]): (line: number) => number {
  const unused = [...of]
  return (line) => {
    const copy = unused.indexOf(line)
    unused[copy] = -1
    return copy
  }
}

export function tableLesson(table: Scores, { assignments }: TableSolution): Lesson {
  const size = { rows: sum(table.supply), columns: sum(table.seats), limit: MAX_WORKING }
  if (Math.max(size.rows, size.columns) > MAX_WORKING) throw new Refusal('working.tableTooLarge', size)
  if (Math.min(size.rows, size.columns) === 0) throw new Refusal('working.nothing')
  const [rows, columns] = [copies(table.rowLabels, table.supply), copies(table.columnLabels, table.seats)]
  const cells = rows.of.map((row) => columns.of.map((column) => table.cells[row]![column] ?? null))
  const [nextRow, nextColumn] = [dealer(rows.of), dealer(columns.of)]
  const preferred = assignments.flatMap(({ row, column, count }) =>
    Array.from({ length: count }, (): Spot => [nextRow(row), nextColumn(column)]),
  )
  const working = workThrough({ goal: table.goal, cells, columns: size.columns, preferred })

  const opening: Message[] = [{ code: table.goal === 'max' ? 'working.given.max' : 'working.given.min' }]
  if ([...table.supply, ...table.seats].some((count) => count !== 1)) opening.push({ code: 'working.given.copies' })
  if (cells.flat().includes(null)) opening.push({ code: 'working.given.forbidden' })
  const lone = working.pairs.length < Math.min(size.rows, size.columns)
  const closing: Message[] = lone ? [{ code: 'working.result.forbidden' }] : []
  return { working, rowLabels: rows.labels, columnLabels: columns.labels, opening, closing }
}

/**
 * The staffing plan on paper, in points, without the pinned people and their seats.
 *
 * A pair that cannot be appointed is worth 0, the same as a vacancy. In a must-fill column both are forbidden instead,
 * so that the most of those seats are filled before the total counts.
 */
export function planLesson({ matrix, pins, columnOf, total, status }: Plan): Lesson {
  if (status !== 'proved') throw new Refusal('working.teamRules')
  if (limitsMoves(matrix.inputs)) throw new Refusal('working.fewMoves')
  const { candidates, positions, settings } = matrix.inputs
  if (countsWishes(matrix.inputs) || candidates.some(({ mustPlace }) => mustPlace)) throw new Refusal('working.round')
  const seats = [...unpinnedSeats({ matrix, pins })]
  const people = [...candidates.keys()].filter((row) => !pins.has(row) && candidates[row]!.available)
  const size = { people: people.length, seats: sum(seats), limit: MAX_WORKING }
  if (Math.max(size.people, size.seats) > MAX_WORKING) throw new Refusal('working.planTooLarge', size)
  if (Math.min(size.people, size.seats) === 0) throw new Refusal('working.nothing')

  const columns = copies(
    positions.map((position) => positionLabel(positions, position)),
    seats,
  )
  const mustFill = columns.of.flatMap((column, at) => (settings.fillFirst || positions[column]!.mustFill ? at : []))
  const cells = people.map((row) =>
    columns.of.map((column, at) => {
      const cell = cellAt(matrix, row, column)
      return isAppointable(cell) ? cell / 100 : mustFill.includes(at) ? null : 0
    }),
  )
  const nextColumn = dealer(columns.of)
  const preferred = people.flatMap((row, at): Spot[] =>
    columnOf[row] === UNPLACED ? [] : [[at, nextColumn(columnOf[row]!)]],
  )
  const working = workThrough({ goal: 'max', cells, columns: size.seats, mustFill, preferred })

  const opening: Message[] = [{ code: 'working.given.plan' }]
  if (seats.some((count) => count > 1)) opening.push({ code: 'working.given.seats' })
  if (mustFill.length > 0) opening.push({ code: 'working.given.mustFill' })
  if (pins.size > 0) opening.push({ code: 'working.given.pins' })
  if (candidates.some(({ available }) => !available)) opening.push({ code: 'working.given.unavailable' })
  const closing: Message[] = preferred.length < size.seats ? [{ code: 'working.result.vacancy' }] : []
  if (pins.size > 0) closing.push({ code: 'working.result.pins', params: { total: total / 100 } })
  return {
    working,
    rowLabels: people.map((row) => nameWithId(candidates[row]!)),
    columnLabels: columns.labels,
    opening,
    closing,
  }
}
