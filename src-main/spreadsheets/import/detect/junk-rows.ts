import type { MessageKey } from '@locales'
import { filledIn, type Row } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, whole } from '../../words/lists'
import { explainsColumns, holdsWeights } from './footers'
import { BENCHMARK, bodyOf, CAPTION, FOOT, says, saysTotal, wordsIn, type Body, type KeyColumns } from './table-body'
import type { Table } from './table-layout'

export const NOTE = new RegExp(
  [
    '^(\\*|[^\\p{L}\\p{N}]{3,}$|```)',
    `^${anyWord('row.noteLabel')} ?:`,
    `^${anyWord('row.noteStart')} `,
    `^${anyWord('row.note')}$`,
    '.\\s=\\s',
  ].join('|'),
  'u',
)
const SIGNATURE = new RegExp(`^${anyWord('row.signature')}:?$|_{3}`, 'u')
const UNIT = whole('[([].*[)\\]]', '%', '[01] ?[-–] ?\\d+', '[-:]{3,}', anyWord('row.yesOrNo'))
const UNIT_WORD = whole('[-–—]', anyWord('row.unit'))
/** What a row of totals has under a column of traits. */
const COUNT = /^([1-9]\d*)?$/

const sameRow = (a: Row, b: Row): boolean =>
  a.length === b.length && a.every((cell, at) => String(cell).toLowerCase() === String(b[at]).toLowerCase())

/** The row that is being judged. */
interface Line {
  readonly row: number
  readonly cells: Row
  /** Where its first filled cell is, and whether that is the only one. */
  readonly first: number
  readonly lone: boolean
  readonly named: boolean
  readonly hasTrait: boolean
  readonly hasId: boolean
}

interface JunkRule {
  readonly name: string
  /** A table with a row that this rule leaves out. */
  readonly example: string
  readonly reason: MessageKey
  applies(line: Line, body: Body): boolean
}

