import { Refusal } from '../../../domain/refusal'
import type { Column } from '../detect/table-layout'
import { traitNameIn } from '../detect/trait-headers'
import { excerpt } from '../findings'
import { markOf } from './marks'
import type { OpenRating, Ratings } from './ratings'
import type { Reading } from './reading'
import type { QualityRecord } from './records'
import { weightReader } from './weights'

/** A quality whose level, and whose weight if it has a rank, is known only once the whole table has been read. */
export type OpenQuality = Omit<QualityRecord, 'level'> & {
  readonly rating?: OpenRating
  readonly inGrid?: boolean
  readonly rank?: number | null
}

/** Whether a grid's numbers are weights. Ticks are neither, and whole numbers up to 5 could be either. */
function gridHoldsWeights(reading: Reading): boolean {
  const { choices, findings, table } = reading
  const marks = reading.columns('grid').flatMap(({ sample }) => sample.map(markOf))
  const values = marks.flatMap((mark) => (mark.is === 'number' ? mark.value : []))
  if (values.every((value) => value === 0 || value === 1) && !choices.numbers) return false
  const likely = values.some((value) => value > 10) || values.every((value) => value <= 1)
  findings.settled.numbers = choices.numbers ?? (likely ? 'weights' : undefined)
  if (!findings.settled.numbers)
    findings.questions.push({ ask: 'numbers', code: 'import.ask.numbers', place: table.place() })
  else if (!choices.numbers) findings.note(table.place(), 'import.note.weights')
  return findings.settled.numbers !== 'levels'
}

/** Reads a column of single qualities. Where there are several, each one's weight and level stand before the next. */
function singleReader(reading: Reading, ratings: Ratings, column: Column, at: number): () => OpenQuality | undefined {
  const all = reading.columns('quality')
  const isOwn = (other: Column): boolean =>
    all.length === 1 || (other.at > column.at && other.at < (all[at + 1]?.at ?? Infinity))
  const level = reading.columns('level').find(isOwn)
  const weightIn = weightReader(reading, reading.columns('weight').find(isOwn))
  return () => {
    const [name, weight, cell] = [reading.text(column), weightIn(), level && reading.cell(level)]
    if (!name) return weight || cell ? reading.refuse(column, 'import.noTrait') : undefined
    const rank = reading.number('rank', 'import.rank', (value) => Number.isInteger(value) && value > 0)
    const mustHave = reading.flag('must-have')
    const rating = level && ratings.inRow(name, level, cell === '' ? undefined : cell)
    return { place: reading.place(), name, weight, rank, rating, mustHave: mustHave === null ? false : mustHave }
  }
}

/** Returns a function that reads the qualities in the current row of a table of positions. */
export function qualitiesReader(reading: Reading, ratings: Ratings): () => OpenQuality[] {
  const grid = reading.columns('grid')
  const weighed = gridHoldsWeights(reading)
  const singles = reading.columns('quality').map((column, at) => singleReader(reading, ratings, column, at))
  const traitNames = new Map(grid.map((column) => [column, traitNameIn(column.header, reading.known.isTrait)]))
  return () => {
    const place = reading.place()
    const qualities = singles.flatMap((read) => read() ?? [])
    for (const meaning of ['list', 'must-have-list'] as const) {
      const mustHave = reading.has('must-have-list') ? meaning === 'must-have-list' : undefined
      for (const rating of reading.columns(meaning).flatMap((column) => ratings.inList(column)))
        qualities.push({ place, name: rating.name, mustHave, rating: rating.cell === undefined ? undefined : rating })
    }
    const ranked = reading.columns('ranked').flatMap((column) => ratings.inList(column))
    for (const [at, rating] of ranked.entries())
      qualities.push({ place, name: rating.name, rank: at + 1, rating: rating.cell === undefined ? undefined : rating })
    for (const column of grid) {
      const [cell, name] = [reading.cells[column.at] ?? '', traitNames.get(column)!]
      if (/^[-–—]?$/.test(String(cell))) continue
      const weight = weighed ? reading.numberIn(cell) : undefined
      if (weighed && (weight === undefined || weight < 0))
        throw new Refusal(
          'import.weight',
          { value: excerpt(cell) },
          { place: reading.table.place(reading.row, column.at) },
        )
      if (weight !== 0)
        qualities.push(
          weighed ? { place, name, weight } : { place, name, rating: ratings.inGrid(column), inGrid: true },
        )
    }
    return qualities
  }
}
