import type { MessageKey, Params } from '@locales'
import type { Fault, Place } from '../../domain/refusal'
import type { ColumnRole, TableChoices } from './choices'

/** Something that only the user can settle. Nothing is imported while one is open. */
export type Question = Fault &
  (
    | { readonly ask: 'mark' | 'weight'; readonly mark: string }
    | { readonly ask: 'scale'; readonly suggested: number; readonly columns: readonly string[] }
    | { readonly ask: 'duplicates' | 'levels'; readonly options: readonly NonNullable<TableChoices['duplicates']>[] }
    /** Which column has this meaning? `suggested` is the likeliest one's header or letters. */
    | { readonly ask: 'column'; readonly meaning: ColumnRole; readonly suggested?: string }
    | { readonly ask: 'traits'; readonly suggested?: string }
    /** Which of these meanings do these columns have? */
    | {
        readonly ask: 'meaning'
        readonly columns: readonly { readonly key: string; readonly name: string }[]
        readonly roles: readonly ColumnRole[]
      }
    /** Which position does this name mean? `options` are the likeliest first. */
    | {
        readonly ask: 'position'
        readonly name: string
        readonly options: readonly string[]
        readonly suggested?: string
      }
    | { readonly ask: 'kind' | 'numbers' | 'badRow' | 'badWish' }
  )

export interface Skipped extends Fault {
  /** The row's number, where the user may have it read after all. */
  readonly row?: string
}

export interface MarkView {
  readonly mark: string
  readonly count: number
  /** Null is "not rated"; undefined is not settled yet. */
  readonly level?: number | null
}

/** What the reader has to tell about one table. */
export class Findings {
  readonly questions: Question[] = []
  /** What was assumed. */
  readonly notes: Fault[] = []
  readonly skipped: Skipped[] = []
  marks: MarkView[] = []
  /** The choices that bear on this table, as they stand. */
  readonly settled: Pick<TableChoices, 'zeroOne' | 'numbers' | 'listSeparator' | 'duplicates' | 'scale'> = {}

  note(place: Place, code: MessageKey, params?: Params): void {
    this.notes.push({ code, params, place })
  }

  /** For what may hold of many rows, and is said at the first. */
  noteOnce(place: Place, code: MessageKey, params?: Params): void {
    if (!this.notes.some((note) => note.code === code)) this.note(place, code, params)
  }

  dropNotes(...codes: MessageKey[]): void {
    this.notes.splice(0, Infinity, ...this.notes.filter(({ code }) => !codes.includes(code)))
  }
}

/** A user's text, short enough to quote in a message. */
export const excerpt = (text: string | number, length = 60): string =>
  String(text).length > length ? `${String(text).slice(0, length)}…` : String(text)

export const someOf = (names: readonly string[], shown = 8): string =>
  names
    .slice(0, shown)
    .map((name) => excerpt(name))
    .join(', ') + (names.length > shown ? ', …' : '')
