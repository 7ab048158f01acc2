import { checkLimit } from '../../../domain/limits'
import { nameKey } from '../../../domain/names/names'
import { excerpt } from '../findings'
import { askAbout, rowsOf } from './person-rows'
import type { OpenRating } from './ratings'
import type { Reading } from './reading'
import type { CandidateRecord, RaterRecord, Rating } from './records'
import type { OpenPerson } from './same-person'

interface RaterRow {
  /** Empty in a row that names no rater, whose levels are the manager's own. */
  readonly rater: string
  readonly comment: string | undefined
  readonly ratings: readonly OpenRating[]
}

type Settle = (person: OpenPerson) => readonly Rating[]

const isRated = ({ level }: Rating): boolean => level !== null

/** Remembers whose each row is, and then parts a person's ratings by rater. */
export class RaterRows {
  private readonly rows = new Map<number, RaterRow>()
  private above = ''

  constructor(private readonly reading: Reading) {}

  /** Returns the current row's rater. A row that leaves the person's name to the one above may leave the rater's too. */
  read(ratings: readonly OpenRating[], continues: boolean): string {
    const { reading } = this
    if (!reading.has('rater')) return ''
    const rater = reading.text('rater') || (continues ? this.above : '')
    const comment = reading.cell('comment')?.toString().replace(/\r\n?/g, '\n').trim()
    checkLimit('noteLength', comment?.length ?? 0)
    // A copy, as a person's later rows are added to the list of their first.
    this.rows.set(reading.row, { rater, comment, ratings: [...ratings] })
    return (this.above = rater)
  }

  /** `settle` leaves one level for each trait, here among the rows of one rater. */
  split(person: OpenPerson, settle: Settle): Pick<CandidateRecord, 'ratings' | 'replaces' | 'panel'> {
    if (!this.reading.has('rater')) return { ratings: settle(person), replaces: person.replaces }
    const rowAt = (row: number): RaterRow => this.rows.get(row)!
    const settled = (own: readonly number[]): readonly Rating[] =>
      settle({
        ...person,
        row: own[0]!,
        ratings: own.flatMap((row) => rowAt(row).ratings),
        rows: own.length > 1 ? own.flatMap((row) => rowAt(row).ratings.map(() => row)) : undefined,
      })
    const byRater = Map.groupBy(rowsOf(person), (row) => nameKey(rowAt(row).rater))
    const unnamed = byRater.get('')
    byRater.delete('')
    const panel = [...byRater.values()].map((own): RaterRecord => ({
      rater: rowAt(own[0]!).rater,
      replaces: person.replaces,
      ratings: settled(own),
      comments: own.flatMap((row) => this.commentIn(row, own)),
    }))
    if (!unnamed) return { ratings: [], replaces: [], panel }
    for (const row of unnamed) this.checkUnnamed(person, row, panel)
    return { ratings: settled(unnamed), replaces: person.replaces, panel }
  }

  /** A comment belongs to a trait. One on a whole row goes under the first that was rated. */
  private commentIn(row: number, own: readonly number[]): RaterRecord['comments'] {
    const { comment, ratings } = this.rows.get(row)!
    const { findings, table } = this.reading
    if (comment === undefined) return []
    if (ratings.length === 1) return [[ratings[0]!, comment]]
    if (comment === '') return []
    const about = ratings.length > 0 ? ratings : own.flatMap((other) => this.rows.get(other)!.ratings)
    const first = about.find(isRated) ?? about[0]
    const place = table.place(row, this.reading.columns('comment')[0]!.at)
    if (first) findings.noteOnce(place, 'import.note.commentUnder', { trait: excerpt(first.name) })
    else findings.skipped.push({ code: 'import.skip.text', params: { text: excerpt(comment) }, place })
    return first ? [[first, comment]] : []
  }

  /** A forgotten name would make one rater's level the agreed one, and so overrule all the others. */
  private checkUnnamed({ name, externalId }: OpenPerson, row: number, panel: readonly RaterRecord[]): void {
    const { reading } = this
    const given = this.rows.get(row)!.ratings.filter(isRated)
    if (given.length === 0) return
    const keyOf = (rating: Rating): string => reading.known.traitKey(rating.name)
    const byPanel = new Set(panel.flatMap(({ ratings }) => ratings.filter(isRated).map(keyOf)))
    const clash = given.find((rating) => byPanel.has(keyOf(rating)))
    const columns = reading.columns('rater')
    const place = reading.table.place(row, columns[0]!.at)
    if (!clash) return reading.findings.noteOnce(place, 'import.note.noRater')
    const params = { name: excerpt(name || externalId), trait: excerpt(clash.name) }
    askAbout(reading, columns, { code: 'import.noRater', params, place })
  }
}
