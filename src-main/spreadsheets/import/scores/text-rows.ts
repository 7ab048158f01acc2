import type { MessageKey } from '@locales'
import type { Fault } from '../../../domain/refusal'
import { cellOf, placeIn, type Cell, type Row, type Sheet } from '../../grid/cells'
import { NOTE } from '../detect/junk-rows'
import { isNumber, isWord } from './cells'

/** A row under a score table's header that has no number among its scores. */
interface TextRow {
  readonly label: Cell
  readonly cells: Row
  readonly header: Row
  /** No row of numbers stands above it, or none below. */
  readonly leads: boolean
  readonly trails: boolean
  readonly next: Row
}

interface TextRowRule {
  readonly name: string
  /** A table of Ann and Bob with a row that this rule leaves out. */
  readonly example: string
  readonly reason: MessageKey
  applies(row: TextRow): boolean
}

const isEmpty = (cell: Cell): boolean => cell === ''
const same = (a: Row, b: Row): boolean =>
  a.every((cell, at) => String(cell).toLowerCase() === String(b[at]).toLowerCase())
const isNote = (cell: Cell): boolean =>
  NOTE.test(String(cell).slice(0, 200).toLowerCase()) || /^(\S+\s+){4}\S/.test(String(cell))

/** A row that fits none is data: all forbidden, or with words that are refused. */
export const TEXT_ROW_RULES: readonly TextRowRule[] = [
  {
    name: 'the header again',
    example: 'Who,Desk,Lab\nAnn,4,1\nWho,Desk,Lab\nBob,2,3',
    reason: 'tables.note.header',
    applies: ({ cells, header }) => cells.some(isWord) && same(cells, header),
  },
  {
    name: 'the title of a section that repeats the header',
    example: 'Who,Desk,Lab\nAnn,4,1\n\nNights\nWho,Desk,Lab\nBob,2,3',
    reason: 'scores.note.title',
    applies: ({ cells, header, next }) => cells.every(isEmpty) && header.some(isWord) && same(header, next),
  },
  {
    name: 'units or remarks under the header, with no label',
    example: 'Who,Desk,Lab\n,hours,hours\nAnn,4,1\nBob,2,3',
    reason: 'scores.note.title',
    applies: ({ leads, label }) => leads && label === '',
  },
  {
    name: 'phrases that explain the columns, under the header',
    example: 'Who,Desk,Lab\nDuties,Greets visitors,(hours)\nAnn,4,1\nBob,2,3',
    reason: 'scores.note.title',
    applies: ({ leads, cells }) =>
      leads && cells.length > 1 && cells.every((cell) => /\p{L}.*\s\S|^[([].*[)\]]$/u.test(String(cell).slice(0, 200))),
  },
  {
    name: 'a note under the last row',
    example: 'Who,Desk,Lab\nAnn,4,1\nBob,2,3\nSource: interviews,,',
    reason: 'scores.note.title',
    applies: ({ trails, label, cells }) =>
      trails && (label === '' ? cells.some(isWord) : isNote(label) || (/:$/.test(String(label)) && cells.some(isWord))),
  },
]

/** The rows under `header` that are data. `columns` starts with that of the labels. */
export function withoutTextRows(
  sheet: Sheet,
  header: number,
  all: readonly number[],
  [labelColumn, ...columns]: readonly number[],
): { rows: number[]; notes: Fault[]; rules: TextRowRule[] } {
  const cellsOf = (row: number): Cell[] => columns.map((column) => cellOf(sheet.rows, row, column))
  const labelOf = (row: number): Cell => cellOf(sheet.rows, row, labelColumn!)
  const isScored = (row: number): boolean => columns.some((column) => isNumber(cellOf(sheet.rows, row, column)))
  const [first, last] = [all.findIndex(isScored), all.findLastIndex(isScored)]
  const [rows, notes, rules]: [number[], Fault[], TextRowRule[]] = [[], [], []]
  for (const [at, row] of all.entries()) {
    const text =
      first < 0 || isScored(row) ? undefined : { label: labelOf(row), cells: cellsOf(row), header: cellsOf(header) }
    const next = text && cellsOf(all[at + 1] ?? -1)
    const rule =
      text && TEXT_ROW_RULES.find((one) => one.applies({ ...text, next: next!, leads: at < first, trails: at > last }))
    if (!rule) {
      rows.push(row)
      continue
    }
    // Under the same header, the same people make a second table, such as last year's scores or a solution.
    if (
      rule.reason === 'tables.note.header' &&
      at + 1 < all.length &&
      rows.some((above) => labelOf(above) === labelOf(all[at + 1]!))
    ) {
      notes.push({ code: 'tables.note.secondTable', place: placeIn(sheet, row) })
      break
    }
    const shown = String([text.label, ...text.cells].find((cell) => cell !== '') ?? '').slice(0, 60)
    // A long printout repeats its header on every page, and once is enough to say so.
    if (rule.reason !== 'tables.note.header' || !rules.includes(rule))
      notes.push({ code: rule.reason, params: { text: shown }, place: placeIn(sheet, row) })
    rules.push(rule)
  }
  return { rows, notes, rules }
}
