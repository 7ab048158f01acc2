import type { Fault, Place } from '../../../domain/refusal'
import { WISH_ROLES } from '../choices'
import type { Column } from '../detect/table-layout'
import { excerpt, someOf } from '../findings'
import type { NamedPosition } from '../match-positions'
import { askAboutClash, rowsOf, rowsReader } from './person-rows'
import type { Posts } from './posts'
import type { Reading } from './reading'
import type { CandidateRecord } from './records'
import type { OpenPerson } from './same-person'
import { ordinalIn, positionNameIn, rankIn, tiersIn } from './wish-cells'

const MAX_FAULTS = 20

/** A position as it is written, with its cell. */
interface Wish {
  readonly name: string
  readonly row: number
  readonly column: Column
}

/** A rank of 0 is no wish. */
const inTiers = (wishes: readonly (Wish & { rank: number })[]): Wish[][] => [
  ...Map.groupBy(
    wishes.filter(({ rank }) => rank > 0).sort((a, b) => a.rank - b.rank),
    ({ rank }) => rank,
  ).values(),
]

/** Returns a function that gives a row's ranked wishes: from lists, then choice columns, then a grid of ranks. */
function rankedReader(reading: Reading, posts: Posts, fault: (fault: Fault) => void): (row: number) => Wish[][] {
  const { table } = reading
  const lists = reading.columns('wishes')
  const numbered = reading.columns('choice').map((column) => ({ column, rank: ordinalIn(column.header) }))
  if (numbered.every(({ rank }) => rank)) numbered.sort((a, b) => a.rank! - b.rank!)
  const grid = reading
    .columns('wish-rank')
    .map((column) => ({ column, name: positionNameIn(column.header, posts.isKnown) }))
  return (row) => {
    const cells = table.rows[row]!
    const tiersAt = (column: Column): Wish[][] =>
      tiersIn(cells[column.at] ?? '', posts.isKnown).map((tier) => tier.map((name) => ({ name, row, column })))
    const ranked = grid.flatMap(({ column, name }) => {
      const rank = rankIn(cells[column.at])
      if (rank === undefined)
        fault({
          code: 'import.notRank',
          params: { value: excerpt(cells[column.at]!) },
          place: table.place(row, column.at),
        })
      return rank ? { name, row, column, rank } : []
    })
    return [...lists.flatMap(tiersAt), ...numbered.map(({ column }) => tiersAt(column).flat()), ...inTiers(ranked)]
  }
}

/** Returns a function that gives a person's wishes, or undefined where the table has none to give. */
export function wishesReader(reading: Reading, posts: Posts): (person: OpenPerson) => CandidateRecord['wishes'] {
  const { table, findings, choices, known } = reading
  const columns = reading.columns(...WISH_ROLES)
  if (columns.length === 0) return () => undefined
  if (known.positions.length === 0) {
    for (const column of columns) reading.dropped.add(column)
    if (columns.some(({ sample }) => sample.length > 0))
      findings.note(table.place(), 'import.note.noPositionsYet', {
        names: someOf(
          columns.map(({ header, key }) => header || key),
          3,
        ),
      })
    return () => undefined
  }
  if (reading.has('wish-rank')) findings.note(table.place(), 'import.note.ranks')

  function fault(found: Fault): void {
    if (choices.skipBadWishes)
      findings.skipped.push({ code: 'import.skip.wish', params: found.params, place: found.place })
    else if (findings.questions.length < MAX_FAULTS) findings.questions.push({ ...found, ask: 'badWish' })
  }
  const placeOf = ({ row, column }: Wish): Place => table.place(row, column.at)

  function positionOf(wish: Wish): NamedPosition | undefined {
    const found = posts.called(wish.name)
    if (found?.length === 1) return found[0]
    if (!found || (choices.skipBadWishes && found.length === 0))
      findings.skipped.push({ code: 'import.skip.wish', params: { value: excerpt(wish.name) }, place: placeOf(wish) })
    else posts.ask(wish.name, placeOf(wish), 'import.ask.unknownWish')
    return undefined
  }

  function resolved(tiers: readonly (readonly Wish[])[]): NamedPosition[][] {
    const seen = new Set<NamedPosition>()
    const once = (wish: Wish): NamedPosition | [] => {
      const position = positionOf(wish)
      if (position && seen.has(position))
        fault({ code: 'import.wishedTwice', params: { value: posts.label(position) }, place: placeOf(wish) })
      else if (position) return seen.add(position) && position
      return []
    }
    return tiers.map((tier) => tier.flatMap(once)).filter(({ length }) => length > 0)
  }

  const [read, rankedIn] = [rowsReader(reading), rankedReader(reading, posts, fault)]
  const applications = reading.columns('applied-for')
  const appliedIn = (row: number): Wish[] =>
    applications.flatMap((column) =>
      tiersIn(table.rows[row]![column.at] ?? '', posts.isKnown)
        .flat()
        .map((name) => ({ name, row, column })),
    )
  const [rankColumn] = reading.columns('applied-rank')
  function rankOf({ row }: Wish): number {
    const cell = table.rows[row]![rankColumn!.at] ?? ''
    const rank = rankIn(cell)
    if (!rank)
      fault({ code: 'import.notRank', params: { value: excerpt(cell) }, place: table.place(row, rankColumn!.at) })
    return rank ?? 0
  }
  return (person) => {
    if (rankColumn && applications.length > 0)
      return resolved(
        inTiers(
          rowsOf(person)
            .flatMap(appliedIn)
            .map((wish) => ({ ...wish, rank: rankOf(wish) })),
        ),
      )
    const { value, clash } = read(person, (row) => {
      const tiers = resolved(rankedIn(row))
      return tiers.length > 0 ? tiers : null
    })
    if (clash !== undefined) askAboutClash(reading, columns, person, clash)
    // An HR system writes a row for each application, so these add up.
    const applied = new Set(rowsOf(person).flatMap((row) => resolved([appliedIn(row)]).flat()))
    for (const position of value?.flat() ?? []) applied.delete(position)
    return [...(value ?? []), ...(applied.size > 0 ? [[...applied]] : [])]
  }
}
