import type { Translator } from '@locales'
import type { Plan } from '../../domain/plan/plan'
import { noProgress, type Progress } from '../../domain/progress'
import { writeCsv } from '../../spreadsheets/csv/write'
import { candidatesTable, instructionsTable, positionsTable, traitsTable } from '../../spreadsheets/export/inputs'
import { tableOf, type OutTable } from '../../spreadsheets/grid/out-table'
import { matrixTable, planTables } from '../../spreadsheets/export/results'
import type { ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'

export const EXPORTS = ['plan', 'matrix', 'candidates', 'positions', 'traits', 'all', 'template'] as const
export const FORMATS = ['xlsx', 'csv'] as const
export type Export = (typeof EXPORTS)[number]
export type Format = (typeof FORMATS)[number]

/** A CSV has no sheets, so there the people who are not placed follow the seats. */
function planAsOneTable(plan: Plan, words: Translator): OutTable {
  const { seats, unplaced } = planTables(plan, words)
  const notPlaced = (row: number): ReturnType<OutTable['rowAt']> => [
    null,
    null,
    ...unplaced.rowAt(row),
    null,
    unplaced.name,
  ]
  return {
    ...seats,
    rowCount: seats.rowCount + unplaced.rowCount,
    rowAt: (row) => (row < seats.rowCount ? seats.rowAt(row) : notPlaced(row - seats.rowCount)),
  }
}

function tablesFor(plan: Plan, what: Export, format: Format, words: Translator): OutTable[] {
  const { inputs } = plan.matrix
  if (what === 'plan') return format === 'csv' ? [planAsOneTable(plan, words)] : Object.values(planTables(plan, words))
  if (what === 'matrix') return [matrixTable(plan, words)]
  if (what === 'template') {
    const empty = { ...inputs, positions: [], candidates: [], traits: [], overrides: [], rules: [] }
    const blanks = [positionsTable, candidatesTable, traitsTable]
      .map((make) => make(empty, words))
      .map(({ name, columns }) => tableOf(name, columns, []))
    return format === 'csv' ? blanks : [...blanks, instructionsTable(words)]
  }
  return [
    ...(what === 'positions' || what === 'all' ? [positionsTable(inputs, words)] : []),
    ...(what === 'candidates' || what === 'all' ? [candidatesTable(inputs, words)] : []),
    traitsTable(inputs, words),
  ]
}

export async function exportFile(
  plan: Plan,
  what: Export,
  format: Format,
  words: Translator,
  progress: Progress = noProgress,
): Promise<ExportedFile> {
  const tables = tablesFor(plan, what, format, words)
  const { name, countNegatives } = plan.matrix.inputs.settings
  const title =
    what === 'template'
      ? words.t('export.template')
      : what === 'all'
        ? name
        : `${safeFileName(name).slice(0, 36)} – ${tables[0]!.name}`
  const imports = ['candidates', 'positions', 'all'].includes(what)
  return {
    name: `${safeFileName(title.toWellFormed())}.${format}`,
    // Loaded on demand, so that the app starts without the workbook writer.
    bytes:
      format === 'csv'
        ? writeCsv(tables, words.language, progress)
        : (await import('../../spreadsheets/xlsx/write')).writeXlsx(tables, progress),
    warnings: imports && !countNegatives ? [{ code: 'export.negativesOff' }] : [],
  }
}
