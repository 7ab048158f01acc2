import type { Message, Translator } from '@locales'
import type { Plan } from '../../domain/plan/plan'
import { noProgress, type Progress } from '../../domain/progress'
import { writeCsv } from '../../spreadsheets/csv/write'
import { candidatesTable, instructionsTable, positionsTable, traitsTable } from '../../spreadsheets/export/inputs'
import { ratingsTables } from '../../spreadsheets/export/ratings'
import { tableOf, type OutTable } from '../../spreadsheets/grid/out-table'
import { matrixTable, planTables, seatsTable } from '../../spreadsheets/export/results'
import { rulesTable } from '../../spreadsheets/export/rules'
import type { ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'

export const EXPORTS = ['plan', 'matrix', 'candidates', 'positions', 'traits', 'rules', 'all', 'template'] as const
export const FORMATS = ['xlsx', 'csv'] as const
export type Export = (typeof EXPORTS)[number]
export type Format = (typeof FORMATS)[number]

export interface ExportOptions {
  /** Whether the candidates' table holds the protected fields too. */
  readonly withProtected?: boolean
}

function tablesFor(
  plan: Plan,
  what: Export,
  format: Format,
  words: Translator,
  { withProtected }: ExportOptions,
): OutTable[] {
  const { inputs } = plan.matrix
  if (what === 'plan') return format === 'csv' ? [seatsTable(plan, words, true)] : planTables(plan, words)
  if (what === 'matrix') return [matrixTable(plan, words)]
  if (what === 'rules') return [rulesTable(inputs, words)]
  if (what === 'template') {
    const empty = { ...inputs, positions: [], candidates: [], traits: [], fields: [], overrides: [], rules: [] }
    const blanks = [positionsTable, candidatesTable, traitsTable]
      .map((make) => make(empty, words))
      .map(({ name, columns }) => tableOf(name, columns, []))
    return format === 'csv' ? blanks : [...blanks, instructionsTable(words)]
  }
  return [
    ...(what === 'positions' || what === 'all' ? [positionsTable(inputs, words)] : []),
    ...(what === 'candidates' || what === 'all'
      ? [candidatesTable(inputs, words, withProtected), ...ratingsTables(inputs, words)]
      : []),
    traitsTable(inputs, words),
    ...(what === 'all' && inputs.rules.length > 0 ? [rulesTable(inputs, words)] : []),
  ]
}

export async function exportFile(
  plan: Plan,
  what: Export,
  format: Format,
  words: Translator,
  progress: Progress = noProgress,
  options: ExportOptions = {},
): Promise<ExportedFile> {
  const tables = tablesFor(plan, what, format, words, options)
  const { name, countNegatives, appliedOnly, wishPoints, movesFrom, moveThreshold } = plan.matrix.inputs.settings
  const title =
    what === 'template'
      ? words.t('export.template')
      : what === 'all'
        ? name
        : `${safeFileName(name).slice(0, 36)} – ${tables[0]!.name}`
  const warnings: Message[] = []
  if (!countNegatives) warnings.push({ code: 'export.negativesOff' })
  if (appliedOnly || wishPoints > 0 || (movesFrom === 'today' && moveThreshold !== null))
    warnings.push({ code: 'export.switchesOn' })
  if (plan.matrix.inputs.settings.evenRaters) warnings.push({ code: 'export.evenRatersOn' })
  const imports = ['candidates', 'positions', 'all'].includes(what)
  return {
    name: `${safeFileName(title.toWellFormed())}.${format}`,
    // Loaded on demand, so that the app starts without the workbook writer.
    bytes:
      format === 'csv'
        ? writeCsv(tables, words.language, progress)
        : (await import('../../spreadsheets/xlsx/write')).writeXlsx(tables, progress),
    warnings: imports ? warnings : [],
  }
}
