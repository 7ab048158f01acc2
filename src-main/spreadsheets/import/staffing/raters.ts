import { checkLimit } from '../../../domain/limits'
import { nameKey } from '../../../domain/names/names'
import { anyWord, headerKey, whole } from '../../words/lists'
import type { Column } from '../detect/table-layout'
import { excerpt } from '../findings'
import { askAbout, rowsOf } from './person-rows'
import type { OpenRating } from './ratings'
import type { Reading } from './reading'
import type { CandidateRecord, RaterRecord, Rating } from './records'
import type { OpenPerson } from './same-person'

interface RaterRow {
  /** Empty in a row that names no rater, whose levels are the manager's own. */
  readonly rater: string
  /** The row says that its levels are the agreed ones. */
  readonly agreed: boolean
  /** One for each column of comments. */
  readonly comments: readonly string[]
  readonly ratings: readonly OpenRating[]
}

type Settle = (person: OpenPerson) => readonly Rating[]

const AGREED = whole(anyWord('cell.agreed'))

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
    this.above = reading.text('rater') || (continues ? this.above : '')
    const agreed = AGREED.test(nameKey(this.above))
    const rater = agreed ? '' : this.above
    const comments = reading.columns('comment').map(({ at }) => {
      const text = String(reading.cells[at] ?? '').replace(/\r\n?/g, '\n')
      checkLimit('noteLength', text.length)
      return text.trim()
    })
    // A copy, as a person's later rows are added to the list of their first.
    this.rows.set(reading.row, { rater, agreed, comments, ratings: [...ratings] })
    return rater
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
      comments: own.flatMap((row) =>
        this.reading
          .columns('comment')
          .flatMap((column, at) => this.commentIn(row, column, rowAt(row).comments[at]!, own)),
      ),
    }))
    if (!unnamed) return { ratings: [], replaces: [], panel }
    for (const row of unnamed) this.checkUnnamed(person, row, panel)
    return { ratings: settled(unnamed), replaces: person.replaces, panel }
  }

  /** The rating that a column of comments is about: the row's only one, the one that it names, or the one beside it. */
  private subjectOf(column: Column, ratings: readonly OpenRating[]): OpenRating | undefined {
    if (ratings.length === 1) return ratings[0]
    const header = ` ${headerKey(column.header)} `
    const [named] = ratings
      .filter(({ name }) => header.includes(` ${headerKey(name)} `))
      .sort((a, b) => b.name.length - a.name.length)
    const isOneOfMany = this.reading.columns('comment').filter((other) => other.header === column.header).length > 1
    return named ?? ratings.find((rating) => isOneOfMany && rating.column.at === column.at - 1)
  }

  /** A comment belongs to a trait. One on a whole row goes under the first that was rated. */
  private commentIn(row: number, column: Column, comment: string, own: readonly number[]): RaterRecord['comments'] {
    const { ratings } = this.rows.get(row)!
    const { findings, table } = this.reading
    const subject = this.subjectOf(column, ratings)
    if (subject) return [[subject, comment]]
    if (comment === '') return []
    const about = ratings.length > 0 ? ratings : own.flatMap((other) => this.rows.get(other)!.ratings)
    const first = about.find(isRated) ?? about[0]
    const place = table.place(row, column.at)
    if (first) findings.noteOnce(place, 'import.note.commentUnder', { trait: excerpt(first.name) })
    else findings.skipped.push({ code: 'import.skip.text', params: { text: excerpt(comment) }, place })
    return first ? [[first, comment]] : []
  }

  /** A forgotten name would make one rater's level the agreed one, and so overrule all the others. */
  private checkUnnamed({ name, externalId }: OpenPerson, row: number, panel: readonly RaterRecord[]): void {
    const { reading } = this
    const given = this.rows.get(row)!.ratings.filter(isRated)
    if (given.length === 0 || this.rows.get(row)!.agreed) return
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
