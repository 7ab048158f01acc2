import type { MessageKey } from '@locales'
import { filledIn, type Cell, type Row } from '../cells'
import { parseNumber } from '../numbers'
import type { Column, Table } from './table'

const TOTAL =
  /^((grand |sub-?)?totals?|sum|average|avg|mean|count|итого?|всего|сумма|среднее|средний балл)( ?[:(].*| \d.*| (for|of|по|staff|people|employees|candidates|seats|positions|score|level|человек|сотрудников|мест)( .*|:)?)?$|\S (sub)?total$/
const NOTE =
  /^(\*|[^\p{L}\p{N}]{3,}$|```|(notes?|source|key|legend|scale|примечани[ея]|источник|шкала) ?:|(exported|generated|printed|prepared|updated|last updated|page|end of|составил|выгружено|страница|подпись) |(key|legend|confidential|легенда)$)|.\s=\s/u
const UNIT = /^([([].*[)\]]|%|[01] ?[-–] ?\d+|y(es)?\/no?|да\/нет|[-:]{3,})$/

const UNIT_WORD = /^([-–—]|units?|points?|pts|levels?|pcs|people|kg|ед\.?|шт\.?|чел\.?|баллы?|уровень)$/
/** What a row of totals has under a column of traits. */
const COUNT = /^([1-9]\d*)?$/

interface KeyColumns {
  readonly names: readonly Column[]
  readonly id: Column | undefined
  /** Those that name traits. A row may hold just one of these, under a name that is not repeated. */
  readonly traits: readonly Column[]
}

const says = (cell: Cell | undefined, pattern: RegExp): boolean =>
  typeof cell === 'string' && pattern.test(cell.slice(0, 200).toLowerCase())
const wordsIn = (cell: Cell = ''): number => String(cell).split(' ', 50).length
const sameRow = (a: Row, b: Row): boolean =>
  a.length === b.length && a.every((cell, at) => String(cell).toLowerCase() === String(b[at]).toLowerCase())

/** Tells why a row is no data: a total, units, a repeated header, a heading or a footer. */
export function junkTest(table: Table, { names, id, traits }: KeyColumns): (row: number) => MessageKey | undefined {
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

  return (row) => {
    const cells = rows[row]!
    const first = cells.findIndex((cell) => cell !== '')
    const named = names.some(({ at }) => (cells[at] ?? '') !== '')
    const hasTrait = traits.some(({ at }) => !COUNT.test(String(cells[at] ?? '')))
    const hasId = id !== undefined && (cells[id.at] ?? '') !== '' && !says(cells[id.at], TOTAL)

    if (start > 0 && sameRow(cells, rows[start - 1]!)) return 'import.skip.header'
    if (row === start && cells.every((cell) => cell === '' || says(cell, UNIT) || (!named && says(cell, UNIT_WORD))))
      return 'import.skip.units'
    if (says(cells[nameAt], TOTAL) ? !hasTrait && !hasId : first !== nameAt && !hasTrait && says(cells[first], TOTAL))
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
