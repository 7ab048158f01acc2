import { MAX_LEVEL, type TraitKind } from '../../../domain/model'
import type { Place } from '../../../domain/refusal'
import type { Cell } from '../../grid/cells'
import { columnNamed } from '../detect/columns'
import { excerpt, type MarkView } from '../findings'
import { scaleHintIn, traitNameIn } from '../detect/trait-headers'
import { reversingLegend, scaleAround, surroundingsOf } from './legends'
import { endInLevels, splitItem, withColon } from './lists'
import { legendIn, levelOf, markKey, markOf, type Mark } from './marks'
import type { Reading } from './reading'
import type { Rating } from './records'
import type { Column } from '../detect/table-layout'

const MAX_QUESTIONS = 30
const MAX_MARKS_SHOWN = 60
/** So few of a rater's marks may all be 0 or 1 by chance. */
const FEW_RATINGS = 20

export interface OpenRating extends Rating {
  level: number | null
  count: number
  /** Undefined for a trait that is only named, which is a tick. */
  readonly cell: Cell | undefined
  readonly column: Column
  /** Where it was first seen. */
  readonly place: Place
}

const scaleFor = (largest: number): number => [10, 100].find((top) => largest <= top) ?? Math.ceil(largest)

/** Whether the user must confirm the scale of a number: `8`, `80%`, or `3` under `Excel (1-10)`. */
const needsScale = (mark: Mark, { header }: Column): boolean =>
  mark.is === 'number' &&
  mark.value >= 0 &&
  (mark.value > MAX_LEVEL || mark.percent || (scaleHintIn(header) ?? MAX_LEVEL) !== MAX_LEVEL)

/** Gathers a table's ratings, then settles their levels together, since what a mark means depends on the others. */
export class Ratings {
  readonly all: OpenRating[] = []
  private readonly byColumn: Map<Cell, OpenRating>[]
  private readonly withBareLevels: ReadonlySet<Column>

  constructor(private readonly reading: Reading) {
    this.byColumn = reading.table.columns.map(() => new Map())
    const lists = reading.columns('list', 'negative-list', 'must-have-list')
    this.withBareLevels = new Set(lists.filter(({ sample }) => endInLevels(sample, reading.known.isTrait)))
  }

  inGrid(column: Column, kind?: TraitKind): OpenRating {
    const cell = this.reading.cells[column.at] ?? ''
    return (
      this.seen(column, cell) ??
      this.add(column, cell, traitNameIn(column.header, this.reading.known.isTrait), cell, kind)
    )
  }

  inList(column: Column, kind?: TraitKind): OpenRating[] {
    return this.reading.items(this.reading.cells[column.at]).map((item) => {
      const seen = this.seen(column, item)
      if (seen) return seen
      const [name, mark] = splitItem(
        this.withBareLevels.has(column) ? withColon(item) : item,
        this.reading.known.isTrait,
      )
      return this.add(column, item, name, mark, kind)
    })
  }

  /** For a trait in one column with its level, if any, in another. */
  inRow(name: string, column: Column, cell: Cell | undefined, kind?: TraitKind): OpenRating {
    const key = `${kind}\n${cell}\n${name}`
    return this.seen(column, key) ?? this.add(column, key, name, cell, kind)
  }

  settle(): void {
    const { choices, findings, table } = this.reading
    const marks = new Map<Cell, Mark>()
    const rated = this.all.filter(({ cell }) => cell !== undefined && cell !== '')
    for (const { cell } of rated) if (!marks.has(cell!)) marks.set(cell!, markOf(cell!))
    const given = new Map([
      ...legendIn(surroundingsOf(table)),
      ...(choices.marks ?? []).map(([mark, level]) => [markKey(mark), level] as const),
    ])
    const keys = new Map([...marks.keys()].map((cell) => [cell, markKey(cell)]))
    // Beside a tick or an unexplained symbol, x could as well be a cross.
    const doubtfulX = [...marks].some(
      ([cell, { is }]) =>
        /^[✓✔☑✅√]$/u.test(keys.get(cell)!) || (is === 'unknown' && [...keys.get(cell)!].length === 1),
    )
    const scales = new Map(Object.entries(choices.scales ?? {}).map(([name, top]) => [columnNamed(table, name), top]))
    const tableScale = choices.scale ?? (this.areTicks(rated, marks) ? 1 : undefined)
    const views = new Map<string, MarkView>()
    const offScale: OpenRating[] = []
    const isGraded = [...marks.values()].some((mark) => mark.is === 'number' && mark.value > 1)
    // Among positions, such a legend is about weights.
    const reversed = isGraded && !this.reading.has('position') ? reversingLegend(table) : undefined

    for (const rating of rated) {
      const [key, mark] = [keys.get(rating.cell!)!, marks.get(rating.cell!)!]
      const scale = scales.get(rating.column) ?? tableScale
      let level = given.get(key)
      let ask = false
      if (level === undefined && reversed && mark.is === 'number') ask = true
      else if (level === undefined && scale === undefined && needsScale(mark, rating.column)) offScale.push(rating)
      else if (level === undefined) {
        level = key === 'x' && doubtfulX ? undefined : levelOf(mark, scale)
        ask = level === undefined
      }
      const shown = views.get(key)
      const asked = findings.questions.length
      if (ask && (asked === 0 || (!shown && asked < MAX_QUESTIONS))) this.askAbout(rating, mark, reversed)
      rating.level = level ?? null
      views.set(key, {
        mark: shown?.mark ?? String(rating.cell),
        level: shown && shown.level === undefined ? undefined : level,
        count: (shown?.count ?? 0) + rating.count,
      })
    }
    if (offScale.length > 0) this.askScale(offScale, marks)
    const numbers = [...marks.values()].flatMap((mark) => (mark.is === 'number' && !mark.percent ? mark.value : []))
    if (!tableScale && numbers.every((value) => value <= 1) && !numbers.every(Number.isInteger))
      findings.note(table.place(), 'import.note.fractions')
    else if (!tableScale && !reversed && scales.size === 0 && offScale.length === 0 && numbers.length > 0)
      this.noteSpokenScale()
    if ([...marks.values()].some(({ is }) => is === 'number') && !findings.settled.zeroOne)
      findings.settled.scale = choices.scale ?? MAX_LEVEL
    const order = ({ level }: MarkView): number => (level === undefined ? -2 : (level ?? -1))
    findings.marks = [...views.values()].sort((a, b) => order(a) - order(b)).slice(0, MAX_MARKS_SHOWN)
  }

