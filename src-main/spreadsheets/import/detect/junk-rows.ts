import type { MessageKey } from '@locales'
import { filledIn, type Cell, type Row } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import type { Column, Table } from './table-layout'

const TOTAL =
  /^((grand |sub-?)?totals?|sum|average|avg|mean|count|итого?|всего|сумма|среднее|средний балл)( ?[:(].*| \d.*| (for|of|по|staff|people|employees|candidates|seats|positions|score|level|человек|сотрудников|мест)( .*|:)?)?$|\S (sub)?total$/
const NOTE =
  /^(\*|[^\p{L}\p{N}]{3,}$|```|(notes?|source|key|legend|scale|примечани[ея]|источник|шкала) ?:|(exported|generated|printed|prepared|updated|last updated|page|end of|составил|выгружено|страница|подпись) |(key|legend|confidential|легенда)$)|.\s=\s/u
/** A line of sums among one person's or one position's rows, which stands where a trait would. */
const SUBTOTAL = /^((sub-?)?total( weight| score)?|итого?( по .*)?|всего|сумма( весов)?):?$/
/** Rows of a skills matrix that describe its traits and are nobody. */
const BENCHMARK =
  /^((required|target|expected|minimum|maximum)( level| score)?|(min|max)\.? (level|score)|(skills? )?gap|benchmark|coverage|weight|category|description|(team|group|overall) average|(no\.?|number|#) of .+|(требуемый|целевой|минимальный|максимальный) (уровень|балл)|норма|норматив|эталон|цель|разрыв|вес|категория|описание|(количество|кол-во) .+):?$/
const SIGNATURE =
  /^((prepared|approved|checked|signed|reviewed) by|date|составила?|утвердила?|согласовано|исполнитель|дата):?$|_{3}/
const LEGEND = /^(key|legend|(rating )?scale|levels|легенда|(условные )?обозначения|шкала( оцен(ок|ки))?):?$/
/** Signatures and legends are looked for among this many of the last rows. */
const FOOT = 15
const UNIT = /^([([].*[)\]]|%|[01] ?[-–] ?\d+|y(es)?\/no?|да\/нет|[-:]{3,})$/

const UNIT_WORD = /^([-–—]|units?|points?|pts|levels?|pcs|people|kg|ед\.?|шт\.?|чел\.?|баллы?|уровень)$/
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
    const hasId = id !== undefined && (cells[id.at] ?? '') !== '' && !says(cells[id.at], TOTAL)

    if (start > 0 && sameRow(cells, rows[start - 1]!)) return 'import.skip.header'
    if (row === start && cells.every((cell) => cell === '' || says(cell, UNIT) || (!named && says(cell, UNIT_WORD))))
      return 'import.skip.units'
    if (row === start && start > 0 && numbersColumns(cells)) return 'import.skip.numbering'
    if (row >= legend || isSignature(row, cells)) return 'import.skip.text'
    if (!hasTrait && !hasId && labels(cells[nameAt], BENCHMARK)) return 'import.skip.benchmark'
    if (traits.some(({ at }) => at !== nameAt && labels(cells[at], SUBTOTAL))) return 'import.skip.total'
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
