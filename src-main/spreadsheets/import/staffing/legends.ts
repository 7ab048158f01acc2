import { filledCells, type Cell, type Row } from '../../grid/cells'
import { anyWord, whole } from '../../words/lists'
import { scaleSpokenOf } from '../detect/headers'
import type { Table } from '../detect/table-layout'
import { markKey, markOf, yesOrNo } from './marks'

const NEAR = 30
const BEST = whole(anyWord('scale.best'))
const HIGH_LEVEL = 4

/** What the sheet says above, below or beside the table's body. */
export function surroundingsOf({ sheet, range }: Table): Row[] {
  const lone = (at: number): boolean => filledCells(sheet.rows[at]!).length === 1
  const near = [...sheet.rows.keys()].filter(
    (at) => at < range.top + NEAR || (at > range.bottom - NEAR && at < range.bottom + NEAR),
  )
  return near.map((at) =>
    at < range.top || at > range.bottom || lone(at) ? sheet.rows[at]! : sheet.rows[at]!.slice(range.right + 1),
  )
}

const filledAround = (table: Table): Cell[][] => surroundingsOf(table).map((row) => filledCells(row.slice(0, 100)))

/** The top of a run such as 0 1 2 3 4, in either direction. */
function topOfRun(numbers: readonly number[]): number | undefined {
  const step = Math.sign(numbers[1]! - numbers[0]!)
  const isRun = numbers.length > 2 && step !== 0 && numbers.every((value, at) => value === numbers[0]! + at * step)
  return isRun && Math.min(...numbers) <= 1 ? Math.max(...numbers) : undefined
}

const numbersIn = (cells: readonly Cell[]): number[] => cells.filter((cell) => /^\d\d?$/.test(String(cell))).map(Number)
const explainedIn = (cell: Cell): number[] =>
  [
    ...String(cell)
      .slice(0, 500)
      .matchAll(/(?<![\d.]|\p{L}-)(\d\d?) ?[-–—=:] ?\p{L}/gu),
  ].map(([, number]) => Number(number))

function meansBest(words: string): boolean {
  const mark = markOf(words)
  const isHigh = mark.is === 'level' && (mark.level ?? 0) >= HIGH_LEVEL && yesOrNo(words) === undefined
  return isHigh || BEST.test(markKey(words))
}

/** The numbers that a text calls the best, as in `4 = expert`, each with those words. */
function bestIn(cell: Cell): { number: number; text: string }[] {
  const entries = String(cell)
    .slice(0, 500)
    .matchAll(/(?<![\d.]|\p{L}-|\d[-–])(\d\d?) ?[-–—=:] ?(\p{L}+(?: \p{L}+)?)/gu)
  return [...entries].flatMap(([text, number, words]) =>
    meansBest(words!) || meansBest(words!.split(' ')[0]!) ? { number: Number(number), text } : [],
  )
}

/** The words of a note or header that make 1 the best mark, as school grades do in some countries. */
export function reversingLegend(table: Table): string | undefined {
  const rows = filledAround(table)
  const notes = rows.flatMap((row) => (row.length === 2 && numbersIn(row).length === 1 ? row.join(' = ') : row))
  return [...notes, ...table.columns.map(({ header }) => header)].flatMap(bestIn).find(({ number }) => number === 1)
    ?.text
}

/** The top of a legend that gives only its ends, as `1 = novice, 4 = expert` does. */
function topOfEnds(cell: Cell): number | undefined {
  const [low, high, ...more] = explainedIn(cell)
  return more.length === 0 && low! <= 1 && bestIn(cell).some(({ number }) => number === high) ? high : undefined
}

/** The top of the scale that a title speaks of, or that a legend lists along a row, down a column or in a sentence. */
export function scaleAround(table: Table): number | undefined {
  const rows = filledAround(table)
  const pairs = rows.filter((row) => row.length >= 2 && row.length <= 3 && numbersIn(row).length === 1)
  return [
    ...rows.flat().map((cell) => scaleSpokenOf(String(cell))),
    topOfRun(rows.flat().flatMap(explainedIn)),
    topOfRun(pairs.flatMap((row) => numbersIn(row.slice(0, 1)))),
    ...rows.map((row) => (numbersIn(row).length > 3 ? topOfRun(numbersIn(row)) : undefined)),
    ...rows.map((row) => topOfEnds(row.join(', '))),
  ].find(Boolean)
}