  private seen(column: Column, key: Cell): OpenRating | undefined {
    const rating = this.byColumn[column.at]!.get(key)
    if (rating) rating.count++
    return rating
  }

  private add(column: Column, key: Cell, name: string, cell: Cell | undefined, kind?: TraitKind): OpenRating {
    const place = this.reading.table.place(this.reading.row, column.at)
    const rating = { name, kind, level: cell === undefined ? MAX_LEVEL : null, count: 1, cell, column, place }
    this.byColumn[column.at]!.set(key, rating)
    this.all.push(rating)
    return rating
  }

  /** Points out a title, a note or a legend that speaks of another scale, though every number would pass as a level. */
  private noteSpokenScale(): void {
    const top = scaleAround(this.reading.table)
    if (top && top > 1 && top !== MAX_LEVEL)
      this.reading.findings.note(this.reading.table.place(), 'import.note.spokenScale', { top })
  }

  /** Whether this is a grid of only 0 and 1 that stands for ticks. */
  private areTicks(rated: readonly OpenRating[], marks: ReadonlyMap<Cell, Mark>): boolean {
    const { choices, findings, known, table } = this.reading
    const grid = this.reading.columns('grid', 'negative-grid')
    const values = [...marks].filter(([, mark]) => mark.is !== 'level' || mark.level !== null)
    const plain = values.every(([cell, mark]) => mark.is === 'number' && /^[01]([.,]0+)?$/.test(String(cell)))
    const inGrid = new Set(grid)
    if (!plain || values.length === 0 || !rated.every(({ column }) => inGrid.has(column))) return false
    const graded = known.haveLevels(grid.map(({ header }) => traitNameIn(header, known.isTrait)))
    const harsh = this.reading.has('rater') && rated.reduce((sum, { count }) => sum + count, 0) <= FEW_RATINGS
    findings.settled.zeroOne = choices.zeroOne ?? (graded || harsh ? 'levels' : 'ticks')
    if (!choices.zeroOne)
      findings.note(table.place(), `import.note.zeroOne${graded ? 'Levels' : harsh ? 'Ratings' : 'Ticks'}`)
    return findings.settled.zeroOne === 'ticks'
  }

  private askAbout({ cell, name, place }: OpenRating, mark: Mark, legend = ''): void {
    const code = mark.is !== 'number' ? 'import.ask.mark' : legend ? 'import.ask.reversed' : 'import.ask.level'
    this.reading.findings.questions.push({
      ask: 'mark',
      mark: String(cell),
      code,
      params: { value: excerpt(cell!), trait: excerpt(name), ...(legend && { legend }) },
      place,
    })
  }

  private askScale(ratings: readonly OpenRating[], marks: ReadonlyMap<Cell, Mark>): void {
    const size = ({ cell }: OpenRating): number => {
      const mark = marks.get(cell!)!
      return mark.is !== 'number' ? 0 : mark.percent ? 100 : mark.value
    }
    const largest = ratings.reduce((most, rating) => (size(rating) > size(most) ? rating : most))
    const hint = scaleHintIn(largest.column.header)
    this.reading.findings.questions.push({
      ask: 'scale',
      code: hint && size(largest) <= MAX_LEVEL ? 'import.ask.headerScale' : 'import.ask.scale',
      params: { value: excerpt(largest.cell!), trait: excerpt(largest.name), top: hint ?? MAX_LEVEL },
      place: largest.place,
      suggested: hint ?? scaleFor(size(largest)),
      columns: [...new Set([largest, ...ratings].map(({ column }) => column.key))],
    })
  }
}
