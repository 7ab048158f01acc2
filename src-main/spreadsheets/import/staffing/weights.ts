import type { Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, wholeInAnyCase } from '../../words/lists'
import type { Column } from '../detect/table-layout'
import { excerpt } from '../findings'
import { markKey } from './marks'
import type { Reading } from './reading'

const IMPORTANCE = ([1, 2, 3] as const).map((weight) => wholeInAnyCase(anyWord(`weight.${weight}`)))
const MAX_QUESTIONS = 30

/** 1, 2 or 3 for low, medium and high, and 0 for anything else. */
export const importanceOf = (cell: Cell): number => 1 + IMPORTANCE.findIndex((word) => word.test(String(cell)))

/** Returns a function that reads the current row's weight. A word that is not known is asked about. */
export function weightReader(reading: Reading, column: Column | undefined): () => number | null | undefined {
  if (!column) return () => undefined
  const { findings, table, choices } = reading
  const given = new Map(choices.marks?.map(([mark, weight]) => [markKey(mark), weight]))
  // In a column that also has numbers, `high` may not mean 3, so it is refused.
  const inWords = column.sample.every((cell) => parseNumber(cell) === undefined)
  const asked = new Set<string>()
  return () => {
    const cell = reading.cell(column)
    const isWord = cell !== undefined && cell !== '' && parseNumber(cell) === undefined
    if (isWord && given.has(markKey(cell))) return given.get(markKey(cell))
    if (!isWord || !inWords) return reading.number(column, 'import.weight', (value) => value >= 0)
    if (importanceOf(cell)) {
      findings.noteOnce(table.place(), 'import.note.importance')
      return importanceOf(cell)
    }
    if (!asked.has(markKey(cell)) && asked.add(markKey(cell)).size <= MAX_QUESTIONS)
      findings.questions.push({
        ask: 'weight',
        mark: String(cell),
        code: 'import.ask.weight',
        params: { value: excerpt(cell) },
        place: reading.place(column),
      })
    return null
  }
}

/** The weights that putting qualities in this order on screen would give. Rank 1 is the weightiest. */
export const weightOfRank = (rank: number, all: readonly number[]): number =>
  all.reduce((points, other) => points + 1 + Math.sign(other - rank), 0)
