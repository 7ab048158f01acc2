import { Refusal, type Fault } from '../../../domain/refusal'
import { formatRange, placeIn, type Sheet } from '../../grid/cells'
import { addressesOf, firstBlockIn, locateTables, outsideNote, type Located, type Whereabouts } from '../detect/locate'
import { isNumber } from './cells'
import { edgesAskedIn } from './questions'
import { readScoreTable, type ScoreOptions, type ScoreReading } from './score-table'

/** Refusals that a neighbouring block of cells can cause. */
const MISSHAPEN = /^scores\.(notANumber|noLabel|noColumnLabel|shortRow|noQuantity|badQuantity|beforeNames)$/

/** How many of a table's first rows have a number, and the most numbers in one of them. */
function numbersOf({ sheet, range: { top, bottom, left, right } }: Located): { rows: number; columns: number } {
  const counts = sheet.rows
    .slice(top, Math.min(bottom, top + 200) + 1)
    .map((row) => row.slice(left, Math.min(right, left + 200) + 1).filter(isNumber).length)
  return { rows: counts.filter(Boolean).length, columns: Math.max(0, ...counts) }
}

const isBlock = ({ range }: Located): boolean => range.bottom > range.top && range.right > range.left
const isMatrix = (table: Located): boolean => Math.min(...Object.values(numbersOf(table))) > 1

/** Where the whole range is refused but its first block reads well, asks whether that is the table. */
function readOrAsk({ sheet, range }: Located, options: ScoreOptions & Whereabouts): ScoreReading {
  try {
    return readScoreTable(sheet, range, options)
  } catch (error) {
    const block =
      error instanceof Refusal && MISSHAPEN.test(error.fault.code) && !options.range && firstBlockIn(sheet, range)
    if (!block || !isMatrix({ sheet, range: block })) throw error
    try {
      readScoreTable(sheet, block, options)
    } catch (second) {
      if (!(second instanceof Refusal && edgesAskedIn(second.fault))) throw error
    }
    const params = { range: formatRange(block) }
    throw new Refusal('tables.ask.range', params, { place: placeIn(sheet) })
  }
}

/** A few settings or a legend often stand before the table, and have only one column of numbers. */
function afterPreamble(first: Located, tables: readonly Located[]): Located {
  const { sheet, range } = first
  const matrix =
    range.right - range.left < 2 && !isMatrix(first) && tables.find((one) => !one.sheet.hidden && isMatrix(one))
  if (!matrix) return first
  const hasHeader = !sheet.rows[range.top]!.slice(range.left, range.right + 1).some(isNumber)
  if (!hasHeader || numbersOf(first).rows < 2) return matrix
  // Under a header, they could also be the scores for a single job.
  if (matrix.sheet !== sheet) return first
  throw new Refusal('tables.ask.range', { range: formatRange(matrix.range) }, { place: placeIn(sheet) })
}

/** The first table of numbers in a file or in pasted text, unless told where to look. Notes list all else. */
export function findScoreTable(sheets: readonly Sheet[], options: ScoreOptions & Whereabouts = {}): ScoreReading {
  const found = locateTables(sheets, options)
  const withNumbers = found.filter((table) => numbersOf(table).rows > 0)
  const first = withNumbers.find(isBlock) ?? withNumbers[0] ?? found[0]
  if (!first) throw new Refusal('scores.noTable', {}, { place: { file: sheets[0]!.file } })
  const chosen = afterPreamble(first, withNumbers)

  const reading = readOrAsk(chosen, options)
  const { sheet, range } = chosen
  const others = withNumbers.filter((other) => other !== chosen)
  const params = { range: formatRange(range), others: addressesOf(others, sheet) }
  const more: Fault[] = others.length > 0 ? [{ code: 'scores.note.others', params, place: placeIn(sheet) }] : []
  const told = [chosen, ...others].filter((table) => table.sheet === sheet).map((table) => table.range)
  return { ...reading, notes: [...more, ...(options.range ? [] : outsideNote(sheet, told)), ...reading.notes] }
}