/** The first rule that applies gives the reason. A row that fits none is data, even a name with nothing beside it. */
export const JUNK_RULES: readonly JunkRule[] = [
  {
    name: 'the header again',
    example: 'Name,Excel\nAnn,4\nName,Excel\nBob,2',
    reason: 'import.skip.header',
    applies: ({ cells }, { rows, start }) => start > 0 && sameRow(cells, rows[start - 1]!),
  },
  {
    name: 'units under the header',
    example: 'Name,Excel,SQL\n,(0-5),points\nAnn,4,5',
    reason: 'import.skip.units',
    applies: ({ row, cells, named }, { start }) =>
      row === start && cells.every((cell) => cell === '' || says(cell, UNIT) || (!named && says(cell, UNIT_WORD))),
  },
  {
    name: 'column numbers under the header, as on a printed form',
    example: 'Name,Excel,SQL\n1,2,3\nAnn,4,5',
    reason: 'import.skip.numbering',
    applies: ({ row, cells }, { start }) =>
      row === start && start > 0 && cells.length > 2 && cells.every((cell, at) => String(cell) === String(at + 1)),
  },
  {
    name: 'a legend under the table',
    example: 'Name,Excel\nAnn,o\n\nKey\no,basic',
    reason: 'import.skip.text',
    applies: ({ row }, { legendAt }) => row >= legendAt,
  },
  {
    name: 'a signature, soon after a blank row near the end',
    example: 'Name,Excel\nAnn,4\n\nApproved by,J. Doe',
    reason: 'import.skip.text',
    applies: ({ row, cells }, { rows, start }) =>
      row > Math.max(start, rows.length - FOOT) &&
      cells.some((cell) => says(cell, SIGNATURE)) &&
      !rows[start]!.some((cell) => says(cell, SIGNATURE)) &&
      rows.slice(Math.max(start, row - 4), row).some(({ length }) => length === 0),
  },
  {
    name: 'a benchmark among the people',
    example: 'Name,Excel\nRequired level,3\nAnn,4',
    reason: 'import.skip.benchmark',
    applies: ({ cells, hasTrait, hasId }, { nameAt, isKnown }) =>
      !hasTrait && !hasId && says(cells[nameAt], BENCHMARK) && !isKnown(cells[nameAt]!),
  },
  {
    name: 'a total in place of a trait',
    example: 'Name,Skill,Level\nAnn,Excel,4\n,Total,4',
    reason: 'import.skip.total',
    applies: ({ cells }, { traits, nameAt, isKnown }) =>
      traits.some(({ at }) => at !== nameAt && saysTotal(cells[at], 'amongTraits') && !isKnown(cells[at]!)),
  },
  {
    name: 'a total in place of a rater',
    example: 'Name,Rater,Excel\nAnn,Pat,4\n,Average,4',
    reason: 'import.skip.total',
    applies: ({ cells }, { rater }) => rater !== undefined && saysTotal(cells[rater.at]),
  },
  {
    name: 'a total in place of a name, or before it',
    example: 'Name,Excel\nAnn,4\nAverage,4',
    reason: 'import.skip.total',
    applies: ({ cells, first, hasTrait, hasId }, { nameAt }) =>
      !hasTrait && (saysTotal(cells[nameAt]) ? !hasId : first !== nameAt && saysTotal(cells[first])),
  },
  {
    name: 'a heading in cells that are merged across the table',
    example: 'Name,Excel\nAnn,4\nSouth,South\nBob,2',
    reason: 'import.skip.text',
    applies: ({ row, cells, first }, { merged }) =>
      merged.has(row) && cells.every((cell) => cell === '' || cell === cells[first]),
  },
  {
    name: 'phrases that explain the columns, under the header',
    example: 'Name,Excel,SQL\nWho is rated,Builds models,Writes queries\nAnn,4,5\nBob,2,1',
    reason: 'tables.skip.explanation',
    applies: ({ row }, body) => body.start > 0 && row <= body.start + 1 && explainsColumns(row, body),
  },
  {
    name: 'weights among the people, first or last',
    example: 'Name,Excel,SQL\nw,0.7,0.3\nAnn,4,5\nBob,2,1',
    reason: 'tables.skip.weights',
    applies: ({ row, cells, hasId, hasTrait }, body) =>
      (row === body.start || row === body.lastFull) &&
      !hasId &&
      !hasTrait &&
      !body.listsPositions &&
      !body.isKnown(cells[body.nameAt] ?? '') &&
      holdsWeights(row, body),
  },
  {
    name: 'the sums, counts or averages of the rows above, by any name',
    example: 'Name,Excel,SQL\nAnn,4,5\nBob,2,1\nTeam strength,6,6',
    reason: 'tables.skip.sums',
    // A third rater may well give the mean of the first two.
    applies: ({ row, cells }, { sums, rater }) => sums.has(row) && !(rater && cells[rater.at]),
  },
  {
    name: 'more of a footer, with no name or with a caption for one',
    example: 'Name,Excel,SQL\nAnn,4,5\nBob,2,1\nTotal,6,6\nCourse needed?,1,0',
    reason: 'import.skip.total',
    applies: ({ row, cells, first, named, hasId }, { footerAt }) =>
      row > footerAt && !hasId && (!named || says(cells[first], CAPTION)),
  },
  {
    name: 'a number that waits for a name, on a form',
    example: 'No,Name,Excel\n1,Ann,4\n2,,0\n3,Bob,2',
    reason: 'import.skip.text',
    applies: ({ cells, first, named, hasId }, { nameAt }) =>
      !named &&
      !hasId &&
      first < nameAt &&
      parseNumber(cells[first]!) !== undefined &&
      filledIn(cells) > 1 &&
      cells.slice(first + 1).every((cell) => cell === '' || parseNumber(cell) === 0 || cell === '#DIV/0!'),
  },
  {
    name: 'a last row of sums with no label',
    example: 'Name,Excel,SQL\nAnn,4,5\nBob,2,1\n,6,7',
    reason: 'import.skip.total',
    applies: ({ row, cells, named, hasId }, { start, lastFull }) =>
      !named &&
      !hasId &&
      row === lastFull &&
      row > start + 1 &&
      cells.every((cell) => cell === '' || parseNumber(cell) !== undefined) &&
      cells.some((cell) => parseNumber(cell)! > 5),
  },
  {
    name: 'the title of a section that repeats the header',
    example: 'Name,Excel\nAnn,4\n\nSouth\nName,Excel\nBob,2',
    reason: 'import.skip.text',
    applies: ({ row, lone }, { rows, start }) =>
      lone && start > 0 && sameRow(rows[row + 1] ?? [], rows[start - 1]!) && rows[row - 1]!.length === 0,
  },
  {
    name: 'a heading in capitals, over names that are not',
    example: 'Name,Excel,SQL\nDAIRY TEAM\nAnn,4,5',
    reason: 'import.skip.text',
    applies: ({ row, cells, first, lone }, { rows, start, nameAt, isKnown }) =>
      lone &&
      (row === start || rows[row - 1]!.length === 0) &&
      /^(?=.*\p{Lu}{4})\P{Ll}+$/u.test(String(cells[first])) &&
      /\p{Ll}/u.test(String(rows[row + 1]?.[nameAt] ?? '')) &&
      filledIn(rows[row + 1]!) > 1 &&
      !isKnown(cells[first]!),
  },
  {
    name: 'a note',
    example: 'Name,Excel\nAnn,4\nSource: HR',
    reason: 'import.skip.text',
    applies: ({ cells, first, lone }) => lone && says(cells[first], NOTE),
  },
  {
    name: 'a lone cell after the blank row that ends the data',
    example: 'Name,Excel\nAnn,4\n\nDraft',
    reason: 'import.skip.text',
    applies: ({ row, lone }, { start, lastFull, closingGap }) => lone && row > closingGap && lastFull >= start,
  },
  {
    name: 'a closing sentence, much longer than any name',
    example: 'Name,Excel\nAnn,4\nPlease return this form by Friday',
    reason: 'import.skip.text',
    applies: ({ row, cells, first, lone, named }, { start, lastFull, longestName }) =>
      lone && named && row > lastFull && lastFull >= start && wordsIn(cells[first]) > longestName + 1,
  },
  {
    name: 'a lone cell with no name, unless it is a trait or a number right of the names',
    example: 'Name,Excel\nAnn,4\n,see below\nBob,2',
    reason: 'import.skip.text',
    applies: ({ cells, first, lone, named, hasTrait }, { nameAt }) =>
      lone && !named && !(first > nameAt && (hasTrait || parseNumber(cells[first]!) !== undefined)),
  },
]

/** Finds the rule, if any, by which a row that is not blank is no data. */
export function junkTest(table: Table, keys: KeyColumns): (row: number) => JunkRule | undefined {
  const body = bodyOf(table, keys)
  const { names, id, traits } = keys
  return (row) => {
    const cells = table.rows[row]!
    const first = cells.findIndex((cell) => cell !== '')
    const line: Line = {
      row,
      cells,
      first,
      lone: cells.findLastIndex((cell) => cell !== '') === first,
      named: names.some(({ at }) => (cells[at] ?? '') !== ''),
      hasTrait: traits.some(({ at }) => !COUNT.test(String(cells[at] ?? ''))),
      hasId: id !== undefined && (cells[id.at] ?? '') !== '' && !saysTotal(cells[id.at]),
    }
    return JUNK_RULES.find((rule) => rule.applies(line, body))
  }
}
