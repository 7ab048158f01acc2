import { tidyName } from '../../../domain/names/names'
import type { Place } from '../../../domain/refusal'
import {
  columnLetters,
  filledCells,
  filledIn,
  placeIn,
  rowsIn,
  shareOf,
  transposed,
  type Cell,
  type Range,
  type Row,
  type Sheet,
} from '../../grid/cells'
import { headerKindOf, labelsRows, type HeaderKind } from './headers'
import type { KnownNames } from './known-names'
import { orientationRule } from './orientation'
import { looksRated } from '../staffing/marks'
import { anyWord, wholeInAnyCase } from '../../words/lists'

const HEADER_WITHIN = 25
const SAMPLED = 300
const SPARSE_SAMPLED = 5

export interface Column {
  readonly at: number
  /** Its letters on the sheet, or its row's number where people run across. */
  readonly key: string
  readonly header: string
  /** The upper cell of a two-row header. */
  readonly group: string
  readonly concept: HeaderKind | undefined
  /** Filled cells from all over the column. */
  readonly sample: readonly Cell[]
}

/** A range of a sheet, turned if need be so that each person or position is a row. */
export interface Table {
  readonly sheet: Sheet
  readonly range: Range
  readonly across: boolean
  readonly rows: readonly Row[]
  /** The header takes the rows from `headerTop` up to `start`, and none when they are equal. */
  readonly headerTop: number
  readonly start: number
  readonly columns: readonly Column[]
  /** Where people run across: the further columns that describe each trait, which have become rows. */
  readonly captions: ReadonlySet<number>
  place(row?: number, column?: number): Place
  rowKey(row: number): string
}

const isRating = (cell: Cell): boolean => looksRated(cell) && !headerKindOf(cell)

/** Whether a row is plainly a header, for telling one table from the next. */
export function isHeaderRow(row: Row): boolean {
  const cells = filledCells(row.slice(0, 60))
  if (cells.length < 2 || shareOf(cells, isRating) > 0.25) return false
  const concepts = cells.map(headerKindOf)
  if (concepts.includes('legend') && cells.length <= 3) return concepts.every(Boolean)
  // One familiar word further along may be data, such as a job title of Graduate.
  const familiar = concepts[0] !== undefined || concepts.filter(Boolean).length > 1
  return familiar && concepts.some(labelsRows) && !/:$/.test(String(cells[0]))
}

/** The widest row of words near the top, favouring familiar ones. Undefined where the first rows are all data. */
function headerRowIn(rows: readonly Row[], known: KnownNames, across: boolean): number | undefined {
  const top = rows.slice(0, HEADER_WITHIN)
  if (top.length === 0) return undefined
  const widest = Math.max(...top.map(filledIn))
  let [best, bestScore, passed] = [0, -Infinity, 0]
  top.forEach((row, at) => {
    if (row.length === 0) return
    const cells = [...new Set(filledCells(row.slice(0, 200)))]
    // A label with one value beside it, such as `Name: Q3 audit`, is a detail of the export.
    const isDetail = cells.length < Math.min(3, widest) && String(cells[0]).endsWith(':')
    const concepts = isDetail ? [] : cells.map(headerKindOf).filter(Boolean)
    const ratings = shareOf(filledCells(row.slice(0, 200)), (cell) => isRating(cell) && !known.isTrait(cell))
    const width = cells.length === 1 ? 1 / widest : filledIn(row) / widest
    // Familiar headers and width count for a row. Levels in it, and rows of several cells above it, count against it.
    const score =
      2 * Number(concepts.some(labelsRows)) + Math.min(concepts.length, 3) + 3 * width - 3 * ratings - passed
    if (score > bestScore) [best, bestScore] = [at, score]
    if (cells.length > 1) passed += width > 0.5 ? 0.75 : 0.1
  })
  const cells = filledCells(top[best] ?? [])
  if (cells.some((cell) => headerKindOf(cell) || known.isTrait(cell)) || top[best]?.[0] === '' || across) return best
  const isData = (cell: Cell): boolean =>
    ((String(cell).length > 1 || /[\dx]/.test(String(cell))) && looksRated(cell)) || String(cell).includes(';')
  return cells.length < 2 || shareOf(cells.slice(1), isData) > 0.5 ? undefined : best
}

/** HR systems put their own field names, such as `FIRST_NAME`, above the labels that people read. */
function spellsOut(upper: Row, lower: Row): boolean {
  const letters = (cell: Cell = ''): string => String(cell).toLowerCase().replace(/\P{L}/gu, '')
  const respelt = upper.filter(
    (cell, at) => cell !== lower[at] && letters(cell) && letters(cell) === letters(lower[at]),
  )
  return respelt.length > Math.max(1, upper.length / 3)
}

/** Whether `lower` names the columns that `upper` only groups. */
function continuesHeader(upper: Row, lower: Row): boolean {
  const nameAt = Math.max(
    0,
    upper.findIndex((cell) => labelsRows(headerKindOf(cell))),
  )
  if ((lower[nameAt] ?? '') !== '' && lower[nameAt] !== upper[nameAt]) return false
  const own = [...lower.keys()].filter((at) => lower[at] !== '' && lower[at] !== upper[at])
  const underGroup = (at: number): boolean => (upper[at] ?? '') === '' || upper[at] === upper[at - 1]
  return (
    own.some(underGroup) &&
    shareOf(
      own.map((at) => lower[at]!),
      isRating,
    ) < 0.5
  )
}

