import { filledCells, type Cell, type Range, type Row } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, whole } from '../../words/lists'
import { anyTableWord } from '../../words/table-words'

// Legends and notes stand so close to a table that blank rows and columns alone do not part them from it.

const HEADING = whole(`(${anyWord('row.legend')}|${anyTableWord('legend.heading')}) ?:?`)
/** A legend is looked for among this many of a table's last rows. */
const LONGEST_LEGEND = 15

const isText = (cell: Cell): boolean => typeof cell === 'string' && cell.length > 2 && parseNumber(cell) === undefined
const isMark = (cell: Cell): boolean => [...String(cell).slice(0, 8)].length <= 2
export const headsLegend = (cell: Cell = ''): boolean =>
  typeof cell === 'string' && HEADING.test(cell.slice(0, 40).toLowerCase())
export const isProse = (cell: Cell): boolean => isText(cell) && /^\S+\s+\S+\s+\S|:$/.test(String(cell))
/** `3, Works alone`. */
const explainsMark = (cells: Row): boolean => cells.length === 2 && isMark(cells[0]!) && isText(cells[1]!)

/** Some cells next to a table, without the blank ones. */
interface Margin {
  readonly lines: readonly Row[]
  /** The same for the table's last rows. */
  readonly table: readonly Row[]
  /** Whether a blank row or column stands between them. */
  readonly apart: boolean
}

interface MarginRule {
  readonly name: string
  /** A sheet whose table is A1:C3. */
  readonly example: string
  readonly side: 'below' | 'beside'
  applies(margin: Margin): boolean
}

export const MARGIN_RULES: readonly MarginRule[] = [
  {
    name: 'a legend with a heading, below',
    example: 'Name,Excel,SQL\nAnn,4,1\nBob,2,3\nKey\n1,Learning\n5,Teaches others',
    side: 'below',
    applies: ({ lines: [first, ...rest] }) =>
      headsLegend(first![0]) &&
      (first!.length === 1 || explainsMark(first!.slice(1))) &&
      rest.some(explainsMark) &&
      rest.every((line) => line.length === 1 || explainsMark(line)),
  },
  {
    name: 'marks and their meanings, below a table that has names in their place',
    example: 'Name,Excel,SQL\nAnn,4,1\nBob,2,3\n\n1,Learning\n5,Teaches others',
    side: 'below',
    applies: ({ lines, table, apart }) =>
      apart &&
      lines.filter(explainsMark).length > 1 &&
      lines.every((line) => line.length === 1 || explainsMark(line)) &&
      !table.some(([first]) => isMark(first!)) &&
      lines.some(([first]) => parseNumber(first!) !== undefined || !/\p{L}{2}/u.test(String(first))),
  },
  {
    name: 'a legend with a heading, beside',
    example: 'Name,Excel,SQL,,Key\nAnn,4,1,,1,Learning\nBob,2,3,,5,Teaches others',
    side: 'beside',
    applies: ({ lines: [first, ...rest] }) =>
      headsLegend(first![0]) &&
      rest.length > 0 &&
      rest.every((line) => line.some((cell) => /\p{L}.*[\s=]|[\s=].*\p{L}/u.test(String(cell))) || explainsMark(line)),
  },
  {
    name: 'marks and their meanings, beside',
    example: 'Name,Excel,SQL,,1,Learning\nAnn,4,1,,3,Works alone\nBob,2,3,,5,Teaches others',
    side: 'beside',
    applies: ({ lines }) =>
      lines.length > 1 &&
      lines.every((line) => explainsMark(line) || (line.length === 1 && /^\S{1,2} ?= ?\p{L}/u.test(String(line[0])))),
  },
  {
    name: 'sentences beside some of the rows',
    example: 'Name,Excel,SQL,,Rated in the spring\nAnn,4,1\nBob,2,3,,Ask HR before editing',
    side: 'beside',
    applies: ({ lines, table }) =>
      lines.length < table.length &&
      lines.every((line) => isProse(line[0]!) && (line.length === 1 || /:$/.test(String(line[0])))),
  },
]

const linesIn = (rows: readonly Row[], { top, bottom, left, right }: Range): Row[] =>
  rows
    .slice(top, bottom + 1)
    .map((row) => filledCells(row.slice(left, right + 1)))
    .filter(({ length }) => length > 0)

/** The rule by which `part`, which a blank column parts from `table`, is a legend or notes. */
export function ruleBeside(rows: readonly Row[], table: Range, part: Range): MarginRule | undefined {
  if (table.right === table.left) return undefined
  const first = (range: Range): Row[] => linesIn(rows, { ...range, bottom: Math.min(range.bottom, range.top + 200) })
  const margin = { lines: first(part), table: first(table), apart: true }
  return MARGIN_RULES.find((rule) => rule.side === 'beside' && margin.lines.length > 0 && rule.applies(margin))
}

/** Where a legend starts among a table's last rows, and by which rule. */
export function legendBelow(rows: readonly Row[], range: Range): { top: number; rule: MarginRule } | undefined {
  const isBlank = (row: number): boolean => linesIn(rows, { ...range, top: row, bottom: row }).length === 0
  for (let top = Math.max(range.top + 2, range.bottom - LONGEST_LEGEND); top < range.bottom; top++) {
    if (isBlank(top)) continue
    const margin = {
      lines: linesIn(rows, { ...range, top }),
      table: linesIn(rows, { ...range, top: Math.max(range.top + 1, top - 10), bottom: top - 1 }),
      apart: isBlank(top - 1),
    }
    const rule = MARGIN_RULES.find((one) => one.side === 'below' && margin.table.length > 0 && one.applies(margin))
    if (rule) return { top, rule }
  }
  return undefined
}
