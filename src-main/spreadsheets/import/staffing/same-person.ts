import { checkLimit } from '../../../domain/limits'
import { nameKey } from '../../../domain/names/names'
import { anyWord, headerKey, whole } from '../../words/lists'
import type { Column } from '../detect/table-layout'
import { excerpt } from '../findings'
import { dateOrder, looksDated } from './dates'
import type { OpenRating } from './ratings'
import type { Reading } from './reading'
import type { CandidateRecord, Rating } from './records'

/** A person whose rows are still being read. A yes or no is null while every cell of it is empty. */
export interface OpenPerson extends Omit<CandidateRecord, 'available' | 'mustPlace' | 'ratings'> {
  readonly available?: boolean | null
  readonly mustPlace?: boolean | null
  readonly ratings: OpenRating[]
  readonly row: number
  /** The person's rows after the first. */
  readonly laterRows?: number[]
  /** The row of each rating, once there is more than one row. */
  readonly rows?: number[]
}

interface Said {
  readonly rating: OpenRating
  readonly row: number
}

const RATED_ON = whole(anyWord('clue.ratedOn'))

const FLAGS = [
  ['available', 'available'],
  ['mustPlace', 'must-place'],
] as const

/** Whether the rows of several raters are read as one's, because their column is left out. */
const mixesRaters = (reading: Reading): boolean =>
  !reading.has('rater') &&
  reading.table.columns.some(({ concept, sample }) => concept === 'rater' && new Set(sample).size > 1)

/** The column that says when each row was rated. One rater's later date does not outdate another's rating. */
export const ratedOnIn = (reading: Reading): Column | undefined =>
  mixesRaters(reading)
    ? undefined
    : reading.table.columns.findLast(
        ({ header, sample }) => sample.some(looksDated) && RATED_ON.test(headerKey(header)),
      )

/** Adds a further row of the same person. An empty cell gives way, and a contradiction is refused. */
export function joined(reading: Reading, first: OpenPerson, next: OpenPerson): OpenPerson {
  const name = first.name || first.externalId
  for (const [flag, role] of FLAGS)
    if ((first[flag] ?? next[flag]) !== (next[flag] ?? first[flag])) reading.refuse(role, 'import.disagrees', name)
  if (first.pinnedTo && next.pinnedTo && nameKey(first.pinnedTo) !== nameKey(next.pinnedTo))
    reading.refuse('pinned-to', 'import.disagrees', name)
  let notes = first.notes || next.notes
  if (next.notes && !`\n${notes}\n`.includes(`\n${next.notes}\n`)) {
    notes += `\n${next.notes}`
    checkLimit('noteLength', notes!.length)
    reading.findings.noteOnce(reading.place('notes'), 'import.note.notesJoined', { name })
  }
  const rows = first.rows ?? first.ratings.map(() => first.row)
  for (const rating of next.ratings) {
    first.ratings.push(rating)
    rows.push(next.row)
  }
  const laterRows = first.laterRows ?? []
  laterRows.push(next.row)
  return {
    ...first,
    rows,
    laterRows,
    mustPlace: first.mustPlace ?? next.mustPlace,
    notes,
    available: first.available ?? next.available,
    pinnedTo: first.pinnedTo || next.pinnedTo,
    ruledOutFor: next.ruledOutFor?.length
      ? [...new Set([...first.ruledOutFor!, ...next.ruledOutFor])]
      : first.ruledOutFor,
  }
}

/** Returns a function that leaves a person one level for each trait: by dates, as the user chose, or with a question. */
export function levelSettler(reading: Reading, all: readonly OpenRating[]): (person: OpenPerson) => readonly Rating[] {
  const { table, choices, findings, known } = reading
  const traitKeys = new Map([...new Set(all.map(({ name }) => name))].map((name) => [name, known.traitKey(name)]))
  const byTrait = Map.groupBy(all, ({ name }) => traitKeys.get(name))
  const inOneColumn = [...byTrait.values()].every((same) => same.every(({ column }) => column === same[0]!.column))
  const ratedOn = ratedOnIn(reading)
  const compare = dateOrder(ratedOn?.sample ?? [])
  const order = (a: Said, b: Said): number => compare(table.rows[a.row]![ratedOn!.at], table.rows[b.row]![ratedOn!.at])
  const placeOf = ({ row, rating }: Said): ReturnType<typeof table.place> => table.place(row, rating.column.at)

  function newestOf(said: readonly Said[]): OpenRating | undefined {
    const newest = said.reduce((best, one) => (order(one, best) > 0 ? one : best))
    const beatsAll = said.every((one) => one.rating.level === newest.rating.level || order(newest, one) > 0)
    return beatsAll ? newest.rating : undefined
  }

  function settle(person: OpenPerson, said: readonly Said[]): number {
    const [first] = said as [Said]
    const other = said.find(({ rating }) => rating.level !== first.rating.level)!
    const levels = said.map(({ rating }) => rating.level!)
    const params = { name: excerpt(person.name || person.externalId), trait: excerpt(first.rating.name) }
    const how = choices.duplicates === 'separate' ? undefined : choices.duplicates
    const newest = ratedOn && !how && newestOf(said)
    if (newest) {
      findings.noteOnce(placeOf(other), 'import.note.newest', { ...params, column: excerpt(ratedOn.header) })
      return newest.level!
    }
    if (how) {
      findings.settled.duplicates = how
      findings.noteOnce(placeOf(other), 'import.note.levelsSettled', { ...params, how })
    } else if (!findings.questions.some(({ ask }) => ask === 'duplicates' || ask === 'levels')) {
      const { column = '', row = '' } = placeOf(first)
      findings.questions.push({
        ask: 'levels',
        options: ['average', 'merge', 'last'],
        code: 'import.ask.levels',
        params: { ...params, level: other.rating.level!, other: first.rating.level!, cell: `${column}${row}` },
        place: placeOf(other),
      })
    }
    const mean = levels.reduce((sum, level) => sum + level) / levels.length
    return how === 'average' ? mean : how === 'last' ? levels.at(-1)! : levels.reduce((a, b) => Math.max(a, b))
  }

  return (person) => {
    if (inOneColumn && !person.rows) return person.ratings
    const rated = person.ratings.flatMap((rating, at) =>
      rating.level === null ? [] : { rating, row: person.rows?.[at] ?? person.row },
    )
    const settled = new Map<OpenRating, Rating>()
    for (const said of Map.groupBy(rated, ({ rating }) => traitKeys.get(rating.name)).values()) {
      const [{ rating, row }] = said as [Said]
      const inOneCell = said.every((one) => one.row === row && one.rating.column === rating.column)
      if (inOneCell || said.every((one) => one.rating.level === rating.level)) continue
      const level = settle(person, said)
      for (const { rating: one } of said) settled.set(one, { name: one.name, kind: one.kind, level })
    }
    return settled.size === 0 ? person.ratings : person.ratings.map((rating) => settled.get(rating) ?? rating)
  }
}