/** A skills matrix may split a trait into `Current` and `Target` columns. Only the first is a level to read. */
const ACTUAL = wholeInAnyCase(`${anyWord('clue.actualLevel')}( ${anyWord('level.word')})?`)
const TARGET = wholeInAnyCase(`${anyWord('clue.targetLevel')}( ${anyWord('level.word')})?`)
const WHO_RATES = wholeInAnyCase(anyWord('clue.whoRates'))

/** Joins a two-row header into one. A lower cell that repeats, such as `Level`, is named after its group. */
function headersOf(upper: Row, lower: Row, width: number): { header: string; group: string; concept?: HeaderKind }[] {
  const text = (cell: Cell = ''): string => tidyName(String(cell))
  const counts = Map.groupBy(lower, text)
  let group = ''
  return Array.from({ length: width }, (_, at) => {
    const own = text(lower[at])
    group = text(upper[at]) || (own && group)
    if (!own || !group || own === group) return { header: own || group, group: '' }
    if (counts.get(own)!.length === 1) return { header: own, group }
    if (TARGET.test(own) && lower.some((cell) => ACTUAL.test(text(cell))))
      return { header: `${group} ${own}`, group: '', concept: 'record' }
    return {
      header: headerKindOf(own) === 'level' || ACTUAL.test(own) || WHO_RATES.test(own) ? group : `${group} ${own}`,
      group: '',
    }
  })
}

/** The rows of words before the first row of levels, and after the last, in a table that was turned. */
function captionsIn(rows: readonly Row[], start: number): Set<number> {
  const cellsOf = (at: number): Cell[] => filledCells(rows[at]!.slice(1, 200))
  const body = [...rows.keys()].slice(start)
  const isRated = (at: number): boolean => shareOf(cellsOf(at), looksRated) > 0.5
  const [first, last] = [body.find(isRated) ?? -1, body.findLast(isRated) ?? Infinity]
  const isCaption = (at: number): boolean =>
    (at < first || (at > last && headerKindOf(rows[at]![0] ?? '') !== undefined)) &&
    cellsOf(at).length > 0 &&
    !cellsOf(at).some(looksRated)
  return new Set(body.filter(isCaption))
}

export function tableIn(sheet: Sheet, range: Range, known: KnownNames, orientation?: 'rows' | 'columns'): Table {
  const upright = rowsIn(sheet, range)
  const found = headerRowIn(upright, known, false)
  const across = orientation
    ? orientation === 'columns'
    : found !== undefined && orientationRule(upright.slice(found, found + 200), known)?.across === true
  // Titles are cut off before turning, but not the rows above the header that are as wide as it is.
  let cut = across ? (found ?? 0) : 0
  while (cut > 0 && labelsRows(headerKindOf(upright[cut - 1]![0] ?? '')) && filledIn(upright[cut - 1]!) > 1) cut--
  const rows = across ? transposed(upright.slice(cut)) : upright
  const header = across ? headerRowIn(rows, known, true) : found

  let [headerTop, start] = header === undefined ? [0, 0] : [header, header + 1]
  if (header !== undefined) {
    const above = rows[header - 1] ?? []
    const groups = above
      .slice(1)
      .some((cell, at) => cell !== '' && cell !== above[0] && (at > 0 || above[0] === '' || above.length > 2))
    if (spellsOut(rows[header]!, rows[header + 1] ?? [])) [headerTop, start] = [header + 1, header + 2]
    else if (continuesHeader(rows[header]!, rows[header + 1] ?? [])) start++
    else if (groups) headerTop--
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0)
  const headers = headersOf(start - headerTop === 2 ? rows[headerTop]! : [], rows[start - 1] ?? [], width)
  const step = Math.ceil((rows.length - start) / (width > 500 ? 20 : SAMPLED))
  const captions = across ? captionsIn(rows, start) : new Set<number>()
  const body = rows.filter((row, at) => at >= start && row.length > 0 && !captions.has(at))
  const sampled = body.filter((_, at) => at % step === 0)

  function sampleOf(at: number): Cell[] {
    const cells = filledCells(sampled.map((row) => row[at] ?? ''))
    if (cells.length > 0 || step <= 1) return cells
    // A column that is seldom filled must not pass for an empty one.
    for (const row of body) if ((row[at] ?? '') !== '' && cells.push(row[at]!) === SPARSE_SAMPLED) break
    return cells
  }

  const [top, { left }] = [range.top + cut, range]
  const offset = (from: number, at?: number): number | undefined => (at === undefined ? undefined : from + at)
  const keys = [(at: number): string => String(top + at + 1), (at: number): string => columnLetters(left + at)] as const
  return {
    sheet,
    range,
    across,
    rows,
    headerTop,
    start,
    captions,
    columns: headers.map((named, at) => ({
      ...named,
      at,
      key: keys[across ? 0 : 1](at),
      concept: named.concept ?? headerKindOf(named.header),
      sample: sampleOf(at),
    })),
    place: (row, column) =>
      across
        ? placeIn(sheet, offset(top, column), offset(left, row))
        : placeIn(sheet, offset(top, row), offset(left, column)),
    rowKey: keys[across ? 1 : 0],
  }
}
