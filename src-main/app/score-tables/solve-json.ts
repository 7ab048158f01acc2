import { translator } from '@locales'
import { leftOver } from '../../domain/score-tables/solution'
import type { SolvedFile } from './from-file'
import { workedSteps } from './worked-steps'

/** The public JSON of `rolecast solve`. Fields may be added, but never renamed or removed. */
export const solveJson = ({ table, solution, lesson }: SolvedFile): object => ({
  goal: table.goal,
  total: solution.total,
  assignments: solution.assignments.map(({ row, column, value, count }) => ({
    row: table.rowLabels[row],
    column: table.columnLabels[column],
    value,
    count,
    rowIndex: row,
    columnIndex: column,
  })),
  unassigned: leftOver(table.rowLabels, solution.unassigned).map(({ label, count }) => ({ row: label, count })),
  unfilled: leftOver(table.columnLabels, solution.unfilled).map(({ label, count }) => ({ column: label, count })),
  // In English and with plain numbers, so that the same input gives the same JSON on any machine.
  steps: lesson && workedSteps(lesson, translator('en'), String),
})
