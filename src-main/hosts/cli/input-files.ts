import { dryRunImport, obstaclesIn, runImport, tablesIn, type ImportResult } from '../../app/import/run'
import { Refusal, type Fault } from '../../domain/refusal'
import { formatRange, placeIn } from '../../spreadsheets/grid/cells'
import type { Question } from '../../spreadsheets/import/findings'
import type { FoundTable, Source } from '../../spreadsheets/import/sources'
import { readSheets } from '../../spreadsheets/grid/sheets'
import type { Change, Workspace } from '../../storage/workspace'
import { pairIn, type FileOptions } from './file-flags'
import { progress, readInput, warn } from './terminal'

export { withFileOptions, type FileOptions } from './file-flags'

const LISTED = 50

export const namesFiles = ({ files = [] }: FileOptions): boolean => files.length > 0

async function sourcesOf({ files = [] }: FileOptions): Promise<Source[]> {
  const sources: Source[] = []
  for (const { path, expected, choices: given } of files) {
    const { sheet, encoding, ...choices } = given
    const sheets = await readSheets(readInput(path), { encoding, progress })
    const { text } = sheets[0]!
    if (text?.guessed) warn({ code: 'cli.guessedEncoding', params: { encoding: text.encoding }, place: { file: path } })
    sources.push({ sheets, expected, sheet, choices })
  }
  return sources
}

/** The flag that answers a question. */
function hintFor(question: Question): Fault {
  const params = {
    mark: question.ask === 'mark' ? question.mark.slice(0, 60) : '',
    top: question.ask === 'scale' ? String(question.suggested) : '',
    meaning: question.ask === 'column' ? question.meaning : '',
    options: question.ask === 'duplicates' ? question.options.join('|') : '',
  }
  return { code: `cli.hint.${question.ask}`, params }
}

/** Tells every open question at once, so that one more run can settle them all. */
function refuseIfOpen(tables: readonly FoundTable[]): void {
  const obstacles = obstaclesIn(tables)
  if (obstacles.length === 0) return
  obstacles.forEach(warn)
  const questions = obstacles.filter((fault): fault is Question => 'ask' in fault)
  for (const { 0: first } of Map.groupBy(questions, ({ ask }) => ask).values()) warn(hintFor(first!))
  throw new Refusal('cli.notImported')
}

function warnOfFindings(tables: readonly FoundTable[]): void {
  const elsewhere = ({ sheet, range }: FoundTable): boolean =>
    tables.some(
      (other) =>
        other.kind !== 'skip' &&
        other.sheet.file === sheet.file &&
        other.sheet.name === sheet.name &&
        other.range.top === range.top &&
        other.range.left === range.left,
    )
  for (const found of tables) {
    const { kind, sheet, range, reading, scores } = found
    if (kind === 'skip' && !elsewhere(found))
      warn({ code: 'cli.skippedTable', params: { range: formatRange(range) }, place: placeIn(sheet) })
    const told = [...(reading?.findings.notes ?? scores?.notes ?? []), ...(reading?.findings.skipped ?? [])]
    told.slice(0, LISTED).forEach(warn)
    if (told.length > LISTED)
      warn({ code: 'list.more', params: { count: told.length - LISTED }, place: placeIn(sheet) })
    const { zeroOne, listSeparator } = reading?.findings.settled ?? {}
    if (zeroOne && !found.choices.zeroOne) warn({ code: 'cli.hint.zeroOne' })
    if (listSeparator && !found.choices.listSeparator) warn({ code: 'cli.hint.listSeparator' })
  }
}

/** Imports the files that the options name. Whatever was assumed or skipped goes to standard error. */
export async function importFiles(
  workspace: Workspace,
  options: FileOptions & { readonly dryRun?: boolean },
  beforeChanging?: () => void,
): Promise<ImportResult & { readonly change: Change | null }> {
  const merges = (options.merge ?? []).map((text) => pairIn('--merge', text))
  const tables = tablesIn(workspace, await sourcesOf(options), progress)
  refuseIfOpen(tables)
  const result = options.dryRun
    ? { ...dryRunImport(workspace, tables, { merges, progress, withMoves: false }), change: null }
    : runImport(workspace, tables, { merges, progress, beforeChanging })
  warnOfFindings(tables)
  result.skipped.forEach(warn)
  for (const params of result.changes.similar) warn({ code: 'cli.similar', params })
  return result
}
