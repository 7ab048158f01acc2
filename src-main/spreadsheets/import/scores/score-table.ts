import { checkLimit } from '../../../domain/limits'
import { tidyName } from '../../../domain/names/names'
import { at, Refusal, type Fault } from '../../../domain/refusal'
import { checkTableSize, type Scores } from '../../../domain/score-tables/scores'
import { cellOf, placeIn, type Cell, type Range, type Sheet } from '../../grid/cells'
import { decimalMarkOf, type DecimalMark } from '../../grid/numbers'
import { quantityIn, scoreIn } from './cells'
import { scoreLayout, type Labels, type ScoreLayout } from './layout'
import { withEdges } from './edges'
import type { EdgeChoices } from './questions'

export interface ScoreOptions extends EdgeChoices {
  /** Told from the table itself when not given. */
  readonly labels?: Labels
  /** The decimal mark for the likes of `1,250`, where no other number in the table tells. */
  readonly usualMark?: DecimalMark
  /** By default, what a workspace can store. */
  readonly maxCells?: number
}

export interface ScoreReading {
  /** Named after its sheet or file. Its goal is `max`, which no file can tell. */
  readonly table: Scores
  readonly sheet: Sheet
  readonly layout: ScoreLayout
  /** Whatever was left out or could be read another way. The user must be shown these. */
  readonly notes: readonly Fault[]
}

/** Refuses a row that is shorter or longer than the header, since a lost or extra separator shifts its scores. */
function checkNotRagged(sheet: Sheet, { rows, columns, header, seatsRow }: ScoreLayout): void {
  const last = columns.at(-1)!
  const unlabelled =
    header === undefined ? undefined : columns.find((column) => cellOf(sheet.rows, header, column) === '')
  if (unlabelled !== undefined) {
    const row = [...rows, seatsRow!].find((row) => cellOf(sheet.rows, row, unlabelled) !== '')
    throw new Refusal('scores.noColumnLabel', {}, { place: placeIn(sheet, row, unlabelled) })
  }
  const short = rows.find((row) => (sheet.widths?.[row] ?? Infinity) <= last)
  if (short === undefined) return
  const params = { count: sheet.widths![short]!, expected: last + 1 }
  throw new Refusal('scores.shortRow', params, { place: placeIn(sheet, short) })
}

/** The score table in a range of a sheet. */
export function readScoreTable(sheet: Sheet, range: Range, options: ScoreOptions = {}): ScoreReading {
  const layout = withEdges(sheet, scoreLayout(sheet, range, options.labels), options)
  const { rows, columns, header, labelColumn, seatsRow, supplyColumn } = layout
  if (rows.length === 0 || columns.length === 0) throw new Refusal('scores.noTable', {}, { place: placeIn(sheet) })
  at(placeIn(sheet), () => checkTableSize(rows.length, columns.length, options.maxCells))
  checkNotRagged(sheet, layout)
  const sample = rows.slice(0, 1000).map((row) => sheet.rows[row]!.slice(columns[0], columns[0]! + 1000))
  const mark = decimalMarkOf(sample) ?? options.usualMark

  function read<T>(row: number, column: number, parse: (cell: Cell, mark: DecimalMark | undefined) => T): T {
    try {
      return parse(cellOf(sheet.rows, row, column), mark)
    } catch (error) {
      return at(placeIn(sheet, row, column), () => {
        throw error
      })
    }
  }
  function labelIn(cell: Cell): string {
    const label = tidyName(String(cell))
    if (!label) throw new Refusal('scores.noLabel')
    checkLimit('nameLength', label.length)
    return label
  }

  // A row or column of empty cells is all forbidden and keeps its number. An empty line in a text file is only spacing.
  let spacing = 0
  const rowNumbers = rows.map((row, index) => {
    for (let gap = (rows[index - 1] ?? row) + 1; gap < row; gap++) if (sheet.widths?.[gap] === 1) spacing++
    return String(row - rows[0]! - spacing + 1)
  })

  const table: Scores = {
    name: tidyName(sheet.name || sheet.file.replace(/^.*[\\/]|\.\w+$/g, '')),
    goal: 'max',
    cells: rows.map((row) => columns.map((column) => read(row, column, scoreIn))),
    rowLabels: rows.map((row, index) =>
      labelColumn === undefined
        ? rowNumbers[index]!
        : (layout.nameParts ?? [labelColumn])
            .map((column) => read(row, column, labelIn))
            .filter(Boolean)
            .join(' '),
    ),
    columnLabels: columns.map((column) =>
      header === undefined ? String(column - columns[0]! + 1) : read(header, column, labelIn),
    ),
    supply: rows.map((row) => (supplyColumn === undefined ? 1 : read(row, supplyColumn, quantityIn))),
    seats: columns.map((column) => (seatsRow === undefined ? 1 : read(seatsRow, column, quantityIn))),
  }
  const notes = [...layout.notes]
  const dotted = mark
    ? undefined
    : sample.flat().find((cell) => typeof cell === 'string' && /^[1-9]\d{0,2}\.\d{3}$/.test(cell))
  if (dotted) notes.push({ code: 'scores.note.decimalPoint', params: { value: dotted }, place: placeIn(sheet) })
  return { table, sheet, layout, notes }
}
