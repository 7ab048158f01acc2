import type { MessageKey } from '@locales'
import { filledIn, type Cell, type Row } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, whole } from '../../words/lists'
import { isTotal } from '../../words/totals'
import type { Column, Table } from './table-layout'

const NOTE = new RegExp(
  [
    '^(\\*|[^\\p{L}\\p{N}]{3,}$|```)',
    `^${anyWord('row.noteLabel')} ?:`,
    `^${anyWord('row.noteStart')} `,
    `^${anyWord('row.note')}$`,
    '.\\s=\\s',
  ].join('|'),
  'u',
)
/** Rows of a skills matrix that describe its traits and are nobody. */
const BENCHMARK = whole(`${anyWord('row.benchmark')}:?`)
const SIGNATURE = new RegExp(`^${anyWord('row.signature')}:?$|_{3}`, 'u')
const LEGEND = whole(`${anyWord('row.legend')}:?`)
/** Signatures and legends are looked for among this many of the last rows. */
const FOOT = 15
const UNIT = whole('[([].*[)\\]]', '%', '[01] ?[-–] ?\\d+', '[-:]{3,}', anyWord('row.yesOrNo'))
const UNIT_WORD = whole('[-–—]', anyWord('row.unit'))
/** What a row of totals has under a column of traits. */
const COUNT = /^([1-9]\d*)?$/

interface KeyColumns {
  readonly names: readonly Column[]
  readonly id: Column | undefined
  /** Those that name traits. A row may hold just one of these, under a name that is not repeated. */
  readonly traits: readonly Column[]
  /** Whether the workspace has a trait or position of this name, which is then no label. */
  readonly isKnown: (name: Cell) => boolean
}

const says = (cell: Cell | undefined, pattern: RegExp): boolean =>
  typeof cell === 'string' && pattern.test(cell.slice(0, 200).toLowerCase())
const saysTotal = (cell: Cell | undefined, place: 'row' | 'amongTraits' = 'row'): boolean =>
  typeof cell === 'string' && isTotal(cell.slice(0, 200).toLowerCase(), place)
const wordsIn = (cell: Cell = ''): number => String(cell).split(' ', 50).length
const sameRow = (a: Row, b: Row): boolean =>
  a.length === b.length && a.every((cell, at) => String(cell).toLowerCase() === String(b[at]).toLowerCase())

/** Printed forms number their columns in a row under the header. */
const numbersColumns = (cells: Row): boolean =>
  cells.length > 2 && cells.every((cell, at) => String(cell) === String(at + 1))

/** Where a legend of marks and their meanings starts under the table, or Infinity. */
function legendStart({ rows, start }: Table): number {
  const explains = (row: Row): boolean => filledIn(row) < 2 || String(row.find((cell) => cell !== '')).length <= 2
  for (let at = rows.length - 1; at > Math.max(start, rows.length - FOOT); at--) {
    if (rows[at]!.some((cell) => says(cell, LEGEND)) && rows[at - 1]!.length === 0) return at
    if (!explains(rows[at]!)) break
  }
  return Infinity
}

/** Tells why a row is no data: a total, units, a repeated header, a heading or a footer. */
export function junkTest(
  table: Table,
  { names, id, traits, isKnown }: KeyColumns,
): (row: number) => MessageKey | undefined {
  const { rows, start, sheet, range, across } = table
  const nameAt = names[0]?.at ?? 0
  const lastFull = rows.findLastIndex((row) => filledIn(row) > 1)
  const spaced = rows.some((row, at) => at > start && at < lastFull && row.length === 0)
  const gap = spaced ? -1 : rows.findIndex((row, at) => at > lastFull && row.length === 0)
  const mostWords = Math.max(
    3,
    ...rows.slice(start, Math.min(lastFull + 1, start + 500)).map((row) => wordsIn(row[nameAt])),
  )
  const merged = new Set(
    across ? [] : sheet.merges.filter(({ left, right }) => right > left).map(({ top }) => top - range.top),
  )

  /** A name alone is somebody with no traits, unless it trails the table and does not look like the other names. */
  const isFooter = (row: number, cell: Cell): boolean =>
    row > lastFull && lastFull >= start && wordsIn(cell) > mostWords + 1
  const isSums = (cells: Row): boolean =>
    cells.every((cell) => cell === '' || parseNumber(cell) !== undefined) &&
    cells.some((cell) => parseNumber(cell)! > 5)

  const legend = legendStart(table)
  const isSignature = (row: number, cells: Row): boolean =>
    row > Math.max(start, rows.length - FOOT) &&
    cells.some((cell) => says(cell, SIGNATURE)) &&
    !rows[start]!.some((cell) => says(cell, SIGNATURE)) &&
    rows.slice(Math.max(start, row - 4), row).some(({ length }) => length === 0)
  const labels = (cell: Cell | undefined, pattern: RegExp): boolean => says(cell, pattern) && !isKnown(cell!)

  return (row) => {
    const cells = rows[row]!
    const first = cells.findIndex((cell) => cell !== '')
    const named = names.some(({ at }) => (cells[at] ?? '') !== '')
    const hasTrait = traits.some(({ at }) => !COUNT.test(String(cells[at] ?? '')))
    const hasId = id !== undefined && (cells[id.at] ?? '') !== '' && !saysTotal(cells[id.at])

    if (start > 0 && sameRow(cells, rows[start - 1]!)) return 'import.skip.header'
    if (row === start && cells.every((cell) => cell === '' || says(cell, UNIT) || (!named && says(cell, UNIT_WORD))))
      return 'import.skip.units'
    if (row === start && start > 0 && numbersColumns(cells)) return 'import.skip.numbering'
    if (row >= legend || isSignature(row, cells)) return 'import.skip.text'
    if (!hasTrait && !hasId && labels(cells[nameAt], BENCHMARK)) return 'import.skip.benchmark'
    if (traits.some(({ at }) => at !== nameAt && saysTotal(cells[at], 'amongTraits') && !isKnown(cells[at]!)))
      return 'import.skip.total'
    if (saysTotal(cells[nameAt]) ? !hasTrait && !hasId : first !== nameAt && !hasTrait && saysTotal(cells[first]))
      return 'import.skip.total'
    if (merged.has(row) && cells.every((cell) => cell === '' || cell === cells[first])) return 'import.skip.text'
    if (!named && !hasId && row === lastFull && row > start + 1 && isSums(cells)) return 'import.skip.total'
    if (cells.findLastIndex((cell) => cell !== '') > first) return undefined
    const headsSection = start > 0 && sameRow(rows[row + 1] ?? [], rows[start - 1]!) && rows[row - 1]!.length === 0
    if (headsSection || says(cells[first], NOTE) || (gap > 0 && row > gap && lastFull >= start))
      return 'import.skip.text'
    const isData = named ? !isFooter(row, cells[first]!) : hasTrait || parseNumber(cells[first]!) !== undefined
    return isData && (named || first > nameAt) ? undefined : 'import.skip.text'
  }
}
