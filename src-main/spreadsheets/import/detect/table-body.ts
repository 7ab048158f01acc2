import { filledIn, type Cell, type Row } from '../../grid/cells'
import { anyWord, whole } from '../../words/lists'
import { isTotal } from '../../words/totals'
import { holdsWeights, sumsUp, type Grid } from './footers'
import { headsLegend } from './margins'
import type { Column, Table } from './table-layout'

/** Labels of rows that describe the traits rather than a person, such as `Required level`. */
export const BENCHMARK = whole(`${anyWord('row.benchmark')}:?`)
/** Signatures, legends and sums are looked for among this many of the last rows. */
export const FOOT = 15
const MAX_SECTIONS = 50
export const CAPTION = /[:?]$/
export interface KeyColumns {
  readonly names: readonly Column[]
  readonly id: Column | undefined
  readonly rater?: Column
  /** The columns that name traits. Such a cell may be alone in its row, when the name is given only above. */
  readonly traits: readonly Column[]
  /** Whether the workspace has a trait or position of this name. If so, the name is data, whatever it says. */
  readonly isKnown: (name: Cell) => boolean
}

export const says = (cell: Cell | undefined, pattern: RegExp): boolean =>
  typeof cell === 'string' && pattern.test(cell.slice(0, 200).toLowerCase())
export const saysTotal = (cell: Cell | undefined, place: 'row' | 'amongTraits' = 'row'): boolean =>
  typeof cell === 'string' && isTotal(cell.slice(0, 200).toLowerCase(), place)
export const wordsIn = (cell: Cell = ''): number => String(cell).split(' ', 50).length
/** Where a legend of marks and their meanings starts under the table, or Infinity. */
function legendStart({ rows, start }: Table): number {
  const explains = (row: Row): boolean => filledIn(row) < 2 || String(row.find((cell) => cell !== '')).length <= 2
  for (let at = rows.length - 1; at > Math.max(start, rows.length - FOOT); at--) {
    if (rows[at]!.some((cell) => headsLegend(cell)) && rows[at - 1]!.length === 0) return at
    if (!explains(rows[at]!)) break
  }
  return Infinity
}

/** What the rules need to know of the whole table. */
export interface Body extends Table, KeyColumns {
  readonly nameAt: number
  /** The last row with more than one filled cell. */
  readonly lastFull: number
  /** The first blank row after that, unless blank rows also part the data. Otherwise Infinity. */
  readonly closingGap: number
  readonly legendAt: number
  /** How many words the longest name has, and at least 3. */
  readonly longestName: number
  /** The rows in which cells are merged sideways. */
  readonly merged: ReadonlySet<number>
  readonly valueColumns: readonly number[]
  readonly listsPositions: boolean
  /** The rows that sum up those above them. */
  readonly sums: ReadonlySet<number>
  /** The first of the last rows that is a total and has no person after it, or Infinity. */
  readonly footerAt: number
}

/** Sums are looked for among the last rows, and before a blank row, where they close a section. */
function sumsIn(grid: Grid, { names, id, traits, isKnown }: KeyColumns): Set<number> {
  const { rows, start } = grid
  const sums = new Set<number>()
  const above: Row[] = []
  let [section, tried] = [0, 0]
  for (let row = start; row < rows.length && traits.length === 0; row++) {
    const cells = rows[row]!
    if (cells.length === 0) section = above.length
    if (!grid.valueColumns.some((at) => (cells[at] ?? '') !== '')) continue
    const name = names.map(({ at }) => cells[at] ?? '').find((cell) => cell !== '')
    const closes = row >= rows.length - FOOT || (rows[row + 1]!.length === 0 && tried++ < MAX_SECTIONS)
    const identified = (id && (cells[id.at] ?? '') !== '' && name !== undefined) || isKnown(name ?? '')
    const parts = (): Row[][] => (section > 0 ? [above.slice(section), above] : [above])
    const named = name !== undefined ? !says(name, CAPTION) : id !== undefined && (cells[id.at] ?? '') !== ''
    if (closes && !identified && parts().some((part) => sumsUp(cells, part, grid, named))) sums.add(row)
    else if (!saysTotal(name) && !says(name, BENCHMARK) && !(row === start && holdsWeights(row, grid)))
      above.push(cells)
  }
  return sums
}

export function bodyOf(table: Table, keys: KeyColumns): Body {
  const { rows, start, sheet, range, across } = table
  const nameAt = keys.names[0]?.at ?? 0
  const lastFull = rows.findLastIndex((row) => filledIn(row) > 1)
  const spaced = rows.some((row, at) => at > start && at < lastFull && row.length === 0)
  const gap = spaced ? -1 : rows.findIndex((row, at) => at > lastFull && row.length === 0)
  const names = rows.slice(start, Math.min(lastFull + 1, start + 500)).map((row) => row[nameAt])
  const merges = across ? [] : sheet.merges.filter(({ left, right }) => right > left)
  const labels = new Set([...keys.names, ...keys.traits, keys.id])
  const valueColumns = table.columns
    .filter((column) => !labels.has(column) && column.at > nameAt && (!column.concept || column.concept === 'seats'))
    .map(({ at }) => at)
  const sums = sumsIn({ rows, start, valueColumns }, keys)
  const isNamed = (row: Row): boolean => keys.names.some(({ at }) => (row[at] ?? '') !== '' && !says(row[at], CAPTION))
  const isSummary = (row: Row, at: number): boolean =>
    sums.has(at) || row.slice(0, nameAt + 1).some((cell) => saysTotal(cell))
  const lastPerson = rows.findLastIndex((row, at) => filledIn(row) > 1 && isNamed(row) && !isSummary(row, at))
  const footerAt = rows.findIndex((row, at) => at > lastPerson && at > start && isSummary(row, at))
  return {
    ...table,
    ...keys,
    valueColumns,
    sums,
    // In a table with a row per trait, the name is often given only once.
    footerAt: footerAt < 0 || keys.traits.length > 0 ? Infinity : footerAt,
    listsPositions: keys.names.some(({ concept }) => concept === 'position' || concept === 'team'),
    nameAt,
    lastFull,
    closingGap: gap > 0 ? gap : Infinity,
    legendAt: legendStart(table),
    longestName: Math.max(3, ...names.map(wordsIn)),
    merged: new Set(merges.map(({ top }) => top - range.top)),
  }
}
