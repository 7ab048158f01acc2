import { leftOver, solveTable } from '../../domain/score-tables/solution'
import { formatRange } from '../../spreadsheets/grid/cells'
import type { ScoreReading } from '../../spreadsheets/import/scores/score-table'

const SHOWN = 12

export interface ScoresView {
  readonly goal: 'max' | 'min'
  /** Where the numbers are, without their labels. */
  readonly range: string
  readonly size: { readonly rows: number; readonly columns: number }
  readonly rowLabels: readonly string[]
  readonly columnLabels: readonly string[]
  readonly cells: readonly (readonly { readonly value: number | null; readonly chosen: boolean }[])[]
  readonly total: number
  readonly unfilled: readonly string[]
}

/** The first rows and columns of a score table, with its best assignment. */
export function scoresView({ table, layout }: ScoreReading, goal: ScoresView['goal']): ScoresView {
  const { total, assignments, unfilled } = solveTable({ ...table, goal })
  const { rows, columns } = layout
  const chosen = new Set(assignments.map(({ row, column }) => `${row} ${column}`))
  return {
    goal,
    total,
    range: formatRange({ top: rows[0]!, bottom: rows.at(-1)!, left: columns[0]!, right: columns.at(-1)! }),
    size: { rows: rows.length, columns: columns.length },
    rowLabels: table.rowLabels.slice(0, SHOWN),
    columnLabels: table.columnLabels.slice(0, SHOWN),
    cells: table.cells
      .slice(0, SHOWN)
      .map((cells, row) =>
        cells.slice(0, SHOWN).map((value, column) => ({ value, chosen: chosen.has(`${row} ${column}`) })),
      ),
    unfilled: leftOver(table.columnLabels, unfilled)
      .slice(0, SHOWN)
      .map(({ label }) => label),
  }
}
