import type { Progress } from '../../domain/progress'
import { at, type Fault } from '../../domain/refusal'
import { tableLesson } from '../../domain/score-tables/lesson'
import { MAX_CELLS, type Scores } from '../../domain/score-tables/scores'
import { solveTable, type TableSolution } from '../../domain/score-tables/solution'
import { parseRange, placeIn } from '../../spreadsheets/grid/cells'
import { readSheets, type InputFile } from '../../spreadsheets/grid/sheets'
import type { Labels } from '../../spreadsheets/import/scores/layout'
import { findScoreTable } from '../../spreadsheets/import/scores/find-score-table'
import type { EdgeChoices } from '../../spreadsheets/import/scores/questions'

export interface SolveChoices extends EdgeChoices {
  readonly min?: boolean
  readonly steps?: boolean
  readonly sheet?: string
  readonly range?: string
  readonly labels?: Labels
  readonly decimal?: 'point' | 'comma'
  readonly encoding?: string
}

export interface SolvedFile {
  readonly table: Scores
  readonly solution: TableSolution
  /** Present when `steps` was asked for. */
  readonly lesson?: ReturnType<typeof tableLesson>
}

/** Finds the score table in a file and solves it, with no workspace. `warn` receives whatever was assumed. */
export async function solveFile(
  file: InputFile,
  choices: SolveChoices,
  warn: (fault: Fault) => void,
  progress: Progress,
): Promise<SolvedFile> {
  const place = { file: file.name }
  const sheets = await readSheets(file, { encoding: choices.encoding, progress })
  const { sheet, layout, notes, ...reading } = findScoreTable(sheets, {
    sheet: choices.sheet,
    range: choices.range === undefined ? undefined : parseRange(choices.range),
    labels: choices.labels,
    lastRow: choices.lastRow,
    lastColumn: choices.lastColumn,
    usualMark: choices.decimal && (choices.decimal === 'comma' ? ',' : '.'),
    maxCells: MAX_CELLS.solved,
  })
  if (sheet.text?.guessed) warn({ code: 'scores.note.encoding', params: { encoding: sheet.text.encoding }, place })
  for (const note of notes) warn(note)
  const table: Scores = { ...reading.table, goal: choices.min ? 'min' : 'max' }
  const solution = solveTable(table, (row, column) => placeIn(sheet, layout.rows[row], layout.columns[column]))
  return { table, solution, lesson: choices.steps ? at(place, () => tableLesson(table, solution)) : undefined }
}
