import { checkLimit } from '../../domain/limits'
import { tidyName } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { withLines, type Namer } from '../../domain/score-tables/editing'
import type { Scores } from '../../domain/score-tables/scores'
import { decimalMarkOf, type DecimalMark } from '../../spreadsheets/grid/numbers'
import { quantityIn, scoreIn } from '../../spreadsheets/import/scores/cells'

/** A place on the screen's grid. Row and column 0 hold the labels, and those after the scores hold the quantities. */
export interface GridSpot {
  readonly row: number
  readonly column: number
}

/** The table with typed or pasted texts written from `start` on. It grows to take them, unless they are quantities. */
export function withTexts(
  table: Scores,
  start: GridSpot,
  texts: readonly (readonly string[])[],
  name: Namer,
  usualMark: DecimalMark,
): Scores {
  const [rows, columns] = [table.rowLabels.length, table.columnLabels.length]
  const [inSeats, inSupply] = [start.row === rows + 1, start.column === columns + 1]
  const [bottom, right] = [
    start.row + texts.length - 1,
    start.column + texts.reduce((most, { length }) => Math.max(most, length), 0) - 1,
  ]
  if (start.row > rows + 1 || start.column > columns + 1) throw new Refusal('error.gone')
  if ((inSeats && (bottom > start.row || right > columns)) || (inSupply && (right > start.column || bottom > rows))) {
    throw new Refusal('scores.pasteDoesNotFit')
  }
  let grown = withLines(table, 'rows', rows, inSeats ? 0 : bottom - rows, name)
  grown = withLines(grown, 'columns', columns, inSupply ? 0 : right - columns, name)
  const [rowLabels, columnLabels] = [[...grown.rowLabels], [...grown.columnLabels]]
  const [supply, seats, cells] = [[...grown.supply], [...grown.seats], grown.cells.map((row) => [...row])]
  const mark = decimalMarkOf(texts) ?? usualMark

  function labelIn(text: string): string {
    const label = tidyName(text)
    if (!label) throw new Refusal('error.emptyName')
    checkLimit('nameLength', label.length)
    return label
  }
  function write(row: number, column: number, text: string): void {
    if ((row < 0 || inSeats) && (column < 0 || inSupply)) return
    if (row < 0) columnLabels[column] = labelIn(text)
    else if (column < 0) rowLabels[row] = labelIn(text)
    else if (inSeats) seats[column] = quantityIn(text, mark)
    else if (inSupply) supply[row] = quantityIn(text, mark)
    else cells[row]![column] = scoreIn(text, mark)
  }
  texts.forEach((line, down) =>
    line.forEach((text, across) => {
      const [row, column] = [start.row + down - 1, start.column + across - 1]
      try {
        write(row, column, text.trim())
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        // The grid has no addresses, so its labels say where the fault is.
        const file = [rowLabels[row], columnLabels[column]].filter(Boolean).join(' · ')
        throw new Refusal(error.fault.code, error.fault.params, { place: { file } })
      }
    }),
  )
  return { ...grown, rowLabels, columnLabels, supply, seats, cells }
}
